@import org.ratebook.engine.book.Book
@import org.ratebook.office.applications.*
@param Application application
@param Book book
@param ApplicationQuestions questions
@param Application.Details details
@template.ui.page(title = "Amend " + application.title(), subtitle = "It must then be approved again, and exceptions to its limits lapse.", content = @`
  @template.ui.form(action = application.href() + "/amend", submit = "Save the answers", cancel = application.href(), content = @`
    @template.applications.fields(book = book, questions = questions, details = details)
  `)
`)

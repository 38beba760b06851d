@import java.util.Map
@import java.util.Optional
@import org.ratebook.engine.book.Book
@import org.ratebook.office.accounts.*
@import org.ratebook.office.applications.*
@import org.ratebook.office.platform.web.*
@param Book book
@param ApplicationQuestions questions
@param Optional<Account> account
!{var action = Urls.fill("/applications/new/{book}", book.id()) + account.map(it -> Urls.fill("/{number}", it.number())).orElse("");}
@template.ui.page(title = "Application for service", subtitle = account.map(it -> it.name() + " · ").orElse("") + book.name(), content = @`
  @template.ui.form(action = action, submit = "Take the application", cancel = "/applications", content = @`
    @template.applications.fields(book = book, questions = questions, details = new Application.Details("", Page.current().today(), Map.of(), Map.of()), first = @`
      @if(account.isEmpty())
        @template.ui.card(title = "Applicant", content = @`
          @template.ui.field(name = "name", label = "Legal name")
          @template.ui.field(name = "jointHolder", label = "Joint applicant", required = false)
          @template.ui.select(name = "accountClass", label = "Class", options = Option.of(AccountClass.class))
          @template.ui.field(name = "mailingAddress", label = "Mailing address", required = false, help = "Left blank, mail goes to the premises.")
          @template.ui.field(name = "phone", label = "Phone", required = false)
          @template.ui.field(name = "email", label = "E-mail", type = "email", required = false)
          @template.ui.field(name = "earlierAccount", label = "Earlier account", required = false, help = "Its record may establish credit.")
        `)
      @endif
    `)
  `)
`)

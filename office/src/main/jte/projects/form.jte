@import java.util.Map
@import org.ratebook.engine.book.Book
@import org.ratebook.engine.quoting.QuoteQuestions
@import org.ratebook.office.accounts.AccountClass
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.projects.*
@param Book book
@param String id
@param String account
@param String address
@param ProjectSnapshot revised
!{var work = book.construction().kind(id);}
!{var back = revised == null ? "/projects" : revised.project().href();}
!{var column = "col-md-6 col-xl-4";}
@template.ui.page(title = (revised == null ? "Quote: " : "Revise: ") + work.name(), subtitle = book.name() + ", " + work.clause(), content = @`
  @template.ui.card(content = @`
    <p>${work.about()}</p>
    @template.ui.post(action = revised == null ? back : back + "/revise", cssClass = "form-stacked", content = @`
      @template.ui.field(name = "work", type = "hidden", value = id)
      <div class="row">
        @if(revised == null)
          @template.ui.field(name = "book", type = "hidden", value = book.id())
          <div class="${column}">@template.ui.field(name = "account", label = "Account number", value = account, required = !account.isEmpty())</div>
        @endif
        <div class="${column}">@template.ui.field(name = "address", label = "Address of the work", value = address)</div>
        <div class="${column}">@template.ui.field(name = "date", label = "Date of the quote", type = "date", value = Page.current().today())</div>
      </div>
      @if(account.isEmpty())
        <h2 class="h3">Or open an account</h2>
        <div class="row">
          <div class="${column}">@template.ui.field(name = "name", label = "Name", required = false)</div>
          <div class="${column}">@template.ui.select(name = "accountClass", label = "Class", options = Option.of(AccountClass.class), required = false)</div>
          <div class="${column}">@template.ui.field(name = "mailingAddress", label = "Mailing address", required = false)</div>
        </div>
      @endif
      <h2 class="h3">Estimates and facts</h2>
      <p class="text-secondary">Leave blank what does not apply. If the quote needs it, you will be told.</p>
      @template.projects.questions(questions = new QuoteQuestions(book, id).toQuote(), values = revised == null ? Map.of() : revised.answers(), column = column)
      <div class="btn-list">
        <button class="btn btn-primary">Make the quote</button>
        <a class="btn btn-link" href="${back}">Cancel</a>
      </div>
    `)
  `)
`)

@import org.ratebook.office.accounts.pages.*
@import org.ratebook.office.platform.web.*
@param AccountFrame frame
@param String wording
@param boolean setUp
@template.accounts.frame(frame = frame, content = @`
  @if(!setUp)@template.autopay.notSetUp()@endif
  @template.ui.card(title = "Record an authorization", subtitle = "It covers the bills that fall due from the day it was signed.", content = @`
    @template.ui.form(action = AccountLinks.to(frame.account(), "bank-debit/new"), submit = "Set up autopay", cancel = AccountLinks.to(frame.account(), "bank-debit"), content = @`
      @template.autopay.fields(holder = frame.account().name(), wording = wording, agreement = "The customer has signed these words")
      @template.ui.field(name = "givenOn", label = "Signed on", type = "date", value = Page.current().today())
      @template.ui.field(name = "evidence", label = "Where the signed form is kept", help = "The bank can ask for it until two years after the authorization ends.")
    `)
  `)
`)

@import java.util.Map
@import org.ratebook.engine.book.Book
@import org.ratebook.engine.formula.Input
@import org.ratebook.office.accounts.pages.*
@param AccountFrame frame
@param Book book
@param Map<String, Input> questions
@param Map<String, String> figures
@param Object reference
!{var tab = AccountLinks.to(frame.account(), "credit");}
@template.accounts.frame(frame = frame, content = @`
  @template.ui.card(title = "Check credit", subtitle = book.utility() + ". Figures that are filled in come from past bills at the premises; estimate the others.", content = @`
    @template.ui.form(action = tab + "/check", submit = "Decide", cancel = tab, content = @`
      @template.ui.field(name = "reference", type = "hidden", value = reference)
      @template.ui.field(name = "book", type = "hidden", value = book.id())
      @template.ui.field(name = "earlierAccount", label = "The customer's earlier account", required = false, help = "Left blank, this account's own record counts.")
      @template.accounts.inputs(prefix = "inputs", inputs = questions, values = figures)
    `)
  `)
`)

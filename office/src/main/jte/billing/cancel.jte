@import java.util.List
@import org.ratebook.office.billing.Bill
@import org.ratebook.office.platform.web.*
@param Bill bill
@param List<Bill> affected
@template.ui.page(title = "Cancel bill " + bill.id(), subtitle = bill.name() + " · account " + bill.account(), content = @`
  @template.ui.card(title = "What will be cancelled", flush = true,
      subtitle = affected.size() > 1 ? "The later bills go too, because each period begins on the read that ended the one before." : null,
      content = @`@template.billing.billTable(bills = affected)`)
  @template.ui.card(content = @`
    <p>The charges are reversed as of today, and payments stay on the account. You can then correct the reads, terms or values and bill again.</p>
    <p>A higher rebill is under the limits of a correction, unless it only fixes the latest bill before that is due. The new bills charge what these did, and the part of the increase that the book allows is posted as a correction.</p>
    @template.ui.form(action = "/bills/" + bill.id() + "/cancel", submit = affected.size() > 1 ? "Cancel these bills" : "Cancel this bill", tone = Tone.BAD,
        buttons = @`<a class="btn btn-link" href="/bills/${bill.id()}">Keep the bill</a>`, content = @`
      @template.ui.field(name = "reason", label = "Reason", help = "The customer sees it on the next bill.", autofocus = true)
    `)
  `)
`)

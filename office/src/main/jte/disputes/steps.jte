@import java.util.List
@import org.ratebook.engine.terms.DisputeTerms
@import org.ratebook.office.disputes.*
@import org.ratebook.office.payments.PaymentMethod
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.web.*
@param DisputeQueries.Details folder
@param String reference
!{var round = folder.dispute().round();}
!{var path = "/disputes/" + folder.dispute().id();}
!{var page = Page.current();}
@if(folder.stage() == DisputeStage.UNDER_REVIEW && page.may(Permission.SERVE_CUSTOMERS))
  @if(round.awaitsHearing())
    @template.ui.card(title = "Hearing", content = @`
      @template.ui.form(action = path + "/hearing", submit = "Record the hearing", content = @`
        @template.ui.field(name = "heard", label = "Heard on", type = "date", value = page.today())
      `)
    `)
  @endif
  @template.ui.card(title = "Answer", content = @`
    @template.ui.form(action = path + "/answer", submit = "Record the finding", content = @`
      @template.ui.field(name = "correct", label = "Correct amount", type = "money", value = folder.stands(), help = "Leave it to uphold the bill. The difference is credited; waive any late charge on it in the ledger.")
      @template.ui.field(name = "explanation", label = "Explanation", type = "textarea", help = "It goes in the letter to the customer. Consider offering a payment plan too.")
      @template.ui.field(name = "date", label = "Found on", type = "date", value = page.today())
      @template.ui.field(name = "reaches", label = "Reaches the customer on", type = "date", required = false, help = "For a mailed answer. The time to appeal runs from this day, unless the book counts it from mailing.")
    `)
  `)
@elseif(folder.stage() == DisputeStage.AWAITING_APPROVAL && page.may(Permission.APPROVE))
  !{var next = folder.approvalsOf(round).stream().filter(approval -> approval.approvedOn() == null).findFirst().orElseThrow();}
  @template.ui.card(title = "Approval of " + next.approver(), subtitle = next.clause(), content = @`
    @template.ui.form(action = path + "/approve", submit = "Record the approval", content = @`
      @template.ui.field(name = "position", type = "hidden", value = next.position())
      @template.ui.field(name = "authority", label = "Given by", help = "A name, memo, minute or resolution.")
      @template.ui.field(name = "date", label = "Approved on", type = "date", value = page.today())
    `)
  `)
  @template.ui.card(title = "Not approved", content = @`
    @template.ui.form(action = path + "/send-back", submit = "Send it back", tone = Tone.PLAIN, content = @`@template.ui.field(name = "reason", label = "Reason")`)
  `)
@elseif(round.appealable() && page.may(Permission.SERVE_CUSTOMERS))
  @template.ui.card(title = "Appeal to " + round.appealTo(), content = @`
    @template.ui.form(action = path + "/appeal", submit = "Record the appeal", content = @`
      @template.ui.field(name = "statement", label = "Why the customer disagrees", type = "textarea")
      @template.ui.field(name = "date", label = "Asked on", type = "date", value = page.today())
      @template.ui.field(name = "received", label = "The customer received the answer on", type = "date", required = false, help = "Only if it was after " + Show.date(round.reachesOn()) + ".")
      @template.ui.field(name = "inWriting", label = "It came in writing", type = "checkbox")
    `)
  `)
@endif
@if((folder.stage() != DisputeStage.CLOSED || round.appealable()) && !folder.withheld().isZero() && page.may(Permission.TAKE_PAYMENTS))
  @template.ui.card(title = round.payment() == DisputeTerms.Payment.IN_TRUST ? "Payment in trust" : "Payment under protest", subtitle = "It pays this bill before any other.", content = @`
    @template.ui.form(action = path + "/payments", submit = "Take payment", content = @`
      @template.ui.field(name = "reference", type = "hidden", value = reference)
      @template.ui.field(name = "amount", label = "Payment", type = "money", value = folder.withheld())
      @template.ui.select(name = "method", label = "Method", options = Option.of(List.of(PaymentMethod.values()), method -> method, PaymentMethod::label))
      @template.ui.field(name = "date", label = "Received on", type = "date", value = page.today())
    `)
  `)
@endif

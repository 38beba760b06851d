@import java.util.List
@import org.ratebook.engine.terms.DisputeTerms
@import org.ratebook.office.accounts.pages.AccountFrame
@import org.ratebook.office.disputes.*
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.web.*
@param AccountFrame frame
@param DisputeQueries.Details folder
@param List<DisputeTerms.AppealLevel> levels
@param String reference
!{var dispute = folder.dispute();}
!{var path = "/disputes/" + dispute.id();}
!{var open = folder.stage() != DisputeStage.CLOSED;}
@template.accounts.frame(frame = frame, content = @`
  @template.ui.card(title = "Dispute " + dispute.id(), actions = @`
    @if(open && !folder.withheld().isZero() && dispute.unableSince() == null)
      @template.ui.button(action = path + "/unable-to-pay", label = "Unable to pay", needs = Permission.SERVE_CUSTOMERS)
    @endif
    @if(open)
      @template.ui.button(action = path + "/close", label = folder.stage() == DisputeStage.ANSWERED ? "Customer accepts" : "Customer withdraws", needs = Permission.SERVE_CUSTOMERS,
          confirm = "Close the dispute? Its protection from shut-off ends today.")
    @endif
  `, content = @`
    @template.ui.facts(content = @`
      @template.ui.fact(label = "Stage", content = @`@template.ui.badge(text = folder.stage(), tone = folder.stage().tone())`)
      @template.ui.fact(label = "About", content = @`<a href="${dispute.billId() == null ? "/ledger/entries/" + dispute.entryId() : "/bills/" + dispute.billId()}">${dispute.subject()}</a>`)
      @template.ui.fact(label = "Billed", value = dispute.billed())
      @if(!folder.stands().equals(dispute.billed()))@template.ui.fact(label = "After credits", value = folder.stands())@endif
      @template.ui.fact(label = "Unpaid", value = folder.withheld())
      @if(!dispute.inTrust().isZero())@template.ui.fact(label = "Held in trust", value = dispute.inTrust())@endif
      @template.ui.fact(label = "Raised", value = Show.date(dispute.raisedOn()) + (dispute.late() ? ", after the last day, " + Show.date(dispute.askBy()) : ""))
      @if(dispute.unableSince() != null)@template.ui.fact(label = "Unable to pay since", value = dispute.unableSince())@endif
    `)
  `)
  <div class="row">
    <div class="col-lg-7">
      @for(var round : folder.rounds())@template.disputes.round(folder = folder, round = round)@endfor
      @if(dispute.round().rung() + 1 < levels.size())
        @template.ui.card(title = "Further reviews in this book", content = @`
          <ol class="mb-0">
            @for(var rung : levels.subList(dispute.round().rung() + 1, levels.size()))
              <li>To ${rung.to()}@if(rung.askWithin() != null), within ${rung.askWithin().toString()}@endif (${rung.clause()}). @template.disputes.conditions(rung = rung)</li>
            @endfor
          </ol>
        `)
      @endif
    </div>
    <div class="col-lg-5">@template.disputes.steps(folder = folder, reference = reference)</div>
  </div>
`)

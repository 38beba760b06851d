@import org.ratebook.office.accounts.pages.AccountLinks
@import org.ratebook.office.disputes.*
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@param Paged<Dispute> disputes
@param boolean withAccount
!{var today = Page.current().today();}
@template.ui.table(columns = "Dispute|" + (withAccount ? "Account|" : "") + "With|Stage|Next|>Billed", rows = disputes, empty = "No disputes.", content = @`
  @for(var dispute : disputes.items())
    !{var round = dispute.round();}
    !{var stage = dispute.stageOn(today);}
    <tr>
      <td><a href="/disputes/${dispute.id()}">Dispute ${dispute.id()}</a><div class="text-secondary">${dispute.subject()}, raised ${Show.date(dispute.raisedOn())}</div></td>
      @if(withAccount)<td><a href="${AccountLinks.to(dispute.account())}">${dispute.account()}</a><div class="text-secondary">${dispute.name()}</div></td>@endif
      <td>${round.reviewer()}<div class="text-secondary">${round.clause()}</div></td>
      <td>@template.ui.badge(text = stage, tone = stage.tone())</td>
      <td>
        @if(round.due() != null)
          ${round.answerBy() == null ? "Hear" : "Answer"} by ${Show.date(round.due())}
          @if(round.due().isBefore(today))@template.ui.badge(text = "Overdue", tone = Tone.BAD)@endif
        @elseif(stage == DisputeStage.ANSWERED)
          Open through ${Show.date(round.endsOn().minusDays(1))}
        @elseif(stage != DisputeStage.CLOSED)
          Waiting since ${Show.date(round.askedOn())}
        @endif
      </td>
      <td class="number">${Show.money(dispute.billed())}</td>
    </tr>
  @endfor
`)

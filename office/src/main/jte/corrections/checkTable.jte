@import java.util.List
@import org.ratebook.office.accounts.pages.AccountLinks
@import org.ratebook.office.corrections.MeterCheck
@import org.ratebook.office.platform.Words
@import org.ratebook.office.platform.web.*
@param Object rows
@param List<MeterCheck> checks
@param boolean withAccount
@template.ui.table(columns = "Check|" + (withAccount ? "Account|" : "") + "Meter|Asked|Result|>Fee", rows = rows, empty = withAccount ? "No test or re-read is waiting." : "No tests or re-reads.", content = @`
  @for(var check : checks)
    <tr>
      <td><a href="/meter-checks/${check.id()}">${check.title()}</a></td>
      @if(withAccount)<td><a href="${AccountLinks.to(check.account())}">${check.account()}</a><div class="text-secondary">${check.name()}</div></td>@endif
      <td>${check.meter()}</td>
      <td>${Show.date(check.askedOn())}</td>
      <td>
        @if(check.closedOn() != null)
          ${check.result()}
          @if(check.correctable() && check.correctionId() == null)@template.ui.badge(text = "Bills to correct", tone = Tone.WARNING)@endif
        @elseif(check.doBy() == null)
          To do from ${Show.date(check.notBefore())}
        @else
          To do by ${Show.date(check.doBy())}
          @if(check.doBy().isBefore(Page.current().today()))@template.ui.badge(text = "Overdue", tone = Tone.BAD)@endif
        @endif
      </td>
      <td class="number">@if(!check.fee().isZero())${Show.money(check.fee())}<div class="text-secondary">${Words.label(check.feeState())}</div>@endif</td>
    </tr>
  @endfor
`)

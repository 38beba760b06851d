@import org.ratebook.office.accounts.pages.AccountLinks
@import org.ratebook.office.autopay.BankReply
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@param Paged<BankReply> replies
@template.autopay.frame(content = @`
  @template.ui.card(flush = true, content = @`
    @template.ui.table(columns = "Date|From the bank|Original trace number|Account|Name|>Amount|Outcome", rows = replies, empty = "Nothing has come back from the bank.", content = @`
      @for(var reply : replies.items())
        <tr>
          <td class="text-nowrap">${Show.date(reply.date())}</td>
          <td>${reply.code()} ${reply.reason()}</td>
          <td>@if(reply.paymentId() == null)${reply.originalTrace()}@else<a href="/payments/${reply.paymentId()}">${reply.originalTrace()}</a>@endif</td>
          <td>@if(reply.account() != null)<a href="${AccountLinks.to(reply.account())}/bank-debit">${reply.account()}</a>@endif</td>
          <td>${reply.name()}</td>
          <td class="number">@if(!reply.amount().isZero())${Show.money(reply.amount())}@endif</td>
          <td>
            @if(reply.waiting())@template.ui.badge(text = "Waiting", tone = Tone.WARNING)@endif
            ${reply.outcome()}
            @if(reply.settledBy() != null)Dealt with by ${reply.settledBy()}.@endif
            @if(reply.waiting())@template.ui.button(action = "/bank-debit/replies/" + reply.id() + "/settle", label = "Mark as dealt with", needs = Permission.RUN_BILLS)@endif
          </td>
        </tr>
      @endfor
    `)
  `)
`)

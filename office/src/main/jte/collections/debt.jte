@import java.util.List
@import org.ratebook.office.accounts.*
@import org.ratebook.office.accounts.pages.AccountFrame
@import org.ratebook.office.collections.BadDebts
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.web.*
@param AccountFrame frame
@param List<BadDebts.Referral> referrals
@param List<Account> others
!{var tab = frame.href("collections");}
@template.collections.frame(frame = frame, view = "/debt", content = @`
  @template.ui.card(title = "Collection agency", flush = true, content = @`
    @template.ui.table(columns = "Agency|Referred|>Amount|Recalled", rows = referrals, empty = "This account has not been referred.", content = @`
      @for(var referral : referrals)
        <tr>
          <td>${referral.agency()}</td>
          <td>${Show.date(referral.referredOn())}</td>
          <td class="number">${Show.money(referral.amount())}</td>
          <td>@if(referral.recalledOn() != null)${Show.date(referral.recalledOn())}@else @template.ui.button(action = tab + "/recall", label = "Recall", needs = Permission.APPROVE)@endif</td>
        </tr>
      @endfor
    `)
  `)
  @if(Page.current().may(Permission.APPROVE))
    <div class="row row-cards">
      <div class="col-lg-4">
        @template.ui.card(title = "Move the balance", subtitle = "To an active account of the same customer, where it earns its own notices.", content = @`
          @if(others.isEmpty())
            <p class="text-secondary mb-0">This customer holds no other account.</p>
          @else
            @template.ui.form(action = tab + "/transfer", submit = "Move balance", content = @`
              @template.ui.select(name = "to", label = "To account", options = Option.of(others, Account::number, other -> other.number() + ", " + other.name()))
            `)
          @endif
        `)
      </div>
      <div class="col-lg-4">
        @template.ui.card(title = "Refer to an agency", subtitle = "For a final bill that is past due.", content = @`
          @template.ui.form(action = tab + "/referral", submit = "Refer", content = @`@template.ui.field(name = "agency", label = "Agency")`)
        `)
      </div>
      <div class="col-lg-4">
        @template.ui.card(title = "Write off", subtitle = "After the closing bill. A later payment is a recovery.", content = @`
          @template.ui.form(action = tab + "/write-off", submit = "Write off the balance", tone = Tone.BAD, content = @`@template.ui.field(name = "reason", label = "Reason")`)
        `)
      </div>
    </div>
  @endif
`)

@import org.ratebook.office.bankdebit.Authorization
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.portal.Visit
@param Visit visit
@param Authorization debit
@param String wording
@template.portal.page(title = "Bank debit", subtitle = wording == null ? "We do not offer this yet." : "Each bill is paid from your bank account when it is due.", visit = visit, tab = "Settings", back = visit.to("/settings"), content = @`
  @if(debit != null)
    @template.ui.card(title = debit.masked(), subtitle = "Since " + Show.date(debit.givenOn()) + (debit.most() == null ? "" : ", for bills of up to " + Show.money(debit.most())), content = @`
      <p class="fine">You agreed: ${debit.wording()}</p>
      @template.ui.button(action = visit.to("/bank-debit/end"), label = "Stop bank debit", tone = Tone.BAD, confirm = "Stop paying from this bank account?")
    `)
  @endif
  @if(wording != null)
    @template.ui.card(title = debit == null ? null : "Use another bank account", content = @`
      @template.ui.form(action = visit.to("/bank-debit"), submit = "Set up bank debit", content = @`
        @template.bankdebit.fields(holder = visit.account().name(), wording = wording)
      `)
    `)
  @endif
`)

@import org.ratebook.office.autopay.Authorization
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.portal.CustomerVisit
@param CustomerVisit visit
@param Authorization debit
@param String wording
@template.portal.page(title = "Autopay", subtitle = wording == null ? "We do not offer this yet." : "Each bill is paid from your bank account when it is due.", visit = visit, tab = "Settings", back = visit.to("/settings"), content = @`
  @if(debit != null)
    @template.ui.card(title = debit.masked(), subtitle = "Since " + Show.date(debit.givenOn()) + (debit.most() == null ? "" : ", for bills of up to " + Show.money(debit.most())), content = @`
      <p class="fine">You agreed: ${debit.wording()}</p>
      @template.ui.button(action = visit.to("/bank-debit/end"), label = "Stop autopay", tone = Tone.BAD, confirm = "Stop paying from this bank account?")
    `)
  @endif
  @if(wording != null)
    @template.ui.card(title = debit == null ? null : "Use another bank account", content = @`
      @template.ui.form(action = visit.to("/bank-debit"), submit = "Set up autopay", content = @`
        @template.autopay.fields(holder = visit.account().name(), wording = wording)
      `)
    `)
  @endif
`)

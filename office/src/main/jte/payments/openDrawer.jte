@import org.ratebook.office.platform.web.Tone
@param String account = null
@template.ui.form(action = "/drawers", submit = "Open my drawer", inline = true, tone = account == null ? Tone.INFO : Tone.PLAIN, content = @`
  @if(account != null)@template.ui.field(name = "account", type = "hidden", value = account)@endif
  @template.ui.field(name = "openingCash", label = "Opening cash", type = "money")
`)

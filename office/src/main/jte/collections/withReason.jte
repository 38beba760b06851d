@import org.ratebook.office.platform.web.Tone
@param String action
@param String label
<details>
  <summary>${label}</summary>
  @template.ui.form(action = action, submit = label, tone = Tone.PLAIN, inline = true, content = @`@template.ui.field(name = "reason", label = "Reason")`)
</details>

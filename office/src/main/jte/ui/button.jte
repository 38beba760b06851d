@import gg.jte.Content
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.web.*
@param String action
@param String label
@param Permission needs = null
@param String confirm = null
@param Tone tone = org.ratebook.office.platform.web.Tone.PLAIN
@param Content content = null
@if(Page.current().may(needs))
  @template.ui.post(action = action, confirm = confirm, cssClass = "form-button", content = @`
    ${content}
    <button class="btn ${tone == Tone.PLAIN ? "" : tone == Tone.BAD || tone == Tone.WARNING ? "btn-outline-danger" : "btn-primary"}">${label}</button>
  `)
@endif

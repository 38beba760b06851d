@import gg.jte.Content
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.web.*
@param String action
@param String submit
@param String method = "post"
@param Permission needs = null
@param boolean upload = false
@param boolean inline = false
@param String confirm = null
@param String cancel = null
@param Tone tone = org.ratebook.office.platform.web.Tone.INFO
@param Content buttons = null
@param Content content
@if(Page.current().may(needs))
  @template.ui.post(action = action, method = method, upload = upload, confirm = confirm, cssClass = inline ? "form-inline" : "form-stacked", content = @`
    ${content}
    <div class="btn-list">
      <button class="btn ${tone == Tone.BAD ? "btn-danger" : tone == Tone.PLAIN || method.equals("get") ? "" : "btn-primary"}">${submit}</button>
      ${buttons}
      @if(cancel != null)<a class="btn btn-link" href="${cancel}">Cancel</a>@endif
    </div>
  `)
@endif

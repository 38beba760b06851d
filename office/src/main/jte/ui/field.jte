@import org.ratebook.office.platform.web.*
@param String name
@param String label = ""
@param String type = "text"
@param Object value = null
@param String help = null
@param boolean required = true
@param String placeholder = null
@param String unit = null
@param String autocomplete = "off"
@param boolean autofocus = false
@param boolean secret = false
@param String accept = null
@param int rows = 3
!{var field = Page.current().forms().field(name, label, value);}
!{var described = field.describedBy(help != null && !help.isEmpty());}
!{var invalid = field.problem() == null ? null : "true";}
!{var control = invalid == null ? "form-control" : "form-control is-invalid";}
!{var decimal = type.equals("money") || type.equals("number");}
@if(secret)<input type="hidden" name="_secret" value="${name}">@endif
@if(type.equals("hidden"))
  <input type="hidden" name="${name}" value="${Show.input(value)}">
@elseif(type.equals("checkbox"))
  <div class="field field-checkbox">
    <label class="form-check">
      <input class="form-check-input" type="checkbox" id="${field.id()}" name="${name}" value="true"
             checked="${field.value().equals("true")}" aria-describedby="${described}" aria-invalid="${invalid}">
      <span class="form-check-label">${label}</span>
    </label>
    @template.ui.fieldNotes(field = field, help = help)
  </div>
@else
  <div class="field field-${type}">
    <label class="form-label" for="${field.id()}">${label}@if(!required) <span class="optional">optional</span>@endif</label>
    <%-- A one-line input drops line breaks, so saving it would run an address's lines together. --%>
    @if(type.equals("textarea") || (type.equals("text") && field.value().contains("\n")))
      <textarea class="${control}" id="${field.id()}" name="${name}" rows="${rows}" required="${required}" placeholder="${placeholder}"
                aria-describedby="${described}" aria-invalid="${invalid}">${field.value()}</textarea>
    @else
      <div class="input-group">
        @if(type.equals("money"))<span class="input-group-text">$</span>@endif
        <%-- Decimals are text: a number input drops what it cannot read, and changes under the mouse wheel. --%>
        <input class="${control}" id="${field.id()}" name="${name}" type="${decimal ? "text" : type}"
               value="${type.equals("password") || type.equals("file") ? null : field.value()}"
               inputmode="${decimal ? "decimal" : null}" required="${required}" placeholder="${placeholder}" accept="${accept}"
               autocomplete="${type.equals("file") ? null : autocomplete}" autofocus="${autofocus}" aria-describedby="${described}" aria-invalid="${invalid}">
        @if(unit != null && !unit.isEmpty())<span class="input-group-text">${unit}</span>@endif
      </div>
    @endif
    @template.ui.fieldNotes(field = field, help = help)
  </div>
@endif

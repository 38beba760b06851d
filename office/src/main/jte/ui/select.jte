@import java.util.List
@import org.ratebook.office.platform.web.*
@param String name
@param String label
@param List<Option> options
@param Object value = null
@param String help = null
@param boolean required = true
@param String blank = null
!{var field = Page.current().forms().field(name, label, value);}
<div class="field field-select">
  <label class="form-label" for="${field.id()}">${label}@if(!required) <span class="optional">optional</span>@endif</label>
  <select class="form-select ${field.problem() == null ? "" : "is-invalid"}" id="${field.id()}" name="${name}" required="${required}"
          aria-describedby="${field.describedBy(help != null && !help.isEmpty())}" aria-invalid="${field.problem() == null ? null : "true"}">
    @if(!required || blank != null || field.value().isEmpty() && options.size() > 1)
      <option value="">${blank != null ? blank : required ? "Choose…" : "—"}</option>
    @endif
    @for(var option : options)
      <option value="${option.value()}" selected="${field.values().contains(option.value())}">${option.label()}</option>
    @endfor
  </select>
  @template.ui.fieldNotes(field = field, help = help)
</div>

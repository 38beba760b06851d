@import org.ratebook.office.platform.web.PageForms
@param PageForms.Field field
@param String help
@if(field.problem() != null)<div class="field-problem" id="${field.id()}-problem">${field.problem()}</div>@endif
@if(help != null && !help.isEmpty())<div class="form-hint" id="${field.id()}-help">${help}</div>@endif

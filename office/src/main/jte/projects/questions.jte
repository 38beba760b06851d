@import java.util.Map
@import org.ratebook.engine.formula.Input
@import org.ratebook.office.platform.web.*
@param Map<String, Input> questions
@param Map<String, String> values = java.util.Map.of()
@param String column = "col-12"
<div class="row questions">
  @for(var question : questions.entrySet())
    !{var input = question.getValue();}
    <div class="${column}">
      @if(input.type() == Input.Type.MONEY || input.type() == Input.Type.NUMBER || input.type() == Input.Type.WHOLE)
        @template.ui.field(name = "inputs." + question.getKey(), label = input.label(), type = input.type() == Input.Type.MONEY ? "money" : "number",
            unit = input.unit(), value = values.get(question.getKey()), placeholder = input.defaultValue(), required = false)
      @else
        @template.accounts.inputs(prefix = "inputs", inputs = Map.of(question.getKey(), input), values = values)
      @endif
    </div>
  @endfor
</div>

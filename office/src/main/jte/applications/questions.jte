@import java.util.Map
@import org.ratebook.engine.formula.Input
@param String title
@param Map<String, Input> inputs
@param Map<String, String> answers
<%-- A long form stays short if each question that is usually answered no is a box to tick. --%>
@if(!inputs.isEmpty())
  @template.ui.card(title = title, content = @`
    @for(var asked : inputs.entrySet())
      @if("false".equals(asked.getValue().defaultValue()))
        @template.ui.field(name = "answers." + asked.getKey(), label = asked.getValue().label(), type = "checkbox", required = false, value = Input.truth(answers.getOrDefault(asked.getKey(), "false")))
      @endif
    @endfor
    @for(var asked : inputs.entrySet())
      @if(!"false".equals(asked.getValue().defaultValue()))
        @template.accounts.inputs(prefix = "answers", inputs = Map.of(asked.getKey(), asked.getValue()), values = answers)
      @endif
    @endfor
  `)
@endif

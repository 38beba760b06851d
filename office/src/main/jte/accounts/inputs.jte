@import java.util.List
@import java.util.Map
@import org.ratebook.engine.formula.Input
@import org.ratebook.office.platform.web.*
@param String prefix
@param Map<String, Input> inputs
@param Map<String, String> values = Map.of()
@for(var entry : inputs.entrySet())
    !{var input = entry.getValue();}
    !{var name = prefix + "." + entry.getKey();}
    !{var label = input.label() + (input.unit() == null ? "" : " (" + input.unit() + ")");}
    !{var value = values.get(entry.getKey());}
    @if(input.type() == Input.Type.BOOLEAN)
        @template.ui.select(name = name, label = label, options = List.of(new Option("false", "No"), new Option("true", "Yes")), value = value == null ? input.defaultValue() : value, required = input.defaultValue() != null)
    @elseif(input.type() == Input.Type.CHOICE)
        @template.ui.select(name = name, label = label, options = Option.of(input.choices(), choice -> choice, choice -> choice), value = value == null ? input.defaultValue() : value, required = input.defaultValue() != null)
    @else
        @template.ui.field(name = name, label = label, type = input.type() == Input.Type.DATE ? "date" : "number", value = value, required = false, help = input.defaultValue() == null ? input.clause() : "Left blank, it is " + input.defaultValue() + ".")
    @endif
@endfor

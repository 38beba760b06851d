@import org.ratebook.office.accounts.MeterRequirements
@param String key
@param String label
@param MeterRequirements needs
@param String help = null
@param boolean required = false
@template.ui.field(name = "readings." + key, label = label, type = "number", required = required && needs.others().isEmpty(), help = help)
@if(!needs.others().isEmpty())
    <details class="mb-3">
        <summary class="mb-2">Further registers</summary>
        @for(var register : needs.others().entrySet())
            @template.ui.field(name = "readings." + key + "." + register.getKey(), label = register.getValue() + " (" + register.getKey() + ")", type = "number", required = false)
        @endfor
    </details>
@endif

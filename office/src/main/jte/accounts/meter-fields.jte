@import org.ratebook.office.accounts.MeterRequirements
@param MeterRequirements needs
@param boolean required
@param String help = null
@template.ui.field(name = "meter", label = "Meter number", required = required, help = help)
@template.accounts.reading-fields(key = "new", label = "Opening reading", needs = needs, help = "Leave blank for an interval meter, or to take the last customer's final read of the same day.")
<div class="row">
    <div class="col-sm-6">@template.ui.field(name = "multiplier", label = "Multiplier", type = "number", required = false, help = "Left blank, it is 1, or what it was.")</div>
    <div class="col-sm-6">@template.ui.field(name = "dials", label = "Dials", type = "number", required = false, help = "Digits before it rolls over to zero.")</div>
</div>

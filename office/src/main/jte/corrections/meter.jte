@import org.ratebook.office.accounts.ServiceDetails
@import org.ratebook.office.platform.web.*
@param ServiceDetails details
@param String value = null
!{var numbers = details.installations().stream().map(meter -> meter.meter()).distinct().toList();}
@if(numbers.size() > 1)
  @template.ui.select(name = "meter", label = "Meter", options = Option.of(numbers), value = value == null ? numbers.get(numbers.size() - 1) : value)
@endif

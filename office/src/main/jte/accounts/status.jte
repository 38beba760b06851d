@import org.ratebook.office.accounts.Service
@import org.ratebook.office.platform.web.*
@param Service service
!{var today = Page.current().today();}
@if(service.stopsOn() != null)
    @template.ui.badge(text = (service.stopsOn().isAfter(today) ? "Stops " : "Stopped ") + Show.date(service.stopsOn()), tone = service.stopsOn().isAfter(today) ? Tone.WARNING : Tone.PLAIN)
@elseif(service.startsOn().isAfter(today))
    @template.ui.badge(text = "Starts " + Show.date(service.startsOn()), tone = Tone.INFO)
@else
    @template.ui.badge(text = "Active", tone = Tone.GOOD)
@endif

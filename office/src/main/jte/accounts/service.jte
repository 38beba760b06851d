@import java.util.List
@import java.util.TreeMap
@import org.ratebook.engine.book.Book
@import org.ratebook.office.accounts.ServiceDetails
@import org.ratebook.office.accounts.pages.AccountFrame
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.web.*
@param AccountFrame frame
@param ServiceDetails details
@param Book book
!{var service = details.service();}
!{var path = "/services/" + service.id();}
!{var running = service.stopsOn() == null;}
@template.accounts.frame(frame = frame, content = @`
    @template.ui.card(title = details.label(), actions = @`
        @if(!details.installations().isEmpty())@template.ui.link(href = path + "/reads", label = "Reads")@endif
        @if(running)
            @template.ui.link(href = path + "/move-out", label = "Move out", needs = Permission.SERVE_CUSTOMERS)
        @elseif(!service.stopsOn().equals(service.billedThrough()))
            @template.ui.button(action = path + "/cancel-move-out", label = "Cancel the move-out", needs = Permission.SERVE_CUSTOMERS)
        @endif
    `, content = @`
        @template.ui.facts(content = @`
            @template.ui.fact(label = "Status", content = @`@template.accounts.status(service = service)`)
            @template.ui.fact(label = "Premises", content = @`<a href="/premises/${service.premisesId()}">${details.address().isEmpty() ? "No address" : details.address()}</a>`)
            @template.ui.fact(label = "Book", content = @`<a href="/books/${book.id()}">${book.name()}</a>`)
            @template.ui.fact(label = "Cycle", value = "Day " + service.cycle() + " of the month")
            @template.ui.fact(label = service.established() ? "Moved in" : "Billed here since", value = Show.date(service.startsOn()))
            @template.ui.fact(label = "Billed through", value = service.billedThrough().equals(service.startsOn()) ? "Not yet billed" : Show.date(service.billedThrough()))
        `)
    `)
    @template.ui.card(title = "Meters", flush = true, actions = @`
        @if(running)@template.ui.link(href = path + "/meters", label = details.presentMeters().isEmpty() ? "Set a meter" : "Combine another meter", needs = Permission.SERVE_CUSTOMERS)@endif
    `, content = @`
        @template.ui.table(columns = "Meter|Set|Removed|>Multiplier|>Dials|>Actions", rows = details.installations(), empty = "This service is unmetered.", content = @`
            @for(var meter : details.installations())
                <tr>
                    <td>${meter.meter()}</td>
                    <td>${Show.date(meter.setOn())}</td>
                    <td>@if(meter.removedOn() != null)${Show.date(meter.removedOn())}@endif</td>
                    <td class="number">${Show.number(meter.multiplier())}</td>
                    <td class="number">${meter.dials()}</td>
                    <td class="text-end">@if(meter.removedOn() == null)@template.ui.link(href = path + "/meters?installation=" + meter.id(), label = "Exchange or correct", needs = Permission.SERVE_CUSTOMERS)@endif</td>
                </tr>
            @endfor
        `)
    `)
    @template.ui.card(title = "Schedule and inputs", flush = true, content = @`
        @template.ui.table(columns = "Periods from|Schedule|Inputs", rows = details.terms(), empty = "No terms.", content = @`
            @for(var terms : details.terms())
                <tr>
                    <td>${Show.date(terms.since())}</td>
                    <td><a href="/books/${book.id()}/schedules/${terms.schedule()}">${terms.schedule()}</a></td>
                    <td>@for(var input : new TreeMap<>(terms.inputs()).entrySet())<div>${input.getKey()}: ${input.getValue()}</div>@endfor</td>
                </tr>
            @endfor
        `)
    `)
    @if(Page.current().may(Permission.SERVE_CUSTOMERS))
        <div class="row">
            <div class="col-lg-6">
                @template.ui.card(title = "Change the schedule or inputs", content = @`
                    @template.ui.form(action = path + "/terms", method = "get", submit = "Continue", content = @`
                        @template.ui.select(name = "schedule", label = "Schedule", options = Option.of(List.copyOf(book.schedules().keySet()), id -> id, id -> book.schedule(id).name()), value = details.terms().get(details.terms().size() - 1).schedule())
                    `)
                `)
            </div>
            <div class="col-lg-6">
                @template.ui.card(title = "Correct the address or cycle", content = @`
                    @template.ui.form(action = path, submit = "Save service", content = @`
                        @template.ui.field(name = "address", label = "Service address", value = details.address(), required = false)
                        @template.ui.field(name = "cycle", label = "Cycle", type = "number", value = service.cycle(), help = "The read day, 1 to 28.")
                    `)
                `)
            </div>
        </div>
    @endif
`)

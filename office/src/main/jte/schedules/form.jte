@import java.util.Map
@import org.ratebook.engine.book.Book
@import org.ratebook.engine.formula.Input
@import org.ratebook.engine.rating.ScheduleNeeds
@import org.ratebook.office.accounts.ServiceDetails
@import org.ratebook.office.accounts.pages.*
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.schedules.ScheduleChange
@param AccountFrame frame
@param ServiceDetails details
@param Book book
@param String schedule
@param Map<String, Input> inputs
@param ScheduleChange proposed = null
@template.accounts.frame(frame = frame, content = @`
  <div class="col-lg-7">
    @template.ui.card(title = book.schedule(schedule).name(), subtitle = details.label(), content = @`
      @if(ScheduleNeeds.of(book, schedule).needsIntervals())<p>This schedule is billed on interval data, or on time-of-use and demand registers. Check that the meter gives them.</p>@endif
      @template.ui.form(action = proposed == null ? "/services/" + details.id() + "/elect" : "/schedule-changes/" + proposed.id() + "/transfer",
          submit = "Make the change", cancel = AccountLinks.to(frame.account(), "schedules"), content = @`
        @template.ui.field(name = "schedule", type = "hidden", value = schedule)
        @template.accounts.inputs(prefix = "inputs", inputs = inputs, values = details.terms().get(details.terms().size() - 1).inputs())
        @if(proposed == null)
          @template.ui.field(name = "date", label = "Asked on", type = "date", value = Page.current().today())
          @template.ui.field(name = "inWriting", label = "It came in writing", type = "checkbox")
          @template.ui.field(name = "newSchedule", label = "One of the two schedules is new or revised", type = "checkbox")
          @template.ui.field(name = "operationsChanged", label = "A change in the customer's operations justifies it", type = "checkbox")
        @else
          @template.ui.field(name = "since", label = "From", type = "date", value = Page.current().today(), help = "It governs each period that begins on or after this day.")
        @endif
      `)
    `)
  </div>
`)

@import java.util.List
@import java.util.Map
@import org.ratebook.office.accounts.pages.*
@import org.ratebook.office.corrections.*
@import org.ratebook.office.corrections.pages.CorrectionForms
@import org.ratebook.office.platform.Words
@import org.ratebook.office.platform.web.*
@param AccountFrame frame
@param CorrectionForms.Choices choices
@param ErrorCause cause
@param MeterCheck check = null
!{var path = "/services/" + choices.details().id() + "/corrections";}
!{var unauthorized = cause == ErrorCause.UNAUTHORIZED_USE;}
!{var perDay = choices.unit() + " a day";}
@template.accounts.frame(frame = frame, content = @`
  <div class="row">
    <div class="col-lg-3 mb-3">
      <nav class="list-group bg-white" aria-label="Kind of error">
        @for(var each : ErrorCause.values())
          <a class="list-group-item list-group-item-action${each == cause ? " active" : ""}" aria-current="${each == cause ? "page" : "false"}" href="${path}/new?cause=${Words.of(each)}">${each.label()}</a>
        @endfor
      </nav>
    </div>
    <div class="col-lg-7">
      @template.ui.card(title = cause.label(), subtitle = choices.details().label(), content = @`
        @template.ui.form(action = path, submit = "Preview", cancel = AccountLinks.to(frame.account(), "corrections"), content = @`
          @template.ui.field(name = "cause", type = "hidden", value = cause)
          @if(check != null)@template.ui.field(name = "checkId", type = "hidden", value = check.id())@endif
          @if(cause.ofBilling())
            @template.ui.select(name = "billing.schedule", label = "The right schedule", required = false, blank = "As billed",
                options = Option.of(List.copyOf(choices.book().schedules().keySet()), id -> id, id -> choices.book().schedule(id).name()))
            @template.ui.field(name = "billing.useTimes", label = "Multiply the use by", type = "number", required = false, help = "For a wrong multiplier: 0.5 if twice the use was billed.")
            @template.ui.field(name = "billing.presentTerms", label = "Use the service's schedule and inputs as they stand now", type = "checkbox")
            @template.ui.field(name = "billing.presentValues", label = "Use the book and rate factors as they stand now", type = "checkbox")
          @else
            @template.corrections.meter(details = choices.details(), value = check == null ? null : check.meter())
            @if(cause == ErrorCause.STOPPED || unauthorized)
              @template.ui.field(name = "dailyUse", label = "Use that went unregistered", type = "number", unit = perDay, required = !unauthorized, value = unauthorized ? null : choices.usualUse(),
                  help = choices.usualUse() == null ? null : "This service has averaged " + Show.number(choices.usualUse()) + " " + perDay + " when it was measured.")
            @endif
            @if(cause != ErrorCause.STOPPED)
              @template.ui.field(name = "errorPercent", label = unauthorized ? "Or the share that went unregistered" : "Error", type = "number", unit = "%", required = !unauthorized,
                  value = check == null || check.errorPercent() == null ? null : check.errorPercent().abs())
            @endif
          @endif
          @template.ui.field(name = "found", label = "Found on", type = "date", value = check == null ? Page.current().today() : check.closedOn(), help = "The book's limits count back from this day.")
          @template.ui.field(name = "since", label = "Began on", type = "date", required = unauthorized, help = unauthorized ? null : "If it is known.")
          @template.ui.field(name = "until", label = "Ended on", type = "date", required = false, help = "Left blank, it is the day that the meter was taken out or the error was found.")
          @if(unauthorized)
            @template.accounts.inputs(prefix = "costs", inputs = choices.costs(), values = Map.of())
          @elseif(!cause.refunds())
            @template.ui.field(name = "customerCaused", label = "The customer caused the error", type = "checkbox")
          @endif
          @template.ui.field(name = "reason", label = "What went wrong", type = "textarea", value = check == null ? null : check.result() + ", as a test found.", help = "It goes in the letter to the customer.")
        `)
      `)
    </div>
  </div>
`)

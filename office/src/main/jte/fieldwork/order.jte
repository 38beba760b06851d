@import java.time.LocalDate
@import java.util.List
@import org.ratebook.engine.decision.Objection
@import org.ratebook.office.accounts.*
@import org.ratebook.office.accounts.pages.AccountLinks
@import org.ratebook.office.fieldwork.*
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.web.*
@param FieldOrder order
@param LocalDate day
@param List<MeterInstallation> meters
@param MeterRequirements needs = null
@param List<Objection> objections
@param List<String> instructions
!{var path = "/field-orders/" + order.id();}
@template.ui.page(title = order.title(), subtitle = order.purpose(), actions = @`
  @if(objections.isEmpty())@template.ui.link(href = path + "/pdf", label = "Print")@endif
`, content = @`
  @if(!objections.isEmpty())
    @template.ui.card(title = "Do not carry this out on " + Show.date(day), content = @`@template.fieldwork.objections(objections = objections)`)
  @endif
  @template.ui.card(content = @`
    @template.ui.facts(content = @`
      @template.ui.fact(label = "Account", content = @`<a href="${AccountLinks.to(order.account())}">${order.account()}, ${order.name()}</a>`)
      @template.ui.fact(label = "Address", value = order.address())
      @template.ui.fact(label = "Scheduled for", value = order.scheduledFor())
      @template.ui.fact(label = "Opened", value = Show.date(order.openedOn()) + " by " + order.openedBy())
      @template.ui.fact(label = "Status", value = order.status())
      @if(order.closedOn() != null)
        @template.ui.fact(label = "Closed", value = Show.date(order.closedOn()) + " by " + order.closedBy())
        @template.ui.fact(label = "Outcome", value = order.outcome())
      @endif
    `)
    @if(!instructions.isEmpty())<ul class="mt-3 mb-0">@for(var line : instructions)<li>${line}</li>@endfor</ul>@endif
  `)
  @if(order.status() == FieldOrder.Status.OPEN && Page.current().may(Permission.SERVE_CUSTOMERS))
    <div class="row row-cards">
      @if(objections.isEmpty())
        <div class="col-lg-7">
          @template.ui.card(title = "Report the work", content = @`
            @template.ui.form(action = path + "/complete", submit = "Complete order", content = @`
              @template.ui.field(name = "date", label = "Done on", type = "date", value = Page.current().today())
              @if(!meters.isEmpty() && order.kind() != OrderKind.POSTING)
                @template.ui.select(name = "meterRead", label = "Meter", options = Option.of(meters, MeterInstallation::meter, MeterInstallation::meter), value = meters.get(0).meter())
                @template.accounts.reading-fields(key = "face", label = "Reading", needs = needs, required = order.kind() == OrderKind.READ)
              @endif
              @if(order.kind() == OrderKind.EXCHANGE)@template.accounts.meter-fields(needs = needs, required = true, help = "The meter that was set.")@endif
              @if(order.service() == null)
                @template.ui.field(name = "meter", label = "Meter number", required = false, help = "Leave it blank for a service without a meter.")
                @template.ui.field(name = "readings.new", label = "Opening reading", type = "number", required = false)
                @template.ui.field(name = "multiplier", label = "Multiplier", type = "number", required = false)
                @template.ui.field(name = "dials", label = "Dials", type = "number", required = false)
              @endif
              @if(order.kind() == OrderKind.TEST)
                @template.ui.field(name = "errorPercent", label = "Error found", type = "number", unit = "%", help = "Above zero for a fast meter, below zero for a slow one.")
              @endif
              @template.ui.field(name = "note", label = "Note", required = false)
            `)
          `)
        </div>
      @endif
      <div class="col-lg-5">
        @template.ui.card(title = "Call it off", content = @`
          @template.ui.form(action = path + "/cancel", submit = "Cancel order", tone = Tone.PLAIN, content = @`@template.ui.field(name = "reason", label = "Reason")`)
        `)
      </div>
    </div>
  @endif
`)

@import org.ratebook.office.applications.*
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.web.*
@param ApplicationAssessment assessment
!{var application = assessment.application();}
!{var path = application.href();}
!{var open = assessment.requirements().stream().filter(it -> !it.satisfied()).toList();}
!{var confirmable = open.stream().filter(ApplicationRequirement::confirmable).toList();}
!{var waivable = open.stream().filter(it -> it.waivedBy() != null).toList();}
@if(application.status() == Application.Status.APPROVED && application.orderId() == null && assessment.barsToConnection().isEmpty())
  @template.ui.card(title = "Ready to connect", content = @`
    @template.ui.form(action = path + "/connection", submit = "Order the connection", content = @`
      @template.ui.field(name = "scheduledFor", label = "Connect on", type = "date", value = application.wantedOn().isAfter(Page.current().today()) ? application.wantedOn() : Page.current().today())
    `)
  `)
@endif
@if(!confirmable.isEmpty())
  @template.ui.card(title = "Confirm a step", content = @`
    @template.ui.form(action = path + "/confirm", submit = "Confirm", content = @`
      @template.ui.select(name = "item", label = "Step", options = Option.of(confirmable, ApplicationRequirement::item, ApplicationRequirement::says))
      @template.ui.field(name = "reason", label = "What was seen")
    `)
  `)
@endif
@if(!waivable.isEmpty() && Page.current().may(Permission.APPROVE))
  @template.ui.card(title = "Make an exception", content = @`
    @template.ui.form(action = path + "/waive", submit = "Record the exception", tone = Tone.PLAIN, content = @`
      @template.ui.select(name = "item", label = "Exception to", options = Option.of(waivable, ApplicationRequirement::item, ApplicationRequirement::says))
      @template.ui.field(name = "reason", label = "Who allowed it, and why")
    `)
  `)
@endif
@template.ui.card(title = "Close it", content = @`
  @template.ui.form(action = path + "/withdraw", submit = "Withdraw", tone = Tone.PLAIN, content = @`@template.ui.field(name = "reason", label = "Why the applicant withdraws")`)
  @if(!assessment.groundsToRefuse().isEmpty())
    <div class="mt-3">@template.ui.button(action = path + "/refuse", label = "Refuse service", tone = Tone.BAD, confirm = "Refuse service for all that is not met?")</div>
  @endif
`)

@import java.util.List
@import org.ratebook.office.accounts.ServiceDetails
@import org.ratebook.office.disputes.*
@import org.ratebook.office.platform.settings.Letterhead
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.portal.*
@param CustomerVisit visit
@param Letterhead office
@param List<ServiceDetails> services
@param List<Dispute> disputes
@param List<CustomerRequest> requests
@template.portal.page(title = "How can we help?", visit = visit, tab = "Help", content = @`
  @if(!requests.isEmpty() || !disputes.isEmpty())
    @template.portal.rows(title = "What you have asked", content = @`
      @for(var dispute : disputes)
        !{var state = dispute.stageOn(Page.current().today()) == DisputeStage.CLOSED ? "Closed" : dispute.round().answeredOn() == null ? "Waiting for us" : "Answered";}
        @template.portal.row(label = "Dispute of " + dispute.subject(), note = "Raised " + Show.date(dispute.raisedOn()) + " · " + state, href = visit.to("/disputes/" + dispute.id()))
      @endfor
      @for(var request : requests)
        @template.portal.row(label = request.summary(), note = "Asked " + Show.date(request.madeOn()) + " · " + (request.answer() == null ? "Waiting for us" : "Answered " + Show.date(request.answeredOn())),
            more = @`@if(request.answer() != null)<p class="more notice tone-info lines-kept">${request.answer()}</p>@endif`)
      @endfor
    `)
  @endif
  @template.portal.rows(content = @`
    @template.portal.row(label = "I need more time to pay", note = "Ask for a payment plan", href = visit.to("/plan"))
    @template.portal.row(label = "My bill seems wrong", note = "Dispute it", href = visit.to("/disputes"))
    @for(var details : services)
      @if(!details.presentMeters().isEmpty())
        @template.portal.row(label = "My meter seems wrong", note = details.label(), href = visit.to("/services/" + details.id() + "/meter-test"))
      @endif
      @template.portal.row(label = "I am moving", note = details.label(), href = visit.to("/services/" + details.id() + "/move"))
    @endfor
    @template.portal.row(label = "Rates and bill estimator", href = "/portal/rates")
  `)
  @if(!office.contact().isEmpty())
    @template.portal.rows(title = "Talk to us", content = @`
      @if(!office.phone().isEmpty())@template.portal.row(label = "Call", note = office.phone(), href = "tel:" + office.phone().replaceAll("[^+\\d]", ""))@endif
      @if(!office.email().isEmpty())@template.portal.row(label = "E-mail", note = office.email(), href = "mailto:" + office.email())@endif
    `)
  @endif
`)

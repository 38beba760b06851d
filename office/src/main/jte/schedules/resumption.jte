@import org.ratebook.office.accounts.ServiceDetails
@import org.ratebook.office.accounts.files.Letters
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.schedules.Resumptions
@param Letters.Envelope envelope
@param Resumptions.Resumption resumption
@param ServiceDetails details
@template.accounts.letter(envelope = envelope, title = "Charge for resuming service", reference = "Service " + details.id(), date = resumption.resumedOn(), content = @`
  <p>Your service at ${details.label()} stopped on ${Show.date(resumption.stoppedOn())} and began again on ${Show.date(resumption.resumedOn())}. After so short a break, our rules charge what would have been billed, at no use, had it stayed on (${resumption.clause()}).</p>
  <ul>@for(var step : resumption.steps())<li>${step}</li>@endfor</ul>
  <div class="box">On your next bill<div class="large">${Show.money(resumption.amount())}</div></div>
`)

@import java.util.Map
@import org.ratebook.engine.corrections.MeterCheckRules
@import org.ratebook.engine.formula.Input
@import org.ratebook.office.accounts.ServiceDetails
@import org.ratebook.office.accounts.pages.*
@import org.ratebook.office.platform.web.*
@param AccountFrame frame
@param ServiceDetails details
@param MeterCheckRules.Kind kind
@param Map<String, Input> questions
!{var test = kind == MeterCheckRules.Kind.TEST;}
@template.accounts.frame(frame = frame, content = @`
  <div class="col-lg-7">
    @template.ui.card(title = test ? "Test the meter" : "Read the meter again", subtitle = details.label(), content = @`
      @template.ui.form(action = "/services/" + details.id() + "/meter-checks", submit = "Record the request", cancel = AccountLinks.to(frame.account(), "corrections"), content = @`
        @template.ui.field(name = "kind", type = "hidden", value = kind)
        @template.corrections.meter(details = details)
        @template.ui.field(name = "date", label = "Asked on", type = "date", value = Page.current().today())
        @if(test)@template.ui.field(name = "witness", label = "Who will be present", required = false, help = "The customer may watch, or send an expert.")@endif
        @if(!questions.isEmpty())<p class="text-secondary">Needed only if the book asks a fee for this request:</p>@endif
        @template.accounts.inputs(prefix = "inputs", inputs = questions)
        @template.ui.field(name = "byUtility", label = "The utility's own check, at no charge", type = "checkbox")
      `)
    `)
  </div>
`)

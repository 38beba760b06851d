@import java.util.Map
@import org.ratebook.engine.formula.Input
@import org.ratebook.office.accounts.pages.AccountFrame
@import org.ratebook.office.collections.*
@import org.ratebook.office.fieldwork.FieldOrder
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.web.*
@param AccountFrame frame
@param ShutOff off
@param FieldOrder ordered = null
@param Map<String, Input> questions
@param Map<String, String> inputs
@param Restorations.Quote quote = null
@param String unpriced = null
!{var path = "/shut-offs/" + off.id();}
!{var query = inputs.entrySet().stream().map(answer -> Urls.fill("inputs.{name}={value}", answer.getKey(), answer.getValue())).toList();}
@template.collections.frame(frame = frame, view = "", content = @`
  @template.ui.card(title = "Shut off on " + Show.date(off.offOn()), subtitle = off.address(), actions = @`
    @template.ui.link(href = "/field-orders/" + off.orderId(), label = "Field order")
    @if(quote != null || off.wrongfulFor() != null)@template.ui.link(href = path + "/pdf?" + String.join("&", query), label = "Print the letter")@endif
  `, content = @`
    <ul>@for(var step : off.steps())<li>${step}</li>@endfor</ul>
    @if(off.restoredOn() != null)<p><b>Restored on ${Show.date(off.restoredOn())}.</b></p>@endif
    @if(ordered != null)<p>Restoration is ordered: <a href="/field-orders/${ordered.id()}">${ordered.title()}</a>.</p>@endif
    @if(off.wrongfulFor() != null)
      <p><b>The shut-off was wrongful:</b> ${off.wrongfulFor()}</p>
    @elseif(Page.current().may(Permission.APPROVE))
      @template.collections.withReason(action = path + "/wrongful", label = "Declare it wrongful")
    @endif
  `)
  @if(quote != null || unpriced != null)
    <div class="row row-cards">
      <div class="col-lg-8">
        @template.ui.card(title = "What restoration takes", content = @`
          @if(quote == null)
            <p>${unpriced}</p>
          @else
            @template.collections.restorationTerms(quote = quote, tableClass = "table")
            @if(quote.objections().isEmpty())
              @template.ui.button(action = path + "/restore", label = "Order restoration", tone = Tone.INFO, needs = Permission.SERVE_CUSTOMERS, content = @`
                @for(var answer : inputs.entrySet())<input type="hidden" name="inputs.${answer.getKey()}" value="${answer.getValue()}">@endfor
              `)
            @else
              <p class="mb-1"><b>Not yet:</b></p>
              @template.fieldwork.objections(objections = quote.objections())
            @endif
          @endif
        `)
      </div>
      @if(!questions.isEmpty())
        <div class="col-lg-4">
          @template.ui.card(title = "The work", content = @`
            @template.ui.form(action = path, method = "get", submit = "Price again", content = @`@template.accounts.inputs(prefix = "inputs", inputs = questions, values = inputs)`)
          `)
        </div>
      @endif
    </div>
  @endif
`)

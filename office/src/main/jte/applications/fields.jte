@import gg.jte.Content
@import org.ratebook.engine.applications.ApplicantRules
@import org.ratebook.engine.book.Book
@import org.ratebook.office.applications.*
@import org.ratebook.office.platform.web.*
@param Book book
@param ApplicationQuestions questions
@param Application.Details details
@param Content first = null
<div class="row">
  <div class="col-lg-6">
    ${first}
    @template.ui.card(title = "Premises", subtitle = ApplicantRules.terms(book).clause(), content = @`
      @template.ui.field(name = "address", label = "Service address", value = details.address())
      @template.ui.field(name = "wantedOn", label = "Service is wanted on", type = "date", value = details.wantedOn())
      @for(var asked : ApplicantRules.terms(book).particulars().entrySet())
        !{var particular = asked.getValue();}
        !{var name = "particulars." + asked.getKey();}
        !{var value = details.particulars().get(asked.getKey());}
        @if(particular.choices().isEmpty())
          @template.ui.field(name = name, label = particular.label(), value = value, required = !particular.optional())
        @else
          @template.ui.select(name = name, label = particular.label(), options = Option.of(particular.choices()), value = value, required = !particular.optional())
        @endif
      @endfor
    `)
    @template.applications.questions(title = "Credit", inputs = questions.credit(), answers = details.answers())
    @template.applications.questions(title = "Fees", inputs = questions.fees(), answers = details.answers())
  </div>
  <div class="col-lg-6">
    @template.applications.questions(title = "Use and load", inputs = questions.use(), answers = details.answers())
    @template.applications.questions(title = "Grounds for refusal", inputs = questions.refusal(), answers = details.answers())
  </div>
</div>

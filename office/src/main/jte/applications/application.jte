@import java.util.List
@import org.ratebook.engine.applications.ApplicantRules
@import org.ratebook.engine.book.Book
@import org.ratebook.engine.decision.CriterionResult
@import org.ratebook.office.accounts.pages.AccountLinks
@import org.ratebook.office.applications.*
@import org.ratebook.office.applications.files.ApplicationPdfs
@import org.ratebook.office.deposits.Deposit
@import org.ratebook.office.platform.*
@import org.ratebook.office.platform.web.*
@param ApplicationAssessment assessment
@param Book book
@param List<Deposit> deposits
!{var application = assessment.application();}
!{var path = application.href();}
!{var clerk = Page.current().may(Permission.SERVE_CUSTOMERS);}
!{var deciding = application.status() == Application.Status.RECEIVED;}
!{var credit = assessment.credit();}
!{var terms = ApplicantRules.terms(book);}
@template.ui.page(title = application.title() + ": " + application.name(), subtitle = application.address() + " · " + book.name(), actions = @`
  @if(clerk && application.amendable())
    @template.ui.link(href = path + "/amend", label = "Amend")
    @template.ui.link(href = Urls.fill("/projects/new?account={account}&book={book}&address={address}", application.account(), book.id(), application.address()), label = "Quote an extension")
  @endif
  @template.ui.link(href = path + "/print", label = "Print")
`, content = @`
  <div class="stats">
    @template.ui.stat(label = "Status", value = Words.label(application.status()), hint = application.schedule() == null ? null : book.schedule(application.schedule()).name())
    @template.ui.stat(label = "Account", value = application.account(), href = AccountLinks.to(application.account()))
    @template.ui.stat(label = "Wanted on", value = Show.date(application.wantedOn()))
    @if(application.orderId() != null)@template.ui.stat(label = "Connect order", value = application.orderId().toString(), href = "/field-orders/" + application.orderId())@endif
  </div>
  @for(var reason : application.reasons())@template.ui.notice(tone = Tone.WARNING, content = @`${Words.label(application.status())}: ${reason}`)@endfor
  @if(application.closedOn() == null)
    @for(var refusal : assessment.refusals())@template.ui.notice(tone = Tone.BAD, content = @`Ground for refusal: ${refusal.toString()}`)@endfor
    @for(var lack : assessment.lacking())@template.ui.notice(tone = Tone.WARNING, content = @`It cannot be decided yet: ${lack}.`)@endfor
  @endif
  <div class="row">
    <div class="col-lg-8">
      @if(deciding)
        @template.ui.card(title = "Schedules", subtitle = "Tell the applicant of each that is open to them.", flush = true, content = @`
          @template.ui.table(columns = "Schedule|For|Result", content = @`
            @for(var choice : assessment.schedules())
              <tr>
                <td>${choice.name()}</td>
                <td>${choice.says()} (${choice.clause()})</td>
                <td>
                  @if(choice.qualifies() && clerk && assessment.barsToApproval().isEmpty() && assessment.lacking().isEmpty())
                    <a class="btn btn-sm btn-primary" href="${path}${Urls.fill("/approve/{schedule}", choice.id())}">Choose<span class="visually-hidden"> ${choice.name()}</span></a>
                  @else
                    @template.ui.badge(text = choice.qualifies() ? "Qualifies" : choice.standing() == CriterionResult.Status.FAILED ? "No" : "Unanswered", tone = choice.qualifies() ? Tone.GOOD : Tone.PLAIN)
                  @endif
                </td>
              </tr>
            @endfor
          `)
        `)
      @endif
      @if(!assessment.beforeConnection().isEmpty())
        @template.ui.card(title = "Before connection", flush = true, content = @`@template.applications.requirements(requirements = assessment.beforeConnection(), empty = "")`)
      @endif
      @template.ui.card(title = "Technical limits", flush = true, actions = @`
        @if(clerk && application.amendable())
          @for(var kind : terms.equipment().entrySet())@template.ui.link(href = path + "/equipment/" + kind.getKey(), label = "Add: " + kind.getValue().label())@endfor
        @endif
      `, content = @`@template.applications.requirements(requirements = assessment.limits(), empty = "No limit applies.")`)
      @template.ui.card(title = "Credit and charges", content = @`
        @template.ui.facts(content = @`
          @if(credit != null)
            @template.ui.fact(label = "Credit", content = @`
              ${credit.established() ? "Established" : "Not established"} (${credit.clause()})
              @for(var step : credit.steps())<div class="small">${step}</div>@endfor
            `)
            @if(credit.deposit() != null)@template.ui.fact(label = "Deposit to ask", value = Show.money(credit.deposit().amount()) + " (" + credit.deposit().clause() + ")")@endif
          @elseif(application.approvedOn() != null)
            @template.ui.fact(label = "Credit", content = @`<a href="${AccountLinks.to(application.account())}/credit">Decided ${Show.date(application.approvedOn())}</a>`)
          @endif
          @for(var deposit : deposits)@template.ui.fact(label = "Deposit", value = Show.money(deposit.amount()) + " (" + deposit.clause() + "): " + deposit.state().label())@endfor
          @for(var fee : assessment.fees())@template.ui.fact(label = fee.label(), value = Show.money(fee.amount()) + " (" + fee.clause() + ")")@endfor
          @for(var advice : assessment.advice())@template.ui.fact(label = "Tell the applicant", value = advice)@endfor
        `)
      `)
      @template.ui.card(title = "What the applicant told us", subtitle = "Taken " + Show.date(application.appliedOn()) + " by " + application.takenBy(), content = @`
        @template.ui.facts(content = @`
          @template.ui.fact(label = "Class", value = Words.label(application.accountClass()))
          @for(var asked : terms.particulars().entrySet())
            !{var answer = assessment.details().particulars().getOrDefault(asked.getKey(), "");}
            @if(!answer.isBlank())@template.ui.fact(label = asked.getValue().label(), value = answer)@endif
          @endfor
          @for(var told : ApplicationPdfs.answersInWords(ApplicationQuestions.of(book).all(), assessment.details().answers()).entrySet())@template.ui.fact(label = told.getKey(), value = told.getValue())@endfor
          @for(var piece : assessment.equipment().entrySet())
            @template.ui.fact(label = piece.getValue().name(), content = @`
              @for(var told : ApplicationPdfs.answersInWords(ApplicantRules.equipmentQuestions(book, piece.getValue().kind()), piece.getValue().answers()).entrySet())<div>${told.getKey()}: ${told.getValue()}</div>@endfor
              @if(application.amendable())@template.ui.button(action = path + "/equipment/" + piece.getKey() + "/remove", label = "Remove " + piece.getValue().name(), needs = Permission.SERVE_CUSTOMERS)@endif
            `)
          @endfor
        `)
      `)
    </div>
    @if(clerk && application.closedOn() == null)<div class="col-lg-4">@template.applications.actions(assessment = assessment)</div>@endif
  </div>
`)

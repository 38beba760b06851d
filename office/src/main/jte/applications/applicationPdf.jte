@import java.util.List
@import org.ratebook.engine.applications.ApplicantRules
@import org.ratebook.engine.book.Book
@import org.ratebook.engine.decision.Paragraph
@import org.ratebook.office.accounts.Account
@import org.ratebook.office.applications.*
@import org.ratebook.office.applications.files.ApplicationPdfs
@import org.ratebook.office.deposits.Deposit
@import org.ratebook.office.platform.Words
@import org.ratebook.office.platform.settings.Letterhead
@import org.ratebook.office.platform.web.*
@param Letterhead office
@param ApplicationAssessment assessment
@param Book book
@param Account account
@param List<Deposit> deposits
@param List<Paragraph> statements
!{var application = assessment.application();}
!{var credit = assessment.credit();}
!{var requirements = assessment.requirements();}
@template.print.document(title = application.title(), head = @`<style>table.facts th { width: 55%; }</style>`, content = @`
  @template.print.letterhead(office = office, title = "Application for service", subtitle = "No. " + application.id() + " · " + book.name())
  @if(!application.reasons().isEmpty())
    <div class="warning">
      <b>This application was ${Words.of(application.status())} on ${Show.date(application.closedOn())}.</b>
      <ul>@for(var reason : application.reasons())<li>${reason}</li>@endfor</ul>
    </div>
  @endif
  <table class="facts">
    <tr><th>Applicant</th><td>${account.name()} (${Words.label(account.accountClass())}), account ${account.number()}</td></tr>
    <tr><th>Mailing address</th><td>${account.mailingAddress()}</td></tr>
    @if(account.phone() != null)<tr><th>Phone</th><td>${account.phone()}</td></tr>@endif
    @if(account.email() != null)<tr><th>E-mail</th><td>${account.email()}</td></tr>@endif
    <tr><th>Premises</th><td>${application.address()}</td></tr>
    <tr><th>Date of application</th><td>${Show.date(application.appliedOn())}</td></tr>
    <tr><th>Service is wanted on</th><td>${Show.date(application.wantedOn())}</td></tr>
    @for(var asked : ApplicantRules.terms(book).particulars().entrySet())
      !{var answer = assessment.details().particulars().getOrDefault(asked.getKey(), "");}
      @if(!answer.isBlank())<tr><th>${asked.getValue().label()}</th><td>${answer}</td></tr>@endif
    @endfor
    @for(var told : ApplicationPdfs.answersInWords(ApplicationQuestions.of(book).all(), assessment.details().answers()).entrySet())<tr><th>${told.getKey()}</th><td>${told.getValue()}</td></tr>@endfor
    @for(var piece : assessment.equipment().values())
      <tr><th>${piece.name()}</th><td>@for(var told : ApplicationPdfs.answersInWords(ApplicantRules.equipmentQuestions(book, piece.kind()), piece.answers()).entrySet())${told.getKey()}: ${told.getValue()}. @endfor</td></tr>
    @endfor
  </table>
  @if(application.reasons().isEmpty())
    <h2>Schedules open to you, and what is charged</h2>
    <table class="lines">
      @for(var choice : assessment.schedules())
        @if(choice.qualifies())<tr><td>${choice.name()}</td><td>${choice.clause()}</td><td class="number">${choice.id().equals(application.schedule()) ? "Chosen" : ""}</td></tr>@endif
      @endfor
      @if(credit != null && credit.deposit() != null && deposits.isEmpty())<tr><td>Deposit</td><td>${credit.deposit().clause()}</td><td class="number">${Show.money(credit.deposit().amount())}</td></tr>@endif
      @for(var deposit : deposits)<tr><td>Deposit</td><td>${deposit.clause()}</td><td class="number">${Show.money(deposit.amount())}</td></tr>@endfor
      @for(var fee : assessment.fees())<tr><td>${fee.label()}</td><td>${fee.clause()}</td><td class="number">${Show.money(fee.amount())}</td></tr>@endfor
    </table>
    @if(!requirements.isEmpty())
      <h2>Before service is connected</h2>
      <table class="lines">
        @for(var requirement : requirements)<tr><td>${requirement.says()}</td><td>${requirement.clause()}</td><td class="number">${requirement.result()}</td></tr>@endfor
      </table>
    @endif
    <div class="together">
      <h2>Terms</h2>
      <ul class="small">
        @for(var advice : assessment.advice())<li>${advice}</li>@endfor
        @for(var statement : statements)<li>${statement.text()} (${statement.clause()})</li>@endfor
      </ul>
      <table><tr><td><div class="signature">Signature of each applicant</div></td><td style="width: 4%"></td><td style="width: 25%"><div class="signature">Date</div></td></tr></table>
    </div>
  @endif
`)

@import java.util.List
@import org.ratebook.engine.account.ShutOffDemand
@import org.ratebook.office.autopay.Authorization
@import org.ratebook.office.billing.Bill
@import org.ratebook.office.collections.IssuedNotice
@import org.ratebook.office.platform.settings.Letterhead
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.portal.*
@import org.ratebook.office.portal.pages.AmountDue

@param CustomerVisit visit
@param AmountDue owing
@param List<ShutOffDemand> demands
@param IssuedNotice reminder
@param Bill latest
@param Authorization debit
@param boolean debitOffered
@param Letterhead office
@template.portal.page(title = visit.account().name(), subtitle = visit.several() ? null : "Account " + visit.account().number(), visit = visit, tab = "Home", content = @`
  @for(var demand : demands)
    @template.ui.notice(tone = Tone.BAD, content = @`
      <strong>${demand.says(owing.position().day())}</strong>
      @if(demand.notice() != null)<a href="${visit.to("/notices/" + demand.notice() + "/pdf")}">Read the notice</a>@endif
    `)
  @endfor
  @if(reminder != null)
    @template.ui.notice(tone = Tone.WARNING, content = @`
      <strong>${reminder.label()}, ${Show.date(reminder.sentOn())}.</strong> <a href="${visit.to("/notices/" + reminder.id() + "/pdf")}">Read the notice</a>
    `)
  @endif
  <section class="card" aria-label="Balance">
    <div class="hero">${owing.balance().signum() < 0 ? "Your credit" : "Your balance"} <strong>${Show.money(owing.balance().abs())}</strong> ${owing.advice()}</div>
    <ul class="rows">
      @if(owing.pastDue().signum() > 0)@template.portal.row(label = "Need more time to pay?", href = visit.to("/plan"))@endif
      @template.portal.row(label = "Payments and charges", href = visit.to("/activity"))
      @template.portal.row(label = "Notices", href = visit.to("/notices"))
    </ul>
  </section>
  @if(latest != null)
    !{var bill = visit.to("/bills/" + latest.id());}
    @template.portal.rows(title = "Your newest bill", content = @`
      @template.portal.row(label = Show.date(latest.presented()), note = "New charges, due " + Show.date(latest.due()), figure = Show.money(latest.total()), href = bill)
      @template.portal.row(label = "Why is my bill this amount?", href = bill + "/why")
      @template.portal.row(label = "What changed?", note = "Since last month and last year", href = bill + "/changes")
    `)
  @endif
  @template.portal.rows(title = "How to pay", content = @`
    @if(debitOffered || debit != null)
      @template.portal.row(label = debit == null ? "Pay from your bank, automatically" : "Autopay is on", note = debit == null ? null : debit.masked(), href = visit.to("/bank-debit"))
    @endif
    @template.portal.row(label = "By mail or at the office", note = office.address().isEmpty() ? "The address is on your bill." : office.address().replaceAll("\\R", ", "))
  `)
`)

@import java.util.List
@import org.ratebook.engine.terms.CreditThreshold
@import org.ratebook.office.accounts.pages.*
@import org.ratebook.office.deposits.*
@import org.ratebook.office.platform.*
@import org.ratebook.office.platform.web.*
@param AccountFrame frame
@param CreditView view
@param List<CreditThreshold.Mark> kinds
!{var tab = AccountLinks.to(frame.account(), "credit");}
@template.accounts.frame(frame = frame, content = @`
  <div class="row row-cards">
    <div class="col-lg-7">
      @template.ui.card(title = "Deposits", flush = true, content = @`
        @template.deposits.table(rows = view.deposits(), deposits = view.deposits())
      `)
      @template.ui.card(title = "Credit decisions", actions = @`
        @for(var book : view.books())
          @template.ui.link(href = tab + Urls.fill("/check?book={book}", book), label = view.books().size() == 1 ? "Check credit" : "Check credit: " + book, needs = Permission.SERVE_CUSTOMERS)
        @endfor
      `, content = @`
        @for(var rating : view.ratings())<p>Rated <strong>${rating.rating()}</strong> today under ${rating.book()}.</p>@endfor
        @if(view.decisions().isEmpty())<p class="text-secondary mb-0">Credit has not been checked.</p>@endif
        @for(var decision : view.decisions())
          <div class="mb-3">
            <strong>${decision.established() ? "Credit established" : "Credit not established"}</strong>
            <span class="text-secondary">${Show.date(decision.date())}, by ${decision.decidedBy()} · ${decision.clause()}</span>
            @template.deposits.steps(steps = decision.steps())
          </div>
        @endfor
      `)
    </div>
    <div class="col-lg-5">
      @template.ui.card(title = "Credit record", flush = true, content = @`
        @template.ui.table(columns = "Date|Mark|Paid off", rows = view.record(), empty = "The record is clean.", content = @`
          @for(var entry : view.record())
            <tr>
              <td class="text-nowrap">${Show.date(entry.on())}</td>
              <td>
                ${Words.label(entry.mark())}
                @for(var mark : view.staffMarks())
                  @if(mark.mark() == entry.mark() && mark.date().equals(entry.on()))
                    <div class="text-secondary small">${mark.note()}</div>
                    @template.ui.button(action = tab + "/marks/" + mark.id() + "/withdraw", label = "Withdraw", needs = Permission.APPROVE, confirm = "Take this mark off the record?")
                  @endif
                @endfor
              </td>
              <td class="text-nowrap">${Show.date(entry.paidOn())}</td>
            </tr>
          @endfor
        `)
      `)
      @if(Page.current().may(Permission.SERVE_CUSTOMERS))
        @template.ui.card(title = "Record a bankruptcy or a credit risk", subtitle = "The book may then call for a deposit, or keep one longer.", content = @`
          @template.ui.form(action = tab + "/marks", submit = "Add to the record", content = @`
            @template.ui.select(name = "mark", label = "What happened", options = Option.of(kinds, Words::of, Words::label))
            @template.ui.field(name = "date", label = "Date", type = "date", value = Page.current().today())
            @template.ui.field(name = "note", label = "Evidence")
          `)
        `)
      @endif
    </div>
  </div>
`)

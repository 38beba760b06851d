@import java.util.List
@import org.ratebook.office.accounts.StaffDecisions.StaffDecision
@import org.ratebook.office.accounts.pages.*
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@param AccountFrame frame
@param Paged<StaffDecision> decisions
@param List<Option> books
@param String book
@param List<Option> clauses
!{var here = AccountLinks.to(frame.account(), "decisions");}
@template.accounts.frame(frame = frame, content = @`
  @template.ui.card(title = "Decisions", subtitle = "What staff decided where the tariff leaves the matter to them. To change one, record another.", flush = true, content = @`
    @template.ui.table(columns = "Date|Clause|Decision|Reason|Recorded by", rows = decisions, empty = "No decision has been recorded.", content = @`
      @for(var made : decisions.items())
        <tr>
          <td class="text-nowrap">${Show.date(made.decidedOn())}</td>
          <td>${made.clause()}<div class="text-secondary small">${made.subject()} (${made.book()})</div></td>
          <td class="text-break">${made.decision()}</td>
          <td class="text-break">${made.reason()}</td>
          <td>${made.recordedBy()}</td>
        </tr>
      @endfor
    `)
  `)
  @if(Page.current().may(Permission.SERVE_CUSTOMERS))
    @template.ui.card(title = "Record a decision", content = @`
      @if(books.size() > 1)
        @template.ui.tabs(label = "Books", current = here + Urls.fill("?book={id}", book), links = Option.of(books, each -> here + Urls.fill("?book={id}", each.value()), Option::label))
      @endif
      @if(clauses.isEmpty())
        @template.ui.empty(title = "This book's index leaves no clause to be decided here.")
      @else
        @template.ui.form(action = here, submit = "Record the decision", content = @`
          @template.ui.field(name = "book", label = "Book", type = "hidden", value = book)
          @template.ui.select(name = "clause", label = "Clause", options = clauses)
          @template.ui.field(name = "date", label = "Decided on", type = "date", value = Page.current().today())
          @template.ui.field(name = "decision", label = "What was decided", type = "textarea", help = "This moves no money. Post any charge or credit on the account.")
          @template.ui.field(name = "reason", label = "Why, and on whose authority", type = "textarea")
        `)
      @endif
    `)
  @endif
`)

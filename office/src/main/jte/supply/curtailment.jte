@import java.util.List
@import org.ratebook.engine.book.Book
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.supply.Curtailment
@param Curtailment curtailment
@param Book book
@param List<Curtailment.Priority> priorities
@param Paged<Curtailment.Share> shares
!{var path = "/curtailments/" + curtailment.id();}
!{var untold = priorities.stream().mapToLong(Curtailment.Priority::untold).sum();}
@template.ui.page(title = "Curtailment: " + curtailment.reason(), subtitle = book.name() + " · " + curtailment.days(), actions = @`@template.ui.link(href = path + "/notices", label = "Print the notices")`, content = @`
  <div class="stats">
    @template.ui.stat(label = "Supply for each day", value = Show.number(curtailment.available()) + " " + curtailment.unit())
    @template.ui.stat(label = "Directed by", value = curtailment.directedBy())
    @template.ui.stat(label = "Still to be told", value = untold, tone = untold > 0 ? Tone.BAD : Tone.PLAIN)
  </div>
  @template.ui.card(title = "Priorities", subtitle = "In " + curtailment.unit() + " a day. Usual use is that of the last bill.", flush = true, content = @`
    @template.ui.table(columns = "Priority|Clause|>Services|>Usual|>Share|>Allowed", content = @`
      @for(var priority : priorities)
        <tr>
          <td>${priority.priority()}</td>
          <td>${priority.clause()}</td>
          <td class="number">${Show.number(priority.services())}</td>
          <td class="number">${Show.number(priority.usual())}</td>
          <td class="number">${Show.number(priority.percent())}%</td>
          <td class="number">${Show.number(priority.allowed())}</td>
        </tr>
      @endfor
    `)
  `)
  <div class="row">
    @if(untold > 0 && Page.current().may(Permission.SERVE_CUSTOMERS))
      <div class="col-lg-7">@template.ui.card(title = "Notice to all who are still to be told", content = @`@template.supply.tell(curtailment = curtailment, book = book)`)</div>
    @endif
    @if(Page.current().may(Permission.APPROVE) && (curtailment.lastDay() == null || curtailment.lastDay().isAfter(Page.current().today())))
      <div class="col-lg-5">
        @template.ui.card(title = "End it", content = @`
          @template.ui.form(action = path + "/end", submit = "End the curtailment", inline = true, tone = Tone.PLAIN, content = @`
            @template.ui.field(name = "lastDay", label = "Last day", type = "date", value = Page.current().today())
          `)
        `)
      </div>
    @endif
  </div>
  @template.ui.card(title = "Services", subtitle = "The largest first.", flush = true, content = @`
    @template.ui.table(columns = "Customer|Address|>Usual|>Allowed|Told|>Violations", rows = shares, content = @`
      @for(var share : shares.items())
        <tr>
          <td><a href="${path}/services/${share.serviceId()}">${share.account()} · ${share.name()}</a></td>
          <td>${share.address()}</td>
          <td class="number">${Show.number(share.usual())}</td>
          <td class="number">${share.allowed() == null ? Show.number(share.percent()) + "%" : Show.number(share.allowed())}</td>
          <td>${share.cut() ? share.notifiedOn() == null ? "Not yet" : Show.date(share.notifiedOn()) : "No cut"}</td>
          <td class="number">${share.violations()}</td>
        </tr>
      @endfor
    `)
  `)
`)

@import java.util.List
@import org.ratebook.office.payments.*
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@param Drawer drawer
@param Paged<Payment> payments
@param List<DrawerTotals> totals
@param DrawerContents expected
@param List<DrawerCount> counts
@param boolean mayBalance
@param DrawerCount current = null
@template.ui.page(title = "Drawer " + drawer.id(), subtitle = "Opened by " + drawer.cashier() + " on " + Show.date(drawer.openedOn()), content = @`
  @if(drawer.closedOn() != null)
    @template.ui.notice(content = @`Closed by ${drawer.closedBy()} on ${Show.date(drawer.closedOn())}. ${drawer.note()}`)
  @endif
  <div class="stats">
    @template.ui.stat(label = "Opening cash", value = drawer.openingCash())
    @if(drawer.closedOn() == null)
      @template.ui.stat(label = "Cash expected", value = expected.cash())
      @template.ui.stat(label = "Checks expected", value = expected.checks())
    @else
      @template.ui.stat(label = "Cash to deposit", value = counts.get(0).cash().minus(drawer.openingCash()))
      @template.ui.stat(label = "Checks to deposit", value = counts.get(0).checks())
    @endif
  </div>
  @if(mayBalance)
    <div class="row row-cards">
      <div class="col-lg-6">
        @template.ui.card(title = "1. Count", content = @`
          @template.ui.form(action = "/drawers/" + drawer.id() + "/count", submit = "Record count", tone = current == null ? Tone.INFO : Tone.PLAIN, content = @`
            @template.ui.field(name = "cash", label = "Cash counted", type = "money", help = "All of it, with the opening cash.")
            @template.ui.field(name = "checks", label = "Checks counted", type = "money", help = "Their total, with money orders and cashier's checks; 0 if none.")
          `)
        `)
      </div>
      <div class="col-lg-6">
        @template.ui.card(title = "2. Close", content = @`
          @if(current == null)
            <p class="text-secondary">${counts.isEmpty() ? "Count the drawer first." : "Money has gone in or out since the last count. Count again."}</p>
          @else
            <p>Last count: @template.payments.overOrShort(difference = current.overOrShort())</p>
            @template.ui.form(action = "/drawers/" + drawer.id() + "/close", submit = "Close drawer", content = @`
              @template.ui.field(name = "note", label = "Note", required = !current.overOrShort().isZero(), help = "Any difference is posted as cash over and short.")
            `)
          @endif
        `)
      </div>
    </div>
  @endif
  @if(!counts.isEmpty())
    @template.ui.card(title = "Counts", flush = true, content = @`
      @template.ui.table(columns = "When|By|>Cash|>Cash expected|>Checks|>Checks expected|Result", content = @`
        @for(var count : counts)
          <tr>
            <td>${Show.time(count.countedAt())}</td>
            <td>${count.countedBy()}</td>
            <td class="number">${Show.money(count.cash())}</td>
            <td class="number">${Show.money(count.expectedCash())}</td>
            <td class="number">${Show.money(count.checks())}</td>
            <td class="number">${Show.money(count.expectedChecks())}</td>
            <td>@template.payments.overOrShort(difference = count.overOrShort())</td>
          </tr>
        @endfor
      `)
    `)
  @endif
  @if(!totals.isEmpty())
    @template.ui.card(title = "Takings", flush = true, content = @`
      @template.ui.table(columns = "Method|>Received|>Refunded|>Net", content = @`
        @for(var taken : totals)
          <tr>
            <td>${taken.method().label()}</td>
            <td class="number">${Show.money(taken.received())}</td>
            <td class="number">${Show.money(taken.refunded())}</td>
            <td class="number">${Show.money(taken.net())}</td>
          </tr>
        @endfor
      `)
    `)
  @endif
  @template.ui.card(title = "Payments", flush = true, content = @`@template.payments.table(payments = payments)`)
`)

@import org.ratebook.office.payments.Drawer
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@param Paged<Drawer> drawers
@param Drawer own = null
@template.ui.page(title = "Cash drawers", actions = @`
  @if(own != null)@template.ui.link(href = "/drawers/" + own.id(), label = "Count my drawer", primary = true)@endif
`, content = @`
  @if(own == null && Page.current().may(Permission.TAKE_PAYMENTS))
    @template.ui.card(title = "Start your day", subtitle = "Count the cash that the drawer begins with.", content = @`@template.payments.openDrawer()`)
  @endif
  @template.ui.card(flush = true, content = @`
    @template.ui.table(columns = "Drawer|Cashier|Opened|Closed|Last count|>Opening cash", rows = drawers, empty = "No drawer has been opened yet.", content = @`
      @for(var drawer : drawers.items())
        <tr>
          <td><a href="/drawers/${drawer.id()}">Drawer ${drawer.id()}</a></td>
          <td>${drawer.cashier()}</td>
          <td>${Show.date(drawer.openedOn())}</td>
          <td>@if(drawer.closedOn() == null)@template.ui.badge(text = "Open", tone = Tone.INFO)@else${Show.date(drawer.closedOn())}@endif</td>
          <td>@template.payments.overOrShort(difference = drawer.overOrShort())</td>
          <td class="number">${Show.money(drawer.openingCash())}</td>
        </tr>
      @endfor
    `)
  `)
`)

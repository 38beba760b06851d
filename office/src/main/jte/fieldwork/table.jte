@import java.util.List
@import org.ratebook.office.accounts.pages.AccountLinks
@import org.ratebook.office.fieldwork.*
@import org.ratebook.office.platform.web.*
@param List<FieldOrder> orders
@param Object rows
@template.ui.table(columns = "Order|Scheduled|Account|Address|Purpose|Status", rows = rows, empty = "No field orders.", content = @`
  @for(var order : orders)
    <tr>
      <td><a href="/field-orders/${order.id()}">${order.title()}</a></td>
      <td>${Show.date(order.scheduledFor())}</td>
      <td><a href="${AccountLinks.to(order.account())}">${order.account()}</a></td>
      <td>${order.address()}</td>
      <td>${order.purpose()}</td>
      <td>@template.ui.badge(text = order.status(), tone = order.status() == FieldOrder.Status.OPEN ? Tone.INFO : order.status() == FieldOrder.Status.DONE ? Tone.GOOD : Tone.PLAIN)</td>
    </tr>
  @endfor
`)

@import java.util.List
@import org.ratebook.office.accounts.pages.AccountFrame
@import org.ratebook.office.collections.AssessedCharges
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@param AccountFrame frame
@param Paged<AssessedCharges.Charge> charges
@param List<AssessedCharges.Listed> table
@param String reference
!{var path = frame.href("collections") + "/charges";}
@template.collections.frame(frame = frame, view = "/charges", content = @`
  @template.ui.card(title = "Charged", flush = true, content = @`
    @template.ui.table(columns = "Date|Charge|Clause|>Amount|Status", rows = charges, empty = "No fees or late charges.", content = @`
      @for(var charge : charges.items())
        <tr>
          <td><a href="/ledger/entries/${charge.entryId()}">${Show.date(charge.day())}</a></td>
          <td><details><summary>${charge.description()}</summary>@for(var step : charge.steps())<div class="text-secondary">${step}</div>@endfor</details></td>
          <td>${charge.clause()}</td>
          <td class="number">${Show.money(charge.amount())}</td>
          <td>
            @if(charge.waivedFor() != null)Waived by ${charge.waivedBy()}: ${charge.waivedFor()}
            @elseif(charge.reversed())Reversed
            @elseif(charge.discretionary() && Page.current().may(Permission.APPROVE))@template.collections.withReason(action = path + "/" + charge.entryId() + "/waive", label = "Waive")
            @else Stands @endif
          </td>
        </tr>
      @endfor
    `)
  `)
  @if(Page.current().may(Permission.SERVE_CUSTOMERS))
    @template.ui.card(title = "Charge a fee", subtitle = "It appears on the next bill, and falls due with it.", flush = true, content = @`
      @template.ui.table(columns = "Fee|Clause|>Usual amount|Action", rows = table, empty = "The book has no table of fees.", content = @`
        @for(var line : table)
          <tr>
            <td>${line.fee().label()}</td>
            <td>${line.book()}, ${line.fee().clause()}</td>
            <td class="number">${line.price() == null ? "Varies" : Show.money(line.price())}</td>
            <td>
              <details>
                <summary>Charge</summary>
                @template.ui.form(action = path, submit = "Charge this fee", content = @`
                  <input type="hidden" name="serviceId" value="${line.serviceId()}">
                  <input type="hidden" name="fee" value="${line.id()}">
                  <input type="hidden" name="reference" value="${reference}">
                  @template.accounts.inputs(prefix = "inputs", inputs = line.questions(), values = java.util.Map.of())
                `)
              </details>
            </td>
          </tr>
        @endfor
      `)
    `)
  @endif
`)

@import java.util.List
@import org.ratebook.office.accounts.pages.AccountLinks
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.portal.CustomerRequest
@param Paged<CustomerRequest> requests
@template.ui.page(title = "Portal requests", subtitle = "Carry out each request, then tell the customer. Disputes go straight to their own queue.", content = @`
  @template.ui.tabs(links = List.of(new Option("/customer-requests", "Waiting"), new Option("/customer-requests?answered=true", "Answered")))
  @template.ui.card(flush = true, content = @`
    @template.ui.table(columns = "Asked|Account|Request|Answer", rows = requests, empty = "There are none.", content = @`
      @for(var request : requests.items())
        <tr>
          <td class="text-nowrap align-top">${Show.date(request.madeOn())}</td>
          <td class="align-top"><a href="${AccountLinks.to(request.account())}">${request.account()}</a> ${request.name()}<div class="small text-secondary">${request.madeBy()}</div></td>
          <td class="align-top text-break"><a href="${request.staffPage()}">${request.kind().label()}</a><div>${request.summary()}</div><div class="text-secondary lines-kept">${request.message()}</div></td>
          <td class="align-top w-33">
            @if(request.answer() == null)
              @template.ui.form(action = "/customer-requests/" + request.id() + "/answer", submit = "Send the answer", needs = Permission.SERVE_CUSTOMERS, content = @`
                @template.ui.field(name = "answer", label = "Answer to the customer", type = "textarea", rows = 2)
              `)
            @else
              <span class="lines-kept">${request.answer()}</span><div class="small text-secondary">${request.answeredBy()}, ${Show.date(request.answeredOn())}</div>
            @endif
          </td>
        </tr>
      @endfor
    `)
  `)
`)

@import org.ratebook.office.accounts.pages.AccountLinks
@import org.ratebook.office.applications.MoveInReviews
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@param Paged<MoveInReviews.Review> reviews
@template.ui.page(title = "Move-ins to review", subtitle = "These services began without the answers that an application asks for.", content = @`
  @template.ui.card(flush = true, content = @`
    @template.ui.table(columns = "Account|Service|Credit|To see to", rows = reviews, empty = "No move-in waits for review.", content = @`
      @for(var review : reviews.items())
        <tr>
          <td><a href="${AccountLinks.to(review.account())}">${review.account()}</a><div class="text-secondary">${review.name()}</div></td>
          <td>${review.address()}<div class="text-secondary">${review.book()}, from ${Show.date(review.startsOn())}</div></td>
          <td>
            @for(var reason : review.credit())<p>${reason}.</p>@endfor
            @if(!review.credit().isEmpty())
              @template.ui.link(href = AccountLinks.to(review.account()) + "/credit/check?book=" + review.book(), label = "Check credit", needs = Permission.SERVE_CUSTOMERS)
            @endif
          </td>
          <td>
            @for(var concern : review.concerns())<p>${concern}.</p>@endfor
            @if(!review.concerns().isEmpty())
              @template.ui.button(action = "/move-in-reviews/" + review.serviceId(), label = "Mark as seen to", needs = Permission.SERVE_CUSTOMERS)
            @endif
          </td>
        </tr>
      @endfor
    `)
  `)
`)

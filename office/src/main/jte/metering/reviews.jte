@import java.util.Optional
@import org.ratebook.office.accounts.pages.AccountLinks
@import org.ratebook.office.metering.*
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@param Paged<ReadReview> reviews
@param Optional<ReviewReason> concern
@template.ui.page(title = "Review queue", subtitle = "Doubtful and missing reads, and gaps in interval data. Accept, correct or estimate each.", content = @`
    @template.ui.card(title = "Waiting", flush = true, actions = @`
        @template.ui.form(action = "/reviews", method = "get", inline = true, submit = "Show", content = @`
            @template.ui.select(name = "concern", label = "Concern", blank = "Any", options = Option.of(ReviewReason.class), value = concern.orElse(null), required = false)
        `)
    `, content = @`
        @template.ui.table(columns = "Date|Concern|Account|What was found|>Actions", rows = reviews, empty = "Nothing waits for review.", content = @`
            @for(var review : reviews.items())
                <tr>
                    <td class="text-nowrap">${Show.date(review.day())}</td>
                    <td>@template.ui.badge(text = review.title(), tone = review.holdsBill() ? Tone.WARNING : Tone.INFO)</td>
                    <td><a href="${AccountLinks.to(review.account())}">${review.name()} (${review.account()})</a></td>
                    <td>${review.detail()}@if(!review.holdsBill()) <span class="text-secondary">The bill is not held.</span>@endif</td>
                    <td class="text-end">@template.ui.link(href = "/reviews/" + review.id(), label = "Review")</td>
                </tr>
            @endfor
        `)
    `)
    @if(Page.current().may(Permission.ENTER_READS))
        @template.ui.card(title = "Look for missing reads and gaps", content = @`
            <p class="text-secondary">A bill run does this too. Looking first lets you settle them before it.</p>
            @template.ui.form(action = "/reviews/find-missing", inline = true, submit = "Look", content = @`
                @template.ui.field(name = "on", label = "Due by", type = "date", value = Page.current().today())
                @template.ui.field(name = "cycle", label = "Cycle", type = "number", required = false)
            `)
        `)
    @endif
`)

@import java.util.List
@import java.util.Optional
@import org.ratebook.office.accounts.*
@import org.ratebook.office.accounts.pages.AccountLinks
@import org.ratebook.office.metering.*
@import org.ratebook.office.platform.*
@import org.ratebook.office.platform.web.*
@param ReadReview review
@param ServiceDetails details
@param MeterInstallation meter
@param MeterRequirements needs
@param List<Read> reads
@param Optional<Chart> chart
!{var path = "/reviews/" + review.id();}
!{var gap = review.concern() == ReviewReason.GAP;}
@template.ui.page(title = review.title() + ", meter " + review.meter(), subtitle = review.name() + " · " + details.label() + " · " + Show.date(review.day()), actions = @`
    @template.ui.link(href = AccountLinks.to(review.account()), label = "Account")
    @template.ui.link(href = "/services/" + details.id(), label = "Service and meters")
`, content = @`
    @template.ui.notice(tone = review.outcome() == null ? Tone.WARNING : Tone.GOOD, content = @`
        ${review.detail()}
        @if(review.outcome() != null) ${Words.label(review.outcome())} by ${review.settledBy()}.@endif
    `)
    <div class="row">
        @if(review.outcome() == null && Page.current().may(Permission.ENTER_READS))
            <div class="col-lg-5">
                @template.ui.card(title = "Accept it", content = @`
                    <p>${switch (review.concern()) {
                        case HIGH, LOW, ZERO -> "The reading is right, and is billed as it stands.";
                        case BACKWARD -> "The reading is right. Unless the register rolled over, the one before was too high, and the next bill trues it up.";
                        case MISSING -> "Do without this read. The next one ends a longer period.";
                        case GAP -> "Nothing was used during the gaps, as in an outage.";
                    }}</p>
                    @template.ui.button(action = path + "/accept", label = "Accept")
                `)
                @template.ui.card(title = "Correct it", content = @`
                    @if(gap)
                        <p>Load the missing data, and this entry goes away.</p>
                        @template.ui.link(href = "/services/" + details.id() + "/reads", label = "Load a file")
                    @else
                        @template.ui.form(action = path + "/correct", submit = "Correct", content = @`
                            @template.accounts.reading-fields(key = "new", label = "Reading on " + Show.date(review.day()), needs = needs, required = true)
                        `)
                    @endif
                `)
                @template.ui.card(title = "Estimate it", content = @`
                    <p>${gap ? "Each missing interval takes the same time of the nearest week." : "From the same time last year, or else the latest period. The next actual read trues it up."} The bill says that it is estimated.</p>
                    @template.ui.button(action = path + "/estimate", label = "Estimate")
                `)
            </div>
        @endif
        <div class="col-lg">
            @if(chart.isPresent())
                @template.ui.card(title = "Usage", content = @`@template.ui.chart(chart = chart.get())`)
            @endif
            @if(!gap)
                @template.ui.card(title = "Latest reads", flush = true, content = @`
                    @template.metering.read-table(details = details, meter = meter, reads = reads)
                `)
            @endif
        </div>
    </div>
`)

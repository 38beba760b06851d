@import org.ratebook.office.accounts.*
@import org.ratebook.office.accounts.pages.AccountFrame
@import org.ratebook.office.platform.web.*
@param AccountFrame frame
@param ServiceDetails details
@param MeterRequirements needs
@template.accounts.frame(frame = frame, content = @`
    <div class="col-lg-7">
        @template.ui.card(title = "Move out of " + details.label(), content = @`
            @template.ui.form(action = "/services/" + details.id() + "/move-out", submit = "Move out", content = @`
                @template.ui.field(name = "date", label = "Day of the final read", type = "date", value = Page.current().today(), help = "The first day that is not billed. It may be in the future.")
                @template.ui.field(name = "noticeOn", label = "Notice received", type = "date", required = false, help = "Give it to hold the customer to the book's notice period. An account that is past due needs it.")
                @for(var meter : details.presentMeters())
                    @template.accounts.reading-fields(key = "" + meter.id(), label = "Final reading of " + meter.meter(), needs = needs, help = "Left blank, the closing bill waits for it.")
                @endfor
                @template.ui.field(name = "forwardingAddress", label = "Forwarding address", required = false, help = "It becomes the account's mailing address.")
            `)
        `)
    </div>
`)

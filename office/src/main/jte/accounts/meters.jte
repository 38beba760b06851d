@import java.util.Optional
@import org.ratebook.office.accounts.*
@import org.ratebook.office.accounts.pages.AccountFrame
@import org.ratebook.office.platform.web.*
@param AccountFrame frame
@param ServiceDetails details
@param MeterRequirements needs
@param Optional<MeterInstallation> old
!{var path = "/services/" + details.id();}
!{var removable = old.isPresent() && details.presentMeters().size() > 1;}
@template.accounts.frame(frame = frame, content = @`
    <div class="row">
        <div class="col-lg-7">
            @template.ui.card(title = old.map(it -> "Exchange meter " + it.meter()).orElse("Set a meter on " + details.label()), content = @`
                @if(old.isEmpty() && !details.presentMeters().isEmpty())
                    <p class="text-secondary">Its use is added to that of the service's other meters, and billed as one.</p>
                @endif
                @template.ui.form(action = path + "/meters", submit = old.isPresent() ? "Exchange" : "Set meter", content = @`
                    @template.ui.field(name = "date", label = "Date", type = "date", value = Page.current().today())
                    @if(old.isPresent())
                        @template.ui.field(name = "old", label = "Old meter", type = "hidden", value = old.get().meter())
                        @template.accounts.reading-fields(key = "old", label = "Last reading of " + old.get().meter(), needs = needs)
                        <h3>New meter</h3>
                    @endif
                    @template.accounts.meter-fields(needs = needs, required = !removable, help = removable ? "Leave blank to take the old meter out and set none." : null)
                `)
            `)
        </div>
        @if(old.isPresent())
            <div class="col-lg-5">
                @template.ui.card(title = "Or correct its record", content = @`
                    @template.ui.form(action = path + "/constants", submit = "Correct", content = @`
                        @template.ui.field(name = "corrected", label = "Meter", type = "hidden", value = old.get().meter())
                        @template.ui.field(name = "correctMultiplier", label = "Right multiplier", type = "number", value = old.get().multiplier())
                        @template.ui.field(name = "correctDials", label = "Right number of dials", type = "number", value = old.get().dials(), required = false)
                    `)
                `)
            </div>
        @endif
    </div>
`)

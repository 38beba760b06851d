@import java.util.Map
@import java.util.Optional
@import org.ratebook.engine.book.Book
@import org.ratebook.engine.formula.Input
@import org.ratebook.office.accounts.*
@import org.ratebook.office.accounts.pages.AccountLinks
@import org.ratebook.office.platform.web.*
@param Book book
@param String schedule
@param MeterRequirements needs
@param Map<String, Input> inputs
@param Map<String, Input> questions
@param Optional<Account> account
!{var today = Page.current().today();}
@template.ui.page(title = account.isPresent() ? "Add a service" : "Move in", subtitle = account.map(it -> it.name() + " · ").orElse("") + book.name() + " · " + book.schedule(schedule).name(), content = @`
    @template.ui.form(action = account.map(it -> AccountLinks.to(it.number())).orElse("") + "/move-in/" + book.id() + "/" + schedule, submit = account.isPresent() ? "Add service" : "Move in", content = @`
        <div class="row">
            @if(account.isEmpty())
                <div class="col-lg-6">
                    @template.ui.card(title = "Customer", content = @`
                        @template.ui.field(name = "name", label = "Name")
                        @template.ui.field(name = "jointHolder", label = "Joint holder", required = false)
                        @template.ui.select(name = "accountClass", label = "Class", options = Option.of(AccountClass.class), value = AccountClass.RESIDENTIAL)
                        @template.ui.field(name = "mailingAddress", label = "Mailing address", required = false, help = "Left blank, bills go to the premises.")
                        @template.ui.field(name = "phone", label = "Phone", required = false)
                        @template.ui.field(name = "email", label = "E-mail", type = "email", required = false)
                        @template.ui.field(name = "paperless", label = "Send bills by e-mail only", type = "checkbox", required = false)
                        <div class="row">
                            <div class="col-sm-6">@template.ui.field(name = "number", label = "Account number", required = false, help = "Left blank, it is the next free one.")</div>
                            <div class="col-sm-6">@template.ui.field(name = "alsoHolds", label = "Also holds", required = false, help = "Another account of theirs, by number.")</div>
                        </div>
                    `)
                </div>
            @endif
            <div class="col-lg-6">
                @template.ui.card(title = "Service", content = @`
                    @template.ui.field(name = "address", label = "Service address")
                    <div class="row">
                        <div class="col-sm-6">@template.ui.field(name = "date", label = "First day", type = "date", value = today)</div>
                        <div class="col-sm-6">@template.ui.field(name = "cycle", label = "Cycle", type = "number", value = Math.min(28, today.getDayOfMonth()), help = "The read day, 1 to 28.")</div>
                    </div>
                    @if(needs.metered())
                        @template.accounts.meter-fields(needs = needs, required = true)
                    @endif
                    @template.accounts.inputs(prefix = "inputs", inputs = inputs)
                    @template.accounts.inputs(prefix = "feeInputs", inputs = questions)
                `)
            </div>
        </div>
    `)
`)

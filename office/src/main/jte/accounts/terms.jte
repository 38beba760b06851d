@import java.util.Map
@import org.ratebook.engine.book.Book
@import org.ratebook.engine.formula.Input
@import org.ratebook.office.accounts.ServiceDetails
@import org.ratebook.office.accounts.pages.AccountFrame
@param AccountFrame frame
@param ServiceDetails details
@param Book book
@param String schedule
@param Map<String, Input> inputs
@template.accounts.frame(frame = frame, content = @`
    <div class="col-lg-7">
        @template.ui.card(title = book.schedule(schedule).name() + " for " + details.label(), content = @`
            @template.ui.form(action = "/services/" + details.id() + "/terms", submit = "Save terms", content = @`
                @template.ui.field(name = "schedule", label = "Schedule", type = "hidden", value = schedule)
                @template.ui.field(name = "since", label = "From", type = "date", value = details.service().billedThrough(), help = "The terms govern each period that begins on or after this day.")
                @template.accounts.inputs(prefix = "inputs", inputs = inputs, values = details.terms().get(details.terms().size() - 1).inputs())
            `)
        `)
    </div>
`)

@import java.util.List
@import java.util.Optional
@import org.ratebook.engine.book.Book
@import org.ratebook.office.accounts.Account
@import org.ratebook.office.accounts.pages.AccountLinks
@param List<Book> books
@param Optional<Account> account
@template.ui.page(title = account.isPresent() ? "Add a service" : "Move in", subtitle = account.map(it -> it.name() + ", account " + it.number() + ". ").orElse("") + "First choose the schedule.", content = @`
    @for(var book : books)
        @template.ui.card(title = book.name(), flush = true, content = @`
            <div class="list-group list-group-flush">
                @for(var schedule : book.schedules().entrySet())
                    <a class="list-group-item list-group-item-action py-2" href="/move-in/${book.id()}/${schedule.getKey()}${account.map(AccountLinks::query).orElse("")}">
                        <span class="fw-medium">${schedule.getValue().name()}</span>
                        <span class="text-secondary ms-2">${schedule.getValue().applies()}</span>
                    </a>
                @endfor
            </div>
        `)
    @endfor
`)

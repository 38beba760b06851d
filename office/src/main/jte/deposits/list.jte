@import java.util.List
@import org.ratebook.office.deposits.*
@import org.ratebook.office.platform.Words
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@param DepositState state
@param Paged<Deposit> deposits
@template.ui.page(title = "Deposits", subtitle = "Ask for a first deposit from an account's Credit tab.", content = @`
  @template.ui.tabs(links = Option.of(List.of(DepositState.values()), each -> "/deposits?state=" + Words.of(each), DepositState::label), current = "/deposits?state=" + Words.of(state), label = "State")
  @template.ui.card(flush = true, content = @`
    @template.deposits.table(rows = deposits, deposits = deposits.items(), named = true)
  `)
`)

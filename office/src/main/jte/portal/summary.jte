@import org.ratebook.office.billing.BillView
@param BillView view
@template.ui.card(title = "How it adds up", flush = true, content = @`
  <table class="table card-table"><tbody>@template.billing.summaryRows(sheet = view)</tbody></table>
`)

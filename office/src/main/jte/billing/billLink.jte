@import org.ratebook.office.billing.Bill
@import org.ratebook.office.platform.web.Tone
@param Bill bill
<a href="/bills/${bill.id()}">Bill ${bill.id()}</a>@if(bill.cancelled()) @template.ui.badge(text = "Cancelled", tone = Tone.BAD)@endif

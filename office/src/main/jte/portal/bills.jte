@import org.ratebook.office.billing.Bill
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.portal.CustomerVisit
@param CustomerVisit visit
@param Paged<Bill> bills
@template.portal.page(title = "Your bills", subtitle = bills.items().isEmpty() ? "There are none yet." : "The new charges on each.", visit = visit, tab = "Bills", content = @`
  @template.portal.rows(content = @`
    @for(var bill : bills.items())
      @template.portal.row(label = Show.date(bill.presented()), note = bill.cancelled() ? "Cancelled" : "Due " + Show.date(bill.due()), figure = Show.money(bill.total()), href = visit.to("/bills/" + bill.id()))
    @endfor
    @template.portal.row(label = "Payments and charges", href = visit.to("/activity"))
  `)
  @template.portal.older(paged = bills)
`)

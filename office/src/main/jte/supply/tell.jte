@import org.ratebook.engine.book.Book
@import org.ratebook.engine.supply.CurtailmentAllocation
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.supply.Curtailment
@param Curtailment curtailment
@param Book book
@param Long serviceId = null
@template.ui.form(action = "/curtailments/" + curtailment.id() + "/notices", submit = "Record notice", needs = Permission.SERVE_CUSTOMERS, inline = true, content = @`
  @if(serviceId != null)@template.ui.field(name = "serviceId", type = "hidden", value = serviceId)@endif
  @template.ui.select(name = "by", label = "Told by", options = Option.of(CurtailmentAllocation.terms(book).noticeBy()))
  @template.ui.field(name = "date", label = "Told on", type = "date", value = Page.current().today())
`)

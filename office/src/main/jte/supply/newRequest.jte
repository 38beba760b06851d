@import org.ratebook.engine.supply.Fund
@import org.ratebook.office.platform.web.*
@param Fund fund
!{var path = Urls.fill("/funds/{book}", fund.book().id());}
@template.ui.page(title = "Record a request", subtitle = fund.terms().label(), content = @`
  @template.ui.card(content = @`
    @template.ui.form(action = path + "/requests", submit = "Record the request", cancel = path, content = @`
      @template.ui.field(name = "date", label = "Received in writing on", type = "date", value = Page.current().today())
      @template.ui.select(name = "requester", label = "Kind of requester", options = Option.of(fund.terms().requesters()))
      @template.ui.field(name = "name", label = "Name")
      @template.ui.field(name = "project", label = "Project")
      @template.ui.field(name = "timeFrame", label = "Time frame")
      @template.ui.field(name = "amount", label = "Amount asked", type = "money")
    `)
  `)
`)

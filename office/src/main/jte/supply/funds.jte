@import java.util.List
@import org.ratebook.engine.supply.Fund
@import org.ratebook.office.platform.web.*
@param List<Fund> funds
@template.ui.page(title = "Funds", content = @`
  @template.ui.card(flush = true, content = @`
    @template.ui.table(columns = "Fund|Book|Clause", rows = funds, empty = "No book sets receipts aside in a fund.", content = @`
      @for(var fund : funds)
        <tr><td><a href="${Urls.fill("/funds/{book}", fund.book().id())}">${fund.terms().label()}</a></td><td>${fund.book().name()}</td><td>${fund.terms().clause()}</td></tr>
      @endfor
    `)
  `)
`)

@import org.ratebook.office.corrections.BenchTests
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@param Paged<BenchTests.BenchTest> tests
@template.ui.page(title = "Tests before installation", subtitle = "A meter whose last test is outside a book's limit cannot be set on a service of that book.", content = @`
  @if(Page.current().may(Permission.SERVE_CUSTOMERS))
    @template.ui.card(content = @`
      @template.ui.form(action = "/bench-tests", submit = "Record the test", inline = true, content = @`
        @template.ui.field(name = "meter", label = "Meter number", autofocus = true)
        @template.ui.field(name = "errorPercent", label = "Error in percent, below zero if slow", type = "number")
        @template.ui.field(name = "testedOn", label = "Tested on", type = "date", value = Page.current().today())
      `)
    `)
  @endif
  @template.ui.card(flush = true, content = @`
    @template.ui.table(columns = "Meter|Tested|>Error", rows = tests, empty = "No tests yet.", content = @`
      @for(var test : tests.items())<tr><td>${test.meter()}</td><td>${Show.date(test.testedOn())}</td><td class="number">${Show.number(test.errorPercent())}%</td></tr>@endfor
    `)
  `)
`)

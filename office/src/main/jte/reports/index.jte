@import java.util.List
@import org.ratebook.office.reports.Report
@param List<Report> reports
@template.ui.page(title = "Reports", subtitle = "Each can be read here or downloaded as CSV.", content = @`
  @template.ui.card(flush = true, content = @`
    @template.ui.table(columns = "Report|What it shows", content = @`
      @for(var report : reports)
        <tr><td class="text-nowrap"><a href="/reports/${report.name()}">${report.title()}</a></td><td>${report.description()}</td></tr>
      @endfor
    `)
  `)
`)

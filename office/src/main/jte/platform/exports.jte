@import java.util.List
@import org.ratebook.office.platform.Words
@import org.ratebook.office.platform.files.Exporter
@param List<Exporter> kinds
@template.ui.page(title = "Exports", subtitle = "Every record of a kind, as a CSV file.", content = @`
  @template.ui.card(flush = true, content = @`
    @template.ui.table(columns = "File|What it holds", rows = kinds, content = @`
      @for(var kind : kinds)
        <tr><td class="text-nowrap"><a href="/exports/${kind.kind()}" download>${kind.kind()}.csv</a></td><td>${kind.description()}</td></tr>
      @endfor
    `)
  `)
`)

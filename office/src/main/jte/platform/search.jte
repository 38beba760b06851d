@import org.ratebook.office.platform.Words
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.navigation.SearchResult
@param String text
@param Paged<SearchResult> results
@template.ui.page(title = "Search", subtitle = text.isEmpty() ? null : "Matches for “" + text + "”", content = @`
  @if(results.more())
    @template.ui.notice(content = @`These are the first ${results.size()} matches. Type more to narrow them down.`)
  @endif
  @template.ui.card(flush = true, content = @`
    @template.ui.table(columns = "Match|Details|Kind", rows = results.items(), empty = text.isEmpty() ? "What are you looking for?" : "Nothing matches.",
        hint = "Type part of a name or an address, or an account or meter number.", content = @`
      @for(var result : results.items())
        <tr>
          <td><a href="${result.href()}">${result.title()}</a></td>
          <td>${result.detail()}</td>
          <td>@template.ui.badge(text = Words.label(result.kind()))</td>
        </tr>
      @endfor
    `)
  `)
`)

@import org.ratebook.engine.book.Book
@import org.ratebook.engine.book.Coverage
@import org.ratebook.office.platform.Words
@import org.ratebook.office.platform.web.*
@param String id
@param Book book
@param Coverage.Status status
!{var coverage = Coverage.of(book);}
!{var home = Urls.fill("/books/{id}/coverage", id);}
!{var entries = status == null ? coverage.entries() : coverage.with(status);}
@template.tariffs.frame(id = id, book = book, tab = "/coverage", content = @`
  <div class="stats">
    @for(var each : Coverage.Status.values())
      @template.ui.stat(label = Words.label(each), value = coverage.with(each).size(), href = home + "?status=" + Words.of(each))
    @endfor
  </div>
  @template.ui.card(title = status == null ? "Every clause" : "Clauses marked " + Words.of(status), subtitle = "A clause is computed or enforced, left to a decision that staff record, text with nothing to compute, or still open.", flush = true, actions = @`@if(status != null)@template.ui.link(href = home, label = "Show all")@endif`, content = @`
    @template.ui.table(columns = "Clause|Status|Subject|Carried out by|Proved by", rows = entries, empty = status == null ? "This book has no index of its tariff." : "No clause has this status.", content = @`
      @for(var entry : entries)
        <tr>
          <td>${entry.clause()}</td>
          <td>@template.ui.badge(text = entry.status(), tone = switch (entry.status()) { case COMPUTED -> Tone.GOOD; case DECISION -> Tone.INFO; case TEXT -> Tone.PLAIN; case OPEN -> Tone.WARNING; })</td>
          <td>${entry.says()}</td>
          <td class="small w-25 text-break">
            @for(var path : entry.by())<div>${path}</div>@endfor
            @for(var address : entry.at())<div>Page ${address}</div>@endfor
          </td>
          <td class="small w-25 text-break">
            @if(!entry.examples().isEmpty())
              <details><summary>${Words.count(entry.examples().size(), "worked example")}</summary>@for(var name : entry.examples())<div>${name}</div>@endfor</details>
            @endif
            @if(!entry.tests().isEmpty())
              <details><summary>${Words.count(entry.tests().size(), "test")}</summary>@for(var name : entry.tests())<div>${name}</div>@endfor</details>
            @endif
          </td>
        </tr>
      @endfor
    `)
  `)
`)

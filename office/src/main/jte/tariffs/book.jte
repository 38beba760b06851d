@import java.util.List
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.tariffs.*
@param String id
@param Edition edition
@param List<Adoption> adoptions
!{var book = edition.book();}
@template.tariffs.frame(id = id, book = book, tab = "", content = @`
  @template.ui.card(title = "Schedules", flush = true, content = @`
    @template.ui.table(columns = "Schedule|Id in files|For whom|Clause", content = @`
      @for(var schedule : book.schedules().entrySet())
        <tr>
          <td><a href="${Urls.fill("/books/{id}/schedules/{schedule}", id, schedule.getKey())}">${schedule.getValue().name()}</a></td>
          <td class="text-nowrap"><code>${schedule.getKey()}</code></td>
          <td>${schedule.getValue().applies()}</td>
          <td class="text-secondary">${schedule.getValue().clause()}</td>
        </tr>
      @endfor
    `)
  `)
  @template.ui.card(title = "About this book", content = @`
    @template.ui.facts(content = @`
      @template.ui.fact(label = "Written from", value = String.join("\n", book.sources()))
      @template.ui.fact(label = "Time zone", value = book.zone())
      @template.ui.fact(label = "Version", content = @`<code>${edition.digest().substring(0, 12)}</code>@if(adoptions.isEmpty()), from the books folder@endif`)
      @for(var adoption : adoptions)
        @template.ui.fact(label = "Adopted", content = @`
          <code>${adoption.digest().substring(0, 12)}</code> by ${adoption.adoptedBy()}, ${Show.time(adoption.adoptedAt())}. ${adoption.authority()}
        `)
      @endfor
    `)
  `)
`)

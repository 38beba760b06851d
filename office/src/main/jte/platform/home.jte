@import java.time.LocalDate
@import java.util.List
@import org.ratebook.office.platform.Words
@import org.ratebook.office.platform.web.*
@param LocalDate today
@param List<WorkItem> waiting
@template.ui.page(title = "Today's work", subtitle = Show.text(today.getDayOfWeek()) + ", " + Show.date(today), content = @`
  @if(waiting.isEmpty())
    @template.ui.card(flush = true, content = @`
      @template.ui.empty(title = "Nothing is waiting for you.", hint = "Work that needs doing will be listed here.")
    `)
  @else
    <div class="stats">
      @for(var item : waiting)
        @template.ui.stat(label = item.label(), value = item.count(), href = item.href(), tone = item.tone())
      @endfor
    </div>
  @endif
  @template.ui.card(title = "Around the office", content = @`
    <div class="directory">
      @for(var section : Page.current().menu().sections().entrySet())
        <div>
          <h3>@template.ui.icon(path = section.getKey().icon()) ${Words.label(section.getKey())}</h3>
          <ul>@for(var item : section.getValue())<li><a href="${item.href()}">${item.label()}</a></li>@endfor</ul>
        </div>
      @endfor
    </div>
  `)
`)

@import java.util.List
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.supply.Worksheet
@import org.ratebook.office.supply.WorksheetCalendar
@param List<WorksheetCalendar.Review> reviews
@param Paged<Worksheet> sheets
@template.ui.page(title = "Supply costs", subtitle = "Worksheets propose the prices and factors that a tariff passes through.", content = @`
  @template.ui.card(title = "Worksheets of each book", flush = true, content = @`
    @template.ui.table(columns = "Book|Worksheet|Clause|Last set from|Next|Action", rows = reviews, empty = "No book has a worksheet.", content = @`
      @for(var review : reviews)
        <tr>
          <td>${review.bookName()}</td>
          <td>${review.label()}</td>
          <td>${review.clause()}</td>
          <td>${Show.date(review.lastSet())}</td>
          <td>${Show.date(review.next())} @if(review.overdue())@template.ui.badge(text = "Due", tone = Tone.WARNING)@endif</td>
          <td>@if(Page.current().may(Permission.RUN_BILLS))<a href="${Urls.fill("/worksheets/new/{book}/{kind}", review.book(), review.kind())}?effective=${review.next().toString()}">Prepare<span class="visually-hidden"> ${review.label()} for ${review.bookName()}</span></a>@endif</td>
        </tr>
      @endfor
    `)
  `)
  @template.ui.card(title = "Prepared", flush = true, content = @`
    @template.ui.table(columns = "Worksheet|Book|Takes effect|>Value|Status", rows = sheets, empty = "None has been prepared.", content = @`
      @for(var sheet : sheets.items())
        <tr>
          <td><a href="/worksheets/${sheet.id()}">${sheet.label()}</a></td>
          <td>${sheet.book()}</td>
          <td>${Show.date(sheet.effective())}</td>
          <td class="number">${sheet.value()}</td>
          <td>@template.ui.badge(text = sheet.status(), tone = sheet.tone())</td>
        </tr>
      @endfor
    `)
  `)
`)

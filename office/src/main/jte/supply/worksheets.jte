@import java.util.List
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.supply.*
@param List<WorksheetCalendar.Review> reviews
@param Paged<Worksheet> worksheets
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
    @template.ui.table(columns = "Worksheet|Book|Takes effect|>Value|Status", rows = worksheets, empty = "None has been prepared.", content = @`
      @for(var worksheet : worksheets.items())
        <tr>
          <td><a href="/worksheets/${worksheet.id()}">${worksheet.label()}</a></td>
          <td>${worksheet.book()}</td>
          <td>${Show.date(worksheet.effective())}</td>
          <td class="number">${worksheet.value()}</td>
          <td>@template.ui.badge(text = worksheet.status(), tone = worksheet.tone())</td>
        </tr>
      @endfor
    `)
  `)
`)

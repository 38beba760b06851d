@import java.time.LocalDate
@import java.util.List
@import org.ratebook.engine.book.Book
@import org.ratebook.engine.supply.WorksheetResult
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.supply.WorksheetCalendar
@param Book book
@param String kind
@param LocalDate effective
@param WorksheetCalendar.Start start
!{var worksheet = WorksheetResult.worksheet(book, kind);}
!{var questions = WorksheetResult.questions(book, kind);}
!{var lines = worksheet.lines();}
!{var path = Urls.fill("/worksheets/new/{book}/{kind}", book.id(), kind);}
@template.ui.page(title = worksheet.label() + " from " + Show.date(effective), subtitle = book.name() + " · " + worksheet.clause(), content = @`
  @template.ui.card(content = @`
    @template.ui.form(action = path, method = "get", inline = true, submit = "Change the day", content = @`
      @template.ui.field(name = "effective", label = "Takes effect", type = "date", value = effective)
    `)
  `)
  @template.ui.form(action = path, submit = "Work it out", cancel = "/worksheets", content = @`
    <input type="hidden" name="effective" value="${effective.toString()}">
    <div class="row">
      @if(lines != null)
        <div class="col-lg-7">
          @template.ui.card(title = lines.label(), subtitle = "Leave the rows that you do not need blank.", flush = true, content = @`
            !{var columns = List.of("Source", "Quantity (" + book.inputs().get(lines.quantity()).unit() + ")", lines.rateLabel());}
            !{var names = List.of("source", "quantity", "rate");}
            @template.ui.table(columns = String.join("|", columns), content = @`
              @for(int row = 1; row <= 9; row++)
                <tr>
                  @for(int column = 0; column < names.size(); column++)
                    !{var name = names.get(column) + "." + row;}
                    !{var label = columns.get(column) + ", row " + row;}
                    !{var field = Page.current().forms().field(name, label, null);}
                    <td><input class="form-control" id="${field.id()}" name="${name}" value="${field.value()}" aria-label="${label}" aria-invalid="${field.problem() == null ? null : "true"}" autocomplete="off"></td>
                  @endfor
                </tr>
              @endfor
            `)
          `)
        </div>
      @endif
      @if(!questions.isEmpty())
        <div class="col-lg-5">
          @template.ui.card(title = "Figures", subtitle = worksheet.billed().isEmpty() ? null : "Sales are filled in from the bills presented from " + Show.date(start.from()) + " through " + Show.date(start.to().minusDays(1)) + ". Give the costs of the same period.", content = @`
            @template.accounts.inputs(prefix = "figures", inputs = questions, values = start.figures())
          `)
        </div>
      @endif
    </div>
  `)
`)

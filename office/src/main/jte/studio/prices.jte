@import java.util.List
@import org.ratebook.engine.book.Book
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.studio.*
@param RateDraft draft
@param boolean overtaken
@param List<PriceRow> rows
@param Book book
@param List<String> categories
!{var home = "/studio/drafts/" + draft.id();}
!{var open = !overtaken && Page.current().may(Permission.RUN_BILLS);}
@template.studio.frame(draft = draft, overtaken = overtaken, actions = @`
  @template.ui.link(href = home + "/files", label = "Download")
  @template.ui.button(action = home + "/delete", label = "Delete", needs = Permission.RUN_BILLS, confirm = "Delete this draft and its report?")
`, content = @`
  @if(open)
    <div class="row row-cards">
      <div class="col-lg-7">
        @template.ui.card(title = "Scale prices", content = @`
          @template.ui.form(action = home + "/scale", submit = "Scale", content = @`
            @template.ui.field(name = "percent", label = "Change from the present prices", type = "number", unit = "%",
                help = "Riders, percentages, tier limits and costs that are passed through each month stay as they are.")
            @template.studio.scaling(book = book, categories = categories)
          `)
        `)
      </div>
      <div class="col-lg-5">
        @template.ui.card(title = "Change more than prices", content = @`
          <p>To add a charge or a schedule, or to change a formula, download the draft, edit its text and bring it back.</p>
          @template.ui.form(action = home + "/files", submit = "Upload", upload = true, tone = Tone.PLAIN, content = @`
            @template.ui.field(name = "file", label = "A zip of the folder, or one of its files", type = "file", accept = ".zip,.yaml,.yml,.csv")
          `)
        `)
      </div>
    </div>
  @endif
  @template.ui.card(title = "Prices", subtitle = "The present prices are the last that were adopted.", flush = true, content = @`
    @template.ui.post(action = home + "/prices", content = @`
      @template.ui.table(columns = "Charge|Per|Clause|>Present|>Proposed|>Change", content = @`
        @for(int index = 0; index < rows.size(); index++)
          !{var row = rows.get(index);}
          @if(index == 0 || !row.schedule().equals(rows.get(index - 1).schedule()))
            <tr class="table-active"><th scope="colgroup" colspan="6">${row.schedule()}</th></tr>
          @endif
          <tr>
            <td>${row.name()}</td>
            <td>${row.per()}</td>
            <td class="text-secondary">${row.clause()}</td>
            <td class="number">${row.present()}</td>
            <td class="number">
              @if(open && row.editable())
                !{var label = row.schedule() + ", " + row.name();}
                !{var field = Page.current().forms().field("prices." + row.key(), label, row.proposed());}
                <input class="form-control form-control-sm cell-number" id="${field.id()}" name="prices.${row.key()}" value="${field.value()}" inputmode="decimal"
                       autocomplete="off" aria-label="${label}" aria-describedby="${field.describedBy(false)}" aria-invalid="${field.problem() == null ? null : "true"}">
                @template.ui.fieldNotes(field = field, help = null)
              @else
                ${row.proposed()}
              @endif
            </td>
            <td class="number">${row.changed() && row.percent() == null ? "New" : ComparisonFigures.percent(row.percent())}</td>
          </tr>
        @endfor
      `)
      @if(open)<div class="card-footer text-end"><button class="btn btn-primary">Save prices</button></div>@endif
    `)
  `)
`)

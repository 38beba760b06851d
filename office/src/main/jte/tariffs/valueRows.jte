@import org.ratebook.engine.formula.ValueSpec
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.tariffs.Edition
@param String id
@param Edition edition
@template.ui.table(columns = "Value|>In force today|Unit|Holds|Clause|", rows = edition.book().values().values(), empty = "This book leaves no values to the utility.", content = @`
  @for(var value : edition.book().values().entrySet())
    !{var spec = value.getValue();}
    !{var today = edition.values().on(value.getKey(), spec, Page.current().today());}
    <tr>
      <td class="w-33">${spec.label()}<div class="text-secondary small">${value.getKey()}</div></td>
      <td class="number">
        @if(today.isEmpty())
          @template.ui.badge(text = "Not set", tone = Tone.WARNING)
        @else
          ${today.get().toPlainString()}@if(today.get().equals(spec.defaultValue()))<div class="text-secondary small">the book's default</div>@endif
        @endif
      </td>
      <td>${spec.unit()}</td>
      <td>${spec.holds() == ValueSpec.Holds.CALENDAR_MONTH ? "For its month only" : "Until changed"}</td>
      <td class="text-secondary">${spec.clause()}</td>
      <td class="number">@template.ui.link(href = Urls.fill("/books/{id}/values?name={name}", id, value.getKey()), label = "Set", needs = Permission.SET_RATES)</td>
    </tr>
  @endfor
`)

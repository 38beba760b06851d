@import java.time.LocalDate
@import java.util.List
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.tariffs.*
@param String id
@param Edition edition
@param List<RateFactor> supplied
@param String name
@param LocalDate from
!{var here = Urls.fill("/books/{id}/values", id);}
!{var declared = edition.book().values();}
@template.tariffs.frame(id = id, book = edition.book(), tab = "/values", content = @`
  @if(Page.current().may(Permission.SET_RATES) && !declared.isEmpty())
    @template.ui.card(title = "Set a value", content = @`
      @template.ui.form(action = here, submit = "Save", inline = true, content = @`
        @template.ui.select(name = "name", label = "Value", value = name,
            options = Option.of(declared.keySet(), key -> key, key -> declared.get(key).label() + (declared.get(key).unit() == null ? "" : " (" + declared.get(key).unit() + ")")))
        @template.ui.field(name = "from", label = "From", type = "date", value = from)
        @template.ui.field(name = "value", label = "Number", type = "number", autofocus = !name.isEmpty())
      `)
    `)
  @endif
  @template.ui.card(title = "Today", flush = true, content = @`@template.tariffs.valueRows(id = id, edition = edition)`)
  @template.ui.card(title = "History", flush = true, content = @`
    @template.ui.table(columns = "Value|From|>Number|", rows = supplied, empty = "No value has been supplied yet.", content = @`
      @for(var value : supplied)
        <tr>
          <td>${declared.containsKey(value.name()) ? declared.get(value.name()).label() : value.name()}</td>
          <td>${Show.date(value.from())}</td>
          <td class="number">${value.value().toPlainString()}</td>
          <td class="number">
            @template.ui.button(action = here + "/remove", label = "Remove", needs = Permission.SET_RATES, confirm = "Remove this value?", content = @`
              @template.ui.field(name = "name", type = "hidden", value = value.name())
              @template.ui.field(name = "from", type = "hidden", value = value.from())
            `)
          </td>
        </tr>
      @endfor
    `)
  `)
`)

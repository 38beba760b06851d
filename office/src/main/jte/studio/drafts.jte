@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.studio.RateDraft
@import org.ratebook.office.tariffs.TariffCatalog
@param Paged<RateDraft> drafts
@param TariffCatalog catalog
@template.ui.page(title = "Rate studio", subtitle = "Try new prices on the bills already issued, before the council adopts them.", content = @`
  @if(Page.current().may(Permission.RUN_BILLS))
    @template.ui.card(title = "New draft", content = @`
      @template.ui.form(action = "/studio/drafts", submit = "Copy to a draft", inline = true, content = @`
        @template.ui.select(name = "book", label = "Book", options = Option.of(catalog.ids(), id -> id, id -> catalog.book(id).name()))
        @template.ui.field(name = "name", label = "Name of the proposal")
      `)
    `)
  @endif
  @template.ui.card(title = "Drafts", flush = true, content = @`
    @template.ui.table(columns = "Proposal|Book|Started|State", rows = drafts, empty = "No drafts yet.", content = @`
      @for(var draft : drafts.items())
        <tr>
          <td><a href="/studio/drafts/${draft.id()}">${draft.name()}</a></td>
          <td>${draft.book()}</td>
          <td>${Show.date(draft.createdOn())} by ${draft.createdBy()}</td>
          <td>
            @if(draft.adopted())
              @template.ui.badge(text = "Adopted", tone = Tone.GOOD) Resolution ${draft.resolution()}, from ${Show.date(draft.effective())}
            @else
              @template.ui.badge(text = "Draft")
            @endif
          </td>
        </tr>
      @endfor
    `)
  `)
`)

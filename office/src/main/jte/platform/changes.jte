@import org.ratebook.office.platform.Words
@import org.ratebook.office.platform.changes.Change
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@param Paged<Change> changes
@template.ui.page(title = "Change log", subtitle = "Who changed what, newest first. Entries cannot be altered.", content = @`
  @template.ui.form(action = "/changes", method = "get", submit = "Filter", inline = true, content = @`
    @template.ui.field(name = "who", label = "User", required = false)
    @template.ui.field(name = "kind", label = "Kind", placeholder = "account", required = false)
    @template.ui.field(name = "subject", label = "Number or name", required = false)
  `)
  @template.ui.card(flush = true, content = @`
    @template.ui.table(columns = "When|Who|What|Change", rows = changes, empty = "No changes match.", content = @`
      @for(var change : changes.items())
        <tr>
          <td class="text-nowrap">${Show.time(change.at())}</td>
          <td><a href="${Urls.fill("/changes?who={who}", change.who())}">${change.who()}</a></td>
          <td><a href="${Urls.fill("/changes?kind={kind}&subject={subject}", change.kind(), change.subject())}">${Words.label(change.kind())} ${change.subject()}</a></td>
          <td>${change.description()}</td>
        </tr>
      @endfor
    `)
  `)
`)

@import org.ratebook.office.platform.changes.Change
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@param Paged<Change> changes
@template.ui.table(columns = "When|Who|Change", rows = changes, empty = "No changes yet.", content = @`
  @for(var change : changes.items())
    <tr><td class="text-nowrap">${Show.time(change.at())}</td><td>${change.who()}</td><td>${change.description()}</td></tr>
  @endfor
`)

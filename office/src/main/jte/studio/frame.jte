@import gg.jte.Content
@import java.util.List
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.studio.RateDraft
@param RateDraft draft
@param boolean overtaken = false
@param Content actions = null
@param Content content
!{var home = "/studio/drafts/" + draft.id();}
!{var tabs = List.of(new Option(home, "Prices"), new Option(home + "/report", "Report"), new Option(home + "/adoption", "Check and adopt"));}
@template.ui.page(title = draft.name(), subtitle = (draft.adopted() ? "Adopted rates of " : "Draft rates of ") + draft.book(), actions = actions, content = @`
  @template.ui.tabs(links = draft.adopted() ? tabs.subList(0, 2) : tabs)
  @if(overtaken)
    @template.ui.notice(tone = Tone.WARNING, content = @`The book has changed since this draft was copied from it, and adopting the draft would undo that. <a href="/studio/drafts">Start a new draft.</a>`)
  @endif
  ${content}
`)

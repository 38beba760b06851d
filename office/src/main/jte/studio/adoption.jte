@import java.util.List
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.studio.*
@param RateDraft draft
@param boolean overtaken
@param List<PriceRow> changes
@param DraftCheck check
@template.studio.frame(draft = draft, overtaken = overtaken, content = @`
  @if(!overtaken)
    @if(check.obstacles().isEmpty())
      @template.ui.notice(tone = Tone.GOOD, content = @`The draft has no mistakes, and the book's worked examples still come out right for the days before it.`)
    @endif
    @for(var obstacle : check.obstacles())@template.ui.notice(tone = Tone.BAD, content = @`${obstacle.toString()}`)@endfor
    @for(var caution : check.cautions())@template.ui.notice(tone = Tone.WARNING, content = @`${caution}`)@endfor
    @if(check.obstacles().isEmpty())
      @template.ui.card(title = "Adopt", subtitle = "Use from the effective date on is billed at the new prices. Issued bills stay as they are.", content = @`
        @if(!Page.current().may(Permission.SET_RATES))<p class="mb-0">A manager adopts it, once the council has passed its resolution.</p>@endif
        @template.ui.form(action = "/studio/drafts/" + draft.id() + "/adoption", submit = "Adopt these prices", needs = Permission.SET_RATES, inline = true,
            confirm = "Adopt these prices? Only another adoption can change them.", content = @`
          @template.ui.field(name = "revision", type = "hidden", value = draft.revision())
          @template.ui.field(name = "resolution", label = "Resolution number")
          @template.ui.field(name = "effective", label = "Effective date", type = "date")
        `)
      `)
    @endif
  @endif
  @template.ui.card(title = "Prices that change", flush = true, content = @`
    @template.ui.table(columns = "Charge|Per|Clause|>Present|>Proposed|>Change", rows = changes, empty = "None yet.", content = @`@template.studio.changeRows(changes = changes)`)
  `)
`)

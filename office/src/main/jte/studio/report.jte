@import java.util.List
@import org.ratebook.engine.book.Book
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.studio.*
@param RateDraft draft
@param boolean overtaken
@param RateStudy study
@param boolean outdated
@param TestPeriod period
@param Book book
@param List<String> categories
!{var home = "/studio/drafts/" + draft.id();}
!{var open = !draft.adopted() && !overtaken && Page.current().may(Permission.RUN_BILLS);}
@template.studio.frame(draft = draft, overtaken = overtaken, actions = @`
  @if(study != null && !outdated)
    @template.ui.link(href = home + "/accounts.csv", label = "Every account (CSV)")
    @template.ui.link(href = home + "/report.pdf?names=true", label = "PDF with customers' names")
    @template.ui.link(href = home + "/report.pdf", label = "PDF for the council", primary = true)
  @endif
`, content = @`
  @if(outdated)
    @template.ui.notice(tone = Tone.WARNING, content = @`Prices have changed since this report was made, so its figures are out of date.`)
  @endif
  @if(open)
    @template.ui.card(title = "Price billed history", content = @`
      @template.ui.form(action = home + "/study", submit = "Price history", inline = true, content = @`
        @template.ui.field(name = "from", label = "Periods that ended after", type = "date", value = period.from())
        @template.ui.field(name = "to", label = "And by", type = "date", value = period.to())
      `)
    `)
  @endif
  @if(study == null)
    @template.ui.card(content = @`@template.ui.empty(title = "History has not been priced under this draft.")`)
  @else
    @template.studio.results(study = study)
    @if(open)
      @template.ui.card(title = "Meet a revenue target", subtitle = "Finds the percentage, and gives the draft those prices.", content = @`
        @template.ui.form(action = home + "/solve", submit = "Solve", content = @`
          @template.ui.field(name = "from", type = "hidden", value = period.from())
          @template.ui.field(name = "to", type = "hidden", value = period.to())
          @template.ui.field(name = "revenue", label = "Revenue wanted", type = "money", value = study.target(),
              help = "In all, from these same bills, leaving out what is collected for others. At present prices they bring in " + Show.money(study.comparison().revenue().before()) + ".")
          @template.studio.scaling(book = book, categories = categories)
        `)
      `)
    @endif
  @endif
`)

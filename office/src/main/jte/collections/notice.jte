@import java.util.List
@import org.ratebook.engine.decision.Paragraph
@import org.ratebook.office.accounts.pages.AccountLinks
@import org.ratebook.office.collections.IssuedNotice
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.web.*
@param IssuedNotice notice
@param List<Paragraph> wording
@param boolean untranslated
@template.ui.page(title = notice.label(), subtitle = "Notice " + notice.id() + " · " + notice.clause(), actions = @`@template.ui.link(href = "/notices/" + notice.id() + "/pdf", label = "Print")`, content = @`
  @if(notice.withdrawnFor() != null)@template.ui.notice(tone = Tone.WARNING, content = @`Withdrawn: ${notice.withdrawnFor()}`)@endif
  @if(notice.sentOn().isAfter(notice.day()))
    @template.ui.notice(content = @`Its day was closed late, on ${Show.date(notice.sentOn())}. Before a shut-off, its period is counted from then.`)
  @endif
  @if(untranslated && !notice.languages().isEmpty())
    @template.ui.notice(tone = Tone.WARNING, content = @`The law wants this notice in ${String.join(", ", notice.languages())}. Enclose the translations, or add them under Settings.`)
  @endif
  @template.ui.card(content = @`
    @template.ui.facts(content = @`
      @template.ui.fact(label = "Account", content = @`<a href="${AccountLinks.to(notice.account())}/collections">${notice.account()}</a>`)
      @template.ui.fact(label = "To", value = notice.addressee() + ", " + notice.address())
      @template.ui.fact(label = "Date", value = notice.day())
      @template.ui.fact(label = "Given by", value = notice.delivery())
      @template.ui.fact(label = "Recorded by", value = notice.givenBy())
      @if(notice.notBefore() != null)@template.ui.fact(label = "No shut-off before", value = notice.notBefore())@endif
      @if(notice.note() != null)@template.ui.fact(label = "Note", value = notice.note())@endif
    `)
  `)
  @if(!wording.isEmpty())
    @template.ui.card(title = "What it says", content = @`
      @for(var paragraph : wording)
        <p>@if(paragraph.heading() != null)<b>${paragraph.heading()}.</b> @endif${paragraph.text()} <span class="text-secondary">(${paragraph.clause()})</span></p>
      @endfor
    `)
  @endif
  @if(notice.withdrawnFor() == null && Page.current().may(Permission.SERVE_CUSTOMERS))
    @template.ui.card(title = "Withdraw", subtitle = "For a notice that did not reach its reader. It then counts for nothing, and falls due again.", content = @`
      @template.ui.form(action = "/notices/" + notice.id() + "/withdraw", submit = "Withdraw notice", tone = Tone.PLAIN, inline = true, content = @`@template.ui.field(name = "reason", label = "Reason")`)
    `)
  @endif
`)

@import java.time.LocalDate
@import java.util.List
@import java.util.stream.Stream
@import org.ratebook.engine.collections.DueNotice
@import org.ratebook.engine.terms.NoticeRule.Delivery
@import org.ratebook.office.accounts.pages.AccountFrame
@import org.ratebook.office.collections.*
@import org.ratebook.office.platform.*
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@param AccountFrame frame
@param LocalDate day
@param List<ShutOffAnswer> answers
@param List<ShutOff> shutOffs
@param List<DueNotice> due
@param Paged<IssuedNotice> notices
!{var tab = frame.href("collections");}
@template.collections.frame(frame = frame, view = "", content = @`
  @if(!shutOffs.isEmpty())
    @template.ui.card(title = "Shut-offs", flush = true, content = @`@template.collections.shutOffTable(shutOffs = shutOffs, rows = shutOffs)`)
  @endif
  @for(var notice : due)
    !{var ways = Stream.concat(notice.ways().stream(), notice.ways().contains(Delivery.CALL) ? Stream.of(Delivery.FAILED_CONTACT) : Stream.<Delivery>empty()).distinct().toList();}
    !{var byCrew = ways.stream().filter(way -> way == Delivery.POSTING || way == Delivery.DELIVERY).findFirst();}
    @template.ui.card(title = "Due: " + notice.label(), subtitle = "Since " + Show.date(notice.since()) + " · " + notice.clause(), actions = @`
      @if(byCrew.isPresent())
        @template.ui.button(action = tab + "/postings", label = "Send a crew", needs = Permission.SERVE_CUSTOMERS, content = @`
          <input type="hidden" name="kind" value="${notice.kind()}"><input type="hidden" name="by" value="${Words.of(byCrew.get())}">
        `)
      @endif
    `, content = @`
      @template.ui.form(action = tab + "/notices", submit = "Record as given today", inline = true, needs = Permission.SERVE_CUSTOMERS, content = @`
        <input type="hidden" name="kind" value="${notice.kind()}">
        @template.ui.select(name = "by", label = "Given by", options = Option.of(ways, Words::of, Words::label), value = ways.get(0))
        @template.ui.field(name = "note", label = "Who was reached, or where it was left", required = false)
      `)
    `)
  @endfor
  @if(!answers.isEmpty())
    @template.ui.card(title = "May service be shut off on " + Show.date(day) + "?", content = @`
      @for(var answer : answers)@template.collections.answer(answer = answer)@endfor
      @template.ui.form(action = tab, method = "get", submit = "Ask", inline = true, content = @`
        @template.ui.field(name = "on", label = "Another day", type = "date", value = day)
      `)
    `)
  @endif
  @template.ui.card(title = "Notices", flush = true, content = @`@template.collections.noticeTable(notices = notices, withAccount = false)`)
`)

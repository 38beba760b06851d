@import org.ratebook.engine.book.Book
@import org.ratebook.office.accounts.pages.AccountLinks
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.supply.Curtailment
@param Curtailment curtailment
@param Book book
@param Curtailment.Share share
!{var path = "/curtailments/" + curtailment.id() + "/services/" + share.serviceId();}
@template.ui.page(title = "Curtailment of " + share.name(), subtitle = curtailment.reason() + " · " + curtailment.days(), actions = @`
  @template.ui.link(href = "/curtailments/" + curtailment.id(), label = "All services")
  @template.ui.link(href = path + "/notice", label = "Print the notice")
`, content = @`
  @template.ui.card(content = @`
    @template.ui.facts(content = @`
      @template.ui.fact(label = "Account", content = @`<a href="${AccountLinks.to(share.account())}">${share.account()}</a>`)
      @template.ui.fact(label = "Address", value = share.address())
      @template.ui.fact(label = "Priority", value = share.priority() + " (" + share.clause() + ")")
      @template.ui.fact(label = "Share of usual use", value = Show.number(share.percent()) + "%")
      @if(share.allowed() != null)@template.ui.fact(label = "Allowed each day", value = Show.number(share.allowed()) + " " + curtailment.unit())@endif
      @template.ui.fact(label = "Told", value = share.notifiedOn() == null ? "Not yet" : Show.date(share.notifiedOn()) + ", " + share.notifiedBy())
      @template.ui.fact(label = "The account's violations, ever", value = share.violations())
    `)
  `)
  @if(share.cut() && Page.current().may(Permission.SERVE_CUSTOMERS))
    @if(share.notifiedOn() == null)
      @template.ui.card(title = "Notice", content = @`@template.supply.tell(curtailment = curtailment, book = book, serviceId = share.serviceId())`)
    @else
      @template.ui.card(title = "The customer did not comply", content = @`
        @template.ui.form(action = path + "/violations", submit = "Record a violation", tone = Tone.BAD, content = @`
          @template.ui.field(name = "date", label = "Day", type = "date", value = Page.current().today())
          @template.ui.field(name = "reason", label = "What was found")
        `)
      `)
    @endif
  @endif
`)

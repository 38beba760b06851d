@import java.util.List
@import org.ratebook.engine.collections.Circumstance
@import org.ratebook.office.accounts.*
@import org.ratebook.office.accounts.pages.AccountFrame
@import org.ratebook.office.collections.*
@import org.ratebook.office.platform.*
@import org.ratebook.office.platform.web.*
@param AccountFrame frame
@param List<Protection> protections
@param List<Violation> findings
@param List<ServiceDetails> services
@param List<Option> grounds
!{var tab = frame.href("collections");}
@template.collections.frame(frame = frame, view = "/protections", content = @`
  @template.ui.card(title = "Protections", subtitle = "The book and the law decide what each one brings: a further notice, more time, or no shut-off.", flush = true, content = @`
    @template.ui.table(columns = "Circumstance|From|Through|Details", rows = protections, empty = "Nothing is on record.", content = @`
      @for(var protection : protections)
        <tr>
          <td>${Words.label(protection.kind())}</td>
          <td>${Show.date(protection.since())}</td>
          <td>
            @if(protection.until() != null)${Show.date(protection.until().minusDays(1))}@endif
            @if(protection.holdsOn(Page.current().today().plusDays(1)) && Page.current().may(Permission.APPROVE))
              @template.collections.withReason(action = tab + "/protections/" + protection.id() + "/end", label = "End")
            @endif
          </td>
          <td>@if(protection.name() != null)${protection.name()}, ${protection.address()} ${protection.email()}<br>@endif${protection.note()}</td>
        </tr>
      @endfor
    `)
  `)
  @if(!findings.isEmpty())
    @template.ui.card(title = "Findings", flush = true, content = @`
      @template.ui.table(columns = "Ground|Found|Details|Put right", rows = findings, content = @`
        @for(var finding : findings)
          <tr>
            <td>${finding.label()} <span class="text-secondary">(${finding.clause()})</span></td>
            <td>${Show.date(finding.foundOn())}</td>
            <td>${finding.note()}</td>
            <td>
              @if(finding.curedOn() != null)${Show.date(finding.curedOn())}
              @else @template.ui.button(action = tab + "/findings/" + finding.id() + "/cure", label = "Put right today", needs = Permission.SERVE_CUSTOMERS)@endif
            </td>
          </tr>
        @endfor
      `)
    `)
  @endif
  @if(Page.current().may(Permission.SERVE_CUSTOMERS))
    <div class="row row-cards">
      <div class="col-lg-6">
        @template.ui.card(title = "Record a circumstance", subtitle = "A medical protection needs the certificate, \"Unable to pay\" and, under state law, \"Accepts installments\".", content = @`
          @template.ui.form(action = tab + "/protections", submit = "Record circumstance", content = @`
            @template.ui.select(name = "kind", label = "Circumstance", options = Option.of(Circumstance.class))
            @template.ui.field(name = "since", label = "From", type = "date", value = Page.current().today())
            @template.ui.field(name = "through", label = "Through", type = "date", required = false)
            @template.ui.field(name = "note", label = "Note", required = false)
            @template.ui.field(name = "name", label = "Third party's name", required = false)
            @template.ui.field(name = "address", label = "Third party's address", required = false)
            @template.ui.field(name = "email", label = "Third party's e-mail", type = "email", required = false)
          `)
        `)
      </div>
      @if(!grounds.isEmpty())
        <div class="col-lg-6">
          @template.ui.card(title = "Record a finding", subtitle = "A shut-off for anything but a bill needs one.", content = @`
            @template.ui.form(action = tab + "/findings", submit = "Record finding", content = @`
              @template.ui.select(name = "serviceId", label = "Service", options = Option.of(services, ServiceDetails::id, ServiceDetails::label), value = services.get(0).id())
              @template.ui.select(name = "ground", label = "Ground", options = grounds)
              @template.ui.field(name = "note", label = "What was found", type = "textarea")
            `)
          `)
        </div>
      @endif
    </div>
  @endif
`)

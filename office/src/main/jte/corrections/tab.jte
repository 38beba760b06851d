@import java.util.List
@import org.ratebook.office.accounts.ServiceDetails
@import org.ratebook.office.accounts.pages.AccountFrame
@import org.ratebook.office.corrections.*
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.web.*
@param AccountFrame frame
@param List<ServiceDetails> services
@param List<MeterCheck> checks
@param List<Correction> corrections
@template.accounts.frame(frame = frame, content = @`
  @if(Page.current().may(Permission.SERVE_CUSTOMERS))
    @for(var details : services)
      !{var path = "/services/" + details.id();}
      @template.ui.card(title = details.label(), content = @`
        <div class="btn-list">
          @if(!details.installations().isEmpty())
            @template.ui.link(href = path + "/meter-checks/new?kind=test", label = "Test the meter")
            @template.ui.link(href = path + "/meter-checks/new?kind=reread", label = "Read it again")
          @endif
          @template.ui.link(href = path + "/corrections/new?cause=overbilled", label = "Correct bills")
        </div>
      `)
    @endfor
  @endif
  @template.ui.card(title = "Tests and re-reads", flush = true, content = @`@template.corrections.checkTable(rows = checks, checks = checks, withAccount = false)`)
  @template.ui.card(title = "Corrections", flush = true, content = @`@template.corrections.table(rows = corrections, corrections = corrections, withAccount = false)`)
`)

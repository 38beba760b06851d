@import org.ratebook.engine.quoting.Quote
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.projects.*
@param ProjectSnapshot snapshot
@param Quote quote
!{var project = snapshot.project();}
@if(!quote.tests().isEmpty())
  @template.ui.card(title = "Tests", flush = true, content = @`
    @template.ui.table(columns = "Test|Clause|Result", content = @`
      @for(var test : quote.tests())
        <tr>
          <td>${test.says()}</td>
          <td class="small text-secondary">${test.clause()}</td>
          <td>@template.ui.badge(text = test.met() ? "Met" : "Failed", tone = test.met() ? Tone.GOOD : Tone.BAD)</td>
        </tr>
      @endfor
    `)
  `)
@endif
@if(project.stage() == ProjectStage.QUOTED && snapshot.work().basisOf() != null)
  @template.ui.card(title = "Other bases", subtitle = "From the same answers. Choose one to quote on it instead.", flush = true, content = @`
    @template.ui.table(columns = "Basis|Tests|>Price", content = @`
      @for(var other : snapshot.alternatives())
        @if(!other.work().equals(project.work()))
          <tr>
            <td>
              @if(Page.current().may(Permission.SERVE_CUSTOMERS))<a href="${Urls.fill("/projects/{id}/revise?work={work}", project.id(), other.work())}">${other.name()}</a>@else${other.name()}@endif
              @for(var failed : other.failed())<div class="small text-secondary">Requires: ${failed.says()}</div>@endfor
            </td>
            <td>
              @if(!other.failed().isEmpty())@template.ui.badge(text = "Failed", tone = Tone.BAD)
              @elseif(other.quote() == null)@template.ui.badge(text = "Needs more answers")
              @else @template.ui.badge(text = "Met", tone = Tone.GOOD)@endif
            </td>
            <td class="number">@if(other.quote() != null && other.quote().qualifies())${Show.money(other.quote().total())}@endif</td>
          </tr>
        @endif
      @endfor
    `)
  `)
@endif

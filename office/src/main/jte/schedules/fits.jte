@import java.util.List
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.web.*
@import org.ratebook.office.schedules.Qualifications
@param List<Qualifications.Fit> fits
@param String book
@param String form
@param List<String> offered = List.of()
@template.ui.table(columns = "Schedule|Standing|>Actions", rows = fits, content = @`
  @for(var fit : fits)
    <tr>
      <td><a href="/books/${book}/schedules/${fit.schedule()}">${fit.name()}</a><div class="text-secondary">${fit.applies()}</div></td>
      <td>
        @if(fit.present())@template.ui.badge(text = "On it", tone = Tone.INFO)@elseif(fit.qualifies())@template.ui.badge(text = "Qualifies", tone = Tone.GOOD)@endif
        @for(var objection : fit.objections())<div>${objection.says()} <span class="text-secondary">(${objection.clause()})</span></div>@endfor
      </td>
      <td class="text-end">
        @if(form != null && (fit.present() || fit.qualifies() || offered.contains(fit.schedule())))
          @template.ui.link(href = form + "?schedule=" + fit.schedule(), label = fit.present() ? "Change options" : "Move to " + fit.schedule(), needs = Permission.SERVE_CUSTOMERS)
        @endif
      </td>
    </tr>
  @endfor
`)

@import java.util.List
@import org.ratebook.office.platform.Words
@import org.ratebook.office.platform.audit.Audit
@import org.ratebook.office.platform.web.*
@param List<Audit.Finding> findings
!{long broken = findings.stream().filter(finding -> !finding.holds()).count();}
@template.ui.notice(tone = broken == 0 ? Tone.GOOD : Tone.BAD, content = @`
  ${broken == 0 ? "Every check holds." : Words.count(broken, "check") + " failed."}
`)
@template.ui.card(flush = true, content = @`
  @template.ui.table(columns = "Check|Result", rows = findings, content = @`
    @for(var finding : findings)
      <tr>
        <td>
          ${finding.check()}
          @if(!finding.holds())<ul class="mt-1 mb-0">@for(var fault : finding.faults())<li>${fault}</li>@endfor</ul>@endif
        </td>
        <td>@template.ui.badge(text = finding.holds() ? "Holds" : "Broken", tone = finding.holds() ? Tone.GOOD : Tone.BAD)</td>
      </tr>
    @endfor
  `)
`)

@import java.util.List
@import org.ratebook.engine.decision.Judgement
@import org.ratebook.office.platform.web.Tone
@param List<Judgement> judgements
@template.ui.table(columns = "Requirement|Clause|Result", rows = judgements, empty = "No requirement applies.", content = @`
    @for(var judgement : judgements)
        <tr>
            <td>
                <details>
                    <summary>${judgement.criterion().says()}</summary>
                    <ul class="small mt-2 mb-0">@for(var step : judgement.steps())<li>${step}</li>@endfor</ul>
                </details>
            </td>
            <td>${judgement.criterion().clause()}</td>
            <td>@template.ui.badge(text = judgement.standing(), tone = judgement.met() ? Tone.GOOD : judgement.standing() == Judgement.Standing.FAILED ? Tone.BAD : Tone.WARNING)</td>
        </tr>
    @endfor
`)

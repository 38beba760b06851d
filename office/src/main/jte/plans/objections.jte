@import org.ratebook.engine.decision.Verdict
@param Verdict verdict
<ul class="mb-0">@for(var objection : verdict.objections())<li>${objection.toString()}</li>@endfor</ul>

@import java.util.List
@import org.ratebook.engine.decision.Objection
@param List<Objection> objections
<ul class="mb-2">
  @for(var objection : objections)
    <li>${objection.says()} <span class="text-secondary">(${objection.clause()})</span></li>
  @endfor
</ul>

@import org.ratebook.office.platform.web.Failure
@param Failure failure
<div role="alert">
  @for(var problem : failure.problems())<p>${problem.toString()}</p>@endfor
</div>
<button type="button" class="btn" data-back>Go back</button>

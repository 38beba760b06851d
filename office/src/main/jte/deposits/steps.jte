@import java.util.List
@param List<String> steps
<ul class="mb-0">@for(var step : steps)<li>${step}</li>@endfor</ul>

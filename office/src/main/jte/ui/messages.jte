@import org.ratebook.office.platform.web.*
!{var message = Page.current().message(); var problems = Page.current().forms().problems();}
@if(message != null && !message.isEmpty())
  <div class="notice tone-good" role="status">${message}</div>
@endif
@if(!problems.isEmpty())
  <div class="notice tone-bad" role="alert" id="problems" tabindex="-1">
    <strong>That could not be done.</strong>
    <ul>
      @for(var problem : problems)
        <li>@if(problem.fieldId() != null)<a href="#${problem.fieldId()}">${problem.text()}</a>@else${problem.text()}@endif</li>
      @endfor
    </ul>
  </div>
@endif

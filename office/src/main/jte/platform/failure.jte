@import org.ratebook.office.platform.web.*
@param Failure failure
@if(Page.current().role().isPresent())
  @template.ui.page(title = failure.title(), content = @`
    @template.ui.card(content = @`@template.platform.failureText(failure = failure)`)
  `)
@else
  @template.platform.fault(failure = failure)
@endif

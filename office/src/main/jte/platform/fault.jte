@import org.ratebook.office.platform.web.Failure
@param Failure failure
@template.ui.narrow(title = failure.title(), content = @`@template.platform.failureText(failure = failure)`)

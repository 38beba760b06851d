@import java.util.List
@import org.ratebook.office.accounts.pages.AccountFrame
@import org.ratebook.office.platform.web.*
@param AccountFrame frame
@param String view
@param gg.jte.Content content
!{var tab = frame.href("collections");}
!{var views = List.of(new Option("", "Notices and shut-off"), new Option("/protections", "Protections and findings"), new Option("/charges", "Fees and late charges"), new Option("/debt", "Bad debt"));}
@template.accounts.frame(frame = frame, content = @`
  @template.ui.tabs(links = Option.of(views, each -> tab + each.value(), Option::label), current = tab + view, label = "Collections")
  ${content}
`)

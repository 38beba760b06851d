@import java.util.List
@import org.ratebook.engine.book.Book
@import org.ratebook.office.accounts.ServiceDetails
@import org.ratebook.office.accounts.pages.*
@import org.ratebook.office.applications.*
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.web.*
@param AccountFrame frame
@param List<Application> applications
@param List<Book> books
@param List<Applications.EquipmentNotice> notices
@param List<ServiceDetails> services
!{var today = Page.current().today();}
@template.accounts.frame(frame = frame, content = @`
  @template.ui.card(title = "Applications", flush = true, content = @`@template.applications.rows(applications = applications, rows = applications)`)
  @template.applications.start(books = books, query = AccountLinks.query(frame.account()))
  @if(!notices.isEmpty())
    @template.ui.card(title = "Notices of changed equipment", flush = true, content = @`
      @template.ui.table(columns = "Received|Change|Made on|Timing", content = @`
        @for(var notice : notices)
          <tr><td>${Show.date(notice.receivedOn())}</td><td>${notice.description()}</td><td>${Show.date(notice.changeOn())}</td><td>${notice.timeliness()}</td></tr>
        @endfor
      `)
    `)
  @endif
  @if(!services.isEmpty() && Page.current().may(Permission.SERVE_CUSTOMERS))
    @template.ui.card(title = "Record a notice of changed equipment", content = @`
      @template.ui.form(action = AccountLinks.to(frame.account(), "equipment-notices"), submit = "Record the notice", content = @`
        @template.ui.select(name = "serviceId", label = "Service", options = Option.of(services, ServiceDetails::id, ServiceDetails::label))
        @template.ui.field(name = "description", label = "What changes")
        @template.ui.field(name = "changeOn", label = "Day of the change", type = "date")
        @template.ui.field(name = "date", label = "Received in writing on", type = "date", value = today)
      `)
    `)
  @endif
`)

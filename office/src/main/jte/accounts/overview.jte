@import java.util.List
@import org.ratebook.office.accounts.*
@import org.ratebook.office.accounts.pages.*
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.web.*
@param AccountFrame frame
@param List<ServiceDetails> services
@param List<AccountPanel> panels
@param List<TimelineEntry> events
@param Templates templates
!{var account = frame.account();}
@template.accounts.frame(frame = frame, content = @`
    @template.ui.card(title = "Services", flush = true, actions = @`
        @template.ui.link(href = "/move-in" + AccountLinks.query(account), label = "Add a service", needs = Permission.SERVE_CUSTOMERS)
    `, content = @`
        @template.ui.table(columns = "Service|Schedule|Cycle|Billed through|Status|>Actions", rows = services, empty = "No services yet.", content = @`
            @for(var details : services)
                !{var service = details.service();}
                <tr>
                    <td><a href="/services/${service.id()}">${details.label()}</a></td>
                    <td>${details.termsOn(Page.current().today()).schedule()}<div class="text-secondary small">${service.book()}</div></td>
                    <td>${service.cycle()}</td>
                    <td>${service.billedThrough().equals(service.startsOn()) ? "Not yet billed" : Show.date(service.billedThrough())}</td>
                    <td>@template.accounts.status(service = service)</td>
                    <td class="text-end text-nowrap">
                        @if(!details.installations().isEmpty())@template.ui.link(href = "/services/" + service.id() + "/reads", label = "Reads")@endif
                        @if(service.stopsOn() == null)@template.ui.link(href = "/services/" + service.id() + "/move-out", label = "Move out", needs = Permission.SERVE_CUSTOMERS)@endif
                    </td>
                </tr>
            @endfor
        `)
    `)
    <div class="row">
        <div class="col-lg-7">
            @for(var panel : panels)
                <%-- What a template renders has been escaped by that template. --%>
                $unsafe{templates.render(panel.template(), panel.model())}
            @endfor
            @template.ui.card(title = "Contact", content = @`
                @template.ui.facts(content = @`
                    @template.ui.fact(label = "Mailing address", value = account.mailingAddress())
                    @template.ui.fact(label = "Phone", value = account.phone())
                    @template.ui.fact(label = "E-mail", value = account.email())
                    @template.ui.fact(label = "Bills", value = account.paperless() ? "Paperless" : "On paper")
                `)
            `)
        </div>
        <div class="col-lg-5">
            @template.ui.card(title = "Recent activity", flush = true, content = @`
                @template.ui.table(columns = "Date|Event|>Amount", rows = events, empty = "Nothing yet.", content = @`
                    @template.accounts.events(events = events)
                `)
            `)
        </div>
    </div>
`)

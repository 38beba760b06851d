@import java.util.List
@import org.ratebook.office.accounts.*
@import org.ratebook.office.accounts.pages.*
@import org.ratebook.office.platform.Permission
@import org.ratebook.office.platform.changes.Change
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.web.*
@param AccountFrame frame
@param List<Holder> holders
@param List<Account> others
@param Paged<Change> changes
!{var account = frame.account();}
!{var present = holders.stream().filter(holder -> holder.until() == null).toList();}
@template.accounts.frame(frame = frame, content = @`
    <div class="row">
        @if(Page.current().may(Permission.SERVE_CUSTOMERS))
            <div class="col-lg-6">
                @template.ui.card(title = "Class and contact", content = @`
                    @template.ui.form(action = AccountLinks.to(account, "details"), submit = "Save details", content = @`
                        @template.ui.select(name = "accountClass", label = "Class", options = Option.of(AccountClass.class), value = account.accountClass())
                        @template.ui.field(name = "mailingAddress", label = "Mailing address", value = account.mailingAddress(), required = false)
                        @template.ui.field(name = "phone", label = "Phone", value = account.phone(), required = false)
                        @template.ui.field(name = "email", label = "E-mail", type = "email", value = account.email(), required = false)
                        @template.ui.field(name = "paperless", label = "Send bills by e-mail only", type = "checkbox", value = account.paperless(), required = false)
                    `)
                `)
                @template.ui.card(title = "Change a name", content = @`
                    @template.ui.form(action = AccountLinks.to(account, "holders/rename"), submit = "Change name", content = @`
                        @template.ui.select(name = "holder", label = "Holder", options = Option.of(present, holder -> "" + holder.id(), Holder::name), value = present.get(0).id())
                        @template.ui.field(name = "newName", label = "New name", help = "For the same customer. Someone else takes over by moving in.")
                    `)
                `)
            </div>
        @endif
        <div class="col-lg">
            @template.ui.card(title = "Holders", flush = true, content = @`
                @template.ui.table(columns = "Name|Since|Until", rows = holders, empty = "No holders.", content = @`
                    @for(var holder : holders)
                        <tr>
                            <td>${holder.name()}</td>
                            <td>${Show.date(holder.since())}</td>
                            <td>
                                @if(holder.until() != null)
                                    ${Show.date(holder.until())}
                                @elseif(present.size() > 1)
                                    @template.ui.button(action = AccountLinks.to(account, "holders/" + holder.id() + "/remove"), label = "Remove", needs = Permission.SERVE_CUSTOMERS, confirm = "Remove " + holder.name() + " from this account?")
                                @endif
                            </td>
                        </tr>
                    @endfor
                `)
            `)
            @if(!others.isEmpty())
                @template.ui.card(title = "Their other accounts", content = @`
                    <ul class="mb-0">
                        @for(var other : others)<li><a href="${AccountLinks.to(other.number())}">${other.number()}, ${other.name()}</a></li>@endfor
                    </ul>
                `)
            @endif
            @if(Page.current().may(Permission.SERVE_CUSTOMERS))
                @template.ui.card(title = "Add a joint holder", content = @`
                    @template.ui.form(action = AccountLinks.to(account, "holders"), submit = "Add holder", content = @`
                        @template.ui.field(name = "name", label = "Name")
                        @template.ui.field(name = "alsoHolds", label = "Another account of theirs", required = false, help = "Its number, if they are already a customer.")
                    `)
                `)
            @endif
        </div>
    </div>
    @template.ui.card(title = "Who changed what", flush = true, content = @`
        @template.ui.changes(changes = changes)
    `)
`)

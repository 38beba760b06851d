@import java.util.List
@import org.ratebook.office.platform.*
@import org.ratebook.office.platform.database.Paged
@import org.ratebook.office.platform.mail.QueuedMail
@import org.ratebook.office.platform.web.*
@param QueuedMail.State state
@param Paged<QueuedMail> messages
@param boolean serverSet
@template.ui.page(title = "Outbox", subtitle = "E-mail to customers. It waits here until the mail server has taken it.", content = @`
  @if(!serverSet)
    @template.ui.notice(tone = Tone.WARNING, content = @`
      Nothing is sent until an administrator gives the mail server and the office's e-mail address under Settings.
    `)
  @endif
  @template.ui.tabs(links = Option.of(List.of(QueuedMail.State.values()), each -> "/outbox?state=" + Words.of(each), Words::label))
  @template.ui.card(flush = true, content = @`
    @template.ui.table(columns = "To|Subject|Queued|" + (state == QueuedMail.State.SENT ? "Sent" : "Last problem"), rows = messages,
        empty = "No " + Words.of(state) + " messages.", content = @`
      @for(var message : messages.items())
        <tr>
          <td>${message.recipient()}</td>
          <td>${message.subject()}</td>
          <td class="text-nowrap">${Show.time(message.queuedAt())}</td>
          <td>
            ${Show.time(message.sentAt())}${message.error()}
            @if(state == QueuedMail.State.FAILED)
              <div class="btn-list align-items-end mt-2">
                @template.ui.form(action = "/outbox/" + message.id() + "/retry", submit = "Try again", inline = true, tone = Tone.PLAIN, needs = Permission.SERVE_CUSTOMERS, content = @`
                  @template.ui.field(name = "recipient", label = "Send to", type = "email", value = message.recipient())
                `)
                @template.ui.button(action = "/outbox/" + message.id() + "/discard", label = "Discard", tone = Tone.BAD, confirm = "Give up on this message?", needs = Permission.SERVE_CUSTOMERS)
              </div>
            @endif
          </td>
        </tr>
      @endfor
    `)
  `)
`)

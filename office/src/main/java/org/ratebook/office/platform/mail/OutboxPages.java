package org.ratebook.office.platform.mail;

import java.time.LocalDate;
import java.util.List;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.navigation.MenuItem;
import org.ratebook.office.platform.navigation.Section;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.platform.web.Tone;
import org.ratebook.office.platform.web.WorkItem;
import org.ratebook.office.platform.web.WorkSource;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
@Requires(Permission.SERVE_CUSTOMERS)
record OutboxPages(Outbox outbox, MailServer server) implements WorkSource {

    @Override
    public List<WorkItem> waiting(LocalDate today) {
        return List.of(new WorkItem(
                outbox.count(QueuedMail.State.FAILED),
                "E-mails that could not be sent",
                "/outbox?state=failed",
                Tone.BAD,
                Permission.SERVE_CUSTOMERS));
    }

    @GetMapping("/outbox")
    @Requires(Permission.VIEW)
    @MenuItem(section = Section.OFFICE, order = 30, label = "Outbox")
    ModelAndView page(@RequestParam(defaultValue = "waiting") QueuedMail.State state, Paging paging) {
        return Pages.show(
                "platform/outbox", "state", state, "messages", outbox.list(state, paging), "serverSet", server.isSet());
    }

    record Retry(String recipient) {}

    @PostMapping("/outbox/{id}/retry")
    ModelAndView retry(@PathVariable long id, @Form Retry retry) {
        outbox.retry(id, retry.recipient());
        return Pages.done("The message is waiting to be sent again.", "/outbox?state=failed");
    }

    @PostMapping("/outbox/{id}/discard")
    ModelAndView discard(@PathVariable long id) {
        outbox.discard(id);
        return Pages.done("The message was discarded.", "/outbox?state=failed");
    }
}

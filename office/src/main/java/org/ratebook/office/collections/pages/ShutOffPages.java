package org.ratebook.office.collections.pages;

import java.util.Map;
import org.ratebook.engine.Refusal;
import org.ratebook.office.accounts.pages.AccountFrames;
import org.ratebook.office.collections.Restorations;
import org.ratebook.office.collections.ShutOff;
import org.ratebook.office.collections.ShutOffs;
import org.ratebook.office.collections.files.RestorationLetters;
import org.ratebook.office.collections.sql.ShutOffStore;
import org.ratebook.office.fieldwork.FieldOrder;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.platform.web.Reason;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/shut-offs")
@Requires(Permission.VIEW)
record ShutOffPages(
        ShutOffs shutOffs,
        Restorations restorations,
        RestorationLetters letters,
        AccountFrames frames,
        OfficeClock clock,
        ShutOffStore store) {

    @GetMapping
    ModelAndView list(Paging paging) {
        return Pages.show("collections/shutOffs", "shutOffs", store.all(paging));
    }

    @PostMapping
    @Requires(Permission.SERVE_CUSTOMERS)
    ModelAndView order(@Form ShutOffs.NewShutOff request) {
        FieldOrder order = shutOffs.order(request.serviceId(), request.ground(), request.scheduledFor(), clock.today());
        return Pages.done(
                "Shut-off ordered. It is checked again when it is carried out.", "/field-orders/{id}", order.id());
    }

    @GetMapping("/{id}")
    ModelAndView show(@PathVariable long id, @RequestParam Map<String, String> query) {
        ShutOff off = store.get(id);
        Map<String, String> inputs = Restorations.FeeAnswers.inQuery(query);
        FieldOrder ordered = restorations.ordered(off).orElse(null);
        ModelAndView page = Pages.show(
                        "collections/shutOff", "frame", frames.of(off.account(), CollectionsOnAccount.TAB))
                .addObject("off", off)
                .addObject("ordered", ordered)
                .addObject("questions", restorations.questions(off))
                .addObject("inputs", inputs);
        if (off.restoredOn() == null && ordered == null) {
            try {
                page.addObject("quote", restorations.quote(id, inputs, clock.today()));
            } catch (Refusal unpriced) {
                // The page must still show its questions, since an answer may be what is missing.
                page.addObject("unpriced", unpriced.getMessage());
            }
        }
        return page;
    }

    @GetMapping("/{id}/pdf")
    ResponseEntity<byte[]> letter(@PathVariable long id, @RequestParam Map<String, String> query) {
        return letters.download(id, Restorations.FeeAnswers.inQuery(query), clock.today());
    }

    @PostMapping("/{id}/restore")
    @Requires(Permission.SERVE_CUSTOMERS)
    ModelAndView restore(@PathVariable long id, @Form Restorations.FeeAnswers answers) {
        FieldOrder order = restorations.order(id, answers.inputs(), clock.today());
        return Pages.done("Restoration ordered.", "/field-orders/{id}", order.id());
    }

    @PostMapping("/{id}/wrongful")
    @Requires(Permission.APPROVE)
    ModelAndView wrongful(@PathVariable long id, @Form Reason why) {
        restorations.declareWrongful(id, why.reason(), clock.today());
        return Pages.done("Recorded as wrongful. Restoration is free.", "/shut-offs/{id}", id);
    }
}

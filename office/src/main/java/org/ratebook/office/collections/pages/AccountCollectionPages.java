package org.ratebook.office.collections.pages;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.terms.ShutOffTerms;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.accounts.pages.AccountFrame;
import org.ratebook.office.accounts.pages.AccountFrames;
import org.ratebook.office.collections.IssuedNotice;
import org.ratebook.office.collections.Notices;
import org.ratebook.office.collections.Protections;
import org.ratebook.office.collections.ShutOffs;
import org.ratebook.office.collections.Violations;
import org.ratebook.office.collections.rules.DoorHangerOrders;
import org.ratebook.office.fieldwork.FieldOrder;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.Permission;
import org.ratebook.office.platform.Requires;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.web.Form;
import org.ratebook.office.platform.web.Option;
import org.ratebook.office.platform.web.Pages;
import org.ratebook.office.platform.web.Reason;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** The account's Collections tab: the shut-off check, its notices, and the protections and findings behind them. */
@Controller
@RequestMapping("/accounts/{number}/collections")
@Requires(Permission.SERVE_CUSTOMERS)
record AccountCollectionPages(
        AccountFrames frames,
        Accounts accounts,
        Services services,
        ShutOffs shutOffs,
        Notices notices,
        DoorHangerOrders doorHangers,
        Protections protections,
        Violations violations,
        OfficeClock clock) {

    private static final String TAB = "/accounts/{number}/collections";
    private static final String RECORD = TAB + "/protections";

    @GetMapping
    @Requires(Permission.VIEW)
    ModelAndView show(
            @PathVariable String number, @RequestParam(required = false) @Nullable LocalDate on, Paging paging) {
        AccountFrame frame = frames.of(number, CollectionsOnAccount.TAB);
        long id = frame.account().id();
        LocalDate day = requireNonNullElse(on, clock.today());
        return Pages.show("collections/account", "frame", frame)
                .addObject("day", day)
                .addObject("answers", shutOffs.checkAll(id, day))
                .addObject("shutOffs", shutOffs.of(id))
                .addObject("due", notices.due(id, clock.today()))
                .addObject("notices", notices.of(id, paging));
    }

    @PostMapping("/notices")
    ModelAndView give(@PathVariable String number, @Form Notices.NewNotice notice) {
        IssuedNotice given = notices.give(accounts.get(number).id(), notice, clock.today());
        return Pages.done("Recorded: " + given.label() + ".", TAB, number);
    }

    @PostMapping("/postings")
    ModelAndView sendCrew(@PathVariable String number, @Form Notices.NewNotice notice) {
        FieldOrder order = doorHangers.order(accounts.get(number).id(), notice, clock.today());
        return Pages.done("Order opened.", "/field-orders/{id}", order.id());
    }

    @GetMapping("/protections")
    @Requires(Permission.VIEW)
    ModelAndView record(@PathVariable String number) {
        AccountFrame frame = frames.of(number, CollectionsOnAccount.TAB);
        long id = frame.account().id();
        List<ServiceDetails> running = services.ofAccount(id).stream()
                .filter(each -> each.service().activeOn(clock.today()))
                .toList();
        Map<String, ShutOffTerms.Ground> grounds = new LinkedHashMap<>();
        running.forEach(each -> grounds.putAll(violations.grounds(each.service().book())));
        return Pages.show("collections/protections", "frame", frame)
                .addObject("protections", protections.of(id))
                .addObject("findings", violations.of(id))
                .addObject("services", running)
                .addObject(
                        "grounds",
                        Option.of(
                                grounds.entrySet(),
                                Map.Entry::getKey,
                                ground -> ground.getValue().label()));
    }

    @PostMapping("/protections")
    ModelAndView protect(@PathVariable String number, @Form Protections.NewProtection protection) {
        protections.add(accounts.get(number).id(), protection, clock.today());
        return Pages.done("Recorded.", RECORD, number);
    }

    @PostMapping("/protections/{id}/end")
    @Requires(Permission.APPROVE)
    ModelAndView end(@PathVariable String number, @PathVariable long id, @Form Reason why) {
        protections.end(id, why.reason(), clock.today());
        return Pages.done("It holds through today, and then ends.", RECORD, number);
    }

    @PostMapping("/findings")
    ModelAndView find(@PathVariable String number, @Form Violations.NewFinding finding) {
        violations.record(finding, clock.today());
        return Pages.done("Finding recorded.", TAB, number);
    }

    @PostMapping("/findings/{id}/cure")
    ModelAndView cure(@PathVariable String number, @PathVariable long id) {
        violations.cure(id, clock.today());
        return Pages.done("Recorded as put right.", RECORD, number);
    }
}

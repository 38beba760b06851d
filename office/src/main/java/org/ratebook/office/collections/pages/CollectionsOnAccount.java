package org.ratebook.office.collections.pages;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.ShutOffDemand;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.TimelineEntry;
import org.ratebook.office.accounts.pages.AccountExtension;
import org.ratebook.office.accounts.pages.AccountLinks;
import org.ratebook.office.accounts.pages.AccountTab;
import org.ratebook.office.accounts.pages.HeaderFigure;
import org.ratebook.office.collections.BadDebts;
import org.ratebook.office.collections.DelinquencySnapshots;
import org.ratebook.office.collections.IssuedNotice;
import org.ratebook.office.collections.Notices;
import org.ratebook.office.collections.Protection;
import org.ratebook.office.collections.Protections;
import org.ratebook.office.collections.ShutOff;
import org.ratebook.office.collections.ShutOffs;
import org.ratebook.office.collections.Violation;
import org.ratebook.office.collections.Violations;
import org.ratebook.office.collections.sql.BadDebtStore;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.web.Show;
import org.ratebook.office.platform.web.Tone;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** The Collections tab, the warnings in the account's header, and collections' events on its timeline. */
@Component
@Order(60)
record CollectionsOnAccount(
        Notices notices,
        Protections protections,
        Violations violations,
        ShutOffs shutOffs,
        BadDebts badDebts,
        DelinquencySnapshots snapshots,
        BadDebtStore debtStore)
        implements AccountExtension {

    static final String TAB = "collections";

    @Override
    public List<AccountTab> tabs(Account account) {
        return List.of(new AccountTab("Collections", TAB));
    }

    @Override
    public List<HeaderFigure> figures(Account account, LocalDate today) {
        List<HeaderFigure> facts = new ArrayList<>();
        shutOffs.of(account.id()).stream()
                .filter(off -> off.restoredOn() == null)
                .findFirst()
                .ifPresent(off -> facts.add(
                        new HeaderFigure("Shut off", Show.date(off.offOn()), Tone.BAD, "/shut-offs/" + off.id())));
        for (ShutOffDemand demand : snapshots.demands(account.id(), today)) {
            String by = demand.payBy().isBefore(today) ? "Now" : "By " + Show.date(demand.payBy());
            facts.add(new HeaderFigure(
                    by + ", to prevent shut-off",
                    Show.money(demand.amount()),
                    Tone.BAD,
                    AccountLinks.to(account, TAB)));
        }
        long held = protections.of(account.id()).stream()
                .filter(protection -> protection.holdsOn(today))
                .count();
        if (held > 0) {
            facts.add(new HeaderFigure(
                    "Protections", held + " on record", Tone.INFO, AccountLinks.to(account, TAB + "/protections")));
        }
        Money writtenOff = badDebts.writtenOff(account.id());
        if (writtenOff.signum() > 0) {
            facts.add(new HeaderFigure(
                    "Written off", Show.money(writtenOff), Tone.WARNING, AccountLinks.to(account, TAB + "/debt")));
        }
        return facts;
    }

    /** Late charges, fees, transfers and write-offs are on the timeline as ledger entries. */
    @Override
    public List<TimelineEntry> events(Account account, int limit) {
        List<TimelineEntry> events = new ArrayList<>();
        for (ShutOff off : shutOffs.of(account.id())) {
            String href = "/shut-offs/" + off.id();
            String wrongful = off.wrongfulFor() == null ? "" : "The shut-off was wrongful";
            add(events, off.restoredOn(), "Service restored", wrongful, href);
            add(events, off.offOn(), "Service shut off", off.steps().get(0), href);
        }
        for (IssuedNotice notice : notices.of(account.id(), Paging.first(limit)).items()) {
            add(
                    events,
                    notice.day(),
                    notice.label() + (notice.withdrawnFor() == null ? "" : ", withdrawn"),
                    Words.label(notice.delivery()) + ". " + notice.clause(),
                    "/notices/" + notice.id());
        }
        String record = AccountLinks.to(account, TAB + "/protections");
        for (Protection protection : protections.of(account.id())) {
            String title = "On record: " + Words.label(protection.kind());
            add(events, protection.since(), title, requireNonNullElse(protection.note(), ""), record);
        }
        for (Violation violation : violations.of(account.id())) {
            add(events, violation.curedOn(), "Put right: " + violation.label(), "", record);
            add(events, violation.foundOn(), "Found: " + violation.label(), violation.clause(), record);
        }
        String debt = AccountLinks.to(account, TAB + "/debt");
        for (BadDebts.Referral referral : debtStore.referrals(account.id())) {
            add(events, referral.recalledOn(), "Debt recalled from " + referral.agency(), "", debt);
            String amount = Show.money(referral.amount());
            add(events, referral.referredOn(), "Debt referred to " + referral.agency(), amount, debt);
        }
        return events;
    }

    private static void add(
            List<TimelineEntry> events, @Nullable LocalDate on, String title, String detail, String href) {
        if (on != null) {
            events.add(new TimelineEntry(on, title, detail, null, href));
        }
    }
}

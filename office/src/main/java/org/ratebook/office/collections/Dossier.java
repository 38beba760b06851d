package org.ratebook.office.collections;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ratebook.engine.Money;
import org.ratebook.engine.collections.AccountFacts;
import org.ratebook.engine.collections.Circumstance;
import org.ratebook.engine.collections.Debt;
import org.ratebook.engine.collections.GivenNotice;
import org.ratebook.engine.decision.Inquiry;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.library.Edition;
import org.ratebook.office.platform.Words;
import org.ratebook.office.standing.Standing;

/**
 * All that bears on one account at the end of one day, in the engine's terms.
 *
 * @param notices those not withdrawn, of any date
 * @param protections of any date
 */
record Dossier(
        Debtor debtor,
        Edition edition,
        LocalDate day,
        List<Debt> debts,
        List<Sent> notices,
        List<Protection> protections,
        List<Finding> findings,
        Standing standing) {

    /** A notice with the day on which it really went out. */
    record Sent(long id, GivenNotice given, LocalDate sentOn) {

        GivenNotice asSent(LocalDate day) {
            return sentOn.isAfter(day)
                    ? given
                    : new GivenNotice(given.kind(), given.by(), sentOn, given.subjects(), given.notBefore());
        }
    }

    long id() {
        return account().id();
    }

    Account account() {
        return debtor.account();
    }

    boolean served() {
        return debtor.served();
    }

    /** For amounts, which follow the account's present class. */
    Inquiry pricing() {
        return edition.inquiry(Words.of(account().accountClass()), day);
    }

    /** For notices and shut-off. A debt run up as a home keeps a home's rights, whatever the class is changed to. */
    Inquiry inquiry() {
        LocalDate home = debtor.billedAsHomeOn();
        return home != null && debts.stream().anyMatch(debt -> !debt.presented().isAfter(home))
                ? edition.inquiry(Words.of(AccountClass.RESIDENTIAL), day)
                : pricing();
    }

    /** For the timeline, on which a notice stands on its own day. */
    AccountFacts facts() {
        return facts(notices.stream().map(Sent::given).toList(), findings);
    }

    /** For the guard and for staff: a notice that went out late, as after a missed close, runs from when it went. */
    AccountFacts factsAsSent(Predicate<Finding> relevant) {
        return facts(
                notices.stream().map(notice -> notice.asSent(day)).toList(),
                findings.stream().filter(relevant).toList());
    }

    Dossier with(GivenNotice notice) {
        List<Sent> all = new ArrayList<>(notices);
        all.add(new Sent(0, notice, notice.on()));
        return new Dossier(debtor, edition, day, debts, all, protections, findings, standing);
    }

    /** The same facts, to be judged under another book or on another day. */
    Dossier under(Edition other, LocalDate on) {
        return new Dossier(debtor, other, on, debts, notices, protections, findings, standing);
    }

    Money pastDue() {
        return overdueDebts().map(Debt::unpaid).reduce(Money.ZERO, Money::plus);
    }

    /** Whether anything that a notice was about is still past due or uncured. */
    boolean stillConcerns(GivenNotice notice) {
        return overdueDebts().anyMatch(debt -> notice.subjects().contains(debt.id()))
                || findings.stream()
                        .anyMatch(finding ->
                                finding.standsOn(day) && notice.subjects().contains(finding.subject()));
    }

    /** The earliest shut-off day named by a notice that still concerns the account. */
    Optional<LocalDate> noticedFor() {
        return notices.stream()
                .map(Sent::given)
                .filter(this::stillConcerns)
                .flatMap(notice -> Stream.ofNullable(notice.notBefore()))
                .min(Comparator.naturalOrder());
    }

    boolean planKept() {
        return standing.plans().stream()
                .anyMatch(plan -> plan.brokenOn() == null || plan.brokenOn().isAfter(day));
    }

    Optional<Protection> thirdParty() {
        return protections.stream()
                .filter(protection -> protection.kind() == Circumstance.THIRD_PARTY && protection.holdsOn(day))
                .findFirst();
    }

    private Stream<Debt> overdueDebts() {
        return debts.stream().filter(debt -> debt.due().isBefore(day));
    }

    private AccountFacts facts(List<GivenNotice> given, List<Finding> found) {
        return new AccountFacts(
                debts,
                found.stream().map(Finding::violation).toList(),
                given,
                standing.disputes(),
                standing.extensions(),
                standing.plans(),
                protections.stream()
                        .filter(protection -> protection.holdsOn(day))
                        .map(Protection::kind)
                        .collect(toSet()),
                debtor.monthlyBill());
    }
}

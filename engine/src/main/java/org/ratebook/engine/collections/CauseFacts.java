package org.ratebook.engine.collections;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.Names;
import org.ratebook.engine.disputes.AppealRules;
import org.ratebook.engine.formula.Scope;
import org.ratebook.engine.terms.NoticeRule;
import org.ratebook.engine.terms.ShutOffTerms;

/** The facts that a book's notices and protections may ask about, for one subject on one day. */
record CauseFacts(ShutOffRules rules, ShutOffFacts account, ShutOffCause subject, LocalDate day) {

    private static final Map<String, Circumstance> CIRCUMSTANCES = Arrays.stream(Circumstance.values())
            .collect(Collectors.toUnmodifiableMap(each -> Names.kebab(each.name()), each -> each));

    Scope scope() {
        return rules.scopeOn(day).with(this::fact);
    }

    /** The notices about this subject that had been given by this day. */
    List<GivenNotice> notices() {
        return account.notices().stream()
                .filter(notice ->
                        notice.subjects().contains(subject.id()) && !notice.on().isAfter(day))
                .toList();
    }

    /** The notices whose deadlines the utility must honor for this subject. */
    Stream<GivenNotice> promises() {
        return subject.debt() == null
                ? notices().stream()
                : account.notices().stream()
                        .filter(notice -> !notice.on().isAfter(day)
                                && account.violations().stream()
                                        .noneMatch(found -> notice.subjects().contains(found.id())));
    }

    boolean planKept() {
        return account.plans().stream().anyMatch(plan -> plan.isKept(day));
    }

    /** The last day of the extensions that are running on this day, among those chosen. */
    Optional<LocalDate> extendedUntil(Predicate<ShutOffFacts.Extension> chosen) {
        return account.extensions().stream()
                .filter(chosen)
                .map(ShutOffFacts.Extension::until)
                .filter(until -> !until.isBefore(day))
                .max(Comparator.naturalOrder());
    }

    private @Nullable Object fact(String name) {
        Debt debt = subject.debt();
        Debt.BackBill corrects = debt == null ? null : debt.corrects();
        return switch (name) {
            case "ground" -> subject.ground();
            case "presented" -> debt == null ? subject.begins() : debt.presented();
            case "due" -> debt == null ? subject.begins() : debt.due();
            case "past-due" -> pastDue().map(Debt::unpaid).reduce(Money.ZERO, Money::plus);
            case "monthly-bill" -> account.monthlyBill();
            case "shut-off-scheduled" -> scheduledDay().isPresent();
            case "scheduled-day" -> scheduledDay().orElse(null);
            case "disputed" -> isDisputed(subject.id());
            case "largest-disputed" -> isLargestDisputed();
            case "dispute-paid" -> disputedSumIs(ShutOffFacts.DisputedSum.PAID);
            case "dispute-unaffordable" -> disputedSumIs(ShutOffFacts.DisputedSum.UNAFFORDABLE);
            case "account-disputed" -> disputes().findAny().isPresent();
            case "timely-dispute" -> timelyDisputes().findAny().isPresent();
            case "later-bills-paid" -> laterBillsPaid();
            case "account-extended" -> extendedUntil(any -> true).isPresent();
            case "extended-until" -> extendedUntil(any -> true).orElse(null);
            case "plan-kept" -> planKept();
            case "back-bill" -> corrects != null;
            case "corrects-from" -> corrects == null ? null : corrects.from();
            case "corrects-to" -> corrects == null ? null : corrects.to();
            case "customer-caused" -> corrects != null && corrects.customerCaused();
            case "other-class" -> debt != null && debt.otherClass();
            default ->
                CIRCUMSTANCES.containsKey(name) ? account.circumstances().contains(CIRCUMSTANCES.get(name)) : null;
        };
    }

    /** The day named by the shut-off notice or, after a broken plan, the day of the break if that is later. */
    private Optional<LocalDate> scheduledDay() {
        Stream<LocalDate> named = notices().stream()
                .filter(notice -> notice.kind().equals(NoticeRule.SHUT_OFF)
                        && !notice.sentOn().isBefore(subject.noticesFrom()))
                .flatMap(notice -> Stream.ofNullable(notice.notBefore()));
        Stream<LocalDate> broken =
                subject.ground().equals(ShutOffTerms.BROKEN_PLAN) ? Stream.of(subject.arose()) : Stream.empty();
        return Stream.concat(named, broken).max(Comparator.naturalOrder());
    }

    private Stream<Debt> pastDue() {
        return account.debts().stream().filter(debt -> debt.isPastDue(day));
    }

    private Stream<ShutOffFacts.Dispute> disputes() {
        return account.disputes().stream().filter(dispute -> !dispute.raised().isAfter(day));
    }

    private Stream<ShutOffFacts.Dispute> timelyDisputes() {
        return disputes()
                .filter(dispute -> AppealRules.isTimely(rules.context().on(dispute.raised()), dispute.received()));
    }

    private boolean isDisputed(String bill) {
        return disputes().anyMatch(dispute -> dispute.bill().equals(bill));
    }

    private boolean disputedSumIs(ShutOffFacts.DisputedSum sum) {
        return disputes().anyMatch(dispute -> dispute.bill().equals(subject.id()) && dispute.sum() == sum);
    }

    /** Where only one disputed bill may be withheld, the customer has the benefit of the largest. */
    private boolean isLargestDisputed() {
        return pastDue()
                .filter(debt -> isDisputed(debt.id()))
                .max(Comparator.comparing(Debt::unpaid).thenComparing(Debt::presented, Comparator.reverseOrder()))
                .filter(debt -> debt.id().equals(subject.id()))
                .isPresent();
    }

    /** Whether every bill since the first disputed one is paid. Disputing the later ones too does not excuse them. */
    private boolean laterBillsPaid() {
        LocalDate first = timelyDisputes()
                .map(ShutOffFacts.Dispute::received)
                .min(Comparator.naturalOrder())
                .orElse(LocalDate.MIN);
        return pastDue().noneMatch(debt -> debt.presented().isAfter(first));
    }
}

package org.ratebook.engine.simulation.model;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratebook.engine.simulation.model.Observed.Entry;
import org.ratebook.engine.simulation.model.Observed.Letter;
import org.ratebook.engine.simulation.model.Observed.Unpaid;

/** Judges a shut-off that the guard has allowed, by the model's own reading of the tariffs and the Public Utilities Code. */
final class ShutOffInvariants {
    private static final Set<String> SPOKEN = Set.of("call", "visit");
    private static final Set<String> WRITTEN = Set.of("mail", "email", "delivery", "posting");
    private static final Set<String> POSTED = Set.of("posting");
    private static final Set<String> ANY_WAY =
            Set.of("mail", "email", "delivery", "posting", "call", "visit", "failed-contact");

    private final StoryLog diary;
    private final AccountDriver desk;
    private final long service;
    private final LocalDate day;
    private final Counts counts;
    private final Tariff tariff;
    private final boolean home;
    private final List<Letter> letters;

    ShutOffInvariants(StoryLog diary, AccountDriver desk, long service, LocalDate day, Counts counts) {
        this.diary = diary;
        this.desk = desk;
        this.service = service;
        this.day = day;
        this.counts = counts;
        this.tariff = diary.story.tariff(service);
        this.home = diary.story.isHome();
        this.letters = desk.letters().stream()
                .filter(letter -> !letter.withdrawn() && letter.services().contains(service))
                .toList();
    }

    void check(String ground) {
        List<String> wrong = ground.equals(StoryRunner.NON_PAYMENT) ? forDebt() : forFinding(ground);
        InvariantViolation.unless(
                wrong.isEmpty(),
                InvariantViolation.Of.LAWFUL_SHUT_OFF,
                () -> "service " + service + " could be shut off on " + day + " for " + ground + ", but "
                        + String.join("; ", wrong));
        counts.add("shut-offs judged");
        Stream.of("tenants", "master-meter", "third-party")
                .filter(this::holds)
                .forEach(who -> counts.add("shut-offs judged with " + who));
        if (diary.has(StepKind.BACK_BILL)) {
            counts.add("shut-offs judged with a back-bill");
        }
        if (!diary.openDisputes().isEmpty()) {
            counts.add("shut-offs judged with a dispute");
        }
    }

    private List<String> forFinding(String ground) {
        int days = switch (tariff) {
            case VERNON_GAS -> 0;
            case ISLAND_ENERGY_GAS -> 7;
            case NEEDLES_ELECTRIC -> 15;
            default -> 5;
        };
        if (ground.equals("danger")) {
            return List.of();
        } else if (tariff == Tariff.NEEDLES_ELECTRIC && home && holds("life-support")) {
            return List.of("life support depends on it");
        }
        boolean told = diary.findings(service, day).stream()
                .anyMatch(found -> ranOut(about(found.name(), found.date()), "violation", WRITTEN, days));
        return told ? List.of() : List.of("no notice of the finding had run out");
    }

    private List<String> forDebt() {
        List<String> wrong = new ArrayList<>();
        note(wrong, !tariff.isOpen(day), "the office was closed");
        note(wrong, isPlanKept(), "a plan was being kept");
        note(wrong, home && !diary.openDisputes().isEmpty(), "a home's dispute was open");
        note(
                wrong,
                home
                        && diary.all(StepKind.EXTEND)
                                .anyMatch(step -> !day.isAfter(step.date().plusDays(step.number()))),
                "a home's extension was running");
        note(
                wrong,
                home && holds("medical-certificate") && holds("unable-to-pay") && holds("accepts-installments"),
                "a physician's certificate protected it");
        List<Unpaid> all = desk.unpaid(day);
        List<Unpaid> arrears = all.stream()
                .filter(item -> item.service() == service && item.isPastDue(day))
                .toList();
        note(wrong, arrears.isEmpty(), "nothing of its own was past due");
        List<List<String>> byBill =
                arrears.stream().map(item -> against(item, arrears)).toList();
        if (!byBill.contains(List.of())) {
            byBill.stream().flatMap(List::stream).distinct().forEach(wrong::add);
        }
        return wrong;
    }

    /** Why this debt does not justify it. */
    private List<String> against(Unpaid debt, List<Unpaid> arrears) {
        List<String> wrong = new ArrayList<>();
        Step origin = diary.named(debt.bill());
        StepKind act = origin == null ? StepKind.FEE : origin.act();
        note(
                wrong,
                act == StepKind.BACK_BILL
                        && origin.number() > 3
                        && (tariff.isVictorville() || tariff == Tariff.VERNON_GAS),
                "goes back more than three months");
        note(
                wrong,
                act == StepKind.TRANSFER_OTHER_CLASS && home && tariff == Tariff.NEEDLES_ELECTRIC,
                "is another class's debt");
        note(wrong, isShieldedByDispute(debt, arrears), "is in dispute");
        LocalDate restored = diary.restoredAfterDebt.getOrDefault(service, LocalDate.MIN);
        List<Letter> told =
                about(debt.bill(), Collections.max(List.of(debt.due().plusDays(1), restored)));
        boolean afterPlan = diary.has(StepKind.PLAN, StepKind.PLAN_FOR_ALL) && toldOfBrokenPlan(told);
        note(wrong, !afterPlan && !toldOfReturn(told) && !toldOfShutOff(debt, told), "has not had its notices");
        note(wrong, !othersWereTold(told, afterPlan), "has not been told to those who depend on the service");
        note(
                wrong,
                told.stream().anyMatch(letter -> !day.isAfter(letter.payBy()) && letter.threatens()),
                "was given more time by a notice");
        note(wrong, !afterPlan && hasPaidWhatWasAsked(told), "had a notice whose sum was paid");
        note(
                wrong,
                tariff == Tariff.NEEDLES_ELECTRIC
                        && home
                        && (holds("life-support") || (holds("medical-certificate") && holds("unable-to-pay")))
                        && !ranOut(told, "medical", WRITTEN, 2),
                "has not had the time that medical risk gives");
        return wrong.stream().map(why -> debt.bill() + " " + why).toList();
    }

    private boolean isShieldedByDispute(Unpaid debt, List<Unpaid> arrears) {
        List<Step> open = diary.openDisputes();
        Optional<Step> own = open.stream()
                .filter(dispute -> dispute.about().equals(debt.bill()))
                .findFirst();
        return switch (tariff) {
            case VERNON_GAS -> false;
            case ISLAND_ENERGY_GAS ->
                own.filter(dispute -> dispute.act() == StepKind.DISPUTE_UNABLE).isPresent();
            case NEEDLES_ELECTRIC -> own.isPresent() && open.size() == 1;
            default ->
                open.stream().anyMatch(dispute -> {
                    LocalDate billed = diary.named(dispute.about()).date();
                    return !dispute.date().isAfter(tariff.plusOpenDays(billed, 10))
                            && open.size() == 1
                            && arrears.stream()
                                    .noneMatch(later -> later.billed().isAfter(billed));
                });
        };
    }

    private boolean toldOfShutOff(Unpaid debt, List<Letter> told) {
        int warning = tariff == Tariff.VERNON_GAS && !home ? 10 : 15;
        boolean waitsForDelinquency = tariff == Tariff.NEEDLES_ELECTRIC && !diary.has(StepKind.RETURN);
        return told.stream()
                .filter(letter -> letter.kind().equals("shut-off")
                        && day.isAfter(letter.sent().plusDays(warning)))
                .filter(letter ->
                        !waitsForDelinquency || letter.sent().isAfter(debt.due().plusDays(15)))
                .filter(letter -> !home || !letter.sent().isBefore(debt.billed().plusDays(19)))
                .anyMatch(letter -> hadLastCall(about(debt.bill(), letter.sent())));
    }

    private boolean hadLastCall(List<Letter> since) {
        boolean spoken = ranOut(since, "final", SPOKEN, 1);
        boolean written = ranOut(since, "final", WRITTEN, 2);
        if (home && !spoken && !(written && ranOut(since, "final", Set.of("failed-contact"), 1))) {
            return false;
        }
        return switch (tariff) {
            case VERNON_GAS -> ranOut(since, "final", Set.of("delivery"), 2);
            case ISLAND_ENERGY_GAS -> ranOut(since, "final", Set.of("call"), 1) || ranOut(since, "final", POSTED, 2);
            case NEEDLES_ELECTRIC -> true;
            default -> written;
        };
    }

    /** Vernon and Island have no short notice after a broken plan. */
    private boolean toldOfBrokenPlan(List<Letter> told) {
        return tariff == Tariff.NEEDLES_ELECTRIC
                ? !home || ranOut(told, "broken-plan", ANY_WAY, 2)
                : tariff.isVictorville() && ranOut(told, "broken-plan", WRITTEN, 7);
    }

    private boolean toldOfReturn(List<Letter> told) {
        return tariff == Tariff.NEEDLES_ELECTRIC
                && !home
                && diary.has(StepKind.RETURN)
                && ranOut(told, "returned-payment", WRITTEN, 1);
    }

    private boolean othersWereTold(List<Letter> told, boolean afterPlan) {
        boolean tenants;
        if (!holds("master-meter")) {
            tenants = !holds("tenants") || ranOut(told, "tenants", WRITTEN, 10);
        } else if (home || holds("tenants")) {
            tenants = ranOut(told, "tenants", POSTED, 15);
        } else if (tariff == Tariff.VICTORVILLE_ELECTRIC) {
            tenants = ranOut(told, "tenants", POSTED, 10);
        } else {
            tenants = tariff == Tariff.VERNON_GAS
                    || tariff == Tariff.VICTORVILLE_GAS
                    || afterPlan
                    || ranOut(told, "tenants", WRITTEN, 0);
        }
        boolean frail = home && tariff == Tariff.NEEDLES_ELECTRIC && (holds("over-65") || holds("disabled"));
        return tenants
                && (!home || !holds("third-party") || ranOut(told, "third-party", ANY_WAY, 0))
                && (!frail || (ranOut(told, "aid", ANY_WAY, 0) && ranOut(told, "arrangement", ANY_WAY, 0)));
    }

    /** A payment that came back has still ended the notice. */
    private boolean hasPaidWhatWasAsked(List<Letter> told) {
        return told.stream()
                .filter(letter -> letter.demandsFor(service))
                .reduce((earlier, later) -> later)
                .filter(last -> diary.all(StepKind.PAY)
                                .filter(payment -> payment.date().isAfter(last.sent()) && !isForAnotherService(payment))
                                .mapToLong(Step::cents)
                                .sum()
                        >= last.cents())
                .isPresent();
    }

    private boolean isForAnotherService(Step payment) {
        return desk.letters().stream()
                .anyMatch(letter -> !letter.services().contains(service) && letter.cents() == payment.cents());
    }

    /** Surely kept: on no morning since the signing was more owed and due than the installments still to come. */
    private boolean isPlanKept() {
        Step plan = diary.last(StepKind.PLAN, StepKind.PLAN_FOR_ALL, StepKind.CANCEL_PLAN)
                .orElse(null);
        if (plan == null
                || plan.act() == StepKind.CANCEL_PLAN
                || diary.has(StepKind.CANCEL, StepKind.LOWER, StepKind.WAIVE, StepKind.WAIVE_LATE_CHARGE)) {
            return false;
        }
        List<Entry> ledger = desk.ledger().stream().filter(Entry::stands).toList();
        LocalDate firstDue = plan.date().plusDays(AccountDriver.DAYS_TO_FIRST_INSTALLMENT);
        return plan.date().plusDays(1).datesUntil(day.plusDays(1)).allMatch(morning -> {
            long owed = StoryLog.balance(ledger.stream()
                    .filter(entry -> !entry.date().isAfter(plan.date())
                            || Objects.requireNonNullElse(entry.due(), entry.date())
                                    .isBefore(morning))
                    .toList());
            long toCome = IntStream.range(0, plan.number())
                    .filter(month -> !firstDue.plusMonths(month).isBefore(morning))
                    .count();
            return toCome > 0
                    && owed > 0
                    && owed <= plan.cents() / plan.number() * toCome
                    && keptUp(plan, ledger, morning);
        });
    }

    /** Paying a plan ahead does not pay the bills that come later. */
    private static boolean keptUp(Step plan, List<Entry> ledger, LocalDate morning) {
        List<Entry> current = ledger.stream()
                .filter(entry -> entry.kind().isCharge()
                        && Objects.requireNonNullElse(entry.due(), entry.date()).isBefore(morning))
                .filter(entry -> entry.date().isAfter(plan.date())
                        || (plan.act() == StepKind.PLAN
                                && (entry.due() == null || !entry.due().isBefore(plan.date()))))
                .toList();
        return current.stream()
                .map(Entry::date)
                .allMatch(since -> StoryLog.balance(Stream.concat(
                                        current.stream(),
                                        ledger.stream()
                                                .filter(entry -> !entry.kind().isCharge()
                                                        && entry.date().isAfter(plan.date())
                                                        && entry.date().isBefore(morning)))
                                .filter(entry -> !entry.date().isBefore(since))
                                .toList())
                        <= 0);
    }

    private List<Letter> about(String subject, LocalDate from) {
        return letters.stream()
                .filter(letter ->
                        letter.about().contains(subject) && !letter.sent().isBefore(from))
                .toList();
    }

    private boolean ranOut(List<Letter> told, String kind, Set<String> ways, int days) {
        return told.stream()
                .anyMatch(letter -> letter.kind().equals(kind)
                        && ways.contains(letter.way())
                        && day.isAfter(letter.sent().plusDays(days)));
    }

    private boolean holds(String circumstance) {
        return diary.holds(circumstance, day);
    }

    private static void note(List<String> wrong, boolean so, String why) {
        if (so) {
            wrong.add(why);
        }
    }
}

package org.ratebook.engine.simulation.model;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Makes the story of a seed. Each story leaves out a random share of the themes, since a fault that needs two of them to
 * meet is found sooner when the others are not in the way.
 */
public final class StoryGenerator {

    /** A family of events. */
    public enum Theme {
        LATE_ENTRIES,
        RETURNS,
        FEES,
        CANCELLATIONS,
        LOWERINGS,
        BACK_BILLS,
        DISPUTES,
        PLANS,
        EXTENSIONS,
        BUDGET,
        CIRCUMSTANCES,
        FINDINGS,
        MISSED_CLOSES,
        RESTORATIONS,
        MOVING
    }

    private static final List<String> CIRCUMSTANCES = List.of(
            "tenants",
            "master-meter",
            "tenants master-meter",
            "third-party",
            "over-65 third-party",
            "disabled",
            "life-support",
            "medical-certificate",
            "medical-certificate unable-to-pay",
            "medical-certificate unable-to-pay accepts-installments");

    private final SplittableRandom random;
    private final Set<Theme> themes = EnumSet.noneOf(Theme.class);
    private final List<Step> steps = new ArrayList<>();

    /** In percent of the months. */
    private final int diligence;

    private StoryGenerator(long seed, Set<Theme> allowed) {
        random = new SplittableRandom(seed);
        int richness = oneOf(List.of(15, 30, 60));
        Arrays.stream(Theme.values())
                .filter(theme -> chance(richness) && allowed.contains(theme))
                .forEach(themes::add);
        diligence = oneOf(List.of(30, 65, 85, 90));
    }

    public static Story tell(long seed) {
        StoryGenerator teller = new StoryGenerator(seed, EnumSet.allOf(Theme.class));
        return teller.tell(seed, LocalDate.of(2025, 1, 1).plusDays(teller.between(0, 730)), teller.between(4, 13));
    }

    public static Story tell(long seed, Set<Theme> allowed, LocalDate start, int months) {
        return new StoryGenerator(seed, allowed).tell(seed, start, months);
    }

    private Story tell(long seed, LocalDate start, int months) {
        Tariff first = Tariff.values()[Math.floorMod(seed, Tariff.values().length)];
        List<Tariff> tariffs =
                chance(75) ? List.of(first) : List.of(first, chance(40) ? first : oneOf(List.of(Tariff.values())));
        boolean island = tariffs.stream().allMatch(Tariff.ISLAND_ENERGY_GAS::equals);
        String customerClass = island && chance(30)
                ? oneOf(List.of("municipal", "state"))
                : oneOf(List.of("residential", "commercial"));
        LocalDate end = start.plusMonths(months + 1L).minusDays(1);
        int reformsIn = chance(35) ? 0 : chance(35) ? between(2, months) : months + 1;
        int lapsesIn = chance(75) ? months + 1 : reformsIn + between(2, 5);
        int movesIn = has(Theme.MOVING, 50) ? between(2, months) : months + 1;
        add(StepKind.REFORM, start.plusMonths(reformsIn).plusDays(between(0, 25)), 0, oneOf(List.of(0, 0, 3)), "");
        add(StepKind.LAPSE, start.plusMonths(lapsesIn), 0, 0, "");
        if (has(Theme.BUDGET, 100) && tariffs.equals(List.of(Tariff.NEEDLES_ELECTRIC))) {
            add(StepKind.JOIN_BUDGET, start, between(60_00, 250_00), 0, "");
            add(StepKind.LEAVE_BUDGET, start.plusDays(between(90, 500)), 0, 0, "");
        }
        for (int month = 1; month <= Math.min(months, movesIn); month++) {
            LocalDate day = start.plusMonths(month).plusDays(between(0, 2));
            Step bill = add(month == movesIn ? StepKind.MOVE_OUT : StepKind.BILL, day, amount(), 0, "");
            boolean behind = (month < reformsIn || month >= lapsesIn) && !pays(day);
            mistakes(bill);
            arrangements(bill, behind);
            staff(day, behind);
            if (month == movesIn) {
                add(StepKind.WRITE_OFF, day.plusDays(between(30, 70)), 0, 0, "");
                payment(StepKind.PAY, day.plusDays(between(30, 100)), amount(), 0);
            }
        }
        if (chance(12)) {
            add(StepKind.ABSCOND, end, 0, 0, "");
        }
        return new Story(seed, customerClass, tariffs, start, end, steps).until(end);
    }

    /** Whether the bill of this day is paid in full, about on time. */
    private boolean pays(LocalDate billed) {
        if (chance(diligence)) {
            payment(StepKind.PAY_SHARE, billed.plusDays(between(10, 21)), 0, chance(90) ? 100 : between(101, 250));
            return true;
        }
        if (chance(50)) {
            payment(StepKind.PAY_SHARE, billed.plusDays(between(0, 45)), 0, oneOf(List.of(30, 50, 99, 100)));
        }
        if (chance(30)) {
            payment(StepKind.PAY_DEMAND, billed.plusDays(between(21, 55)), 0, 0);
        }
        return false;
    }

    private void payment(StepKind act, LocalDate day, long cents, int number) {
        LocalDate entered = day.plusDays(has(Theme.LATE_ENTRIES, 40) ? between(1, 20) : 0);
        Step payment = new Step(steps.size(), act, day, entered, cents, number, "");
        steps.add(payment);
        if (has(Theme.RETURNS, 25)) {
            add(
                    chance(70) ? StepKind.RETURN : StepKind.MISTAKE,
                    entered.plusDays(between(0, 25)),
                    0,
                    0,
                    payment.name());
        }
    }

    private void mistakes(Step bill) {
        LocalDate day = bill.date();
        if (has(Theme.FEES, 35)) {
            Step fee = add(StepKind.FEE, soon(day), between(5_00, 60_00), 0, "");
            if (chance(40)) {
                add(StepKind.WAIVE, fee.date().plusDays(between(0, 60)), 0, 0, fee.name());
            }
        }
        if (has(Theme.FEES, 15)) {
            add(StepKind.WAIVE_LATE_CHARGE, soon(day), 0, 0, "");
        }
        if (has(Theme.CANCELLATIONS, 20)) {
            Step cancel = add(StepKind.CANCEL, day.plusDays(between(0, chance(70) ? 26 : 80)), 0, 0, bill.name());
            if (chance(70)) {
                add(StepKind.REBILL, cancel.date(), amount(), 0, bill.name());
            }
        }
        if (has(Theme.LOWERINGS, 20)) {
            add(StepKind.LOWER, day.plusDays(between(0, 80)), 0, oneOf(List.of(10, 50, 100)), bill.name());
        }
        if (has(Theme.LOWERINGS, 8)) {
            add(StepKind.CREDIT, soon(day), amount(), 0, "");
        }
        if (has(Theme.BACK_BILLS, 20)) {
            Step back = add(
                    chance(75) ? StepKind.BACK_BILL : StepKind.BACK_BILL_CAUSED,
                    soon(day),
                    amount(),
                    oneOf(List.of(2, 3, 4, 8, 40)),
                    "");
            if (chance(40)) {
                add(StepKind.TIME_TO_REPAY, back.date(), 0, between(3, 12), back.name());
            }
        }
        if (has(Theme.MOVING, 10)) {
            add(chance(50) ? StepKind.TRANSFER : StepKind.TRANSFER_OTHER_CLASS, soon(day), amount(), 0, "");
        }
    }

    private void arrangements(Step bill, boolean behind) {
        LocalDate day = bill.date();
        if (has(Theme.DISPUTES, 25)) {
            Step dispute = add(
                    chance(75) ? StepKind.DISPUTE : StepKind.DISPUTE_UNABLE,
                    day.plusDays(between(0, chance(70) ? 16 : 50)),
                    0,
                    0,
                    bill.name());
            Step end = add(StepKind.END_DISPUTE, dispute.date().plusDays(between(5, 120)), 0, 0, bill.name());
            if (chance(40)) {
                add(StepKind.LOWER, end.date(), 0, oneOf(List.of(25, 100)), bill.name());
            }
        }
        if (has(Theme.PLANS, behind ? 40 : 10)) {
            Step plan = add(
                    chance(50) ? StepKind.PLAN : StepKind.PLAN_FOR_ALL,
                    day.plusDays(between(10, 50)),
                    0,
                    between(6, 8),
                    "");
            if (chance(15)) {
                add(StepKind.CANCEL_PLAN, plan.date().plusDays(between(0, 60)), 0, 0, "");
            }
        }
        if (has(Theme.EXTENSIONS, behind ? 40 : 10)) {
            add(StepKind.EXTEND, day.plusDays(between(10, 50)), 0, between(3, 40), "");
        }
        if (has(Theme.CIRCUMSTANCES, 25)) {
            add(StepKind.CIRCUMSTANCE, soon(day), 0, between(20, 300), oneOf(CIRCUMSTANCES));
        }
    }

    private void staff(LocalDate billed, boolean behind) {
        if (behind) {
            add(StepKind.PURSUE, billed.plusDays(between(21, 40)), 0, between(0, 11), "");
            add(
                    chance(70) ? StepKind.PURSUE : StepKind.SHUT_OFF,
                    billed.plusDays(between(33, 60)),
                    0,
                    between(0, 11),
                    "");
        } else if (chance(15)) {
            add(StepKind.SHUT_OFF, soon(billed), 0, 0, "");
        }
        if (has(Theme.FINDINGS, 12)) {
            Step found =
                    add(StepKind.FINDING, soon(billed), 0, between(5, 40), chance(30) ? "danger" : "non-compliance");
            add(StepKind.PURSUE, found.date().plusDays(between(0, 5)), 0, between(0, 11), "");
        }
        if (has(Theme.RESTORATIONS, 70)) {
            add(StepKind.RESTORE, soon(billed), 0, 0, "");
        }
        if (has(Theme.MISSED_CLOSES, 40)) {
            add(StepKind.MISS_CLOSES, soon(billed), 0, between(1, 12), "");
        }
    }

    private Step add(StepKind act, LocalDate day, long cents, int number, String about) {
        Step step = new Step(steps.size(), act, day, day, cents, number, about);
        steps.add(step);
        return step;
    }

    /** A few are large enough to meet the cap on a penalty. */
    private long amount() {
        return chance(5) ? between(1000_00, 4000_00) : between(20_00, 300_00);
    }

    private LocalDate soon(LocalDate day) {
        return day.plusDays(between(0, 30));
    }

    private boolean has(Theme theme, int percent) {
        return themes.contains(theme) && chance(percent);
    }

    private boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }

    private int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}

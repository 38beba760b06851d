package org.ratebook.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.Event;
import org.ratebook.engine.book.Book;
import org.ratebook.engine.simulation.model.AccountDriver;
import org.ratebook.engine.simulation.model.InvariantViolation;
import org.ratebook.engine.simulation.model.Observed;
import org.ratebook.engine.simulation.model.Simulation;
import org.ratebook.engine.simulation.model.Step;
import org.ratebook.engine.simulation.model.StepKind;
import org.ratebook.engine.simulation.model.Story;
import org.ratebook.engine.simulation.model.Tariff;
import org.ratebook.formats.book.BookFiles;
import org.ratebook.formats.book.BookReader;
import org.ratebook.formats.book.Shelf;

/** Shows that the simulation can fail: each kind of fault is found, and told in a few steps. */
@Tag("slow")
class PlantedFaultsTest {

    @Test
    void aBillThatNamesALaterDayThanTheOfficeGoesBy() {
        assertCaught(InvariantViolation.Of.PAYING_AS_TOLD, (story, thorough) -> new EngineDriver(story, thorough) {
            @Override
            public SortedMap<LocalDate, Long> told(LocalDate day) {
                SortedMap<LocalDate, Long> told = new TreeMap<>();
                super.told(day).forEach((by, cents) -> told.put(by.isAfter(day) ? by.plusDays(1) : by, cents));
                return told;
            }
        });
    }

    @Test
    void aReturnedCheckThatStillCountsAsPaid() {
        assertCaught(InvariantViolation.Of.MONEY, (story, thorough) -> new EngineDriver(story, thorough) {
            @Override
            public boolean enter(Step step) {
                return step.act() == StepKind.RETURN || super.enter(step);
            }
        });
    }

    @Test
    void aPaymentEnteredLateThatLeavesItsLateCharge() {
        assertCaught(InvariantViolation.Of.UNDOING, (story, thorough) -> new EngineDriver(story, thorough) {
            @Override
            public boolean enter(Step step) {
                if (step.act() != StepKind.PAY || step.date().equals(step.entered())) {
                    return super.enter(step);
                }
                records.credit(step.name(), Event.Credit.Kind.PAYMENT, step.date(), new Money(step.cents()), null);
                records.changedFrom = LocalDate.MAX;
                records.wake = step.entered();
                return true;
            }
        });
    }

    @Test
    void aPaymentThatGoesToWhicheverBillWasEnteredLast() {
        Story story = ScriptedStories.of("commercial", Tariff.VICTORVILLE_ELECTRIC)
                .then("01-01", StepKind.BILL, 100_00)
                .then("01-02", StepKind.EXTEND, 0, 20)
                .then("01-21", StepKind.BILL, 80_00)
                .then("01-21", StepKind.PAY, 60_00)
                .until("02-01");
        Simulation simulation = new Simulation((told, thorough) -> new EngineDriver(told, thorough) {
            private String lastBill;

            @Override
            public List<Long> bill(Step step, List<Long> cents) {
                lastBill = step.name();
                return super.bill(step, cents);
            }

            @Override
            public boolean enter(Step step) {
                if (step.act() != StepKind.PAY) {
                    return super.enter(step);
                }
                records.credit(step.name(), Event.Credit.Kind.PAYMENT, step.date(), new Money(step.cents()), lastBill);
                return true;
            }
        });

        assertThat(simulation.failureOf(story).orElseThrow().breach().what())
                .isEqualTo(InvariantViolation.Of.ORDER_OF_ENTRY);
    }

    @Test
    void aBackBillThatReachesFurtherThanTheTariffAllows() {
        assertCaught(InvariantViolation.Of.SAME_LIMIT, (story, thorough) -> new EngineDriver(story, thorough) {
            @Override
            public LocalDate backBillsFrom(long service, LocalDate errorBegan, LocalDate day) {
                return errorBegan;
            }
        });
    }

    @Test
    void aLateChargeAtTheWrongRate() {
        assertCaught(
                InvariantViolation.Of.LATE_CHARGES, misprinted("rules.yaml", "is: 5% * unpaid", "is: 6% * unpaid"));
    }

    @Test
    void aNoticeCutShort() {
        assertCaught(
                InvariantViolation.Of.LAWFUL_SHUT_OFF,
                misprinted("collections.yaml", "{mail: 15 days, email: 15 days}", "{mail: 5 days, email: 5 days}"));
    }

    @Test
    void aGuardThatRefusesEverything() {
        assertCaught(InvariantViolation.Of.COLLECTION_ENDS, (story, thorough) -> new EngineDriver(story, thorough) {
            @Override
            public Observed.Answer mayShutOff(long service, String ground, LocalDate day) {
                return new Observed.Answer(false, null);
            }
        });
    }

    private static BiFunction<Story, Boolean, AccountDriver> misprinted(String file, String right, String wrong) {
        Map<String, Book> books = new ConcurrentHashMap<>();
        Function<String, Book> misprint = id -> {
            Map<String, String> files = new HashMap<>(Shelf.standard().files(id).files());
            return files.get(file).equals(files.compute(file, (name, text) -> text.replace(right, wrong)))
                    ? EngineDriver.shipped(id)
                    : BookReader.read(BookFiles.of(files));
        };
        return (story, thorough) -> new EngineDriver(story, thorough, id -> books.computeIfAbsent(id, misprint));
    }

    private static void assertCaught(InvariantViolation.Of what, BiFunction<Story, Boolean, AccountDriver> faulty) {
        Simulation.Failure failure = new Simulation(faulty).run(0, 300, 1).get(0);

        assertThat(failure.breach().what()).as("%s", failure).isEqualTo(what);
        assertThat(failure.story().steps()).as("%s", failure).hasSizeLessThan(7);
    }
}

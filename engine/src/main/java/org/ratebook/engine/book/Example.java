package org.ratebook.engine.book;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.formula.Dated;
import org.ratebook.engine.schema.BookFindings;
import org.ratebook.engine.schema.SelfChecking;
import org.ratebook.engine.terms.WorksheetTerms;

/** A case worked from the tariff's text, which the book must reproduce. */
public sealed interface Example {
    String name();

    /**
     * A bill.
     *
     * @param load quarter-hour readings, by unit
     * @param lines the amount of each line, in order; left out, only the total is compared
     * @param refused words that the refusal must contain, for a bill that cannot be made
     */
    record OfBill(
            String schedule,
            String name,
            LocalDate from,
            LocalDate to,
            boolean opening,
            boolean closing,
            Map<String, String> set,
            Map<String, Dated<BigDecimal>> values,
            Map<String, Load> load,
            List<Money> lines,
            @Nullable Money total,
            @Nullable String refused,
            @Nullable String working)
            implements Example, SelfChecking {
        @Override
        public void check(BookFindings findings) {
            findings.schedule(schedule);
            if ((total == null) == (refused == null)) {
                findings.add(this, "an example needs either 'total' or 'refused'", "Give exactly one of them.");
            }
        }
    }

    /** The value that a worksheet proposes from its lines and figures. */
    record OfWorksheet(
            String worksheet,
            String name,
            List<WorksheetTerms.Line> lines,
            Map<String, String> set,
            BigDecimal result,
            @Nullable String working)
            implements Example, SelfChecking {

        @Override
        public void check(BookFindings findings) {
            findings.worksheet(worksheet);
        }
    }

    /**
     * A quote, and what follows from it. What is left out is not compared, but for {@code fails}.
     *
     * @param set the inputs, and the days of any milestones and steps
     * @param fails the clause of each test that is failed, in order
     * @param steps each step's deadline, or {@code applies} if it has none, or {@code none} if it does not apply
     * @param recurring the first few recurring charges
     * @param actual the costs from which {@code settled} or {@code invoiced} comes
     */
    record OfQuote(
            String work,
            String name,
            Map<String, String> set,
            @Nullable LocalDate on,
            List<String> fails,
            List<Money> lines,
            Money total,
            @Nullable Money beforeWork,
            Map<String, String> steps,
            List<Money> recurring,
            Map<String, String> actual,
            @Nullable Money settled,
            @Nullable Money invoiced,
            @Nullable Money ending,
            @Nullable LocalDate creditUntil,
            @Nullable String working)
            implements Example, SelfChecking {
        @Override
        public void check(BookFindings findings) {
            findings.work(work);
        }
    }

    /** The same reading in every quarter-hour, but for those that begin {@code at} the local times listed. */
    record Load(BigDecimal each, Map<LocalDateTime, BigDecimal> at) {}

    /**
     * A rule's answer.
     *
     * @param on left out, the newest version of the rule
     * @param result an amount, number, date or word, or {@code none}
     */
    record OfRule(
            String rule,
            String name,
            Map<String, String> set,
            @Nullable LocalDate on,
            String result,
            @Nullable String working)
            implements Example, SelfChecking {
        @Override
        public void check(BookFindings findings) {
            findings.rule(rule);
        }
    }
}

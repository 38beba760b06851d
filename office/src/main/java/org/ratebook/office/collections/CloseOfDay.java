package org.ratebook.office.collections;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.Map;
import org.ratebook.office.closeofday.AccountExceptions;
import org.ratebook.office.closeofday.CloseOfDayStep;
import org.ratebook.office.collections.rules.CloseOfDayJob;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.database.CommitsAsItGoes;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.tasks.BatchRunner;
import org.ratebook.office.platform.tasks.Progress;
import org.springframework.stereotype.Service;

/**
 * Closes business days in order. A day's close runs each area's {@link CloseOfDayStep}, then posts the late charges and
 * issues the notices of the queued accounts. An account with an entry for a closed day is processed again from that
 * day, so the result depends on the entries' dates and not on when they were made.
 */
@Service
public class CloseOfDay {

    private final BatchRunner batches;
    private final CloseOfDayJob closeOfDayJob;
    private final AccountExceptions exceptions;

    CloseOfDay(BatchRunner batches, CloseOfDayJob closeOfDayJob, AccountExceptions exceptions) {
        this.batches = batches;
        this.closeOfDayJob = closeOfDayJob;
        this.exceptions = exceptions;
    }

    /**
     * What a close did.
     *
     * @param days how many were closed for the first time
     * @param done a count for each step that did anything
     * @param setAside how many accounts are in the exception queue
     */
    public record Closing(LocalDate through, long days, Map<String, Long> done, long setAside) {

        public String describe() {
            return "Closed " + Words.count(days, "day") + ", through " + through + "."
                    + done.entrySet().stream()
                            .map(step -> " " + step.getKey() + ": " + step.getValue() + ".")
                            .collect(joining())
                    + (setAside == 0 ? "" : " Set aside " + Words.count(setAside, "account") + ".");
        }
    }

    /** The last day to close. */
    public record CloseRequest(LocalDate date) {

        public LocalDate noLaterThan(LocalDate today) {
            new MoneyChecks().notAfter(date, today).refuseIfAny();
            return date;
        }
    }

    /** An account that could not be closed for a day. Each close retries it. */
    public record SetAside(String account, String name, LocalDate day, String reason) {}

    /**
     * Closes each open day through this one; the first open day is that of the earliest bill. A second close waits for
     * the first.
     */
    @CommitsAsItGoes
    public Closing through(LocalDate last, Progress progress) {
        return batches.run(closeOfDayJob, last, progress);
    }

    /** As {@link #through}, in the background. Returns the task's id. */
    public long start(LocalDate last) {
        return batches.start(closeOfDayJob, last);
    }

    public Paged<SetAside> setAside(Paging paging) {
        return exceptions
                .atClose(paging)
                .map(entry -> new SetAside(entry.account(), entry.name(), entry.day(), entry.reason()));
    }
}

package org.ratebook.engine.simulation.model;

import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import org.ratebook.engine.simulation.model.Observed.Answer;
import org.ratebook.engine.simulation.model.Observed.Letter;
import org.ratebook.engine.simulation.model.Observed.Outcome;
import org.ratebook.engine.simulation.model.Observed.Ultimatum;
import org.ratebook.engine.simulation.model.Observed.Unpaid;

/** One account at a utility, as a story meets it. The pure engine stands behind one desk, and the whole office behind another. */
public interface AccountDriver {
    int DAYS_TO_FIRST_INSTALLMENT = 20;

    /** Issues a bill, and gives what it came to for each service. */
    List<Long> bill(Step step, List<Long> cents);

    /**
     * Records anything else that a clerk would enter.
     *
     * @param step with its amount and subject settled
     * @return whether it was accepted
     */
    boolean enter(Step step);

    /** Gives the notices that wait for staff, each in the nth of the ways that are open to it. */
    void giveNotices(LocalDate day, int way);

    Answer mayShutOff(long service, String ground, LocalDate day);

    void shutOff(long service, String ground, LocalDate day);

    /** Closes this day, and any before it that are still open. */
    void close(LocalDate day);

    /** What a bill or letter of this day asks for, by the last day to pay it. Arrears are asked for at once. */
    SortedMap<LocalDate, Long> told(LocalDate day);

    List<Ultimatum> ultimatums(LocalDate day);

    /** Every notice so far, in order. */
    List<Letter> letters();

    List<Unpaid> unpaid(LocalDate day);

    /** In order of entry. */
    List<Observed.Entry> ledger();

    /** The first day that may be billed again for an error of the utility's. Corrections and rebills both go by it. */
    LocalDate backBillsFrom(long service, LocalDate errorBegan, LocalDate day);

    Outcome outcome(LocalDate day);
}

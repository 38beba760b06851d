package org.ratebook.office.corrections;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.accounts.files.Letters;
import org.ratebook.office.corrections.files.CorrectionLetters;
import org.ratebook.office.corrections.rules.CorrectionCalculator;
import org.ratebook.office.corrections.rules.CorrectionPostings;
import org.ratebook.office.corrections.sql.CorrectionStore;
import org.ratebook.office.corrections.sql.MeterCheckStore;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.mail.Attachment;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Drafts, posts and reverses corrections. A draft is the preview: it changes nothing until it is posted. */
@Component
public class BillCorrections {
    private final CorrectionStore store;
    private final Services services;
    private final CorrectionCalculator calculator;
    private final MeterCheckStore checks;
    private final CorrectionPostings postings;
    private final Letters letters;
    private final ActingUser user;

    BillCorrections(
            CorrectionStore store,
            Services services,
            CorrectionCalculator calculator,
            MeterCheckStore checks,
            CorrectionPostings postings,
            Letters letters,
            ActingUser user) {
        this.store = store;
        this.services = services;
        this.calculator = calculator;
        this.checks = checks;
        this.postings = postings;
        this.letters = letters;
        this.user = user;
    }

    /**
     * Calculates a correction and saves it as a draft. Refused if the book or earlier corrections leave no day to
     * correct.
     */
    @Transactional
    public CorrectionQueries.Details draft(long serviceId, NewCorrection error, LocalDate today) {
        if (error.checkId() != null && checks.get(error.checkId()).serviceId() != serviceId) {
            throw new Refusal(new Problem(
                    "checkId",
                    "Meter check " + error.checkId() + " is of another service.",
                    "Give this service's, or none."));
        }
        ServiceDetails details = services.get(serviceId);
        return insert(details, error, null, calculator.calculate(details, error, true, today));
    }

    /** Drafts the same correction for the days that have been billed since it was posted. */
    @Transactional
    public CorrectionQueries.Details draftTheRest(long id, LocalDate today) {
        CorrectionQueries.Details first = lockAt(id, Correction.Status.POSTED);
        if (!first.correction().unfinished()) {
            throw new Refusal("Correction " + id + " has no newly billed days to take up.", "");
        }
        ServiceDetails details = services.get(first.correction().serviceId());
        return insert(details, first.request(), id, calculator.calculate(details, first.request(), false, today));
    }

    /** Recalculates a draft from today's bills, with interest up to today. */
    @Transactional
    public CorrectionQueries.Details rework(long id, LocalDate today) {
        CorrectionQueries.Details draft = lockAt(id, Correction.Status.DRAFT);
        Correction correction = draft.correction();
        CorrectionWorksheet worksheet = calculator.calculate(
                services.get(correction.serviceId()), draft.request(), correction.continues() == null, today);
        store.setWorksheet(id, worksheet);
        return store.details(id);
    }

    /**
     * Posts a draft, and writes to the customer.
     *
     * @param total the total that was shown to whoever approves it; refused if it no longer comes to that
     */
    @Transactional
    public CorrectionQueries.Details post(long id, Money total, LocalDate today) {
        CorrectionQueries.Details draft = rework(id, today);
        if (!draft.worksheet().total().equals(total)) {
            throw new Refusal(
                    "The correction now comes to " + draft.worksheet().total().display() + ", not " + total.display()
                            + ".",
                    "Work it out again, and look it over before posting.");
        }
        return postDraft(draft, today);
    }

    /** Posts the correction for a rebill's increase. The manager who cancelled the bills has already approved it. */
    public void postForRebill(
            ServiceDetails details, NewCorrection error, CorrectionWorksheet worksheet, LocalDate today) {
        CorrectionQueries.Details draft = insert(details, error, null, worksheet);
        store.markOfRebill(draft.correction().id());
        postDraft(draft, today);
    }

    private CorrectionQueries.Details postDraft(CorrectionQueries.Details draft, LocalDate today) {
        Correction correction = draft.correction();
        long id = correction.id();
        Money total = draft.worksheet().total();
        store.markPosted(id, today, user.name());
        ServiceDetails details = services.get(correction.serviceId());
        postings.post(draft, details, today);
        services.log(
                details,
                "Posted correction " + id + " for " + total.display() + ": "
                        + draft.request().reason());
        letters.send(
                correction.accountId(),
                Correction.ledgerKey(id),
                "A correction of your bills",
                new Attachment(CorrectionLetters.CORRECTION, Long.toString(id), "correction-" + id + ".pdf"));
        return store.details(id);
    }

    /** Drops a draft. For an undercharge that the book says only may be billed, this is the waiver on record. */
    @Transactional
    public Correction discard(long id, String reason, LocalDate today) {
        return end(lockAt(id, Correction.Status.DRAFT).correction(), Correction.Status.DISCARDED, reason, today);
    }

    /** Undoes a posted correction with its costs and interest, and frees its days to be corrected anew. */
    @Transactional
    public Correction reverse(long id, String reason, LocalDate today) {
        Correction correction = lockAt(id, Correction.Status.POSTED).correction();
        Correction reversed = end(correction, Correction.Status.REVERSED, reason, today);
        postings.reverse(correction, reason, today);
        return reversed;
    }

    private CorrectionQueries.Details insert(
            ServiceDetails details, NewCorrection error, @Nullable Long continues, CorrectionWorksheet worksheet) {
        return store.details(store.addDraft(details, error, continues, worksheet, user.name()));
    }

    private Correction end(Correction correction, Correction.Status status, String reason, LocalDate today) {
        new MoneyChecks().reason(reason).refuseIfAny();
        store.end(correction.id(), status, reason, today);
        services.log(
                services.get(correction.serviceId()),
                Words.label(status) + " correction " + correction.id() + " for "
                        + correction.amount().display() + ": " + reason);
        return store.get(correction.id());
    }

    /** Locks the account and the service, so that neither bills nor credits change meanwhile. */
    private CorrectionQueries.Details lockAt(long id, Correction.Status status) {
        Correction correction = store.get(id);
        services.lock(correction.serviceId());
        CorrectionQueries.Details folder = store.details(id);
        if (folder.correction().status() != status) {
            throw new Refusal(
                    "Correction " + id + " is marked "
                            + Words.of(folder.correction().status()) + ".",
                    "Open it again to see what can be done.");
        }
        return folder;
    }
}

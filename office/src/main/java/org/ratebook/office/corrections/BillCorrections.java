package org.ratebook.office.corrections;

import java.time.LocalDate;
import java.util.Arrays;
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
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.platform.ActingUser;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.mail.Attachment;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.json.JsonMapper;

/** Drafts, posts and reverses corrections. A draft is the preview: it changes nothing until it is posted. */
@Component
public class BillCorrections {
    private final SqlClient jdbc;
    private final JsonMapper json;
    private final CorrectionQueries files;
    private final Services services;
    private final CorrectionCalculator calculator;
    private final MeterChecks tests;
    private final CorrectionPostings entries;
    private final Letters letters;
    private final ActingUser user;

    BillCorrections(
            SqlClient jdbc,
            JsonMapper json,
            CorrectionQueries files,
            Services services,
            CorrectionCalculator calculator,
            MeterChecks tests,
            CorrectionPostings entries,
            Letters letters,
            ActingUser user) {
        this.jdbc = jdbc;
        this.json = json;
        this.files = files;
        this.services = services;
        this.calculator = calculator;
        this.tests = tests;
        this.entries = entries;
        this.letters = letters;
        this.user = user;
    }

    /** Works out a correction and keeps it as a draft. It is refused if the book, or earlier corrections, leave no day to correct. */
    @Transactional
    public CorrectionQueries.Folder draft(long serviceId, NewCorrection error, LocalDate today) {
        if (error.checkId() != null && tests.get(error.checkId()).serviceId() != serviceId) {
            throw new Refusal(new Problem(
                    "checkId",
                    "Meter check " + error.checkId() + " is of another service.",
                    "Give this service's, or none."));
        }
        ServiceDetails details = services.get(serviceId);
        return insert(details, error, null, work(details, error, null, today));
    }

    /** Drafts the same correction for the days that have been billed since it was posted. */
    @Transactional
    public CorrectionQueries.Folder draftTheRest(long id, LocalDate today) {
        CorrectionQueries.Folder first = lockAt(id, Correction.Status.POSTED);
        if (!first.correction().unfinished()) {
            throw new Refusal("Correction " + id + " has no newly billed days to take up.", "");
        }
        ServiceDetails details = services.get(first.correction().serviceId());
        return insert(details, first.request(), id, work(details, first.request(), id, today));
    }

    /** Works a draft out again, on today's bills and with today's interest. */
    @Transactional
    public CorrectionQueries.Folder rework(long id, LocalDate today) {
        CorrectionQueries.Folder draft = lockAt(id, Correction.Status.DRAFT);
        Correction correction = draft.correction();
        CorrectionWorksheet sheet =
                work(services.get(correction.serviceId()), draft.request(), correction.continues(), today);
        jdbc.sql(
                        "update correction set worksheet = ?::jsonb, amount = ?, corrects_from = ?, corrects_to = ?, unbilled_from = ? where id = ?")
                .params(Arrays.asList(
                        json.writeValueAsString(sheet),
                        sheet.amount(),
                        firstDay(sheet),
                        lastDay(sheet),
                        sheet.unbilledFrom(),
                        id))
                .update();
        return files.folder(id);
    }

    /**
     * Posts a draft, and writes to the customer.
     *
     * @param total the total that was shown to whoever approves it; refused if it no longer comes to that
     */
    @Transactional
    public CorrectionQueries.Folder post(long id, Money total, LocalDate today) {
        CorrectionQueries.Folder draft = rework(id, today);
        if (!draft.worksheet().total().equals(total)) {
            throw new Refusal(
                    "The correction now comes to " + draft.worksheet().total().display() + ", not " + total.display()
                            + ".",
                    "Work it out again, and look it over before posting.");
        }
        return enter(draft, today);
    }

    /** Posts what a rebill has worked out. The manager who cancelled the bills has approved it. */
    public void postForRebill(ServiceDetails details, NewCorrection error, CorrectionWorksheet sheet, LocalDate today) {
        CorrectionQueries.Folder draft = insert(details, error, null, sheet);
        jdbc.update(
                "update correction set of_rebill = true where id = ?",
                draft.correction().id());
        enter(draft, today);
    }

    private CorrectionQueries.Folder enter(CorrectionQueries.Folder draft, LocalDate today) {
        Correction correction = draft.correction();
        long id = correction.id();
        Money total = draft.worksheet().total();
        jdbc.update(
                "update correction set status = 'posted', posted_on = ?, posted_by = ? where id = ?",
                today,
                user.name(),
                id);
        ServiceDetails details = services.get(correction.serviceId());
        entries.post(draft, details, today);
        services.log(
                details,
                "Posted correction " + id + " for " + total.display() + ": "
                        + draft.request().reason());
        letters.send(
                correction.accountId(),
                Correction.ledgerKey(id),
                "A correction of your bills",
                new Attachment(CorrectionLetters.CORRECTION, Long.toString(id), "correction-" + id + ".pdf"));
        return files.folder(id);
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
        entries.reverse(correction, reason, today);
        return reversed;
    }

    private CorrectionQueries.Folder insert(
            ServiceDetails details, NewCorrection error, @Nullable Long continues, CorrectionWorksheet sheet) {
        return files.folder(jdbc.sql("""
                insert into correction (account_id, service_id, check_id, continues, status, cause, found_on, customer_caused, request, worksheet,
                                        amount, corrects_from, corrects_to, unbilled_from, drafted_by)
                values (?, ?, ?, ?, 'draft', ?, ?, ?, ?::jsonb, ?::jsonb, ?, ?, ?, ?, ?) returning id""")
                .params(Arrays.asList(
                        details.service().accountId(),
                        details.id(),
                        error.checkId(),
                        continues,
                        error.cause(),
                        error.found(),
                        error.byCustomer(),
                        json.writeValueAsString(error),
                        json.writeValueAsString(sheet),
                        sheet.amount(),
                        firstDay(sheet),
                        lastDay(sheet),
                        sheet.unbilledFrom(),
                        user.name()))
                .query(Long.class)
                .single());
    }

    private CorrectionWorksheet work(
            ServiceDetails details, NewCorrection error, @Nullable Long continues, LocalDate today) {
        return calculator.work(details, error, continues == null, today);
    }

    private Correction end(Correction correction, Correction.Status status, String reason, LocalDate today) {
        new MoneyChecks().reason(reason).refuseIfAny();
        jdbc.update(
                "update correction set status = ?, ended_on = ?, end_reason = ?, interest_through = null where id = ?",
                status,
                today,
                reason,
                correction.id());
        services.log(
                services.get(correction.serviceId()),
                Words.label(status) + " correction " + correction.id() + " for "
                        + correction.amount().display() + ": " + reason);
        return files.get(correction.id());
    }

    /** Locks the account and the service, so that neither bills nor credits change meanwhile. */
    private CorrectionQueries.Folder lockAt(long id, Correction.Status status) {
        Correction correction = files.get(id);
        services.lock(correction.serviceId());
        CorrectionQueries.Folder folder = files.folder(id);
        if (folder.correction().status() != status) {
            throw new Refusal(
                    "Correction " + id + " is marked "
                            + Words.of(folder.correction().status()) + ".",
                    "Open it again to see what can be done.");
        }
        return folder;
    }

    private static LocalDate firstDay(CorrectionWorksheet sheet) {
        return sheet.rows().get(0).from();
    }

    private static LocalDate lastDay(CorrectionWorksheet sheet) {
        return sheet.rows().get(sheet.rows().size() - 1).to();
    }
}

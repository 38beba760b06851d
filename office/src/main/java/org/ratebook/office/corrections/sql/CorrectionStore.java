package org.ratebook.office.corrections.sql;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.corrections.Correction;
import org.ratebook.office.corrections.CorrectionQueries;
import org.ratebook.office.corrections.CorrectionWorksheet;
import org.ratebook.office.corrections.NewCorrection;
import org.ratebook.office.disputes.BillCredits;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Corrections, and the days and bills that the posted ones cover. */
@Component
public record CorrectionStore(SqlClient jdbc, JsonMapper json) implements CorrectionQueries, BillCredits {
    private static final String UNFINISHED = """
            (c.status = 'posted' and c.unbilled_from is not null and c.unbilled_from < s.billed_through
             and not exists (select from correction rest where rest.continues = c.id))""";
    /** A rebill's correction is replaced with its bills, unless it is disputed: only a manager may end a dispute. */
    private static final String FOLLOWS_ITS_BILLS = """
            (c.of_rebill and c.status = 'posted' and not exists (select from disputes_charge where key = 'correction:' || c.id))
            """;

    private static final String FROM =
            " from correction c join accounts_account a using (account_id) join accounts_service s on s.id = c.service_id ";
    private static final String SELECT = "select c.*, a.account, a.name, " + UNFINISHED + " as unfinished" + FROM;
    private static final String WAITING = "where c.status = 'draft' or " + UNFINISHED;

    /** The next month for which a correction owes interest. */
    public record InterestMonth(long id, long accountId, long serviceId, LocalDate interestThrough) {}

    public Correction get(long id) {
        return jdbc.find(Correction.class, SELECT + "where c.id = ?", id)
                .orElseThrow(() -> new NotFound("Correction " + id));
    }

    @Override
    public Details details(long id) {
        Correction correction = get(id);
        return jdbc.sql("select request, worksheet from correction where id = ?")
                .param(id)
                .query((row, index) -> new Details(
                        correction,
                        json.readValue(row.getString(1), NewCorrection.class),
                        json.readValue(row.getString(2), CorrectionWorksheet.class)))
                .single();
    }

    /** Newest first, drafts among them. */
    public List<Correction> ofAccount(long accountId) {
        return jdbc.list(Correction.class, SELECT + "where c.account_id = ? order by c.id desc", accountId);
    }

    @Override
    public Money on(long billId) {
        return jdbc.one(
                Money.class,
                "select coalesce(-sum(amount), 0) from corrected_bill where bill_id = ? and amount < 0",
                billId);
    }

    /**
     * If {@code waiting}, the drafts and the corrections with newly billed days to cover; otherwise all, newest first.
     */
    public Paged<Correction> list(boolean waiting, Paging paging) {
        return paging.fetch(
                jdbc.sql(SELECT + (waiting ? WAITING + " order by c.id" : "order by c.id desc")
                        + " limit :limit offset :offset"),
                Correction.class);
    }

    public record Backlog(long drafts, long unfinished) {}

    public Backlog backlog() {
        return jdbc.one(
                Backlog.class,
                "select count(*) - count(c.posted_on) as drafts, count(c.posted_on) as unfinished" + FROM + WAITING);
    }

    public long addDraft(
            ServiceDetails details,
            NewCorrection error,
            @Nullable Long continues,
            CorrectionWorksheet worksheet,
            String draftedBy) {
        return jdbc.one(
                Long.class,
                """
                insert into correction (account_id, service_id, check_id, continues, status, cause, found_on, customer_caused, request, worksheet,
                                        amount, corrects_from, corrects_to, unbilled_from, drafted_by)
                values (?, ?, ?, ?, 'draft', ?, ?, ?, ?::jsonb, ?::jsonb, ?, ?, ?, ?, ?) returning id""",
                details.service().accountId(),
                details.id(),
                error.checkId(),
                continues,
                error.cause(),
                error.found(),
                error.byCustomer(),
                json.writeValueAsString(error),
                json.writeValueAsString(worksheet),
                worksheet.amount(),
                firstDay(worksheet),
                lastDay(worksheet),
                worksheet.unbilledFrom(),
                draftedBy);
    }

    public void setWorksheet(long id, CorrectionWorksheet worksheet) {
        jdbc.update(
                """
                update correction set worksheet = ?::jsonb, amount = ?, corrects_from = ?, corrects_to = ?, unbilled_from = ?
                where id = ?""",
                json.writeValueAsString(worksheet),
                worksheet.amount(),
                firstDay(worksheet),
                lastDay(worksheet),
                worksheet.unbilledFrom(),
                id);
    }

    public void markOfRebill(long id) {
        jdbc.update("update correction set of_rebill = true where id = ?", id);
    }

    public void markPosted(long id, LocalDate today, String postedBy) {
        jdbc.update(
                "update correction set status = 'posted', posted_on = ?, posted_by = ? where id = ?",
                today,
                postedBy,
                id);
    }

    public void end(long id, Correction.Status status, String reason, LocalDate today) {
        jdbc.update(
                "update correction set status = ?, ended_on = ?, end_reason = ?, interest_through = null where id = ?",
                status,
                today,
                reason,
                id);
    }

    public void setRepayment(
            long id, @Nullable LocalDate due, @Nullable Long planId, @Nullable LocalDate interestThrough) {
        jdbc.update(
                "update correction set due = ?, plan_id = ?, interest_through = ? where id = ?",
                due,
                planId,
                interestThrough,
                id);
    }

    /** The ledger entries of a correction, its costs and its interest. */
    public List<Long> entryIds(Correction correction) {
        return jdbc.list(
                Long.class,
                "select id from ledger_posted_entry where account_id = ? and starts_with(key || ':', ?) order by id",
                correction.accountId(),
                Correction.ledgerKey(correction.id()) + ":");
    }

    /** Marks the days and bills as corrected, so that no other correction covers the same days. */
    public void claimDays(Correction correction, CorrectionWorksheet worksheet) {
        for (CorrectionWorksheet.Row row : worksheet.rows()) {
            jdbc.update("""
                insert into corrected_day select ?, ?::date + passed, ?
                from generate_series(0, ?::integer - 1) passed""", correction.serviceId(), row.from(), correction.id(), row.days());
            if (row.period().billId() != null) {
                jdbc.update("""
                insert into corrected_bill as b values (?, ?, ?, ?) on conflict (bill_id, correction_id)
                do update set amount = b.amount + excluded.amount, credited = b.credited + excluded.credited""", row.period().billId(), correction.id(), row.amount(), row.credited());
            }
        }
    }

    public void releaseDays(long id) {
        jdbc.update("delete from corrected_day where correction_id = ?", id);
        jdbc.update("delete from corrected_bill where correction_id = ?", id);
    }

    /** The correction that covers each corrected day. */
    public Map<LocalDate, Long> correctedDays(long serviceId, LocalDate from, LocalDate until) {
        Map<LocalDate, Long> corrected = new TreeMap<>();
        jdbc.sql("select day, correction_id from corrected_day where service_id = ? and day >= ? and day < ?")
                .params(serviceId, from, until)
                .query((RowCallbackHandler) row -> corrected.put(row.getObject(1, LocalDate.class), row.getLong(2)));
        return corrected;
    }

    /** What the lines of a charge took off a rebill, less what was then back-billed. */
    public Money leftOffByRebill(long billId, long serviceId, String charge) {
        return jdbc.sql("""
                select -coalesce(sum(amount), 0) - (
                           select coalesce(sum(b.amount), 0) from corrected_bill b join correction c on c.id = b.correction_id
                           where b.bill_id = :bill and c.service_id = :service and c.of_rebill)
                from billing_line where bill_id = :bill and service_id = :service and charge = :charge""")
                .param("bill", billId)
                .param("service", serviceId)
                .param("charge", charge)
                .query(Money.class)
                .single();
    }

    /** The earlier credits on a bill that corrections have already offset against their refunds. */
    public Money creditsOffset(long billId) {
        return jdbc.one(Money.class, "select coalesce(sum(credited), 0) from corrected_bill where bill_id = ?", billId);
    }

    /** The corrections that must be reversed before a bill can be cancelled. */
    public List<Long> blockingCancellation(long billId) {
        return jdbc.list(
                Long.class,
                "select c.id from corrected_bill b join correction c on c.id = b.correction_id where b.bill_id = ? and not "
                        + FOLLOWS_ITS_BILLS,
                billId);
    }

    public List<Long> ofBills(Set<Long> billIds) {
        return jdbc.list(
                Long.class,
                "select distinct correction_id from corrected_bill where bill_id = any(?) order by 1",
                billIds.stream().mapToLong(Long::longValue).toArray());
    }

    public Optional<Long> latestOfRebill(long accountId, long serviceId, LocalDate foundSince) {
        return jdbc.find(
                Long.class,
                "select id from correction c where account_id = ? and service_id = ? and found_on >= ? and "
                        + FOLLOWS_ITS_BILLS + " order by id desc limit 1",
                accountId,
                serviceId,
                foundSince);
    }

    public List<InterestMonth> interestDue(LocalDate day) {
        return jdbc.list(InterestMonth.class, """
                select id, account_id, service_id, interest_through from correction
                where interest_through + interval '1 month' <= ? order by id""", day);
    }

    /** Returns false if the month was already charged. A null {@code through} stops further interest. */
    public boolean advanceInterest(InterestMonth month, @Nullable LocalDate through) {
        return jdbc.update(
                        "update correction set interest_through = ? where id = ? and interest_through = ?",
                        through,
                        month.id(),
                        month.interestThrough())
                > 0;
    }

    private static LocalDate firstDay(CorrectionWorksheet worksheet) {
        return worksheet.rows().get(0).from();
    }

    private static LocalDate lastDay(CorrectionWorksheet worksheet) {
        return worksheet.rows().get(worksheet.rows().size() - 1).to();
    }
}

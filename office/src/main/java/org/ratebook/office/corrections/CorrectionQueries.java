package org.ratebook.office.corrections;

import java.util.List;
import org.ratebook.engine.Money;
import org.ratebook.office.disputes.BillCredits;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.database.Paged;
import org.ratebook.office.platform.database.Paging;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Finds corrections. */
@Component
public record CorrectionQueries(SqlClient jdbc, JsonMapper json) implements BillCredits {
    private static final String UNFINISHED = """
            (c.status = 'posted' and c.unbilled_from is not null and c.unbilled_from < s.billed_through
             and not exists (select from correction rest where rest.continues = c.id))""";
    private static final String FROM =
            " from correction c join accounts_account a using (account_id) join accounts_service s on s.id = c.service_id ";
    private static final String SELECT = "select c.*, a.account, a.name, " + UNFINISHED + " as unfinished" + FROM;
    private static final String WAITING = "where c.status = 'draft' or " + UNFINISHED;

    /** A correction with what was asked, and its before and after. */
    public record Folder(Correction correction, NewCorrection request, CorrectionWorksheet worksheet) {}

    public Correction get(long id) {
        return jdbc.find(Correction.class, SELECT + "where c.id = ?", id)
                .orElseThrow(() -> new NotFound("Correction " + id));
    }

    public Folder folder(long id) {
        Correction correction = get(id);
        return jdbc.sql("select request, worksheet from correction where id = ?")
                .param(id)
                .query((row, index) -> new Folder(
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

    /** Drafts, and corrections with days still to take up; or else all, newest first. */
    public Paged<Correction> list(boolean waiting, Paging paging) {
        return paging.fetch(
                jdbc.sql(SELECT + (waiting ? WAITING + " order by c.id" : "order by c.id desc")
                        + " limit :limit offset :offset"),
                Correction.class);
    }

    record Backlog(long drafts, long unfinished) {}

    Backlog backlog() {
        return jdbc.one(
                Backlog.class,
                "select count(*) - count(c.posted_on) as drafts, count(c.posted_on) as unfinished" + FROM + WAITING);
    }
}

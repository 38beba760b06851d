package org.ratebook.office.billing.rules;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.billing.BillDraft;
import org.ratebook.office.billing.BillRunRequest;
import org.ratebook.office.billing.Bills;
import org.ratebook.office.billing.RebillLimit;
import org.ratebook.office.billing.sql.BillWriter;
import org.ratebook.office.billing.sql.BillingHoldStore;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.metering.Metering;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.tasks.Partition;
import org.ratebook.office.tariffs.Editions;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;

/** Bills or previews one chunk of accounts, inside the caller's transaction. */
@Component
public record PartitionBiller(
        SqlClient jdbc,
        TariffLibrary library,
        Editions editions,
        Accounts accounts,
        Metering metering,
        Bills bills,
        BillWriter writer,
        BillingHoldStore holds,
        ObjectProvider<RebillLimit> rebills,
        Ledger ledger) {
    /** A payment waits while its account's chunk is billed. */
    public static final int ACCOUNTS_A_CHUNK = 1_000;

    /** The services that may have a period to bill. Whether they do is for metering to say. */
    private static final String CANDIDATES = """
            from accounts_service
            where billed_through < :on and (stops_on is null or billed_through < stops_on)
              and (cast(:cycle as integer) is null or cycle = :cycle)
            """;

    /** What all the chunks of one pass have in common. */
    public record Job(BillRunRequest request, @Nullable Long runId, boolean preview, BillDrafter drafter) {}

    /** What a chunk came to. */
    public record Done(List<BillDraft> bills, List<BillingHoldStore.Held> held) {
        static final Done NOTHING = new Done(List.of(), List.of());
    }

    public record Candidate(long id, long accountId, LocalDate billedThrough) {}

    public Job job(BillRunRequest request, @Nullable Long runId, boolean preview) {
        return new Job(request, runId, preview, new BillDrafter(request.on(), library.catalog(), editions, bills));
    }

    List<Partition> chunks(BillRunRequest request) {
        return jdbc.sql("select distinct account_id / " + ACCOUNTS_A_CHUNK + " " + CANDIDATES + " order by 1")
                .paramSource(request)
                .query((row, index) ->
                        new Partition(row.getLong(1) * ACCOUNTS_A_CHUNK, (row.getLong(1) + 1) * ACCOUNTS_A_CHUNK))
                .list();
    }

    public Done bill(Job job, Partition chunk) {
        List<Candidate> candidates = candidates(job, chunk);
        if (candidates.isEmpty()) {
            return Done.NOTHING;
        }
        long[] serviceIds = candidates.stream().mapToLong(Candidate::id).toArray();
        Map<Long, Account> byId = accounts.byId(
                candidates.stream().mapToLong(Candidate::accountId).distinct().toArray());
        BillDrafter.Batch batch = job.drafter().new Batch();
        metering.unbilled(
                serviceIds,
                job.request().on(),
                unbilled -> batch.add(
                        Objects.requireNonNull(
                                byId.get(unbilled.details().service().accountId())),
                        unbilled));
        List<BillDraft> drafts = rebills.getObject().apply(batch.drafts());
        if (!job.preview() && !drafts.isEmpty()) {
            metering.billed(batch.billed);
        }
        metering.queue(batch.forReview);
        holds.replace(job, candidates, batch.held);
        return new Done(
                job.preview() ? drafts : writer.issue(drafts, job.drafter().catalog(), job.runId()), batch.held);
    }

    /** Sets all of a chunk's services aside for one reason. */
    Done setAside(Job job, Partition chunk, String reason) {
        List<Candidate> candidates = candidates(job, chunk);
        List<BillingHoldStore.Held> held = candidates.stream()
                .map(service -> new BillingHoldStore.Held(service.id(), service.billedThrough(), false, reason))
                .toList();
        holds.replace(job, candidates, held);
        return new Done(List.of(), held);
    }

    /** Locks their accounts and, when issuing, the services too, so that no read or move changes under the bill. */
    private List<Candidate> candidates(Job job, Partition chunk) {
        List<Long> accountIds = jdbc.sql(
                        "select account_id " + CANDIDATES + " and account_id >= :first and account_id < :end")
                .param("on", job.request().on())
                .param("cycle", job.request().cycle())
                .param("first", chunk.first())
                .param("end", chunk.end())
                .query((row, index) -> row.getLong(1))
                .list();
        ledger.lock(accountIds);
        return jdbc.sql("select id, account_id, billed_through " + CANDIDATES
                        + " and account_id = any(:ids) order by id" + (job.preview() ? "" : " for no key update"))
                .param("on", job.request().on())
                .param("cycle", job.request().cycle())
                .param("ids", accountIds.stream().mapToLong(Long::longValue).toArray())
                .query((row, index) -> new Candidate(row.getLong(1), row.getLong(2), row.getObject(3, LocalDate.class)))
                .list();
    }
}

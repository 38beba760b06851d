package org.ratebook.office.billing.rules;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.AccountLocks;
import org.ratebook.office.accounts.AccountLocks.Billable;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.billing.BillDraft;
import org.ratebook.office.billing.BillRunRequest;
import org.ratebook.office.billing.RebillLimit;
import org.ratebook.office.billing.sql.BillStore;
import org.ratebook.office.billing.sql.BillWriter;
import org.ratebook.office.billing.sql.BillingBacklogQueries;
import org.ratebook.office.billing.sql.BillingHoldStore;
import org.ratebook.office.billing.sql.BillingHoldStore.Held;
import org.ratebook.office.metering.Metering;
import org.ratebook.office.platform.tasks.Chunk;
import org.ratebook.office.tariffs.Editions;
import org.ratebook.office.tariffs.TariffLibrary;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;

/** Bills or previews one chunk of accounts, inside the caller's transaction. */
@Component
public record ChunkBiller(
        BillingBacklogQueries backlog,
        TariffLibrary library,
        Editions editions,
        Accounts accounts,
        Metering metering,
        BillStore bills,
        BillWriter writer,
        BillingHoldStore holds,
        ObjectProvider<RebillLimit> rebills,
        AccountLocks locks) {

    /** What all the chunks of one pass have in common. */
    public record Job(BillRunRequest request, @Nullable Long runId, boolean preview, BillDrafter drafter) {}

    /** The bills and the set-aside services of one chunk. */
    public record Outcome(List<BillDraft> bills, List<Held> held) {
        static final Outcome NOTHING = new Outcome(List.of(), List.of());
    }

    public Job job(BillRunRequest request, @Nullable Long runId, boolean preview) {
        return new Job(request, runId, preview, new BillDrafter(request.on(), library.catalog(), editions, bills));
    }

    public Outcome bill(Job job, Chunk chunk) {
        List<Billable> candidates = lockServices(job, chunk);
        if (candidates.isEmpty()) {
            return Outcome.NOTHING;
        }
        long[] serviceIds = candidates.stream().mapToLong(Billable::id).toArray();
        Map<Long, Account> byId = accounts.byId(
                candidates.stream().mapToLong(Billable::accountId).distinct().toArray());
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
        return new Outcome(
                job.preview() ? drafts : writer.issue(drafts, job.drafter().catalog(), job.runId()), batch.held);
    }

    /** Sets all of a chunk's services aside for one reason. */
    Outcome setAside(Job job, Chunk chunk, String reason) {
        List<Billable> candidates = lockServices(job, chunk);
        List<Held> held = candidates.stream()
                .map(service -> new Held(service.id(), service.billedThrough(), false, reason))
                .toList();
        holds.replace(job, candidates, held);
        return new Outcome(List.of(), held);
    }

    private List<Billable> lockServices(Job job, Chunk chunk) {
        BillRunRequest request = job.request();
        return locks.lockForBilling(backlog.accountsDue(request, chunk), request.on(), request.cycle(), !job.preview());
    }
}

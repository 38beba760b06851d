package org.ratebook.office.studio.rules;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratebook.engine.usage.Usage;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.billing.BillPart;
import org.ratebook.office.billing.BilledUsage;
import org.ratebook.office.billing.Bills;
import org.ratebook.office.platform.Lists;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.tasks.Progress;
import org.ratebook.office.platform.tasks.WorkerPool;
import org.ratebook.office.studio.TestPeriod;
import org.ratebook.office.studio.sql.BilledHistoryStore;
import org.ratebook.office.studio.sql.BilledHistoryStore.ServiceBills;
import org.springframework.stereotype.Component;

/** Reads the standing bills of a book, a service at a time, with the usage that each was priced on. */
@Component
public record BilledHistory(
        BilledHistoryStore store, Accounts accounts, Bills bills, BilledUsage usage, WorkerPool pool) {
    private static final int SERVICES_AT_ONCE = 200;

    /** One period as it was billed, with the account's class at the time. */
    public record Period(BillPart part, AccountClass accountClass, Usage usage) {}

    /** A service's periods, oldest first. */
    public record OfService(long serviceId, Account account, List<Period> periods) {}

    /** The consumer is called on several threads at once, which see only committed data. */
    public void forEachService(String book, TestPeriod period, Progress progress, Consumer<OfService> each) {
        // Services of one cycle share their periods, and so the rates that are prepared for them.
        List<Long> services = store.servicesByCycle(book);
        pool.forEach(
                "The study of past bills",
                Lists.split(services, SERVICES_AT_ONCE),
                chunk -> load(chunk, period, each),
                progress);
    }

    private void load(List<Long> serviceIds, TestPeriod period, Consumer<OfService> each) {
        List<ServiceBills> found = store.bills(ids(serviceIds.stream()), period);
        Map<Long, Account> holders = accounts.byId(ids(found.stream().map(ServiceBills::accountId)));
        Map<Long, List<BillPart>> byBill =
                bills.parts(ids(found.stream().flatMap(service -> service.billIds().stream())));
        for (ServiceBills service : found) {
            List<BillPart> parts = service.billIds().stream()
                    .flatMap(id -> byBill.getOrDefault(id, List.of()).stream())
                    .filter(part -> part.serviceId() == service.serviceId())
                    .toList();
            List<Usage> usages = usage.ofStanding(parts);
            List<Period> periods = IntStream.range(0, parts.size())
                    .mapToObj(i -> new Period(
                            parts.get(i),
                            Words.parse(AccountClass.class, service.classes().get(i)),
                            usages.get(i)))
                    .toList();
            each.accept(new OfService(
                    service.serviceId(), Objects.requireNonNull(holders.get(service.accountId())), periods));
        }
    }

    private static long[] ids(Stream<Long> ids) {
        return ids.mapToLong(Long::longValue).distinct().toArray();
    }
}

package org.ratebook.office.collections.files;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.DelinquencySnapshot;
import org.ratebook.engine.account.ServiceWithTerms;
import org.ratebook.engine.account.ShutOffDemand;
import org.ratebook.engine.terms.ShutOffTerms;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.collections.DelinquencySnapshots;
import org.ratebook.office.collections.ShutOffs;
import org.ratebook.office.collections.sql.NoticeStore;
import org.ratebook.office.collections.sql.NoticeStore.Noticed;
import org.ratebook.office.platform.Lists;
import org.ratebook.office.platform.OfficeClock;
import org.ratebook.office.platform.files.ExportFile;
import org.ratebook.office.platform.files.Exporter;
import org.springframework.stereotype.Component;

@Component
record CutoffExporter(
        NoticeStore store, DelinquencySnapshots snapshots, Services services, OfficeClock clock, ShutOffs shutOffs)
        implements Exporter {

    private static final int ACCOUNTS_AT_ONCE = 1_000;

    @Override
    public String kind() {
        return "cutoffs";
    }

    @Override
    public String description() {
        return "Each service that has had a shut-off notice and is still unpaid, with the payment that prevents its shut-off.";
    }

    @Override
    public void write(ExportFile out) {
        out.header("account", "service", "address", "past_due", "pay_to_stop", "first_lawful_day");
        LocalDate today = clock.today();
        List<Noticed> noticed = store.unpaidAfterNotice();
        for (List<Noticed> some : Lists.split(noticed, ACCOUNTS_AT_ONCE)) {
            Map<Long, DelinquencySnapshot> accounts =
                    snapshots.of(some.stream().map(Noticed::id).toList(), today);
            Map<Long, String> addresses = services.addresses(accounts.values().stream()
                    .flatMap(account -> account.position().history().activeServices(today))
                    .map(ServiceWithTerms::id)
                    .toList());
            for (Noticed each : some) {
                DelinquencySnapshot account = requireNonNull(accounts.get(each.id()));
                account.position()
                        .history()
                        .activeServices(today)
                        .map(ServiceWithTerms::id)
                        .filter(service -> account.pastDue(service).signum() > 0
                                && account.scheduledShutOffDay(service).isPresent())
                        .forEach(service -> out.row(
                                each.number(),
                                service,
                                addresses.get(service),
                                account.pastDue(service),
                                account.demand(service)
                                        .map(ShutOffDemand::amount)
                                        .orElse(Money.ZERO),
                                shutOffs.verdict(each.id(), account, service, ShutOffTerms.NON_PAYMENT)
                                        .firstLawfulDay()));
            }
        }
    }
}

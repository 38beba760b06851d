package org.ratebook.office.billing.rules;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.billing.BillRules;
import org.ratebook.engine.rating.RatedBill;
import org.ratebook.engine.terms.BillingTerms.Frequency;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.billing.BillDraft;
import org.ratebook.office.billing.BillLine;
import org.ratebook.office.billing.BillPart;
import org.ratebook.office.billing.Measurements;
import org.ratebook.office.billing.PeriodPricing;
import org.ratebook.office.billing.PricingBasis;
import org.ratebook.office.billing.TrueUp;
import org.ratebook.office.billing.sql.BillStore;
import org.ratebook.office.billing.sql.BillingHoldStore.Held;
import org.ratebook.office.metering.BilledPeriod;
import org.ratebook.office.metering.RevisedPeriod;
import org.ratebook.office.metering.UnbilledUsage;
import org.ratebook.office.metering.UsagePeriod;
import org.ratebook.office.platform.Words;
import org.ratebook.office.tariffs.Edition;
import org.ratebook.office.tariffs.Editions;
import org.ratebook.office.tariffs.TariffCatalog;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns what metering has ready into draft bills for one date. It writes nothing, and a run's threads share one. */
final class BillDrafter {
    private static final Logger LOG = LoggerFactory.getLogger(BillDrafter.class);

    private final LocalDate presented;
    private final TariffCatalog catalog;
    private final BillStore bills;
    private final PeriodPricing pricing;
    private final EarlierBills earlierBills;
    private final Map<String, Edition> current = new ConcurrentHashMap<>();
    private final Map<String, Set<String>> dueInputs = new ConcurrentHashMap<>();
    private final Map<DueDateKey, LocalDate> dueDates = new ConcurrentHashMap<>();

    /** Everything that a due date depends on. It has only the service inputs that the book's due dates use. */
    private record DueDateKey(
            String book, AccountClass accountClass, Frequency frequency, Map<String, String> inputs) {}

    /** Services share a bill when they share all of these. */
    private record BillGroup(Account account, String utility, LocalDate due) {}

    BillDrafter(LocalDate presented, TariffCatalog catalog, Editions editions, BillStore bills) {
        this.presented = presented;
        this.catalog = catalog;
        this.bills = bills;
        this.earlierBills = new EarlierBills(bills);
        this.pricing = new PeriodPricing(key -> current.containsKey(key) ? current.get(key) : editions.get(key));
    }

    TariffCatalog catalog() {
        return catalog;
    }

    /** The work of one chunk, gathered a service at a time so that interval data need not be kept. */
    final class Batch {
        private final Map<BillGroup, List<List<BillPart>>> groups = new LinkedHashMap<>();
        final List<BilledPeriod> billed = new ArrayList<>();
        final List<Held> held = new ArrayList<>();
        final List<UnbilledUsage> forReview = new ArrayList<>();

        /** Prices a service's periods in order, up to the first that cannot be. */
        void add(Account account, UnbilledUsage unbilled) {
            ServiceDetails details = unbilled.details();
            List<BillPart> parts = new ArrayList<>(1);
            LocalDate reached = details.service().billedThrough();
            try {
                for (UsagePeriod period : unbilled.periods()) {
                    Edition edition = edition(details.service().book());
                    BillGroup group = new BillGroup(
                            account,
                            edition.book().utility(),
                            due(details, account, details.termsOn(period.from()).frequency()));
                    parts.add(part(edition, account, details, period, parts));
                    if (parts.size() == 1) {
                        groups.computeIfAbsent(group, first -> new ArrayList<>(1))
                                .add(parts);
                    }
                    billed.add(period.summary());
                    reached = period.to();
                }
                if (unbilled.hold() != null) {
                    held.add(new Held(
                            details.id(),
                            reached,
                            unbilled.hold().meterId() != 0,
                            unbilled.hold().reason()));
                    forReview.add(new UnbilledUsage(details, List.of(), unbilled.hold()));
                }
            } catch (Refusal refusal) {
                held.add(new Held(details.id(), reached, false, refusal.getMessage()));
            } catch (ArithmeticException overflow) {
                LOG.warn("Service {} could not be priced", details.id(), overflow);
                held.add(new Held(
                        details.id(),
                        reached,
                        false,
                        "The charges are too large to count. Check the reads and inputs."));
            }
        }

        /** A service with several periods makes several bills, oldest first; the last has every service's latest. */
        List<BillDraft> drafts() {
            List<BillDraft> drafts = new ArrayList<>();
            groups.forEach((group, services) -> {
                for (int back = services.stream().mapToInt(List::size).max().orElse(0); back > 0; back--) {
                    List<BillPart> parts = new ArrayList<>(services.size());
                    for (List<BillPart> periods : services) {
                        if (periods.size() >= back) {
                            parts.add(periods.get(periods.size() - back));
                        }
                    }
                    drafts.add(new BillDraft(0, group.account(), presented, group.due(), parts));
                }
            });
            return drafts;
        }
    }

    private Edition edition(String book) {
        Edition edition = catalog.edition(book);
        current.putIfAbsent(edition.key(), edition);
        return edition;
    }

    private LocalDate due(ServiceDetails details, Account account, Frequency frequency) {
        String book = details.service().book();
        Map<String, String> inputs = new HashMap<>(details.termsOn(presented).inputs());
        inputs.keySet().retainAll(dueInputs.computeIfAbsent(book, id -> BillRules.dueDependsOn(catalog.book(id))));
        return dueDates.computeIfAbsent(
                new DueDateKey(book, account.accountClass(), frequency, inputs),
                key -> BillRules.due(
                                catalog.edition(book)
                                        .context(Words.of(key.accountClass()), presented)
                                        .withInputs(inputs),
                                frequency)
                        .day());
    }

    private BillPart part(
            Edition edition, Account account, ServiceDetails details, UsagePeriod period, List<BillPart> unissued) {
        PricingBasis basis = PricingBasis.of(edition, account, period);
        List<TrueUp> trueUps = new ArrayList<>(0);
        for (RevisedPeriod revision : period.revisions()) {
            // The estimate may be billed in this very run, in which case it is priced by the current edition.
            PricingBasis earlier = bills.basisOf(details.id(), revision.billed().to())
                    .orElseGet(() -> PricingBasis.of(edition, account, revision.billed()));
            trueUps.add(new TrueUp(
                    earlier,
                    revision.billed().usage().registers(),
                    revision.revised().usage().registers(),
                    revision.revised().quantity().subtract(revision.billed().quantity())));
        }
        Map<String, BigDecimal> history = earlierBills.figures(edition, basis, details.id(), unissued);
        RatedBill rated = pricing.rate(basis, EarlierBills.added(period.usage(), history));
        List<BillLine> lines =
                pricing.lines(rated, trueUps).stream().map(ExplainedLine::line).toList();
        var measured = new Measurements(
                period.usage().registers(),
                !period.usage().series().isEmpty(),
                period.reads(),
                trueUps,
                history,
                pricing.peaks(basis, period.usage()),
                rated.warnings(),
                null);
        return new BillPart(
                details.id(),
                details.address(),
                period.meter(),
                details.service().book(),
                basis,
                measured,
                period.quantity(),
                period.unit(),
                period.estimated(),
                lines,
                BillLine.total(lines));
    }
}

package org.ratebook.office.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Consumer;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.account.PlanPosition;
import org.ratebook.engine.collections.Circumstance;
import org.ratebook.engine.collections.GivenNotice;
import org.ratebook.engine.simulation.EngineDriver;
import org.ratebook.engine.simulation.ObservationMapper;
import org.ratebook.engine.simulation.model.AccountDriver;
import org.ratebook.engine.simulation.model.Observed;
import org.ratebook.engine.simulation.model.Step;
import org.ratebook.engine.simulation.model.StepKind;
import org.ratebook.engine.simulation.model.Story;
import org.ratebook.engine.simulation.model.Tariff;
import org.ratebook.engine.terms.NoticeRule;
import org.ratebook.office.Office;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.billing.Bill;
import org.ratebook.office.billing.BillCancellations;
import org.ratebook.office.billing.BillPart;
import org.ratebook.office.billing.BillRuns;
import org.ratebook.office.billing.Bills;
import org.ratebook.office.collections.DelinquencySnapshots;
import org.ratebook.office.collections.Notices;
import org.ratebook.office.collections.Protections;
import org.ratebook.office.collections.ShutOffs;
import org.ratebook.office.disputes.Disputes;
import org.ratebook.office.disputes.NewDispute;
import org.ratebook.office.fieldwork.CrewReport;
import org.ratebook.office.fieldwork.FieldOrders;
import org.ratebook.office.ledger.AccountHistories;
import org.ratebook.office.ledger.Adjustments;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.NewAdjustment;
import org.ratebook.office.payments.NewPayment;
import org.ratebook.office.payments.Payment;
import org.ratebook.office.payments.PaymentMethod;
import org.ratebook.office.payments.Payments;
import org.ratebook.office.payments.ReversalCause;
import org.ratebook.office.plans.NewExtension;
import org.ratebook.office.plans.NewPlan;
import org.ratebook.office.plans.PaymentExtensions;
import org.ratebook.office.plans.PaymentPlans;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.testing.Town;

/** One account in the real office, worked through the services that its pages and commands call. */
final class OfficeDriver implements AccountDriver {
    /** What the office's rating made of each bill, by service. */
    final Map<String, List<Long>> billed = new HashMap<>();

    private final Office office;
    private final Story story;
    private final Account account;
    private final List<Long> services = new ArrayList<>();
    private final Consumer<LocalDate> closeOfDay;

    /** The office's id for what a step made, and the story's name for each ledger key. */
    private final Map<String, Long> ids = new HashMap<>();

    private final Map<String, String> names = new HashMap<>();

    private final ObservationMapper see =
            new ObservationMapper(key -> names.getOrDefault(key, key), id -> services.indexOf(id) + 1L);
    private long reading;
    private String lastBill = "";

    OfficeDriver(Office office, Story story, Consumer<LocalDate> closeOfDay) {
        this.office = office;
        this.story = story;
        this.closeOfDay = closeOfDay;
        String number = "S" + story.seed();
        for (Tariff tariff : story.tariffs()) {
            var service = office.get(Town.class)
                    .service(number)
                    .book(tariff.book(), schedule(tariff))
                    .accountClass(AccountClass.valueOf(story.customerClass().toUpperCase(Locale.ROOT)))
                    .meter(number + "-" + services.size())
                    .address(services.size() + " " + number + " Street")
                    .start(story.start().toString());
            services.add((tariff == Tariff.VICTORVILLE_GAS ? service.input("meter-factor", "100") : service)
                    .imported()
                    .id());
        }
        account = office.get(Accounts.class).get(number);
    }

    private String schedule(Tariff tariff) {
        return switch (tariff) {
            case VICTORVILLE_ELECTRIC -> "small";
            case VICTORVILLE_GAS -> "commercial";
            case VERNON_GAS -> "g-2";
            case NEEDLES_ELECTRIC -> story.isHome() ? "rate-one" : "rate-two";
            case ISLAND_ENERGY_GAS -> story.isHome() ? "gs-2" : "gs-1";
        };
    }

    @Override
    public List<Long> bill(Step step, List<Long> cents) {
        if (step.act() != StepKind.REBILL) {
            reading += 80 + step.cents() % 50;
            for (int at = 0; at < services.size(); at++) {
                office.get(Town.class)
                        .read(account.number() + "-" + at, step.date().toString(), reading);
            }
        }
        List<Bill> bills = office.get(BillRuns.class).billAccount(account.id(), step.date());
        assertThat(bills).as(step.toString()).hasSize(1);
        Bill bill = bills.get(0);
        lastBill = step.name();
        remember(step, bill.id(), bill.entryId());
        List<BillPart> parts = office.get(Bills.class).parts(bill.id());
        billed.put(
                step.name(),
                services.stream()
                        .map(id -> parts.stream()
                                .filter(part -> part.serviceId() == id)
                                .mapToLong(part -> part.total().cents())
                                .sum())
                        .toList());
        return billed.get(step.name());
    }

    @Override
    public boolean enter(Step step) {
        try {
            // Cancelling an earlier bill takes the later ones with it, which a story does not tell.
            if (step.act() == StepKind.CANCEL && !step.about().equals(lastBill)) {
                return false;
            }
            post(step);
            return true;
        } catch (Refusal refused) {
            return false;
        }
    }

    private void post(Step step) {
        LocalDate day = step.date();
        Money amount = new Money(step.cents());
        Ledger ledger = office.get(Ledger.class);
        String reference = account.number() + "-" + step.id();
        switch (step.act()) {
            case PAY -> {
                Payment payment = office.get(Payments.class)
                        .take(NewPayment.of(reference, account.id(), day, amount, PaymentMethod.CARD));
                remember(
                        step,
                        payment.id(),
                        office.get(SqlClient.class)
                                .sql("select entry_id from payment where id = ?")
                                .param(payment.id())
                                .query(Long.class)
                                .single());
            }
            case RETURN, MISTAKE ->
                office.get(Payments.class)
                        .reverse(
                                ids.get(step.about()),
                                day,
                                step.act() == StepKind.RETURN ? ReversalCause.RETURNED : ReversalCause.MISTAKE,
                                "As told");
            case FEE -> {
                long entry = ledger.fee(
                        account.id(),
                        service(step.service(services.size())),
                        day,
                        amount,
                        "A fee",
                        "As told",
                        reference);
                remember(step, entry, entry);
            }
            case LOWER, CREDIT -> {
                Long lowered = step.act() == StepKind.LOWER
                        ? office.get(Bills.class).get(ids.get(step.about())).entryId()
                        : null;
                long entry = office.get(Adjustments.class)
                        .make(
                                account,
                                new NewAdjustment(
                                        reference,
                                        NewAdjustment.Direction.CREDIT,
                                        amount,
                                        day,
                                        "As told",
                                        null,
                                        null,
                                        lowered),
                                day)
                        .id();
                remember(step, entry, entry);
            }
            case WAIVE -> office.get(Adjustments.class).reverse(ids.get(step.about()), day, "As told", day);
            case WAIVE_LATE_CHARGE ->
                office.get(Adjustments.class)
                        .reverse(ledger.find(step.about()).orElseThrow().id(), day, "As told", day);
            case CANCEL -> office.get(BillCancellations.class).cancel(ids.get(step.about()), day, "As told");
            default -> arrange(step, reference);
        }
    }

    private void arrange(Step step, String reference) {
        LocalDate day = step.date();
        LocalDate until = day.plusDays(step.number());
        PaymentPlans plans = office.get(PaymentPlans.class);
        switch (step.act()) {
            case DISPUTE, DISPUTE_UNABLE ->
                ids.put(
                        "dispute of " + step.about(),
                        office.get(Disputes.class)
                                .raise(
                                        account.id(),
                                        new NewDispute(
                                                ids.get(step.about()),
                                                null,
                                                day,
                                                null,
                                                "Too high",
                                                true,
                                                step.act() == StepKind.DISPUTE_UNABLE),
                                        day)
                                .id());
            case END_DISPUTE -> office.get(Disputes.class).close(ids.get("dispute of " + step.about()), day, day);
            case PLAN, PLAN_FOR_ALL ->
                plans.sign(
                        account.id(),
                        new NewPlan(
                                reference,
                                step.number(),
                                day.plusDays(DAYS_TO_FIRST_INSTALLMENT),
                                step.act() == StepKind.PLAN_FOR_ALL,
                                "The customer"),
                        day);
            case CANCEL_PLAN ->
                plans.cancel(
                        office.get(AccountHistories.class).position(account.id(), day).plans().stream()
                                .filter(PlanPosition::protects)
                                .findFirst()
                                .orElseThrow(() -> new Refusal("No plan is being kept.", ""))
                                .plan()
                                .id(),
                        "As told",
                        day);
            case EXTEND ->
                office.get(PaymentExtensions.class).grant(account.id(), new NewExtension(until, "As told"), day);
            case CIRCUMSTANCE ->
                EngineDriver.circumstances(step)
                        .forEach(kind -> office.get(Protections.class)
                                .add(
                                        account.id(),
                                        new Protections.NewProtection(
                                                kind,
                                                day,
                                                until.minusDays(1),
                                                "As told",
                                                kind == Circumstance.THIRD_PARTY ? "A niece" : null,
                                                kind == Circumstance.THIRD_PARTY ? "1 Other Street" : null,
                                                null),
                                        day));
            default -> throw new IllegalArgumentException("The office's desk does not take: " + step);
        }
    }

    @Override
    public void giveNotices(LocalDate day, int way) {
        Notices notices = office.get(Notices.class);
        EngineDriver.giveEach(
                () -> notices.due(account.id(), day),
                way,
                (kind, by) -> notices.give(account.id(), new Notices.NewNotice(kind, by, null), day));
    }

    @Override
    public Observed.Answer mayShutOff(long service, String ground, LocalDate day) {
        return ObservationMapper.answer(office.get(ShutOffs.class).check(service(service), ground, day));
    }

    @Override
    public void shutOff(long service, String ground, LocalDate day) {
        long order = office.get(ShutOffs.class)
                .order(service(service), ground, day, day)
                .id();
        office.get(FieldOrders.class).complete(order, CrewReport.on(day));
    }

    @Override
    public void close(LocalDate day) {
        closeOfDay.accept(day);
    }

    @Override
    public SortedMap<LocalDate, Long> told(LocalDate day) {
        return ObservationMapper.told(office.get(AccountHistories.class).position(account.id(), day));
    }

    @Override
    public List<Observed.Ultimatum> ultimatums(LocalDate day) {
        return see.ultimatums(office.get(DelinquencySnapshots.class).demands(account.id(), day));
    }

    @Override
    public List<Observed.Letter> letters() {
        record Row(
                String kind,
                NoticeRule.Delivery delivery,
                LocalDate day,
                LocalDate sentOn,
                List<String> subjects,
                LocalDate notBefore,
                LocalDate payBy,
                List<Long> services,
                Money arrears,
                String withdrawnFor) {}
        return office
                .get(SqlClient.class)
                .sql("select * from notice where account_id = ? order by id")
                .param(account.id())
                .query(Row.class)
                .list()
                .stream()
                .map(row -> see.letter(
                        new GivenNotice(
                                row.kind(),
                                row.delivery(),
                                row.day(),
                                row.sentOn(),
                                Set.copyOf(row.subjects()),
                                row.notBefore(),
                                row.payBy()),
                        Set.copyOf(row.services()),
                        row.arrears(),
                        row.withdrawnFor() != null))
                .toList();
    }

    @Override
    public List<Observed.Unpaid> unpaid(LocalDate day) {
        return see.unpaid(office.get(AccountHistories.class).position(account.id(), day));
    }

    @Override
    public List<Observed.Entry> ledger() {
        return see.ledger(office.get(AccountHistories.class).whole(account.id()));
    }

    @Override
    public LocalDate backBillsFrom(long service, LocalDate errorBegan, LocalDate day) {
        return ObservationMapper.backBillsFrom(
                office.get(AccountHistories.class)
                        .whole(account.id())
                        .service(service(service))
                        .on(day),
                errorBegan);
    }

    @Override
    public Observed.Outcome outcome(LocalDate day) {
        return see.outcome(
                office.get(AccountHistories.class).whole(account.id()),
                day,
                letters(),
                office.get(DelinquencySnapshots.class).demands(account.id(), day),
                Set.of());
    }

    private long service(long number) {
        return services.get((int) number - 1);
    }

    private void remember(Step step, long id, long entry) {
        ids.put(step.name(), id);
        names.put(
                office.get(SqlClient.class)
                        .sql("select key from ledger_entry where id = ?")
                        .param(entry)
                        .query(String.class)
                        .single(),
                step.name());
    }
}

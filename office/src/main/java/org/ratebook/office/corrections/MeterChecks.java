package org.ratebook.office.corrections;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.corrections.MeterCheckRules;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.Objection;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.formula.Input;
import org.ratebook.office.accounts.DateChecks;
import org.ratebook.office.accounts.MeterInstallation;
import org.ratebook.office.accounts.MeterReading;
import org.ratebook.office.accounts.RuleContexts;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.accounts.files.Letters;
import org.ratebook.office.corrections.files.CorrectionLetters;
import org.ratebook.office.corrections.rules.MeterCheckFees;
import org.ratebook.office.fieldwork.CrewReport;
import org.ratebook.office.fieldwork.FieldOrder;
import org.ratebook.office.fieldwork.FieldOrders;
import org.ratebook.office.fieldwork.NewFieldOrder;
import org.ratebook.office.fieldwork.OrderKind;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.platform.NotFound;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.mail.Attachment;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Meter tests and re-reads: the request with its fee and field order, and the result that settles the fee. */
@Component
public class MeterChecks {
    private final SqlClient jdbc;
    private final Services services;
    private final RuleContexts contexts;
    private final MeterHistories histories;
    private final Ledger ledger;
    private final FieldOrders orders;
    private final Letters letters;
    private final MeterCheckFees fees;

    MeterChecks(
            SqlClient jdbc,
            Services services,
            RuleContexts contexts,
            MeterHistories histories,
            Ledger ledger,
            FieldOrders orders,
            Letters letters,
            MeterCheckFees fees) {
        this.jdbc = jdbc;
        this.services = services;
        this.contexts = contexts;
        this.histories = histories;
        this.ledger = ledger;
        this.orders = orders;
        this.letters = letters;
        this.fees = fees;
    }

    /** What staff are asked in case a fee is owed. */
    public Map<String, Input> questions(long serviceId, MeterCheckRules.Kind kind, LocalDate on) {
        return MeterCheckRules.questions(contexts.about(services.get(serviceId), on), kind);
    }

    /** The days and the fee of a check, without asking for it. A fee whose inputs are missing is refused, naming them. */
    public MeterCheckRules.Quote quote(long serviceId, NewMeterCheck asked) {
        ServiceDetails details = services.get(serviceId);
        MeterInstallation meter = MeterHistories.choose(details, asked.meter(), asked.date());
        if (asked.byUtility()) {
            return new MeterCheckRules.Quote(asked.date(), null, null, false, "At the utility's own expense");
        }
        return MeterCheckRules.quote(
                contexts.about(details, asked.date()).withInputs(asked.inputs()),
                asked.kind(),
                histories.of(details, meter));
    }

    /** Opens a check and its field order. A fee that the book takes in advance is charged now. */
    @Transactional
    public MeterCheck ask(long serviceId, NewMeterCheck asked, LocalDate today) {
        MeterCheck check = insert(serviceId, asked, today);
        String instructions = "Meter " + check.meter() + "."
                + (check.witness() == null ? "" : " To be present: " + check.witness() + ".");
        OrderKind kind = check.kind() == MeterCheckRules.Kind.TEST ? OrderKind.TEST : OrderKind.READ;
        FieldOrder order = orders.open(
                new NewFieldOrder(serviceId, kind, check.notBefore(), check.title(), check.key(), instructions),
                asked.date());
        jdbc.update("update meter_check set order_id = ? where id = ?", order.id(), check.id());
        if (check.feeState() == MeterCheck.FeeState.CHARGED_IN_ADVANCE) {
            fees.charge(check, asked.date());
        }
        return get(check.id());
    }

    /** Records the result, charges or cancels the fee, closes the field order and writes to the customer. */
    @Transactional
    public MeterCheck record(long id, MeterCheckResult result, LocalDate today) {
        MeterCheck check = lockOpen(id, result.date(), today);
        boolean test = check.kind() == MeterCheckRules.Kind.TEST;
        Exact error = result.error(check.kind());
        ServiceDetails details = services.get(check.serviceId());
        RuleContext context = contexts.about(details, result.date());
        boolean free = MeterCheckRules.cancelsFee(context, check.kind(), error);
        boolean correctable = test && MeterCheckRules.callsForCorrection(context, error);
        MeterCheck.Finding finding = error.signum() == 0 || (test && !free && !correctable)
                ? MeterCheck.Finding.RIGHT
                : error.signum() > 0 ? MeterCheck.Finding.TOO_HIGH : MeterCheck.Finding.TOO_LOW;
        jdbc.sql(
                        "update meter_check set closed_on = ?, finding = ?, error_percent = ?, reading = ?, correctable = ?, note = ?, fee_state = ? where id = ?")
                .params(Arrays.asList(
                        result.date(),
                        finding,
                        test ? result.errorPercent() : null,
                        result.reading(),
                        correctable,
                        result.note(),
                        fees.settle(check, result.date(), free, result.waiver()),
                        id))
                .update();
        openOrderOf(check)
                .ifPresent(order -> orders.complete(
                        order,
                        test
                                ? new CrewReport(result.date(), result.note(), null, null, result.errorPercent())
                                : new CrewReport(
                                        result.date(),
                                        result.note(),
                                        MeterReading.of(check.meter(), result.reading()),
                                        null,
                                        null)));
        if (test) {
            MeterCheckRules.mayRemain(context, error)
                    .objections()
                    .forEach(objection -> orderExchange(details, check.meter(), objection, result.date()));
        }
        MeterCheck done = get(id);
        services.log(
                details,
                done.title() + ": " + done.result()
                        + (done.feeState() == MeterCheck.FeeState.WAIVED ? ". Fee waived: " + result.waiver() : ""));
        if (done.byCustomer()) {
            letters.send(
                    done.accountId(),
                    done.key(),
                    "The result of checking your meter",
                    new Attachment(CorrectionLetters.CHECK, Long.toString(id), "meter-check-" + id + ".pdf"));
        }
        return done;
    }

    /** Calls off a check that has not been done, and gives back any fee. */
    @Transactional
    public MeterCheck cancel(long id, LocalDate on, String reason) {
        MeterCheck check = lockOpen(id, on, on);
        jdbc.update(
                "update meter_check set closed_on = ?, note = ?, fee_state = ? where id = ?",
                on,
                reason,
                fees.settle(check, on, true, null),
                id);
        openOrderOf(check).ifPresent(order -> orders.cancel(order, on, reason));
        services.log(services.get(check.serviceId()), check.title() + " cancelled: " + reason);
        return get(id);
    }

    public MeterCheck get(long id) {
        return jdbc.find(MeterCheck.class, MeterCheck.SELECT + "where m.id = ?", id)
                .orElseThrow(() -> new NotFound("Meter check " + id));
    }

    /** Newest first. */
    public List<MeterCheck> ofAccount(long accountId) {
        return jdbc.list(MeterCheck.class, MeterCheck.SELECT + "where m.account_id = ? order by m.id desc", accountId);
    }

    /** Writes the check alone, without a field order. */
    public MeterCheck insert(long serviceId, NewMeterCheck asked, LocalDate today) {
        ServiceDetails details = services.get(serviceId);
        MeterInstallation meter = MeterHistories.choose(details, asked.meter(), asked.date());
        DateChecks.requireBetween("date", asked.date(), "The meter was set", meter.setOn(), today);
        MeterCheckRules.Quote quote = quote(serviceId, asked);
        Assessment fee = quote.fee();
        MeterCheck.FeeState state = fee == null
                ? MeterCheck.FeeState.NONE
                : quote.inAdvance() ? MeterCheck.FeeState.CHARGED_IN_ADVANCE : MeterCheck.FeeState.QUOTED;
        return get(jdbc.sql("""
                insert into meter_check (account_id, service_id, meter, kind, by_customer, witness, asked_on, not_before, do_by, clause, fee, fee_label, waivable, fee_state)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) on conflict do nothing returning id""")
                .params(Arrays.asList(
                        details.service().accountId(),
                        serviceId,
                        meter.meter(),
                        asked.kind(),
                        !asked.byUtility(),
                        asked.witness(),
                        asked.date(),
                        quote.notBefore(),
                        quote.doBy(),
                        quote.clause(),
                        fee == null ? Money.ZERO : fee.amount(),
                        fee == null ? null : fee.label(),
                        fee != null && fee.discretionary(),
                        state))
                .query(Long.class)
                .optional()
                .orElseThrow(() -> new Refusal(
                        "Meter " + meter.meter() + " is already waiting for this check.",
                        "Record or cancel that one.")));
    }

    private void orderExchange(ServiceDetails details, String meter, Objection why, LocalDate on) {
        String reference = "failed-meter:" + meter;
        boolean inPlace = details.presentMeters().stream()
                .anyMatch(present -> present.meter().equals(meter));
        boolean ordered = orders.ofAccount(details.service().accountId()).stream()
                .anyMatch(order -> order.status() == FieldOrder.Status.OPEN && reference.equals(order.reference()));
        if (inPlace && !ordered) {
            String instructions = "Meter " + meter + ". " + why.says() + " (" + why.clause() + ").";
            orders.open(
                    new NewFieldOrder(
                            details.id(), OrderKind.EXCHANGE, on, "Meter failed its test", reference, instructions),
                    on);
        }
    }

    private Optional<Long> openOrderOf(MeterCheck check) {
        return Optional.ofNullable(check.orderId())
                .filter(order -> orders.get(order).status() == FieldOrder.Status.OPEN);
    }

    private MeterCheck lockOpen(long id, LocalDate on, LocalDate today) {
        ledger.lock(List.of(get(id).accountId()));
        MeterCheck check = get(id);
        if (check.closedOn() != null) {
            throw new Refusal(
                    check.title() + " was closed on " + check.closedOn() + ".", "Ask for another if it is needed.");
        }
        DateChecks.requireBetween("date", on, "It was asked for", check.askedOn(), today);
        return check;
    }
}

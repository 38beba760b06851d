package org.ratebook.office.corrections;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.corrections.MeterCheckRules;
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
import org.ratebook.office.corrections.MeterCheck.FeeState;
import org.ratebook.office.corrections.MeterCheck.Finding;
import org.ratebook.office.corrections.files.CorrectionLetters;
import org.ratebook.office.corrections.rules.ServiceMeters;
import org.ratebook.office.corrections.sql.MeterCheckStore;
import org.ratebook.office.fieldwork.CrewReport;
import org.ratebook.office.fieldwork.FieldOrder;
import org.ratebook.office.fieldwork.FieldOrders;
import org.ratebook.office.fieldwork.NewFieldOrder;
import org.ratebook.office.fieldwork.OrderKind;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.platform.mail.Attachment;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Meter tests and re-reads: the request with its fee and field order, and the result that settles the fee. */
@Component
public class MeterChecks {
    private final MeterCheckStore store;
    private final Services services;
    private final RuleContexts contexts;
    private final Ledger ledger;
    private final FieldOrders orders;
    private final Letters letters;

    MeterChecks(
            MeterCheckStore store,
            Services services,
            RuleContexts contexts,
            Ledger ledger,
            FieldOrders orders,
            Letters letters) {
        this.store = store;
        this.services = services;
        this.contexts = contexts;
        this.ledger = ledger;
        this.orders = orders;
        this.letters = letters;
    }

    /** The inputs that staff must supply if a fee may be owed. */
    public Map<String, Input> questions(long serviceId, MeterCheckRules.Kind kind, LocalDate on) {
        return MeterCheckRules.questions(contexts.about(services.get(serviceId), on), kind);
    }

    /** Quotes a check's dates and fee without ordering it. Refused if an input that the fee needs is missing. */
    public MeterCheckRules.Quote quote(long serviceId, NewMeterCheck asked) {
        ServiceDetails details = services.get(serviceId);
        MeterInstallation meter = ServiceMeters.choose(details, asked.meter(), asked.date());
        if (asked.byUtility()) {
            return new MeterCheckRules.Quote(asked.date(), null, null, false, "At the utility's own expense");
        }
        return MeterCheckRules.quote(
                contexts.about(details, asked.date()).withInputs(asked.inputs()),
                asked.kind(),
                store.history(details, meter));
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
        store.setOrder(check.id(), order.id());
        if (check.feeState() == FeeState.CHARGED_IN_ADVANCE) {
            chargeFee(check, asked.date());
        }
        return store.get(check.id());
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
        Finding finding = error.signum() == 0 || (test && !free && !correctable)
                ? Finding.RIGHT
                : error.signum() > 0 ? Finding.TOO_HIGH : Finding.TOO_LOW;
        store.recordResult(check, result, finding, correctable, settleFee(check, result.date(), free, result.waiver()));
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
        MeterCheck done = store.get(id);
        services.log(
                details,
                done.title() + ": " + done.result()
                        + (done.feeState() == FeeState.WAIVED ? ". Fee waived: " + result.waiver() : ""));
        if (done.byCustomer()) {
            letters.send(
                    done.accountId(),
                    done.key(),
                    "The result of checking your meter",
                    new Attachment(CorrectionLetters.CHECK, Long.toString(id), "meter-check-" + id + ".pdf"));
        }
        return done;
    }

    /** Cancels a check that has not been done, and refunds any fee. */
    @Transactional
    public MeterCheck cancel(long id, LocalDate on, String reason) {
        MeterCheck check = lockOpen(id, on, on);
        store.cancel(id, on, reason, settleFee(check, on, true, null));
        openOrderOf(check).ifPresent(order -> orders.cancel(order, on, reason));
        services.log(services.get(check.serviceId()), check.title() + " cancelled: " + reason);
        return store.get(id);
    }

    /** Stores a check without opening a field order. */
    public MeterCheck insert(long serviceId, NewMeterCheck asked, LocalDate today) {
        ServiceDetails details = services.get(serviceId);
        MeterInstallation meter = ServiceMeters.choose(details, asked.meter(), asked.date());
        DateChecks.requireBetween("date", asked.date(), "The meter was set", meter.setOn(), today);
        MeterCheckRules.Quote quote = quote(serviceId, asked);

        return store.get(store.add(details, meter.meter(), asked, quote)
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
        ledger.lock(List.of(store.get(id).accountId()));
        MeterCheck check = store.get(id);
        if (check.closedOn() != null) {
            throw new Refusal(
                    check.title() + " was closed on " + check.closedOn() + ".", "Ask for another if it is needed.");
        }
        DateChecks.requireBetween("date", on, "It was asked for", check.askedOn(), today);
        return check;
    }

    /** Charges the fee, or refunds it when the result cancels it or staff waive it. */
    private FeeState settleFee(MeterCheck check, LocalDate on, boolean free, @Nullable String waiver) {
        if (check.feeState() == FeeState.NONE) {
            return FeeState.NONE;
        }
        if (!free && waiver == null) {
            if (check.feeState() == FeeState.QUOTED) {
                chargeFee(check, on);
            }
            return FeeState.CHARGED;
        }
        if (!free && !check.waivable()) {
            throw new Refusal(new Problem(
                    "waiver", "The book requires this fee (" + check.clause() + ").", "Leave the reason blank."));
        }
        ledger.find(check.key()).ifPresent(fee -> ledger.reverse(fee.id(), on, check.feeLabel() + " returned"));
        return free ? FeeState.CANCELLED : FeeState.WAIVED;
    }

    private void chargeFee(MeterCheck check, LocalDate on) {
        ledger.fee(
                check.accountId(),
                check.serviceId(),
                on,
                check.fee(),
                Objects.requireNonNull(check.feeLabel()),
                check.clause(),
                check.key());
    }
}

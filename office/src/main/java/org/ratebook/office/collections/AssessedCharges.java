package org.ratebook.office.collections;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.account.LateChargeRecalculation;
import org.ratebook.engine.billing.Fees;
import org.ratebook.engine.decision.Assessment;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.formula.Input;
import org.ratebook.engine.terms.Fee;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.RuleContexts;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.collections.sql.AssessedChargeStore;
import org.ratebook.office.ledger.EntryKind;
import org.ratebook.office.ledger.GlAccount;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.MoneyChecks;
import org.ratebook.office.ledger.Posting;
import org.ratebook.office.platform.ActingUser;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Posts fees and late charges with their calculations, and waives those that the tariff leaves to staff. */
@Service
public class AssessedCharges {

    private final AssessedChargeStore store;
    private final Ledger ledger;
    private final Accounts accounts;
    private final Services services;
    private final ActingUser user;
    private final RuleContexts contexts;

    AssessedCharges(
            AssessedChargeStore store,
            Ledger ledger,
            Accounts accounts,
            Services services,
            ActingUser user,
            RuleContexts contexts) {
        this.store = store;
        this.ledger = ledger;
        this.accounts = accounts;
        this.services = services;
        this.user = user;
        this.contexts = contexts;
    }

    /** A fee or late charge on an account, with the steps of its calculation. */
    public record Charge(
            long entryId,
            @JsonIgnore long accountId,
            LocalDate day,
            String description,
            String clause,
            Money amount,
            List<String> steps,
            boolean discretionary,
            boolean reversed,
            @Nullable String waivedFor,
            @Nullable String waivedBy) {}

    /**
     * One of the fees in the table of a service's book.
     *
     * @param inputs answers to the fee's questions
     * @param reference the caller's own id for the request, which charges once
     */
    public record NewFee(long serviceId, String fee, Map<String, String> inputs, String reference) {}

    /**
     * A line of a book's table of fees.
     *
     * @param price null if it depends on an answer, or on a value that has not been supplied
     */
    public record Listed(
            long serviceId,
            String book,
            String id,
            Fee fee,
            @Nullable Money price,
            Map<String, Input> questions) {}

    public record Draft(
            String key,
            EntryKind kind,
            long accountId,
            long serviceId,
            LocalDate day,
            Assessment charge,
            @Nullable LocalDate due) {

        /** A key stays used once its entry is reversed, so a charge that is posted again needs a new key. */
        public static Draft late(long accountId, LateChargeRecalculation.ChargeToPost owed) {
            String key = "late-charge:" + accountId + ":" + owed.charge().id()
                    + (owed.version() == 0 ? "" : ":again-" + owed.version());
            return new Draft(
                    key, EntryKind.LATE_CHARGE, accountId, owed.service(), owed.day(), owed.charge(), owed.due());
        }

        /** @param occasion names the event, such as {@code notice:12} */
        public static Draft fee(String occasion, long accountId, long serviceId, LocalDate day, Assessment charge) {
            return new Draft(occasion + ":" + charge.id(), EntryKind.FEE, accountId, serviceId, day, charge, null);
        }

        Posting posting() {
            return Posting.of(key, kind, day, charge.label())
                    .account(accountId)
                    .service(serviceId)
                    .due(due)
                    .clause(charge.clause())
                    .charge(kind == EntryKind.FEE ? GlAccount.FEES : GlAccount.LATE_CHARGES, charge.amount())
                    .build();
        }
    }

    @Transactional
    public Charge charge(NewFee request, LocalDate day) {
        new MoneyChecks().reference(request.reference()).refuseIfAny();
        ServiceDetails service = services.get(request.serviceId());
        Account account = accounts.get(service.service().accountId());
        Assessment fee = Fees.price(context(service, day, request.inputs()), request.fee());
        if (fee.amount().signum() <= 0) {
            throw new Refusal(
                    fee.label() + " comes to " + fee.amount().display() + ".",
                    "Check the answers; there is nothing to charge.");
        }
        Draft draft = Draft.fee("fee:" + request.reference(), account.id(), service.id(), day, fee);
        ledger.lock(List.of(account.id()));
        if (ledger.find(draft.key()).isPresent()) {
            return store.get(ledger.post(draft.posting()));
        }
        accounts.log(account.id(), "Charged " + fee.amount().display() + ": " + fee.label());
        return store.get(post(List.of(draft)).get(0));
    }

    /** Reverses a charge that the tariff says the utility may make. It is never posted again. */
    @Transactional
    public Charge waive(long entryId, String reason, LocalDate day) {
        ledger.lock(List.of(store.get(entryId).accountId()));
        Charge charge = store.get(entryId);
        new MoneyChecks()
                .reason(reason)
                .require(
                        charge.discretionary(),
                        "",
                        charge.clause() + " does not leave this charge to staff.",
                        "If it was made in error, reverse it from the ledger.")
                .require(!charge.reversed(), "", "The charge has already been taken back.", "")
                .refuseIfAny();
        ledger.reverse(
                entryId, day.isBefore(charge.day()) ? charge.day() : day, charge.description() + ", waived: " + reason);
        store.markWaived(entryId, reason, user.name());
        accounts.log(
                charge.accountId(),
                "Waived " + charge.amount().display() + ", " + charge.description() + ": " + reason);
        return store.get(entryId);
    }

    /** The fees of each book under which the account has had service. */
    public List<Listed> table(long accountId, LocalDate day) {
        Map<String, ServiceDetails> newest = new TreeMap<>();
        services.ofAccount(accountId)
                .forEach(service -> newest.put(service.service().book(), service));
        List<Listed> table = new ArrayList<>();
        newest.forEach((book, service) -> {
            RuleContext context = context(service, day, Map.of());
            context.terms()
                    .fees()
                    .forEach((id, fee) -> table.add(new Listed(
                            service.id(), book, id, fee, price(context, id), Fees.questions(context.book(), id))));
        });
        return table;
    }

    private static @Nullable Money price(RuleContext context, String id) {
        try {
            return Fees.price(context, id).amount();
        } catch (Refusal needsMore) {
            return null;
        }
    }

    /** The context in which a service's fees are priced. Blank answers are left to the book's defaults. */
    RuleContext context(ServiceDetails service, LocalDate day, Map<String, String> answers) {
        Map<String, String> given = new HashMap<>(answers);
        given.values().removeIf(String::isBlank);
        return contexts.about(service, day).withInputs(given);
    }

    /** The drafts must be new. */
    public List<Long> post(List<Draft> drafts) {
        if (drafts.isEmpty()) {
            return List.of();
        }
        List<Long> entries = ledger.postAll(drafts.stream().map(Draft::posting).toList());
        store.insert(drafts, entries);
        return entries;
    }

    /** Reverses the fees of an event that was undone, such as a withdrawn notice. */
    public void reverseFees(long accountId, String occasion, LocalDate day, String why) {
        store.entriesFor(accountId, occasion).stream()
                .map(ledger::entry)
                .forEach(fee -> ledger.reverse(
                        fee.id(),
                        day.isBefore(fee.date()) ? fee.date() : day,
                        fee.description() + ", taken back: " + why));
    }
}

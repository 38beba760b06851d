package org.ratebook.office.deposits;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.account.AccountPosition;
import org.ratebook.engine.account.Event;
import org.ratebook.engine.credit.HeldDeposit;
import org.ratebook.engine.credit.RequestedDeposit;
import org.ratebook.office.ledger.GlAccount;

/**
 * One deposit of one account, under one book.
 *
 * @param demand the book's name for what called for it; empty for a first deposit
 * @param steps why it was asked for, and how its amount was reached
 * @param held what the ledger holds of it, which is nothing for security in place of cash
 * @param form the kind of security given in place of cash
 * @param securedOn the day that it was first given in full, from which its time to be returned runs
 * @param refundDue what the closing bill left of it, until that is refunded
 */
public record Deposit(
        long id,
        @JsonIgnore long accountId,
        String account,
        String name,
        String book,
        String demand,
        String label,
        String clause,
        List<String> steps,
        DepositState state,
        Money amount,
        Money held,
        boolean onNextBill,
        LocalDate requiredOn,
        @JsonIgnore @Nullable LocalDate marksAfter,
        LocalDate sizedOn,
        @Nullable Long chargeEntryId,
        @Nullable String form,
        @Nullable String instrument,
        @Nullable LocalDate expiresOn,
        @Nullable LocalDate securedOn,
        @Nullable LocalDate endedOn,
        Money refundDue,
        @Nullable LocalDate refundBy) {

    /** What the customer has yet to give, other than by paying a bill. */
    @JsonProperty
    public Money outstanding() {
        return state == DepositState.DUE ? amount.minus(held).max(Money.ZERO) : Money.ZERO;
    }

    /** Whether the deposit's charge on a bill has been posted and paid. */
    public boolean isPaidIn(AccountPosition position) {
        Predicate<Event.Charge> own = charge -> Objects.equals(chargeEntryId, charge.entered());
        return position.items().stream().noneMatch(item -> own.test(item.charge()))
                && position.history().all(Event.Charge.class).stream()
                        .filter(own)
                        .noneMatch(charge -> charge.date().isAfter(position.day()));
    }

    public GlAccount glAccount() {
        return GlAccount.DEPOSITS.under(book);
    }

    /** A deposit that was never paid in full counts as paid on {@code day}, so it has earned no interest. */
    HeldDeposit asHeld(LocalDate day) {
        return new HeldDeposit(held, securedOn == null ? day : securedOn, demand);
    }

    public RequestedDeposit asAsked() {
        return new RequestedDeposit(
                book, demand, state.stage(), amount, requiredOn, marksAfter, securedOn != null, endedOn);
    }

    public static List<RequestedDeposit> asAsked(List<Deposit> deposits) {
        return deposits.stream().map(Deposit::asAsked).toList();
    }

    /** For the log, which must not name the customer. */
    @Override
    public String toString() {
        return "Deposit " + id;
    }

    public void require(boolean holds, String verb) {
        if (!holds) {
            throw new Refusal(
                    "Deposit " + id + " cannot be " + verb + ": it is marked \"" + state.label() + "\".",
                    "Open the deposit to see what can be done with it.");
        }
    }
}

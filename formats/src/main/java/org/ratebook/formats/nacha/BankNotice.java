package org.ratebook.formats.nacha;

import java.util.Map;
import org.ratebook.engine.Refusal;

/** A return or a notification of change, sent by a customer's bank about an entry. */
public sealed interface BankNotice {
    /** Such as R01 or C01. */
    String code();

    String originalTrace();

    /** The code in words. */
    String reason();

    /** The entry was not paid. */
    record Return(String code, String originalTrace) implements BankNotice {
        private static final Map<String, String> MAY_TRY_AGAIN = Map.of(
                "R01", "Insufficient funds",
                "R06", "Returned at the request of the utility's bank",
                "R08", "Payment stopped",
                "R09", "Uncollected funds",
                "R11", "Not within the terms of the authorization",
                "R17", "The entry could not be processed",
                "R24", "Duplicate entry");

        private static final Map<String, String> FINAL = Map.ofEntries(
                Map.entry("R02", "Account closed"),
                Map.entry("R03", "No such account"),
                Map.entry("R04", "Invalid account number"),
                Map.entry("R05", "A consumer's account was debited as a business's"),
                Map.entry("R07", "Authorization revoked"),
                Map.entry("R10", "The customer says it was not authorized"),
                Map.entry("R12", "Account sold to another bank"),
                Map.entry("R13", "Invalid routing number"),
                Map.entry("R14", "The representative payee has died or cannot act"),
                Map.entry("R15", "The account holder has died"),
                Map.entry("R16", "Account frozen"),
                Map.entry("R20", "The account does not allow debits"),
                Map.entry("R29", "The business says it was not authorized"));

        @Override
        public String reason() {
            return FINAL.getOrDefault(code, MAY_TRY_AGAIN.getOrDefault(code, "Returned unpaid"));
        }

        /** Whether the account must not be debited again without a new authorization. */
        public boolean endsAuthorization() {
            return FINAL.containsKey(code);
        }
    }

    /**
     * The entry was paid, but later ones must be corrected.
     *
     * @param correction the 29 characters whose layout the code gives
     */
    record Change(String code, String originalTrace, String correction) implements BankNotice {
        @Override
        public String reason() {
            return switch (code) {
                case "C01" -> "New account number";
                case "C02" -> "New routing number";
                case "C03" -> "New routing and account numbers";
                case "C05" -> "New kind of account";
                case "C06" -> "New account number and kind";
                case "C07" -> "New routing number, account number and kind";
                default -> "Another correction";
            };
        }

        /** @throws Refusal if the correction is not to the account, or does not give a possible one */
        public BankAccount applyTo(BankAccount old) {
            return switch (code) {
                case "C01" -> new BankAccount(old.routingNumber(), part(1, 17), old.kind());
                case "C02" -> new BankAccount(part(1, 9), old.accountNumber(), old.kind());
                case "C03" -> new BankAccount(part(1, 9), part(10, 29), old.kind());
                case "C05" -> new BankAccount(old.routingNumber(), old.accountNumber(), kind(part(1, 2)));
                case "C06" -> new BankAccount(old.routingNumber(), part(1, 17), kind(part(21, 22)));
                case "C07" -> new BankAccount(part(1, 9), part(10, 26), kind(part(27, 28)));
                default -> throw new Refusal("It does not correct the account's numbers.", "");
            };
        }

        @Override
        public String toString() {
            return code + " for " + originalTrace;
        }

        private String part(int first, int last) {
            return (correction + " ".repeat(last)).substring(first - 1, last);
        }

        private static BankAccount.Kind kind(String transactionCode) {
            return switch (transactionCode.charAt(0)) {
                case '2' -> BankAccount.Kind.CHECKING;
                case '3' -> BankAccount.Kind.SAVINGS;
                default -> throw new Refusal("The account is neither checking nor savings.", "");
            };
        }
    }
}

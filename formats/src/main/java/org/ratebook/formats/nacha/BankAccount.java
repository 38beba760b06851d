package org.ratebook.formats.nacha;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;

/** An account at a US bank. Spaces are dropped from both numbers, and hyphens from the routing number. */
public record BankAccount(String routingNumber, String accountNumber, BankAccount.Kind kind) {
    private static final int[] WEIGHTS = {3, 7, 1};

    public enum Kind {
        CHECKING,
        SAVINGS
    }

    /** @throws Refusal with a problem at {@code routingNumber} or {@code accountNumber}, never quoting the number */
    public BankAccount {
        routingNumber = routingNumber.replaceAll("[\\s\\h-]", "");
        accountNumber = accountNumber.replaceAll("[\\s\\h]", "").toUpperCase(Locale.ROOT);
        List<Problem> problems = new ArrayList<>();
        if (!isRoutingNumber(routingNumber)) {
            problems.add(new Problem(
                    "routingNumber", "That is not a bank's routing number.", "Check each of its nine digits."));
        }
        if (!accountNumber.matches("(?=.*[1-9])[0-9A-Z-]{4,17}")) {
            problems.add(new Problem(
                    "accountNumber",
                    "That is not a bank account number.",
                    "Give its 4 to 17 digits, with any zeros in front."));
        }
        Refusal.ifAny(problems);
    }

    /** Nine digits, the last of which is a check digit. */
    public static boolean isRoutingNumber(String text) {
        return text.matches("(?!0{9})[0-9]{9}")
                && IntStream.range(0, 9)
                                        .map(i -> WEIGHTS[i % 3] * (text.charAt(i) - '0'))
                                        .sum()
                                % 10
                        == 0;
    }

    /** "Checking ending in 6789". Of a short number, never more than half is shown. */
    public String masked() {
        String digits = accountNumber.replace("-", "");
        return (kind == Kind.CHECKING ? "Checking" : "Savings") + " ending in "
                + digits.substring(digits.length() - Math.min(4, digits.length() / 2));
    }

    @Override
    public String toString() {
        return masked();
    }
}

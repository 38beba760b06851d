package org.ratebook.office.studio;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.AccountClass;

/** One account's bills under each of two books. The figures are those of a {@link ComparedTotals}. */
public record BillImpact(
        String account,
        String name,
        AccountClass accountClass,
        long bills,
        Money before,
        Money after,
        Money change,
        @Nullable BigDecimal percent) {
    public static BillImpact of(Account account, ComparedTotals sum) {
        return new BillImpact(
                account.number(),
                account.name(),
                account.accountClass(),
                sum.bills(),
                sum.before(),
                sum.after(),
                sum.change(),
                sum.percent());
    }
}

package org.ratebook.formats.urdb;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes the charges that do not depend on use: fixed charges and minimums, under their present and older names. */
final class FixedCharges {
    /** An amount for each day, month or year, and the field that gave it. */
    private record Amount(BigDecimal dollars, String per, String field) {
        boolean isZero() {
            return dollars.signum() == 0;
        }

        /** The newer field wins over an older one for the same thing. */
        Amount over(Amount older, UrdbRecord urdb) {
            if (!isZero() && !older.isZero() && !(dollars.compareTo(older.dollars) == 0 && per.equals(older.per))) {
                urdb.warn(older.field + " = " + SafeText.dollars(older.dollars) + " is not carried over: the newer "
                        + field + " is.");
            }
            return isZero() ? older : this;
        }
    }

    private FixedCharges() {}

    static void addFixed(UrdbRecord urdb, BookDraft draft) {
        Amount first = amount(urdb, "fixedchargefirstmeter", "fixedchargeunits")
                .over(older(urdb, "fixedmonthlycharge", "month"), urdb);
        if (!first.isZero()) {
            draft.charge(fixed("Customer charge", first, null));
        }
        Amount additional = amount(urdb, "fixedchargeeaaddl", "fixedchargeunits");
        if (!additional.isZero()) {
            draft.input(
                    "additional-meters",
                    new YamlMapping()
                            .put("label", "Meters beyond the first")
                            .put("type", "whole")
                            .put("unit", "meter")
                            .put("min", "0")
                            .put("default", "0"));
            draft.charge(fixed("Additional meters", additional, "additional-meters"));
        }
    }

    /** Each minimum is compared with the whole bill, so they come last. */
    static void addMinimums(UrdbRecord urdb, BookDraft draft) {
        Amount stated = amount(urdb, "mincharge", "minchargeunits");
        Amount monthly = older(urdb, "minmonthlycharge", "month");
        Amount yearly = older(urdb, "annualmincharge", "year");
        boolean forYear = stated.per().equals("year");
        for (Amount minimum :
                List.of(forYear ? monthly : stated.over(monthly, urdb), forYear ? stated.over(yearly, urdb) : yearly)) {
            if (!minimum.isZero()) {
                draft.charge(new YamlMapping()
                        .put("name", minimum.per().equals("year") ? "Yearly minimum" : "Minimum bill")
                        .put("minimum", SafeText.dollars(minimum.dollars()))
                        .put("per", minimum.per())
                        .put("category", "minimum")
                        .put("clause", minimum.field()));
            }
        }
    }

    private static YamlMapping fixed(String name, Amount amount, @Nullable String forEach) {
        boolean yearly = amount.per().equals("year");
        return new YamlMapping()
                .put("name", name)
                .put("per", yearly ? "month" : amount.per())
                .put("for-each", forEach)
                .put("price", SafeText.dollars(amount.dollars()) + (yearly ? " / 12" : ""))
                .put("category", "customer")
                .put("clause", amount.field());
    }

    private static Amount older(UrdbRecord urdb, String field, String per) {
        return new Amount(urdb.number(field), per, field);
    }

    private static Amount amount(UrdbRecord urdb, String field, String unitField) {
        BigDecimal dollars = urdb.number(field);
        String unit = urdb.text(unitField);
        String per = unit.isEmpty() ? "month" : unit.toLowerCase(Locale.ROOT).replaceFirst("\\$ ?/ ?", "");
        if (dollars.signum() != 0 && !List.of("day", "month", "year").contains(per)) {
            urdb.defect(
                    unitField,
                    unitField + " is '" + SafeText.brief(unit) + "', so " + field + " is for no known span",
                    "Use $/day, $/month or $/year.");
        }
        return new Amount(dollars, per, field);
    }
}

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
        Amount over(Amount older, Tariff tariff) {
            if (!isZero() && !older.isZero() && !(dollars.compareTo(older.dollars) == 0 && per.equals(older.per))) {
                tariff.warn(older.field + " = " + Text.dollars(older.dollars) + " is not carried over: the newer "
                        + field + " is.");
            }
            return isZero() ? older : this;
        }
    }

    private FixedCharges() {}

    static void addFixed(Tariff tariff, BookDraft draft) {
        Amount first = amount(tariff, "fixedchargefirstmeter", "fixedchargeunits")
                .over(older(tariff, "fixedmonthlycharge", "month"), tariff);
        if (!first.isZero()) {
            draft.charge(fixed("Customer charge", first, null));
        }
        Amount additional = amount(tariff, "fixedchargeeaaddl", "fixedchargeunits");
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
    static void addMinimums(Tariff tariff, BookDraft draft) {
        Amount stated = amount(tariff, "mincharge", "minchargeunits");
        Amount monthly = older(tariff, "minmonthlycharge", "month");
        Amount yearly = older(tariff, "annualmincharge", "year");
        boolean forYear = stated.per().equals("year");
        for (Amount minimum : List.of(
                forYear ? monthly : stated.over(monthly, tariff), forYear ? stated.over(yearly, tariff) : yearly)) {
            if (!minimum.isZero()) {
                draft.charge(new YamlMapping()
                        .put("name", minimum.per().equals("year") ? "Yearly minimum" : "Minimum bill")
                        .put("minimum", Text.dollars(minimum.dollars()))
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
                .put("price", Text.dollars(amount.dollars()) + (yearly ? " / 12" : ""))
                .put("category", "customer")
                .put("clause", amount.field());
    }

    private static Amount older(Tariff tariff, String field, String per) {
        return new Amount(tariff.number(field), per, field);
    }

    private static Amount amount(Tariff tariff, String field, String unitField) {
        BigDecimal dollars = tariff.number(field);
        String unit = tariff.text(unitField);
        String per = unit.isEmpty() ? "month" : unit.toLowerCase(Locale.ROOT).replaceFirst("\\$ ?/ ?", "");
        if (dollars.signum() != 0 && !List.of("day", "month", "year").contains(per)) {
            tariff.defect(
                    unitField,
                    unitField + " is '" + Text.brief(unit) + "', so " + field + " is for no known span",
                    "Use $/day, $/month or $/year.");
        }
        return new Amount(dollars, per, field);
    }
}

package org.ratebook.formats.nacha;

import org.ratebook.engine.Money;

/**
 * The control totals of a batch or a file.
 *
 * @param records entries and their addenda
 * @param hash the sum of the banks' eight-digit numbers, of which only the last ten digits are kept
 */
record ControlTotals(long records, long hash, long debitCents, long creditCents) {
    static final ControlTotals NONE = new ControlTotals(0, 0, 0, 0);

    private static final long TEN_DIGITS = 10_000_000_000L;

    ControlTotals plus(ControlTotals more) {
        return new ControlTotals(
                records + more.records,
                (hash + more.hash) % TEN_DIGITS,
                debitCents + more.debitCents,
                creditCents + more.creditCents);
    }

    NachaRecordBuilder addTo(NachaRecordBuilder control, int countWidth) {
        return control.number(records, countWidth)
                .number(hash, 10)
                .number(debitCents, 12)
                .number(creditCents, 12);
    }

    @Override
    public String toString() {
        return records + " records, hash " + hash + ", debits " + new Money(debitCents) + " and credits "
                + new Money(creditCents);
    }
}

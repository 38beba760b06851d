package org.ratebook.formats.nacha;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.ratebook.engine.Money;

/**
 * A file of debits, with a batch for each entry class. It has no offsetting credit: the bank makes that.
 *
 * @param modifier tells apart the files of one day: A to Z, then 0 to 9
 * @param effective the banking day on which the accounts are to be debited
 */
public record DebitFile(
        Originator originator, LocalDateTime created, char modifier, LocalDate effective, List<Debit> debits) {
    /** The most that an entry's ten digits hold. */
    public static final Money LARGEST_DEBIT = Money.of("99999999.99");

    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("uuMMdd", Locale.ROOT);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HHmm", Locale.ROOT);
    private static final String DEBITS_ONLY = "225";
    private static final int BLOCK = 10;

    /** Whose account is debited: a consumer's (PPD) or a business's (CCD). */
    public enum EntryClass {
        PPD,
        CCD
    }

    /**
     * The utility, as its bank knows it.
     *
     * @param origin what the bank wants as the file's sender, often the company id
     * @param description the word on customers' bank statements
     */
    public record Originator(
            String bankRoutingNumber,
            String bankName,
            String origin,
            String companyId,
            String companyName,
            String description) {
        /** The trace number of an entry: the bank's eight digits, and seven that count its entries. */
        public String trace(long sequence) {
            return new NachaRecordBuilder()
                    .text(bankRoutingNumber, 8)
                    .number(sequence, 7)
                    .toString();
        }
    }

    /**
     * One debit.
     *
     * @param customer the utility's number for the customer
     */
    public record Debit(
            String trace, EntryClass entryClass, BankAccount account, Money amount, String customer, String name) {}

    /**
     * Records of 94 ASCII bytes, each followed by a line feed, filled out to a multiple of ten. Within a batch they are in
     * order of trace number.
     *
     * @throws IllegalArgumentException if an amount is not above zero, or a number does not fit its field
     */
    public byte[] bytes() {
        List<String> records = new ArrayList<>(List.of(header()));
        ControlTotals all = ControlTotals.NONE;
        int batches = 0;
        for (EntryClass entryClass : EntryClass.values()) {
            List<Debit> batch = debits.stream()
                    .filter(debit -> debit.entryClass() == entryClass)
                    .sorted(Comparator.comparing(Debit::trace))
                    .toList();
            if (!batch.isEmpty()) {
                all = all.plus(addBatch(++batches, entryClass, batch, records));
            }
        }
        int blocks = records.size() / BLOCK + 1;
        records.add(all.addTo(
                        new NachaRecordBuilder().text("9", 1).number(batches, 6).number(blocks, 6), 8)
                .record());
        records.addAll(Collections.nCopies(blocks * BLOCK - records.size(), "9".repeat(NachaRecordBuilder.RECORD)));
        return (String.join("\n", records) + "\n").getBytes(StandardCharsets.US_ASCII);
    }

    private String header() {
        return new NachaRecordBuilder()
                .text("101", 3)
                .rightAligned(originator.bankRoutingNumber(), 10)
                .rightAligned(originator.origin(), 10)
                .text(DAY.format(created) + TIME.format(created) + modifier, 11)
                .number(NachaRecordBuilder.RECORD, 3)
                .number(BLOCK, 2)
                .text("1", 1)
                .text(originator.bankName(), 23)
                .text(originator.companyName(), 23)
                .record();
    }

    private ControlTotals addBatch(int number, EntryClass entryClass, List<Debit> batch, List<String> records) {
        records.add(new NachaRecordBuilder()
                .text("5" + DEBITS_ONLY, 4)
                .text(originator.companyName(), 16)
                .blank(20)
                .text(originator.companyId(), 10)
                .text(entryClass.name(), 3)
                .text(originator.description(), 10)
                .blank(6)
                .text(DAY.format(effective), 6)
                .blank(3)
                .text("1", 1)
                .text(originator.bankRoutingNumber(), 8)
                .number(number, 7)
                .record());
        ControlTotals totals = ControlTotals.NONE;
        for (Debit debit : batch) {
            records.add(entry(debit));
            long bank = Long.parseLong(debit.account().routingNumber().substring(0, 8));
            totals = totals.plus(new ControlTotals(1, bank, debit.amount().cents(), 0));
        }
        records.add(totals.addTo(new NachaRecordBuilder().text("8" + DEBITS_ONLY, 4), 6)
                .text(originator.companyId(), 10)
                .blank(25)
                .text(originator.bankRoutingNumber(), 8)
                .number(number, 7)
                .record());
        return totals;
    }

    private static String entry(Debit debit) {
        if (debit.amount().signum() <= 0 || !debit.trace().matches("[0-9]{15}")) {
            throw new IllegalArgumentException("A debit needs an amount and a trace number: " + debit);
        }
        return new NachaRecordBuilder()
                .text(debit.account().kind() == BankAccount.Kind.CHECKING ? "627" : "637", 3)
                .text(debit.account().routingNumber(), 9)
                .text(debit.account().accountNumber(), 17)
                .number(debit.amount().cents(), 10)
                .text(debit.customer(), 15)
                // The name is a required field, and one in another script has no ASCII letters at all.
                .text(
                        NachaRecordBuilder.ascii(debit.name()).isEmpty()
                                ? "CUSTOMER " + debit.customer()
                                : debit.name(),
                        22)
                .blank(2)
                .text("0", 1)
                .text(debit.trace(), 15)
                .record();
    }
}

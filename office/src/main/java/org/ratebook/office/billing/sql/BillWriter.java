package org.ratebook.office.billing.sql;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.decision.Paragraph;
import org.ratebook.engine.rating.BillingPeriod;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.billing.Bill;
import org.ratebook.office.billing.BillDraft;
import org.ratebook.office.billing.BillLine;
import org.ratebook.office.billing.BillListener;
import org.ratebook.office.billing.BillNote;
import org.ratebook.office.billing.BillPart;
import org.ratebook.office.billing.TrueUp;
import org.ratebook.office.billing.files.BillPdfs;
import org.ratebook.office.ledger.EntryKind;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.Posting;
import org.ratebook.office.platform.database.Copy;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.mail.Attachment;
import org.ratebook.office.platform.mail.Mail;
import org.ratebook.office.platform.mail.Outbox;
import org.ratebook.office.tariffs.Editions;
import org.ratebook.office.tariffs.TariffCatalog;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Numbers, posts, stores and e-mails a set of bills, in a fixed number of statements. */
@Component
public record BillWriter(
        SqlClient jdbc,
        Copy copy,
        JsonMapper json,
        Editions editions,
        Ledger ledger,
        Outbox outbox,
        ObjectProvider<BillListener> listeners) {

    private record PartRow(long billId, BillPart part) {}

    private record LineRow(PartRow of, int position) {}

    /** Joins the caller's transaction, and returns the bills with their numbers. */
    public List<BillDraft> issue(List<BillDraft> drafts, TariffCatalog catalog, @Nullable Long runId) {
        if (drafts.isEmpty()) {
            return drafts;
        }
        Iterator<Long> numbers = jdbc.list(
                        Long.class, "select nextval('bill_id_seq') from generate_series(1, ?)", drafts.size())
                .iterator();
        List<BillDraft> bills =
                drafts.stream().map(draft -> draft.numbered(numbers.next())).toList();
        List<PartRow> parts = bills.stream()
                .flatMap(bill -> bill.parts().stream().map(part -> new PartRow(bill.id(), part)))
                .toList();
        // Sorted, so that two chunks that each store a new edition cannot deadlock.
        parts.stream()
                .map(row -> row.part().book())
                .distinct()
                .sorted()
                .forEach(book -> editions.store(catalog.edition(book)));
        writeParts(parts);
        writeLines(parts);

        List<BillListener> allListeners = listeners.orderedStream().toList();
        Map<Long, List<BillNote>> notes = allListeners.stream()
                .flatMap(listener -> listener.issuing(bills).stream())
                .collect(Collectors.groupingBy(BillNote::billId));
        writeBills(bills, ledger.postAll(bills.stream().map(BillWriter::posting).toList()), notes, runId);
        outbox.sendAll(bills.stream()
                .filter(bill -> bill.account().email() != null)
                .map(bill -> mail(bill, catalog))
                .toList());
        allListeners.forEach(listener -> listener.issued(bills));
        return bills;
    }

    private void writeParts(List<PartRow> parts) {
        Map<Map<String, String>, String> inputs = new HashMap<>();
        copy.into("""
                bill_part (bill_id, service_id, from_date, to_date, opening, closing, estimated, total, quantity, unit,
                    revised_by, address, meter, book, edition, schedule, inputs, measured)""", parts, (each, row) -> {
            BillPart part = each.part();
            BillingPeriod period = part.period();
            row.add(each.billId())
                    .add(part.serviceId())
                    .add(period.from())
                    .add(period.to())
                    .add(period.opening())
                    .add(period.closing())
                    .add(part.estimated())
                    .add(part.total())
                    .add(part.quantity())
                    .add(part.unit())
                    .add(part.measured().trueUps().stream()
                            .map(TrueUp::change)
                            .reduce(BigDecimal.ZERO, BigDecimal::add))
                    .add(part.address())
                    .add(part.meter())
                    .add(part.book())
                    .add(part.basis().edition())
                    .add(part.basis().schedule())
                    .add(inputs.computeIfAbsent(part.basis().inputs(), json::writeValueAsString))
                    .add(json.writeValueAsString(part.measured()));
        });
    }

    private void writeLines(List<PartRow> parts) {
        List<LineRow> lines = new ArrayList<>();
        parts.forEach(row -> IntStream.range(0, row.part().lines().size())
                .forEach(position -> lines.add(new LineRow(row, position))));
        copy.into("""
                bill_line (bill_id, service_id, position, true_up, charge, description, category, remit_to, quantity, unit,
                    price, amount, clause)""", lines, (each, row) -> {
            BillLine line = each.of().part().lines().get(each.position());
            row.add(each.of().billId())
                    .add(each.of().part().serviceId())
                    .add(each.position())
                    .add(line.trueUp())
                    .add(line.charge())
                    .add(line.description())
                    .add(line.category())
                    .add(line.remitTo())
                    .add(line.quantity())
                    .add(line.unit())
                    .add(line.price())
                    .add(line.amount())
                    .add(line.clause());
        });
    }

    private void writeBills(
            List<BillDraft> bills, List<Long> entryIds, Map<Long, List<BillNote>> notes, @Nullable Long runId) {
        Iterator<Long> entries = entryIds.iterator();
        copy.into("""
                bill (id, account_id, run_id, entry_id, presented, due, total, printed, account_class, name, mailing_address,
                    emailed_to, notes)""", bills, (bill, row) -> {
            Account account = bill.account();
            String address =
                    account.mailingAddress().isEmpty() ? bill.parts().get(0).address() : account.mailingAddress();
            row.add(bill.id())
                    .add(account.id())
                    .add(runId)
                    .add(entries.next())
                    .add(bill.presented())
                    .add(bill.due())
                    .add(bill.total())
                    .add(!account.paperless())
                    .add(account.accountClass())
                    .add(account.name())
                    .add(address)
                    .add(account.email())
                    .add(notes.containsKey(bill.id()) ? json.writeValueAsString(notes.get(bill.id())) : null);
        });
    }

    private static Posting posting(BillDraft bill) {
        Posting.Builder posting = Posting.of(
                        Bill.ledgerKey(bill.id()), EntryKind.BILL, bill.presented(), "Bill " + bill.id())
                .account(bill.account().id())
                .due(bill.due());
        Set<String> clauses = new LinkedHashSet<>();
        for (BillPart part : bill.parts()) {
            for (BillLine line : part.lines()) {
                posting.charge(line.account(part.book()), line.amount());
                clauses.add(line.clause());
            }
        }
        return posting.clause(clauses.isEmpty() ? null : String.join("; ", clauses))
                .build();
    }

    private static Mail mail(BillDraft bill, TariffCatalog catalog) {
        String utility = catalog.book(bill.parts().get(0).book()).utility();
        String text = """
                Dear %s,

                Your bill of %s for account %s is attached. Its new charges are %s, due by %s.
                The bill also shows your payments and any balance brought forward.

                %s
                """.formatted(
                        bill.account().name(),
                        Paragraph.spell(bill.presented()),
                        bill.account().number(),
                        bill.total().display(),
                        Paragraph.spell(bill.due()),
                        utility);
        return new Mail(
                Bill.ledgerKey(bill.id()),
                Objects.requireNonNull(bill.account().email()),
                "Your bill from " + utility,
                text,
                List.of(new Attachment(BillPdfs.KIND, Long.toString(bill.id()), BillPdfs.fileName(bill.id()))));
    }
}

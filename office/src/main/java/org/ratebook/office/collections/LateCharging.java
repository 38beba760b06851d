package org.ratebook.office.collections;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ratebook.engine.Money;
import org.ratebook.engine.collections.LateCharges;
import org.ratebook.engine.collections.LateCharges.Owed;
import org.ratebook.office.ledger.Ledger;
import org.ratebook.office.ledger.OpenItem;
import org.ratebook.office.standing.Standing;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Makes a day's late charges what the book says that they are: it posts those missing and takes back those in excess. */
@Component
class LateCharging {

    private final JdbcClient jdbc;
    private final Ledger ledger;
    private final Charges charges;
    private final DailyInterest interest;

    LateCharging(JdbcClient jdbc, Ledger ledger, Charges charges, DailyInterest interest) {
        this.jdbc = jdbc;
        this.ledger = ledger;
        this.charges = charges;
        this.interest = interest;
    }

    private record Posted(
            long entryId, long accountId, String name, Money amount, boolean replaced, boolean reversed) {}

    /** @param lastNight what each account owed at the end of the day before */
    void settle(
            List<Dossier> files, Map<Long, List<OpenItem>> lastNight, LocalDate day, LocalDate knownOn, Counts counts) {
        List<Charges.Draft> owed = new ArrayList<>(interest.withIssuedBills(files, day, knownOn));
        for (Dossier file : files) {
            List<Owed> unpaid = owed(lastNight.getOrDefault(file.id(), List.of()), file.standing());
            if (!unpaid.isEmpty()) {
                LateCharges.on(file.pricing(), unpaid)
                        .forEach(charge -> owed.add(Charges.Draft.late(file.id(), day, charge, null)));
            }
        }
        List<Posted> posted = posted(files.stream().mapToLong(Dossier::id).toArray(), day);
        reconcile(owed, posted, day, counts);
    }

    /** For interest that goes on bills about to be issued. The day's other late charges are left as they are. */
    void add(List<Charges.Draft> owed, LocalDate day) {
        Set<String> names = owed.stream().map(draft -> draft.charge().id()).collect(toSet());
        List<Posted> posted =
                posted(owed.stream().mapToLong(Charges.Draft::accountId).toArray(), day);
        reconcile(
                owed,
                posted.stream().filter(charge -> names.contains(charge.name())).toList(),
                day,
                new Counts());
    }

    static List<Owed> owed(List<OpenItem> unpaid, Standing standing) {
        List<Owed> owed = new ArrayList<>();
        for (OpenItem item : standing.payable(unpaid)) {
            if (item.due() != null && !standing.excused().contains(item.key())) {
                LateCharges.Kind kind = switch (item.kind()) {
                    case BILL -> LateCharges.Kind.BILL;
                    case LATE_CHARGE, INTEREST -> LateCharges.Kind.LATE_CHARGE;
                    default -> LateCharges.Kind.OTHER;
                };
                owed.add(new Owed(item.key(), kind, item.due(), item.unpaid()));
            }
        }
        return owed;
    }

    /** A charge that staff waived or reversed is settled for good, whatever it would now come to. */
    private void reconcile(List<Charges.Draft> owed, List<Posted> posted, LocalDate day, Counts counts) {
        Map<Long, List<Posted>> byAccount = posted.stream().collect(groupingBy(Posted::accountId));
        Set<Posted> standing = new HashSet<>();
        List<Charges.Draft> missing = new ArrayList<>();
        for (Charges.Draft draft : owed) {
            List<Posted> versions = byAccount.getOrDefault(draft.accountId(), List.of()).stream()
                    .filter(charge -> charge.name().equals(draft.charge().id()))
                    .toList();
            versions.stream()
                    .filter(charge -> !charge.replaced()
                            && (charge.reversed()
                                    || charge.amount().equals(draft.charge().amount())))
                    .findFirst()
                    .ifPresentOrElse(standing::add, () -> missing.add(draft.version(versions.size())));
        }
        for (Posted charge : posted) {
            if (!charge.reversed() && !standing.contains(charge)) {
                ledger.reverse(
                        charge.entryId(),
                        day,
                        "Late charge of " + day + " taken back: it was worked out again on later information");
                jdbc.sql("update assessed_charge set replaced = true where entry_id = ?")
                        .param(charge.entryId())
                        .update();
                counts.add("Late charges reversed", 1);
            }
        }
        charges.post(missing);
        counts.add("Late charges", missing.size());
    }

    private List<Posted> posted(long[] accountIds, LocalDate day) {
        return jdbc.sql("""
                select c.entry_id, c.account_id, c.name, c.replaced,
                       (select amount from ledger_entry where id = c.entry_id) as amount,
                       (select count(*) > 0 from ledger_entry where reverses = c.entry_id) as reversed
                from assessed_charge c where c.account_id = any(:ids) and c.day = :day and c.late order by c.entry_id""")
                .param("ids", accountIds)
                .param("day", day)
                .query(Posted.class)
                .list();
    }
}

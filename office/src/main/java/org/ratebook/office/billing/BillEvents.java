package org.ratebook.office.billing;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.Event;
import org.ratebook.engine.account.Event.Charge;
import org.ratebook.engine.account.Event.Credit;
import org.ratebook.engine.terms.ChargeKind;
import org.ratebook.office.ledger.EventSource;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;

/** Tells how bills divide among services, and which of them closed one. */
@Component
public record BillEvents(SqlClient jdbc) implements EventSource {

    /** A bill that is about to be posted, after every entry so far. */
    public static List<Event> of(BillDraft bill) {
        String key = Bill.ledgerKey(bill.id());
        List<Event> events = new ArrayList<>();
        events.add(new Charge(
                key,
                Long.MAX_VALUE,
                ChargeKind.BILL,
                bill.presented(),
                bill.due(),
                bill.total().max(Money.ZERO),
                null));
        events.add(new Event.BillParts(
                key, bill.parts().stream().collect(toMap(BillPart::serviceId, BillPart::total)), false));
        if (bill.total().signum() < 0) {
            events.add(new Credit(
                    key,
                    Long.MAX_VALUE,
                    Credit.Kind.ALLOWANCE,
                    bill.presented(),
                    bill.total().negated(),
                    null));
        }
        return events;
    }

    /** Most accounts have one service that is still running, and then there is nothing to tell. */
    @Override
    public void read(Wanted accounts, BiConsumer<Long, Event> byAccount) {
        record Row(long accountId, long id, List<Long> services, List<Money> totals, boolean closing) {}
        jdbc.list(Row.class, """
                        select wanted.id as account_id, b.id, p.*
                        from (select * from unnest(?::bigint[], ?::date[]) as wanted (id, since)
                              where (select count(*) > 1 or count(stops_on) > 0 from accounts_service where account_id = wanted.id) offset 0) wanted
                        cross join lateral (select id from bill where account_id = wanted.id and presented >= since offset 0) b
                        cross join lateral (
                            select array_agg(service_id) as services, array_agg(total) as totals, bool_or(closing) as closing
                            from bill_part where bill_id = b.id) p""", accounts.ids(), accounts.since())
                .forEach(row -> byAccount.accept(
                        row.accountId(),
                        new Event.BillParts(
                                Bill.ledgerKey(row.id()),
                                IntStream.range(0, row.services().size())
                                        .boxed()
                                        .collect(toMap(row.services()::get, row.totals()::get)),
                                row.closing())));
    }
}

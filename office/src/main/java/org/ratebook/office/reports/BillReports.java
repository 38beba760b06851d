package org.ratebook.office.reports;

import static org.ratebook.office.reports.Column.Type.MONEY;
import static org.ratebook.office.reports.Column.Type.NUMBER;
import static org.ratebook.office.reports.Column.Type.TEXT;

import java.util.List;
import org.ratebook.office.reports.Report.Span;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/**
 * The reports that are drawn from bills. A bill counts on the day it was presented, and counts back on the day it was
 * cancelled, as in the ledger, so a month that has been reported does not change.
 */
@Configuration(proxyBeanMethods = false)
class BillReports {
    private static final Column BOOK = Column.of(TEXT, "book");
    private static final Column SCHEDULE = Column.of(TEXT, "schedule");
    private static final Column CHARGE = Column.of(TEXT, "charge");
    private static final Column QUANTITY = Column.of(NUMBER, "quantity");
    private static final Column UNIT = Column.of(TEXT, "unit");
    private static final Column AMOUNT = Column.of(MONEY, "amount");

    private static final String LINES = """
            from bill_event e
            join bill_part p using (bill_id)
            join bill_line l using (bill_id, service_id)
            where e.date between :from and :to
            """;

    @Bean
    Report revenueReport() {
        return new Report(
                "revenue",
                "Revenue by schedule and charge",
                "What was billed for each charge, and on what quantity, without taxes and surcharges to remit.",
                Span.PERIOD,
                List.of(BOOK, SCHEDULE, CHARGE, QUANTITY, UNIT, AMOUNT),
                """
                select p.book, p.schedule, l.charge, l.unit, min(l.position) as position,
                       sum(e.sign * l.quantity) as quantity, sum(e.sign * l.amount) as amount
                """ + LINES + "and l.remit_to is null group by p.book, p.schedule, l.charge, l.unit",
                "book, schedule, position, charge, unit");
    }

    @Bean
    Report usageReport() {
        return new Report(
                "usage",
                "Usage by schedule and class",
                "The periods billed, the use on them, and their totals with taxes and surcharges.",
                Span.PERIOD,
                List.of(
                        BOOK,
                        SCHEDULE,
                        Column.of(Column.Type.WORD, "class"),
                        Column.of(NUMBER, "periods"),
                        Column.of(NUMBER, "estimated"),
                        QUANTITY,
                        UNIT,
                        AMOUNT),
                """
                select p.book, p.schedule, b.account_class as class, p.unit, sum(e.sign) as periods,
                       coalesce(sum(e.sign) filter (where p.estimated), 0) as estimated,
                       sum(e.sign * (p.quantity + p.revised_by)) as quantity, sum(e.sign * p.total) as amount
                from bill_event e join bill b on b.id = e.bill_id join bill_part p using (bill_id)
                where e.date between :from and :to
                group by p.book, p.schedule, b.account_class, p.unit""",
                "book, schedule, class, unit");
    }

    @Bean
    Report remittancesReport() {
        return new Report(
                "remittances",
                "Taxes and surcharges to remit",
                "What was billed on behalf of others, whether or not it has been paid, and on what quantity.",
                Span.PERIOD,
                List.of(Column.of(TEXT, "remit_to"), BOOK, CHARGE, QUANTITY, UNIT, AMOUNT),
                """
                select l.remit_to, p.book, l.charge, l.unit,
                       sum(e.sign * l.quantity) as quantity, sum(e.sign * l.amount) as amount
                """ + LINES + """
                and l.remit_to is not null group by l.remit_to, p.book, l.charge, l.unit
                union all
                select split_part(gl_account, ':', 2), null, 'Entries other than bills', null, null, -sum(amount)
                from ledger_line l
                where date between :from and :to and kind not in ('bill', 'payment')
                  and split_part(gl_account, ':', 1) = 'remittances'
                  and not exists (select from bill_cancellation c where c.entry_id = l.entry_id)
                group by 1""",
                "remit_to, book, charge, unit");
    }
}

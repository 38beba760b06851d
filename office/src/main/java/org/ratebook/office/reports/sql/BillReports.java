package org.ratebook.office.reports.sql;

import static org.ratebook.office.reports.ReportColumn.Type.MONEY;
import static org.ratebook.office.reports.ReportColumn.Type.NUMBER;
import static org.ratebook.office.reports.ReportColumn.Type.TEXT;

import java.util.List;
import org.ratebook.office.reports.Report;
import org.ratebook.office.reports.Report.Span;
import org.ratebook.office.reports.ReportColumn;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/**
 * The reports that are drawn from bills. A bill counts on the day it was presented, and is subtracted on the day it was
 * cancelled, as in the ledger, so a month that has been reported does not change.
 */
@Configuration(proxyBeanMethods = false)
class BillReports {
    private static final ReportColumn BOOK = ReportColumn.of(TEXT, "book");
    private static final ReportColumn SCHEDULE = ReportColumn.of(TEXT, "schedule");
    private static final ReportColumn CHARGE = ReportColumn.of(TEXT, "charge");
    private static final ReportColumn QUANTITY = ReportColumn.of(NUMBER, "quantity");
    private static final ReportColumn UNIT = ReportColumn.of(TEXT, "unit");
    private static final ReportColumn AMOUNT = ReportColumn.of(MONEY, "amount");

    @Bean
    Report revenueReport() {
        return new Report(
                "revenue",
                "Revenue by schedule and charge",
                "What was billed for each charge, and on what quantity, without taxes and surcharges to remit.",
                Span.PERIOD,
                List.of(BOOK, SCHEDULE, CHARGE, QUANTITY, UNIT, AMOUNT),
                """
                select book, schedule, charge, unit, sum(quantity) as quantity, sum(amount) as amount
                from billing_line_event where date between :from and :to and remit_to is null
                group by book, schedule, charge, unit
                order by book, schedule, min(position), charge, unit""");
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
                        ReportColumn.of(ReportColumn.Type.WORD, "class"),
                        ReportColumn.of(NUMBER, "periods"),
                        ReportColumn.of(NUMBER, "estimated"),
                        QUANTITY,
                        UNIT,
                        AMOUNT),
                """
                select book, schedule, account_class as class, unit, sum(periods) as periods,
                       coalesce(sum(periods) filter (where estimated), 0) as estimated, sum(quantity) as quantity, sum(amount) as amount
                from billing_period_event where date between :from and :to
                group by book, schedule, account_class, unit
                order by book, schedule, class, unit""");
    }

    @Bean
    Report remittancesReport() {
        return new Report(
                "remittances",
                "Taxes and surcharges to remit",
                "What was billed on behalf of others, whether or not it has been paid, and on what quantity.",
                Span.PERIOD,
                List.of(ReportColumn.of(TEXT, "remit_to"), BOOK, CHARGE, QUANTITY, UNIT, AMOUNT),
                """
                select remit_to, book, charge, unit, sum(quantity) as quantity, sum(amount) as amount
                from billing_line_event where date between :from and :to and remit_to is not null
                group by remit_to, book, charge, unit
                union all
                select split_part(gl_account, ':', 2), null, 'Entries other than bills', null, null, -sum(amount)
                from ledger_line l
                where date between :from and :to and kind not in ('bill', 'payment')
                  and split_part(gl_account, ':', 1) = 'remittances'
                  and not exists (select from billing_cancellation c where c.entry_id = l.entry_id)
                group by 1
                order by remit_to, book, charge, unit""");
    }
}

package org.ratebook.office.reports.sql;

import static org.ratebook.office.reports.ReportColumn.Type.DATE;
import static org.ratebook.office.reports.ReportColumn.Type.MONEY;
import static org.ratebook.office.reports.ReportColumn.Type.NUMBER;
import static org.ratebook.office.reports.ReportColumn.Type.TEXT;
import static org.ratebook.office.reports.ReportColumn.Type.WORD;

import java.util.List;
import org.ratebook.office.reports.Report;
import org.ratebook.office.reports.Report.Span;
import org.ratebook.office.reports.ReportColumn;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The reports that are drawn from the ledger and from payments. */
@Configuration(proxyBeanMethods = false)
class LedgerReports {
    private static final ReportColumn CODE = ReportColumn.of(TEXT, "gl").labelled("Code");
    private static final ReportColumn TITLE = ReportColumn.of(TEXT, "title");
    private static final ReportColumn DAY = ReportColumn.of(DATE, "date");
    private static final ReportColumn KIND = ReportColumn.of(WORD, "kind");
    private static final ReportColumn DESCRIPTION = ReportColumn.of(TEXT, "description");
    private static final ReportColumn ACCOUNT =
            new ReportColumn("account", "Account", TEXT, "/accounts/{number}/ledger");
    private static final ReportColumn ENTRY = new ReportColumn("entry", "Entry", TEXT, "/ledger/entries/{id}");
    private static final ReportColumn DEBIT = ReportColumn.of(MONEY, "debit");
    private static final ReportColumn CREDIT = ReportColumn.of(MONEY, "credit");

    @Bean
    Report agingReport(AgingQueries aging) {
        return new Report(
                "aging",
                "Aging",
                "Each account's balance by how long it is past due. The total is the trial balance's receivables.",
                Span.AS_OF,
                List.of(
                        ACCOUNT,
                        ReportColumn.of(TEXT, "name"),
                        ReportColumn.of(WORD, "class"),
                        ReportColumn.of(MONEY, "not_yet_due"),
                        ReportColumn.of(MONEY, "days_1_30").labelled("1–30 days"),
                        ReportColumn.of(MONEY, "days_31_60").labelled("31–60 days"),
                        ReportColumn.of(MONEY, "days_61_90").labelled("61–90 days"),
                        ReportColumn.of(MONEY, "over_90").labelled("Over 90"),
                        CREDIT,
                        ReportColumn.of(MONEY, "balance")),
                """
                select a.account, a.name, a.account_class as class, greatest(owed.balance, 0) - coalesce(aged.past_due, 0) as not_yet_due,
                       coalesce(days_1_30, 0.00) as days_1_30, coalesce(days_31_60, 0.00) as days_31_60,
                       coalesce(days_61_90, 0.00) as days_61_90, coalesce(over_90, 0.00) as over_90,
                       least(owed.balance, 0) as credit, owed.balance
                from (select account_id, sum(amount) as balance
                      from (select account_id, balance as amount from ledger_account_balance
                            union all
                            select account_id, -amount from ledger_posted_entry where date > :to) wound_back
                      group by account_id having sum(amount) <> 0) owed
                join accounts_account a using (account_id)
                left join (
                    select account_id, sum(unpaid) as past_due,
                           sum(unpaid) filter (where days <= 30) as days_1_30,
                           sum(unpaid) filter (where days between 31 and 60) as days_31_60,
                           sum(unpaid) filter (where days between 61 and 90) as days_61_90,
                           sum(unpaid) filter (where days > 90) as over_90
                    from (select account_id, days, cents * 0.01 as unpaid
                          from unnest(:accounts::bigint[], :days::bigint[], :cents::bigint[]) as late (account_id, days, cents)) item
                    group by account_id) aged using (account_id)
                    order by over_90 desc, days_61_90 desc, days_31_60 desc, days_1_30 desc, account""",
                dates -> aging.pastDue(dates.to()));
    }

    @Bean
    Report trialBalanceReport() {
        return new Report(
                "trial-balance",
                "Trial balance",
                "The balance of each general-ledger code. Debits equal credits.",
                Span.AS_OF,
                List.of(CODE, TITLE, DEBIT, CREDIT),
                """
                select c.code as gl, min(c.title) as title,
                       greatest(sum(t.net), 0) as debit, greatest(-sum(t.net), 0) as credit
                from (select gl_account, sum(debit - credit) as net from ledger_daily_total where date <= :to group by 1) t
                cross join lateral ledger_gl_code_of(t.gl_account) c
                group by c.code order by gl""");
    }

    @Bean
    Report journalReport() {
        return new Report(
                "journal",
                "Journal",
                "Each day's debits and credits by kind and code, for the city's accounting system.",
                Span.PERIOD,
                List.of(DAY, KIND, CODE, TITLE, DEBIT, CREDIT),
                """
                select t.date, t.kind, c.code as gl, min(c.title) as title, sum(t.debit) as debit, sum(t.credit) as credit
                from ledger_daily_total t cross join lateral ledger_gl_code_of(t.gl_account) c
                where t.date between :from and :to
                group by t.date, t.kind, c.code
                order by t.date, t.kind, sum(t.debit) = 0, gl""");
    }

    @Bean
    Report journalDetailReport() {
        return new Report(
                "journal-detail",
                "Journal in detail",
                "Every debit and credit behind the journal, entry by entry.",
                Span.PERIOD,
                List.of(ENTRY, DAY, ACCOUNT, KIND, DESCRIPTION, CODE, DEBIT, CREDIT, ReportColumn.of(TEXT, "clause")),
                "select * from ledger_journal where date between :from and :to order by date, entry, debit = 0, position");
    }

    @Bean
    Report adjustmentsReport() {
        return new Report(
                "adjustments",
                "Adjustments and reversals",
                "Every adjustment, correction, refund, write-off and reversal, with its reason. A credit is negative.",
                Span.PERIOD,
                List.of(ENTRY, DAY, ACCOUNT, KIND, DESCRIPTION, ReportColumn.of(MONEY, "amount")),
                """
                select e.id as entry, e.date, a.account, e.kind, e.description, e.amount
                from ledger_posted_entry e left join accounts_account a using (account_id)
                where e.kind in ('adjustment', 'correction', 'refund', 'write-off', 'reversal')
                  and e.date between :from and :to
                  order by date, entry""");
    }

    @Bean
    Report receiptsReport() {
        return new Report(
                "receipts",
                "Receipts",
                "Each day's payments by source and method, less those reversed that day, to check against the bank.",
                Span.PERIOD,
                List.of(
                        DAY,
                        ReportColumn.of(WORD, "source"),
                        ReportColumn.of(WORD, "method"),
                        ReportColumn.of(NUMBER, "payments"),
                        ReportColumn.of(MONEY, "received"),
                        ReportColumn.of(MONEY, "reversed"),
                        ReportColumn.of(MONEY, "net")),
                """
                select date, source, method, count(*) filter (where received > 0) as payments,
                       sum(received) as received, sum(reversed) as reversed, sum(received - reversed) as net
                from (select date, source, method, amount as received, 0 as reversed from payments_payment
                      union all
                      select date, source, method, 0, amount from payments_reversal) moved
                where date between :from and :to
                group by date, source, method order by date, source, method""");
    }
}

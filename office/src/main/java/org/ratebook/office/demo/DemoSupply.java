package org.ratebook.office.demo;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.engine.formula.DatedValues;
import org.ratebook.engine.formula.Formula;
import org.ratebook.engine.formula.Scope;
import org.ratebook.engine.formula.Vocabulary;
import org.ratebook.engine.terms.WorksheetTerms;
import org.ratebook.formats.table.Row;
import org.ratebook.office.platform.demo.DemoStep;
import org.ratebook.office.supply.Curtailment;
import org.ratebook.office.supply.Curtailments;
import org.ratebook.office.supply.FundRequest;
import org.ratebook.office.supply.FundRequests;
import org.ratebook.office.supply.Funds;
import org.ratebook.office.supply.NewWorksheet;
import org.ratebook.office.supply.Worksheet;
import org.ratebook.office.supply.WorksheetCalendar;
import org.ratebook.office.supply.Worksheets;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Worksheets adopted and waiting, a past curtailment, and a fund with a grant that is partly paid. */
@Component
@Order(600)
record DemoSupply(
        DemoTown town,
        Worksheets worksheets,
        WorksheetCalendar calendar,
        Curtailments curtailments,
        Funds funds,
        FundRequests requests)
        implements DemoStep {
    private static final int CONTRIBUTION_DAY = 5;

    private static final Properties TEXTS = DemoResources.properties("supply.properties");

    private record Sample(
            String book, String kind, boolean adopted, List<WorksheetTerms.Line> lines, Map<String, String> figures) {}

    @Override
    public void onDay(LocalDate day, LocalDate today) {
        LocalDate fundOpens = today.minusMonths(8).withDayOfMonth(1).minusDays(1);
        LocalDate monthBefore = day.withDayOfMonth(1).minusDays(1);
        if (day.equals(fundOpens)) {
            funds.open(text("fund-book"), new Funds.Opening(day, Money.of(text("fund-opening"))), day);
        } else if (day.getDayOfMonth() == CONTRIBUTION_DAY && monthBefore.isAfter(fundOpens)) {
            funds.contribute(
                    text("fund-book"), new Funds.MonthsReceipts(monthBefore, Money.of(text("fund-receipts"))), day);
        }
        if (day.equals(today.minusDays(70))) {
            grant(day);
        }
        if (day.equals(today.minusDays(110))) {
            curtail(day);
        }
        if (day.equals(today)) {
            DemoResources.rows("worksheets.csv", DemoSupply::sample).forEach(sample -> prepare(sample, day));
        }
    }

    private void prepare(Sample sample, LocalDate day) {
        LocalDate effective = day.withDayOfMonth(1).plusMonths(1);
        Map<String, String> figures = new HashMap<>(
                calendar.start(sample.book(), sample.kind(), effective).figures());
        Scope billed = Scope.of(new Vocabulary(Map.of(), Map.of(), Map.of()), Map.of(), DatedValues.NONE, day)
                .with(name -> figures.containsKey(name) ? Exact.of(figures.get(name)) : null);
        sample.figures()
                .forEach((name, formula) ->
                        figures.put(name, billed.money(Formula.parse(formula)).toString()));
        Worksheet worksheet = worksheets.prepare(
                new NewWorksheet(sample.book(), sample.kind(), effective, sample.lines(), figures), day);
        if (sample.adopted()) {
            worksheets.adopt(worksheet.id(), null, day);
        }
    }

    private void curtail(LocalDate day) {
        List<String> first = List.of(town.homes(DemoCycles.READ_DAYS.get(0)).get(1).account);
        Curtailment declared = curtailments.declare(new Curtailment.Request(
                text("curtailed-book"),
                text("curtailment"),
                day,
                day.plusDays(2),
                new BigDecimal(text("available")),
                first));
        curtailments.recordNotice(declared.id(), new Curtailments.NoticeGiven(day, text("told-by"), null), day);
    }

    private void grant(LocalDate day) {
        Money asked = Money.of(text("asked"));
        long id = requests.receive(
                        text("fund-book"),
                        new FundRequest.Received(
                                day, text("requester"), text("developer"), text("project"), text("time-frame"), asked),
                        day)
                .id();
        requests.decide(id, new FundRequest.Decided(day, asked, true, "The estimate is sound."), day);
        Money third = asked.exact().dividedBy(Exact.of(3)).toMoney();
        requests.pay(id, new FundRequest.Paid("First invoice", day, third), day);
    }

    private String text(String key) {
        return Objects.requireNonNull(TEXTS.getProperty(key), key);
    }

    private static Sample sample(Row row) {
        List<WorksheetTerms.Line> lines = DemoResources.items(row, "lines")
                .map(line -> line.split("/", -1))
                .map(cells -> new WorksheetTerms.Line(cells[0], new BigDecimal(cells[1]), new BigDecimal(cells[2])))
                .toList();
        return new Sample(
                row.text("book"),
                row.text("kind"),
                row.text("adopted").equals("yes"),
                lines,
                DemoResources.pairs(row, "figures"));
    }
}

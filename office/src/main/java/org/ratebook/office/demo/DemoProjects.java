package org.ratebook.office.demo;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ratebook.formats.table.Row;
import org.ratebook.office.accounts.Account;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.accounts.Accounts;
import org.ratebook.office.accounts.Contact;
import org.ratebook.office.accounts.NewAccount;
import org.ratebook.office.payments.CounterPayment;
import org.ratebook.office.payments.PaymentMethod;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.demo.DemoStep;
import org.ratebook.office.projects.Advances;
import org.ratebook.office.projects.Milestones;
import org.ratebook.office.projects.NewProject;
import org.ratebook.office.projects.ProjectRequests;
import org.ratebook.office.projects.Projects;
import org.ratebook.office.projects.Settlements;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Plays a few construction projects from their script, leaving each at a different stage. */
@Component
@Order(570)
class DemoProjects implements DemoStep {
    private static final int FIRST_SITE = 900;
    private static final List<ScriptLine> SCRIPT = DemoResources.rows(
            "projects.csv",
            row -> new ScriptLine(
                    blankOr(row, "book"),
                    row.whole("days-ago"),
                    row.text("action"),
                    blankOr(row, "subject"),
                    blankOr(row, "customer"),
                    blankOr(row, "class"),
                    DemoResources.inputs(row, "figures")));

    private final DemoTown town;
    private final Accounts accounts;
    private final Projects projects;
    private final Milestones milestones;
    private final Advances advances;
    private final Settlements settlements;
    private final Map<String, String> customers = new HashMap<>();
    private final Map<Integer, Long> opened = new HashMap<>();

    DemoProjects(
            DemoTown town,
            Accounts accounts,
            Projects projects,
            Milestones milestones,
            Advances advances,
            Settlements settlements) {
        this.town = town;
        this.accounts = accounts;
        this.projects = projects;
        this.milestones = milestones;
        this.advances = advances;
        this.settlements = settlements;
    }

    private record ScriptLine(
            String book,
            int daysAgo,
            String action,
            String subject,
            String customer,
            String type,
            Map<String, String> inputs) {}

    @Override
    public void setUp(LocalDate start, LocalDate today) {
        customers.clear();
        opened.clear();
    }

    @Override
    public void onDay(LocalDate day, LocalDate today) {
        int story = 0;
        for (ScriptLine line : SCRIPT) {
            boolean begins = !line.customer().isEmpty();
            story += begins ? 1 : 0;
            if (!day.equals(today.minusDays(line.daysAgo()))) {
                continue;
            }
            if (begins) {
                opened.put(story, quote(line, day));
            } else if (opened.containsKey(story)) {
                play(opened.get(story), line, day);
            }
        }
    }

    private static String blankOr(Row row, String column) {
        return row.optional(column, row::text).orElse("");
    }

    private long quote(ScriptLine line, LocalDate day) {
        if (!customers.containsKey(line.customer())) {
            String address = town.names().address(FIRST_SITE + customers.size());
            AccountClass type = Words.parse(AccountClass.class, line.type());
            var contact = new Contact(address, null, null, false);
            customers.put(
                    line.customer(),
                    accounts.open(new NewAccount(null, line.customer(), null, type, contact), day)
                            .number());
        }
        Account account = accounts.get(Objects.requireNonNull(customers.get(line.customer())));
        return projects.open(new NewProject(
                        account.number(), line.book(), line.subject(), account.mailingAddress(), day, line.inputs()))
                .id();
    }

    private void play(long id, ScriptLine line, LocalDate day) {
        var happened = new ProjectRequests.MilestoneDate(day, null);
        String reference = "project-" + id + "-" + day;
        switch (line.action()) {
            case "contract" -> milestones.contract(id, happened);
            case "start" -> milestones.start(id, happened);
            case "complete" -> milestones.complete(id, happened);
            case "step" ->
                milestones.step(id, new ProjectRequests.StepTaken(line.subject(), day, false, "Found in order"));
            case "invoice" -> settlements.invoice(id, new ProjectRequests.Invoice(reference, day, line.inputs()));
            case "settle" -> settlements.settle(id, new ProjectRequests.Figures(day, line.inputs(), null));
            case "pay" ->
                advances.pay(
                        id,
                        new CounterPayment(
                                reference, projects.snapshot(id, day).dueNow(), PaymentMethod.CHECK, day, null, null),
                        day);
            default -> throw new IllegalStateException("projects.csv has an unknown action: " + line.action());
        }
    }
}

package org.ratebook.office.demo;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

    private final DemoTown town;
    private final Accounts accounts;
    private final Projects projects;
    private final Milestones milestones;
    private final Advances advances;
    private final Settlements settlements;
    private final Map<String, String> customers = new HashMap<>();
    private final Map<Integer, Long> opened = new HashMap<>();
    private List<Scene> script = List.of();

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

    private record Scene(
            String book, int daysAgo, String action, String subject, String customer, String type, String figures) {
        Map<String, String> inputs() {
            return Stream.of(figures.split(" ", -1))
                    .filter(figure -> !figure.isEmpty())
                    .map(figure -> figure.split("=", 2))
                    .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        }
    }

    @Override
    public void setUp(LocalDate start, LocalDate today) {
        customers.clear();
        opened.clear();
        script = DemoResources.rows(
                "projects.csv",
                row -> new Scene(
                        blankOr(row, "book"),
                        row.whole("days-ago"),
                        row.text("action"),
                        blankOr(row, "subject"),
                        blankOr(row, "customer"),
                        blankOr(row, "class"),
                        blankOr(row, "figures")));
    }

    @Override
    public void onDay(LocalDate day, LocalDate today) {
        int story = 0;
        for (Scene scene : script) {
            boolean begins = !scene.customer().isEmpty();
            story += begins ? 1 : 0;
            if (!day.equals(today.minusDays(scene.daysAgo()))) {
                continue;
            }
            if (begins) {
                opened.put(story, quote(scene, day));
            } else if (opened.containsKey(story)) {
                play(opened.get(story), scene, day);
            }
        }
    }

    private static String blankOr(Row row, String column) {
        return row.optional(column, row::text).orElse("");
    }

    private long quote(Scene scene, LocalDate day) {
        if (!customers.containsKey(scene.customer())) {
            String address = town.names().address(FIRST_SITE + customers.size());
            AccountClass type = Words.parse(AccountClass.class, scene.type());
            var contact = new Contact(address, null, null, false);
            customers.put(
                    scene.customer(),
                    accounts.open(new NewAccount(null, scene.customer(), null, type, contact), day)
                            .number());
        }
        Account account = accounts.get(Objects.requireNonNull(customers.get(scene.customer())));
        return projects.open(new NewProject(
                        account.number(), scene.book(), scene.subject(), account.mailingAddress(), day, scene.inputs()))
                .id();
    }

    private void play(long id, Scene scene, LocalDate day) {
        var happened = new ProjectRequests.Happening(day, null);
        String reference = "project-" + id + "-" + day;
        switch (scene.action()) {
            case "contract" -> milestones.contract(id, happened);
            case "start" -> milestones.start(id, happened);
            case "complete" -> milestones.complete(id, happened);
            case "step" ->
                milestones.step(id, new ProjectRequests.StepTaken(scene.subject(), day, false, "Found in order"));
            case "invoice" -> settlements.invoice(id, new ProjectRequests.Invoice(reference, day, scene.inputs()));
            case "settle" -> settlements.settle(id, new ProjectRequests.Figures(day, scene.inputs(), null));
            case "pay" ->
                advances.pay(
                        id,
                        new CounterPayment(
                                reference, projects.dossier(id, day).dueNow(), PaymentMethod.CHECK, day, null, null),
                        day);
            default -> throw new IllegalStateException("projects.csv has an unknown action: " + scene.action());
        }
    }
}

package org.ratebook.office.demo;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.ratebook.office.accounts.AccountClass;
import org.ratebook.office.accounts.Contact;
import org.ratebook.office.accounts.NewAccount;
import org.ratebook.office.applications.Application;
import org.ratebook.office.applications.ApplicationAssessments;
import org.ratebook.office.applications.ApplicationDecisions;
import org.ratebook.office.applications.Applications;
import org.ratebook.office.applications.NewApplication;
import org.ratebook.office.platform.Words;
import org.ratebook.office.platform.demo.DemoStep;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Applications of the last few days: one to decide, one that waits for its deposit, and one refused. */
@Component
@Order(610)
record DemoApplications(
        DemoTown town, Applications applications, ApplicationAssessments assessments, ApplicationDecisions decisions)
        implements DemoStep {
    private static final int FIRST_INVENTED = 700;

    private record Sample(
            String book,
            AccountClass accountClass,
            List<String> schedule,
            Map<String, String> particulars,
            Map<String, String> answers) {}

    @Override
    public void onDay(LocalDate day, LocalDate today) {
        if (!day.equals(today.minusDays(2))) {
            return;
        }
        List<Sample> samples = DemoResources.rows(
                "applications.csv",
                row -> new Sample(
                        row.text("book"),
                        Words.parse(AccountClass.class, row.text("class")),
                        DemoResources.items(row, "schedule").toList(),
                        DemoResources.pairs(row, "particulars"),
                        DemoResources.pairs(row, "answers")));
        for (int i = 0; i < samples.size(); i++) {
            apply(samples.get(i), FIRST_INVENTED + i, day);
        }
    }

    private void apply(Sample sample, int number, LocalDate day) {
        InventedNames names = town.names();
        String address = names.address(number);
        String name = sample.accountClass() == AccountClass.RESIDENTIAL ? names.person(number) : names.business(number);
        var customer = new NewAccount(
                null, name, null, sample.accountClass(), new Contact(names.mailingAddress(address), null, null, false));
        var details = new Application.Details(address, day.plusWeeks(2), sample.particulars(), sample.answers());
        long id = applications
                .take(new NewApplication(sample.book(), null, customer, null, details), day)
                .id();
        sample.schedule()
                .forEach(schedule -> decisions.approve(
                        id, new Application.Approval(schedule, DemoCycles.READ_DAYS.get(0), Map.of()), day));
        if (!assessments.of(id, day).refusals().isEmpty()) {
            decisions.refuse(id, day);
        }
    }
}

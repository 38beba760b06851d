package org.ratebook.office.schedules;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.decision.Objection;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.schedules.Eligibility;
import org.ratebook.engine.terms.ScheduleTerms;
import org.ratebook.office.accounts.RuleContexts;
import org.ratebook.office.accounts.ServiceDetails;
import org.ratebook.office.accounts.ServiceTerms;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.schedules.sql.BilledMonths;
import org.springframework.stereotype.Component;

/** Finds the schedules of its book that a service is eligible for. */
@Component
public record Qualifications(Services services, RuleContexts contexts, BilledMonths months) {

    /**
     * One schedule, with any objections to the service taking it.
     *
     * @param applies whom it is for, in the book's words
     * @param present whether the service is on it, or is to be from a day already set
     */
    public record Fit(
            String schedule, String name, @Nullable String applies, boolean present, List<Objection> objections) {
        public boolean qualifies() {
            return objections.isEmpty();
        }
    }

    /** Every schedule of the service's book, in the book's order. */
    public List<Fit> of(long serviceId, LocalDate on) {
        return of(services.get(serviceId), Map.of(), on);
    }

    /** The ids of the schedules that the service is eligible for, always including its own. */
    public List<String> schedules(long serviceId, LocalDate on) {
        return of(serviceId, on).stream()
                .filter(fit -> fit.present() || fit.qualifies())
                .map(Fit::schedule)
                .toList();
    }

    /** Every schedule, judged as if some of the service's inputs were changed. */
    public List<Fit> of(ServiceDetails details, Map<String, String> changed, LocalDate on) {
        ServiceTerms terms = details.termsOn(LocalDate.MAX);
        RuleContext context = contexts.about(
                        details.service().accountId(), details.service().book(), on)
                .withInputs(terms.inputs())
                .withInputs(changed);
        ScheduleTerms limits = context.terms().scheduleChanges();
        List<Eligibility.BilledMonth> billed = limits == null
                ? List.of()
                : months.of(new long[] {details.id()}, limits, on).getOrDefault(details.id(), List.of());
        return context.book().schedules().entrySet().stream()
                .map(entry -> new Fit(
                        entry.getKey(),
                        entry.getValue().name(),
                        entry.getValue().applies(),
                        entry.getKey().equals(terms.schedule()),
                        Eligibility.mayTake(context, terms.schedule(), entry.getKey(), billed)
                                .objections()))
                .toList();
    }
}

package org.ratebook.engine.simulation;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.ratebook.engine.Exact;
import org.ratebook.engine.Money;
import org.ratebook.engine.Names;
import org.ratebook.engine.account.AccountHistory;
import org.ratebook.engine.account.AccountPosition;
import org.ratebook.engine.account.Event;
import org.ratebook.engine.account.Event.Charge;
import org.ratebook.engine.account.Event.Credit;
import org.ratebook.engine.account.OpenItem;
import org.ratebook.engine.account.ShutOffDemand;
import org.ratebook.engine.account.UnfoundedActions;
import org.ratebook.engine.collections.GivenNotice;
import org.ratebook.engine.collections.ShutOffVerdict;
import org.ratebook.engine.corrections.CorrectionRules;
import org.ratebook.engine.decision.RuleContext;
import org.ratebook.engine.simulation.model.Observed;
import org.ratebook.engine.simulation.model.Observed.Kind;
import org.ratebook.engine.simulation.model.Observed.State;

/**
 * Puts the engine's answers in the model's plain terms, for either desk.
 *
 * @param name gives the story's name for a ledger key
 * @param service gives the story's number for a service's id
 */
public record ObservationMapper(UnaryOperator<String> name, UnaryOperator<Long> service) {
    static final ObservationMapper AS_THEY_ARE = new ObservationMapper(key -> key, id -> id);

    public Observed.Outcome outcome(
            AccountHistory whole,
            LocalDate day,
            List<Observed.Letter> letters,
            List<ShutOffDemand> demands,
            Set<String> deposits) {
        AccountPosition position = whole.on(day);
        return new Observed.Outcome(
                ledger(whole),
                unpaid(position),
                position.applications().stream()
                        .map(each -> new Observed.Applied(
                                name.apply(each.credit().key()),
                                name.apply(each.charge().key()),
                                each.amount().cents()))
                        .toList(),
                List.copyOf(letters),
                position.marks().stream()
                        .map(mark -> new Observed.Mark(Names.kebab(mark.mark().name()), mark.on()))
                        .toList(),
                ultimatums(demands),
                deposits,
                UnfoundedActions.in(whole, LocalDate.EPOCH));
    }

    public List<Observed.Entry> ledger(AccountHistory whole) {
        Map<String, State> states = new HashMap<>();
        whole.all(Event.Reversal.class).forEach(reversal -> states.put(reversal.of(), State.UNDONE));
        whole.all(Event.LateCharge.class).stream()
                .filter(Event.LateCharge::replaced)
                .forEach(late -> states.put(late.charge(), State.REPLACED));
        SortedMap<Long, Observed.Entry> entries = new TreeMap<>();
        for (Charge charge : whole.all(Charge.class)) {
            Kind kind = switch (charge.kind()) {
                case BILL, FEE, LATE_CHARGE -> Kind.valueOf(charge.kind().name());
                default -> Kind.OTHER_CHARGE;
            };
            entries.put(
                    charge.entered(),
                    new Observed.Entry(
                            name.apply(charge.key()),
                            kind,
                            charge.date(),
                            charge.due(),
                            charge.amount().cents(),
                            charge.service() == null ? 0 : service.apply(charge.service()),
                            states.getOrDefault(charge.key(), State.STANDS)));
        }
        for (Credit credit : whole.all(Credit.class)) {
            entries.put(
                    credit.entered(),
                    new Observed.Entry(
                            name.apply(credit.key()),
                            Kind.valueOf(credit.kind().name()),
                            credit.date(),
                            null,
                            credit.amount().cents(),
                            0,
                            states.getOrDefault(credit.key(), State.STANDS)));
        }
        return List.copyOf(entries.values());
    }

    public List<Observed.Unpaid> unpaid(AccountPosition position) {
        return position.items().stream()
                .map(item -> new Observed.Unpaid(
                        name.apply(item.charge().key()),
                        name.apply(item.bill().key()),
                        item.bill().date(),
                        service.apply(item.service()),
                        item.unpaid().cents(),
                        item.due(),
                        item.payBy(),
                        item.terms() == OpenItem.Terms.ON_PLAN))
                .toList();
    }

    public List<Observed.Ultimatum> ultimatums(List<ShutOffDemand> demands) {
        return demands.stream()
                .map(demand -> new Observed.Ultimatum(
                        services(demand.services()), demand.amount().cents(), demand.payBy(), demand.notice() != null))
                .toList();
    }

    public Observed.Letter letter(GivenNotice given, Set<Long> services, Money asked, boolean withdrawn) {
        return new Observed.Letter(
                given.kind(),
                Names.kebab(given.by().name()),
                given.on(),
                given.sentOn(),
                services(services),
                given.subjects().stream().map(name).collect(Collectors.toSet()),
                asked.cents(),
                given.payBy(),
                given.notBefore() != null,
                withdrawn);
    }

    public static SortedMap<LocalDate, Long> told(AccountPosition position) {
        SortedMap<LocalDate, Long> told =
                new TreeMap<>(Map.of(position.day(), position.pastDue().cents()));
        position.comingDue().forEach((by, sum) -> told.merge(by, sum.cents(), Long::sum));
        // The agreement itself tells of the installments that no bill has asked for yet.
        Set<LocalDate> asked = position.comingDue().keySet();
        position.items().stream()
                .filter(item ->
                        item.isInstallment() && !item.isPastDue(position.day()) && !asked.contains(item.payBy()))
                .forEach(item -> told.merge(item.payBy(), item.unpaid().cents(), Long::sum));
        return told;
    }

    public static Observed.Answer answer(ShutOffVerdict verdict) {
        return new Observed.Answer(verdict.allowed(), verdict.firstLawfulDay());
    }

    public static LocalDate backBillsFrom(RuleContext found, LocalDate began) {
        return CorrectionRules.correctionPeriod(
                        found,
                        new CorrectionRules.Fault(CorrectionRules.Kind.UNDERBILLED, Exact.ZERO, began, null, false))
                .from();
    }

    private Set<Long> services(Set<Long> ids) {
        return ids.stream().map(service).collect(Collectors.toSet());
    }
}

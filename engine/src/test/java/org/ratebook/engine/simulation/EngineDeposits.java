package org.ratebook.engine.simulation;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ratebook.engine.account.ServiceWithTerms;
import org.ratebook.engine.credit.CreditRecord;
import org.ratebook.engine.credit.DepositDemandRules;
import org.ratebook.engine.credit.RequestedDeposit;
import org.ratebook.engine.credit.RequestedDeposit.Stage;
import org.ratebook.engine.decision.RuleContext;

/** The deposits that an account's record calls for. Nobody pays them. */
final class EngineDeposits {
    private static final Map<String, String> ESTIMATES =
            Map.of("average-bill", "150", "highest-bill", "300", "highest-summer-bill", "300");

    private final List<RequestedDeposit> deposits = new ArrayList<>();

    void consider(List<ServiceWithTerms> services, CreditRecord record, LocalDate day) {
        for (ServiceWithTerms service : services) {
            Map<String, String> known = new HashMap<>(ESTIMATES);
            known.keySet().retainAll(service.book().inputs().keySet());
            RuleContext context = service.on(day).withInputs(known);
            String book = context.book().id();
            deposits.replaceAll(each -> each.book().equals(book)
                            && (DepositDemandRules.isNoLongerRequired(each, context, record)
                                    || DepositDemandRules.wasNeverRequired(each, context.on(each.requiredOn()), record))
                    ? new RequestedDeposit(
                            book,
                            each.demand(),
                            Stage.WITHDRAWN,
                            each.amount(),
                            each.requiredOn(),
                            each.marksAfter(),
                            false,
                            day)
                    : each);
            for (String id : service.runsOn(day)
                    ? DepositDemandRules.demandsOf(context.book()).keySet()
                    : Set.<String>of()) {
                DepositDemandRules.newCall(context, record, deposits, id)
                        .map(call -> DepositDemandRules.open(context, call, deposits))
                        .ifPresent(opening -> deposits.add(new RequestedDeposit(
                                book,
                                id,
                                opening.stage(),
                                opening.asked().amount(),
                                day,
                                opening.marksAfter(),
                                false,
                                null)));
            }
        }
    }

    /** The books under which one is asked for. */
    Set<String> asked() {
        return deposits.stream()
                .filter(each -> each.stage() != Stage.WITHDRAWN)
                .map(RequestedDeposit::book)
                .collect(Collectors.toSet());
    }
}

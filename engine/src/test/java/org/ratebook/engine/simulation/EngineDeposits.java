package org.ratebook.engine.simulation;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ratebook.engine.account.GovernedService;
import org.ratebook.engine.credit.AskedDeposit;
import org.ratebook.engine.credit.AskedDeposit.Stage;
import org.ratebook.engine.credit.CreditRecord;
import org.ratebook.engine.credit.DemandRules;
import org.ratebook.engine.decision.Inquiry;

/** The deposits that an account's record calls for. Nobody pays them. */
final class EngineDeposits {
    private static final Map<String, String> ESTIMATES =
            Map.of("average-bill", "150", "highest-bill", "300", "highest-summer-bill", "300");

    private final List<AskedDeposit> deposits = new ArrayList<>();

    void consider(List<GovernedService> services, CreditRecord record, LocalDate day) {
        for (GovernedService service : services) {
            Map<String, String> known = new HashMap<>(ESTIMATES);
            known.keySet().retainAll(service.book().inputs().keySet());
            Inquiry inquiry = service.on(day).withInputs(known);
            String book = inquiry.book().id();
            deposits.replaceAll(each -> each.book().equals(book)
                            && (DemandRules.hasLostItsCause(each, inquiry, record)
                                    || DemandRules.neverHadCause(each, inquiry.on(each.requiredOn()), record))
                    ? new AskedDeposit(
                            book,
                            each.demand(),
                            Stage.WITHDRAWN,
                            each.amount(),
                            each.requiredOn(),
                            each.marksAfter(),
                            false,
                            day)
                    : each);
            for (String id :
                    service.runsOn(day) ? DemandRules.demandsOf(inquiry.book()).keySet() : Set.<String>of()) {
                DemandRules.newCall(inquiry, record, deposits, id)
                        .map(call -> DemandRules.open(inquiry, call, deposits))
                        .ifPresent(opening -> deposits.add(new AskedDeposit(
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
                .map(AskedDeposit::book)
                .collect(Collectors.toSet());
    }
}

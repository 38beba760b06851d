package org.ratebook.office.ledger;

import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.Money;
import org.ratebook.engine.account.HistoryWindow.Trimmed;
import org.ratebook.engine.account.PaymentApplication;
import org.ratebook.office.ledger.sql.PaymentApplicationStore;
import org.ratebook.office.ledger.sql.PaymentApplicationStore.Pair;
import org.springframework.stereotype.Component;

/** Records which credits paid which charges, as the engine applies them. */
@Component
public record PaymentApplications(PaymentApplicationStore store, AccountHistories histories) {

    /** The accounts with credits that predate the recording of applications. */
    public List<Long> unrecorded() {
        return store.unrecorded();
    }

    /** Records these accounts' applications from their first entries. The caller has locked the accounts. */
    public void recordAll(List<Long> accountIds) {
        record(histories.trimmed(accountIds.stream().collect(toMap(id -> id, id -> LocalDate.MIN))));
        store.markRecorded(accountIds);
    }

    void record(Map<Long, Trimmed> accounts) {
        Map<Pair, Money> applied = new LinkedHashMap<>();
        accounts.forEach((id, trimmed) -> {
            for (PaymentApplication each :
                    trimmed.history().latest(trimmed.since()).applications()) {
                applied.merge(
                        new Pair(id, each.credit().entered(), each.charge().entered(), each.service(), each.date()),
                        each.amount(),
                        Money::plus);
            }
        });
        store.reconcile(accounts, applied);
    }
}

package org.ratebook.office.billing;

import java.util.List;
import java.util.function.Function;
import org.springframework.stereotype.Component;

/** A listener that does nothing until a test gives it something to do. */
@Component
class ScriptedBillListener implements BillListener {
    volatile Function<List<BillDraft>, List<BillNote>> onIssuing = bills -> List.of();

    @Override
    public List<BillNote> issuing(List<BillDraft> bills) {
        return onIssuing.apply(bills);
    }

    void rest() {
        onIssuing = bills -> List.of();
    }
}

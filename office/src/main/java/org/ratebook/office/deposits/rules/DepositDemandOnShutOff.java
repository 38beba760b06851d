package org.ratebook.office.deposits.rules;

import java.util.Map;
import org.ratebook.office.deposits.DepositDemands;
import org.ratebook.office.fieldwork.CrewReport;
import org.ratebook.office.fieldwork.FieldOrder;
import org.ratebook.office.fieldwork.FieldOrderHook;
import org.ratebook.office.fieldwork.OrderKind;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Asks at once for a deposit that a shut-off calls for, since service may be restored before the day is closed. */
@Component
record DepositDemandOnShutOff(DepositDemands demands) implements FieldOrderHook {

    @Override
    public void completed(FieldOrder order, CrewReport completion) {
        if (order.kind() == OrderKind.DISCONNECT) {
            // Another hook puts the shut-off on the record, and may run after this one.
            TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
                @Override
                public void beforeCommit(boolean readOnly) {
                    demands.consider(order.accountId(), completion.date(), Map.of());
                }
            });
        }
    }
}

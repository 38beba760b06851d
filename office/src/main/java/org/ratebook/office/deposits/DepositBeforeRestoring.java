package org.ratebook.office.deposits;

import java.time.LocalDate;
import java.util.List;
import org.ratebook.engine.collections.Restoration;
import org.ratebook.engine.decision.Objection;
import org.ratebook.engine.terms.Provision;
import org.ratebook.office.accounts.Services;
import org.ratebook.office.standing.RestorationCondition;
import org.springframework.stereotype.Component;

/** Where a book asks for a deposit before service is restored, holds restoration back until it is given or waived. */
@Component
class DepositBeforeRestoring implements RestorationCondition {
    private final Services services;
    private final DepositRows rows;

    DepositBeforeRestoring(Services services, DepositRows rows) {
        this.services = services;
        this.rows = rows;
    }

    /** One that is only proposed does not stand in the way: the utility has not asked for it. */
    @Override
    public List<Objection> unmet(long serviceId, Restoration terms, LocalDate shutOffOn, LocalDate day) {
        if (terms.deposit().isEmpty()) {
            return List.of();
        }
        var service = services.get(serviceId).service();
        List<Deposit> deposits = rows.where("d.account_id = ? and d.book = ?", service.accountId(), service.book());
        Provision provision = terms.deposit().get(0);
        if (!deposits.isEmpty() && deposits.get(deposits.size() - 1).state() == DepositState.APPLIED) {
            return List.of(
                    new Objection(provision.says() + ", and credit has not been checked again", provision.clause()));
        }
        return deposits.stream()
                .filter(deposit -> deposit.outstanding().signum() > 0)
                .map(deposit -> new Objection(
                        "A deposit of " + deposit.outstanding().display() + " has not been given", deposit.clause()))
                .toList();
    }
}

package org.ratebook.office.payments;

import java.util.List;
import java.util.Map;
import org.ratebook.engine.Problem;

/** A bean that may refuse payments before they are taken, such as a bar on checks after two were returned. */
public interface PaymentRule {
    /**
     * The objection to each payment that has one. The accounts are locked, repeats of earlier payments are left out,
     * and a file's payments come thousands at a time.
     */
    Map<NewPayment, Problem> objections(List<NewPayment> payments);
}

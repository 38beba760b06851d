package org.ratebook.engine.terms;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.schema.SuppliedNames;

/**
 * What the law requires whatever a book says. It is checked together with the book's own terms, so a customer has the
 * benefit of both.
 *
 * @param shutOff notices, protections and closed days; the law adds no ground for a shut-off
 * @param wrongfulShutOff the provision under which service that was wrongly shut off is restored free
 * @param transferBars cases in which a debt may not move to another account
 */
public record StateLaw(
        @Nullable ShutOffTerms shutOff,
        @Nullable Provision wrongfulShutOff,

        @SuppliedNames(sameAs = DebtTerms.Transfer.class) List<Provision> transferBars) {}

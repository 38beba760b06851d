package org.ratebook.office.collections;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ratebook.engine.Money;
import org.ratebook.engine.collections.ShutOffVerdict;

/**
 * The result of the shut-off check for one service, ground and day.
 *
 * @param payToStop the payment that prevents a shut-off for bills; null while none is pending
 */
public record ShutOffAnswer(
        long serviceId,
        String service,
        String ground,
        String label,
        LocalDate day,
        ShutOffVerdict verdict,
        @Nullable Money payToStop) {}

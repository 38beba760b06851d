package org.ratebook.office.metering.rules;

import java.math.BigDecimal;
import java.util.Objects;
import org.ratebook.office.accounts.MeterInstallation;

/** Arithmetic for a register that rolls over to zero after its highest number. */
public final class DialRollover {
    private DialRollover() {}

    /**
     * How far a register moved; negative when it went backward. A lower reading is a rollover when the dials are known
     * and going forward is the shorter way round: on five dials 99,900 to 150 is 250, but 45,200 to 45,100 is -100.
     */
    static BigDecimal advance(MeterInstallation meter, BigDecimal previous, BigDecimal present) {
        BigDecimal difference = present.subtract(previous);
        if (difference.signum() >= 0 || meter.dials() == null) {
            return difference;
        }
        BigDecimal rolledOver = difference.add(BigDecimal.TEN.pow(meter.dials()));
        return rolledOver.compareTo(difference.negate()) < 0 ? rolledOver : difference;
    }

    /** What the register shows after moving so far. */
    public static BigDecimal after(MeterInstallation meter, BigDecimal previous, BigDecimal advance) {
        BigDecimal reading = previous.add(advance);
        return canShow(meter, reading)
                ? reading
                : reading.remainder(BigDecimal.TEN.pow(Objects.requireNonNull(meter.dials())));
    }

    static boolean canShow(MeterInstallation meter, BigDecimal reading) {
        return meter.dials() == null || reading.compareTo(BigDecimal.TEN.pow(meter.dials())) < 0;
    }
}

package org.ratebook.formats.usage;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ratebook.engine.Refusal;

/**
 * Turns a register's reads into the use between them. A register that runs backwards or rolls over gives a negative
 * reading, which stops a bill. Only each record's first and last read are kept, to join records in any order.
 */
public final class CumulativeRegister {
    private final ReadingCollector collector;
    private final ReadingCollector.Target target;
    private final List<Run> runs = new ArrayList<>();

    public record Read(long instant, BigDecimal value, long line) {}

    private record Run(Read first, Read last) {}

    public CumulativeRegister(ReadingCollector collector, ReadingCollector.Target target) {
        this.collector = collector;
        this.target = target;
    }

    public void add(List<Read> reads) {
        List<Read> ordered =
                reads.stream().sorted(Comparator.comparingLong(Read::instant)).toList();
        for (int i = 1; i < ordered.size(); i++) {
            between(ordered.get(i - 1), ordered.get(i));
        }
        if (!ordered.isEmpty()) {
            runs.add(new Run(ordered.get(0), ordered.get(ordered.size() - 1)));
        }
    }

    /** Adds the use between one record's last read and the next one's first. */
    public void finish() {
        runs.sort(Comparator.comparingLong(run -> run.first().instant()));
        Read reached = null;
        for (Run run : runs) {
            try {
                if (reached != null && run.first().instant() >= reached.instant()) {
                    between(reached, run.first());
                }
            } catch (Refusal refusal) {
                collector.reject(run.first().line(), refusal);
            }
            reached = reached == null || run.last().instant() > reached.instant() ? run.last() : reached;
        }
        if (reached != null && reached.instant() == runs.get(0).first().instant()) {
            collector.leaveOut(
                    reached.line(),
                    "a register is read only once, which shows no use",
                    "Use a file with at least two reads of it.");
        }
    }

    private void between(Read from, Read to) {
        BigDecimal use = to.value().subtract(from.value());
        if (to.instant() != from.instant()) {
            collector.add(target, from.instant(), to.instant() - from.instant(), use, to.line());
        } else if (use.signum() != 0) {
            throw new Refusal(
                    "the register reads %s here, but %s at the same time on line %d"
                            .formatted(to.value().toPlainString(), from.value().toPlainString(), from.line()),
                    "Keep the read that is right.");
        }
    }
}

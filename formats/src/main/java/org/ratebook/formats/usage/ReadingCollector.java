package org.ratebook.formats.usage;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.usage.Flow;
import org.ratebook.formats.table.Problems;

/** Collects the output of every meter file reader: readings go to the sink, problems and warnings to the user. */
public final class ReadingCollector {
    public static final String ESTIMATED = "a reading is marked as estimated or doubtful";
    public static final String NO_VALUE = "a reading has no value, and is left out rather than taken as zero";

    private static final long YEAR_2200 = 7_258_118_400L;
    private static final long LONGEST_READING = 400L * LocalZone.DAY;
    private static final BigDecimal HOUR = BigDecimal.valueOf(LocalZone.HOUR);
    private static final int MOST_WARNINGS = 100;

    private final ReadingSink sink;
    private final long mostReadings;
    private final Map<Channel, Channel> channels = new HashMap<>();
    private final Map<String, Tally> tallies = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final Problems problems = new Problems();
    private final List<Problem> leftOut = new ArrayList<>();
    private final long[] totals = new long[Flow.values().length];
    private String source = "";
    private long readings;

    /**
     * A channel, and how a file's numbers become its readings.
     *
     * @param average whether the numbers are average demand, to be multiplied by the reading's hours
     */
    public record Target(Channel channel, int power, boolean average) {}

    private static final class Tally {
        private final String first;
        private long count;

        Tally(String first) {
            this.first = first;
        }
    }

    ReadingCollector(ReadingSink sink, long mostReadings) {
        this.mostReadings = mostReadings;
        this.sink = sink;
    }

    /** Names the file or worksheet that lines are counted in from now on. */
    public void from(String name) {
        source = name;
    }

    public Target target(String meter, FileUnit unit, Flow flow, boolean average) {
        Channel channel = new Channel(meter, (average ? unit.hours() : unit).symbol(), flow);
        return new Target(channels.computeIfAbsent(channel, same -> same), unit.power(), average);
    }

    /** Rounds to a millionth of the unit, and refuses a reading that no meter could have given. */
    public void add(Target target, long start, long seconds, BigDecimal value, long line) {
        if (seconds <= 0 || seconds > LONGEST_READING) {
            throw new Refusal(
                    seconds <= 0 ? "a reading does not end after it starts" : "a reading lasts more than 400 days",
                    "Correct its start, end or duration.");
        }
        if (start < 0 || start > YEAR_2200) {
            throw new Refusal("a reading starts before 1970 or after 2200", "Correct its start.");
        }
        long millionths = millionths(target, seconds, value);
        if (++readings > mostReadings) {
            throw new Refusal(
                    "the file has more than " + mostReadings + " readings", "Split it, or import it into an office.");
        }
        sink.accept(target.channel(), start, (int) seconds, millionths, line);
        totals[target.channel().flow().ordinal()] += millionths;
    }

    /** The sum of all readings so far in one direction, whatever their meter and unit. */
    public BigDecimal total(Flow flow) {
        return BigDecimal.valueOf(totals[flow.ordinal()], 6);
    }

    /** Records a problem, and gives up on a file that has too many. */
    public void reject(long line, Refusal refusal) {
        refusal.placed(Problem.at(source, line, "", "").where()).problems().forEach(problems::add);
        if (problems.isFull() || readings > mostReadings) {
            problems.refuseIfAny();
        }
    }

    /** Warns once of something that may happen on many lines, naming the first and counting the rest. */
    public void note(long line, String what) {
        Tally tally = tallies.get(what);
        if (tally == null && tallies.size() < MOST_WARNINGS) {
            tallies.put(what, new Tally(source + ", line " + line));
        } else if (tally != null) {
            tally.count++;
        }
    }

    /** Data that cannot be used: a warning when the file has other readings, and the reason to refuse it if not. */
    public void leaveOut(long line, String cause, String remedy) {
        if (leftOut.size() < MOST_WARNINGS
                && leftOut.stream().noneMatch(problem -> problem.cause().equals(cause))) {
            leftOut.add(Problem.at(source, line, cause, remedy));
        }
        note(line, cause + ", so those readings are left out");
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    /** The warnings, unless the file is refused. */
    List<String> finish(String file) {
        problems.refuseIfAny();
        if (readings == 0) {
            Refusal.ifAny(leftOut);
            throw new Refusal(
                    new Problem(file, "the file has no readings", "Download it again for dates that have data."));
        }
        List<String> all = new ArrayList<>(warnings);
        tallies.forEach((what, tally) ->
                all.add(tally.first + (tally.count > 0 ? " and " + tally.count + " more" : "") + ": " + what));
        return all;
    }

    private static long millionths(Target target, long seconds, BigDecimal value) {
        BigDecimal scaled = value.scaleByPowerOfTen(6 + target.power());
        try {
            return target.average()
                    ? scaled.multiply(BigDecimal.valueOf(seconds))
                            .divide(HOUR, 0, RoundingMode.HALF_UP)
                            .longValueExact()
                    : scaled.setScale(0, RoundingMode.HALF_UP).longValueExact();
        } catch (ArithmeticException e) {
            throw new Refusal("the value " + value + " is impossibly large", "Correct it, or remove the reading.");
        }
    }
}

package org.ratebook.engine.simulation.model;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The life of one account.
 *
 * @param tariffs one for each service; the first service has the id 1
 * @param steps in their order of entry
 */
public record Story(
        long seed, String customerClass, List<Tariff> tariffs, LocalDate start, LocalDate end, List<Step> steps) {

    public Story {
        steps = steps.stream().sorted(Comparator.comparing(Step::entered)).toList();
    }

    public Story with(List<Step> others) {
        return new Story(seed, customerClass, tariffs, start, end, others);
    }

    public Story until(LocalDate day) {
        return new Story(
                seed,
                customerClass,
                tariffs,
                start,
                day,
                steps.stream().filter(step -> !step.entered().isAfter(day)).toList());
    }

    public Tariff tariff(long service) {
        return tariffs.get((int) service - 1);
    }

    public boolean isHome() {
        return customerClass.equals("residential");
    }

    /** A bill for several services falls due on the latest of their days. */
    public LocalDate due(LocalDate billed) {
        return billed.plusDays(tariffs.stream()
                .mapToInt(tariff -> tariff.daysToPay(customerClass))
                .max()
                .orElseThrow());
    }

    public long days() {
        return ChronoUnit.DAYS.between(start, end);
    }

    @Override
    public String toString() {
        return steps.stream()
                .map(step -> "\n  " + step)
                .collect(Collectors.joining(
                        "",
                        "Seed %d: a %s account under %s, from %s to %s"
                                .formatted(seed, customerClass, tariffs, start, end),
                        ""));
    }
}

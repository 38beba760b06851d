package org.ratebook.office.platform.web;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;
import tools.jackson.databind.json.JsonMapper;

/** A bar chart for {@code ui.chart}, which also lists its figures for those who cannot see it. The unit "$" means money. */
public record Chart(String title, String unit, List<String> labels, List<Series> series) {
    /** One series, with a value for each label; a null leaves a gap. */
    public record Series(String name, List<@Nullable BigDecimal> values) {}

    public static Chart bars(String title, String unit, List<String> labels) {
        return new Chart(title, unit, labels, List.of());
    }

    /** Adds a series of numbers, {@link Money} or {@link Exact}. */
    public Chart with(String name, List<? extends @Nullable Object> values) {
        Assert.isTrue(values.size() == labels.size(), "A series needs one value for each label");
        List<@Nullable BigDecimal> numbers = new ArrayList<>();
        for (Object value : values) {
            numbers.add(value == null ? null : new BigDecimal(Show.input(value)));
        }
        List<Series> all = new ArrayList<>(series);
        all.add(new Series(name, numbers));
        return new Chart(title, unit, labels, all);
    }

    public String json() {
        return JsonMapper.shared().writeValueAsString(this);
    }
}

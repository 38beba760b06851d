package org.ratebook.formats.book;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.ratebook.engine.Problem;
import org.ratebook.engine.Refusal;
import org.ratebook.engine.book.BookCheck;

/** The mistakes found in a book's files, and the place that each bound object came from. */
final class BookErrors {
    private static final int MOST_LISTED = 200;

    private record Mistake(YamlNode.Place place, String cause, String remedy) {}

    private final Set<Mistake> found = new LinkedHashSet<>();
    private final IdentityHashMap<Object, YamlNode.Place> places = new IdentityHashMap<>();

    /** The objects and names left incomplete by a mistake. Findings about them are follow-on errors, and dropped. */
    private final Set<Object> incomplete = Collections.newSetFromMap(new IdentityHashMap<>());

    private final Set<String> lostNames = new HashSet<>();
    private int losses;

    void add(YamlNode.Place place, String cause, String remedy) {
        if (found.size() < MOST_LISTED) {
            found.add(new Mistake(place, cause, remedy));
        } else if (found.size() == MOST_LISTED) {
            found.add(new Mistake(place, "there are more than " + MOST_LISTED + " mistakes", "Correct these first."));
        }
    }

    void add(YamlNode.Place place, Refusal refusal) {
        refusal.problems().forEach(problem -> add(place, problem.cause(), problem.remedy()));
    }

    void add(BookCheck.Finding finding, YamlNode.Place fallback) {
        if (!incomplete.contains(finding.subject()) && !lostNames.contains(finding.unknownName())) {
            add(placeOf(finding.subject(), fallback), finding.cause(), finding.remedy());
        }
    }

    /** Notes a part that could not be read, by the names it would have declared. */
    void lose(Stream<String> names) {
        names.forEach(lostNames::add);
        losses++;
    }

    int losses() {
        return losses;
    }

    void bound(Object object, YamlNode.Place place, int lossesBefore) {
        places.putIfAbsent(object, place);
        if (losses > lossesBefore) {
            incomplete.add(object);
        }
    }

    YamlNode.Place placeOf(Object object, YamlNode.Place fallback) {
        return places.getOrDefault(object, fallback);
    }

    void refuseIfAny() {
        Refusal.ifAny(found.stream()
                .sorted(Comparator.comparing(Mistake::place))
                .map(mistake -> new Problem(mistake.place().toString(), mistake.cause(), mistake.remedy()))
                .toList());
    }
}

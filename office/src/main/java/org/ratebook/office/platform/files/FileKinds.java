package org.ratebook.office.platform.files;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Function;
import org.ratebook.engine.Refusal;

final class FileKinds {
    private FileKinds() {}

    /** @throws Refusal naming the kinds that there are */
    static <T> T find(List<T> all, Function<T, String> kindOf, String kind, String verb) {
        return all.stream()
                .filter(candidate -> kindOf.apply(candidate).equals(kind))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        "\"%s\" is not something that Ratebook can %s.".formatted(kind, verb),
                        all.stream().map(kindOf).sorted().collect(joining(", ", "Use one of: ", "."))));
    }
}

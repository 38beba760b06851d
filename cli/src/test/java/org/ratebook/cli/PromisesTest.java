package org.ratebook.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ratebook.engine.Internal;
import org.ratebook.engine.Supported;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Other people's programs and scripts rest on what the two listings hold, so a line may be added but never removed. */
class PromisesTest {
    private static final Path LISTINGS = Path.of("src", "test", "resources", "promised");
    private static final Pattern OWN_TYPE = Pattern.compile("org\\.ratebook\\.[\\w.$]*\\w");
    private static final Set<String> IMPLIED = Set.of("equals", "hashCode", "toString");

    @Test
    void theLibraryKeepsEveryPromisedSignature() throws IOException {
        Map<String, Class<?>> supported = new TreeMap<>();
        ArchitectureTest.PRODUCT.stream()
                .filter(type -> type.isAnnotatedWith(Supported.class))
                .map(JavaClass::reflect)
                .forEach(type -> supported.put(type.getName(), type));
        Map<String, List<String>> found = new TreeMap<>();
        supported.forEach((name, type) -> found.put(name, signatures(type, supported.keySet())));

        compare("library.txt", found);
    }

    @Test
    void theCommandsKeepEveryPromisedFlag() throws IOException {
        Map<String, List<String>> found = new TreeMap<>();
        describe("ratebook", new CommandLine(Ratebook.class), found);
        for (Class<?> command : Ratebook.commands()) {
            var line = new CommandLine(command);
            describe("ratebook " + line.getCommandName(), line, found);
        }

        compare("commands.txt", found);
    }

    private static List<String> signatures(Class<?> type, Set<String> supported) {
        return Stream.<Member[]>of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Stream::of)
                .filter(PromisesTest::isOffered)
                .map(member -> member instanceof Field field
                        ? field.toGenericString()
                        : ((Executable) member).toGenericString())
                .filter(signature -> OWN_TYPE.matcher(signature)
                        .results()
                        .map(MatchResult::group)
                        .allMatch(name ->
                                supported.contains(name) || supported.contains(name.replaceFirst("\\.\\w+$", ""))))
                .map(signature -> signature
                        .replace(type.getName() + ".", "")
                        .replaceAll("public |final |\\b([a-z]+\\.)+(?=[A-Z])", ""))
                .sorted()
                .toList();
    }

    private static boolean isOffered(Member member) {
        AnnotatedElement marks = (AnnotatedElement) member;
        if (member instanceof Constructor<?> && member.getDeclaringClass().isRecord()) {
            return marks.isAnnotationPresent(Supported.class);
        }
        return Modifier.isPublic(member.getModifiers())
                && !member.isSynthetic()
                && !marks.isAnnotationPresent(Internal.class)
                && !IMPLIED.contains(member.getName())
                && !(member.getDeclaringClass().isEnum() && member.getName().matches("values|valueOf"));
    }

    private static void describe(String name, CommandLine command, Map<String, List<String>> found) {
        CommandSpec spec = command.getCommandSpec();
        Stream<String> positions = spec.positionalParameters().stream()
                .map(parameter -> (parameter.index().min() + 1) + ": " + usage(parameter, parameter.paramLabel()));
        Stream<String> options = spec.options().stream()
                .map(option -> usage(option, String.join(", ", option.names()) + valueOf(option)))
                .sorted();
        found.put(name, Stream.concat(positions, options).toList());
        command.getSubcommands().forEach((word, subcommand) -> describe(name + " " + word, subcommand, found));
    }

    private static String valueOf(OptionSpec option) {
        return option.arity().max() == 0 ? "" : " " + option.paramLabel();
    }

    private static String usage(ArgSpec argument, String written) {
        return argument.required() ? written : "[" + written + "]";
    }

    private static void compare(String listing, Map<String, List<String>> found) throws IOException {
        String text = found.entrySet().stream()
                .flatMap(group -> Stream.concat(
                        Stream.of(group.getKey()), group.getValue().stream().map(item -> "    " + item)))
                .collect(joining("\n", "", "\n"));
        Path fresh = Files.writeString(Path.of("target", listing), text);
        List<String> promised = entries(Files.readString(LISTINGS.resolve(listing)));
        List<String> offered = entries(text);

        assertThat(promised.stream().filter(entry -> !offered.contains(entry)))
                .as("promised in %s, but gone or changed; put it back", listing)
                .isEmpty();
        assertThat(offered.stream().filter(entry -> !promised.contains(entry)))
                .as(
                        "new; to promise it for ever, copy %s into %s (a member can be marked @Internal instead)",
                        fresh, LISTINGS)
                .isEmpty();
    }

    /** Each heading, and each indented line under the name of its heading. */
    private static List<String> entries(String listing) {
        List<String> entries = new ArrayList<>();
        String heading = "";
        for (String line : listing.lines().toList()) {
            heading = line.startsWith(" ") ? heading : line;
            entries.add(line.startsWith(" ") ? heading + " " + line.strip() : line);
        }
        return entries;
    }
}

package org.ratebook.cli;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/**
 * The SQL in the office's Java, as the compiler sees it. SQL is whatever is passed for a parameter named {@code sql},
 * or for the {@code target} of the platform's COPY. That must be a constant, a choice between constants, or the caller's
 * own such parameter, handed on as it is. So a method that splices in a fragment is found, whatever it calls the fragment.
 *
 * @param assembled the places that put SQL together as they run, other than those marked with {@link #EXCUSE}
 */
record SqlInCode(List<Statement> statements, List<String> assembled) {
    private static final String EXCUSE = "AssembledSql";
    private static final String OFFICE = "org.ratebook.office.";
    private static final Path SOURCES = Path.of("../office/src/main/java/org/ratebook/office");

    /** Compiling takes seconds, so files with no sign of SQL are passed over. */
    private static final Pattern SIGN_OF_SQL = Pattern.compile(
            "[sS]ql|[jJ]dbc|\\b(Copy|ExportFile|Report)\\b|\"\\s*\\(?(select|with|insert|update|delete) ");

    private static @Nullable SqlInCode office;

    /** @param inController whether a page or an API route holds it */
    record Statement(String area, String place, String text, boolean inController) {}

    static synchronized SqlInCode ofTheOffice() throws IOException {
        if (office == null) {
            Map<String, String> sources = new TreeMap<>();
            try (Stream<Path> files = Files.walk(SOURCES)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    sources.put(SOURCES.relativize(file).toString(), Files.readString(file));
                }
            }
            office = of(sources);
        }
        return office;
    }

    /** @param sources the text of each file, by its name */
    static SqlInCode of(Map<String, String> sources) {
        List<Source> files = sources.entrySet().stream()
                .filter(file -> file.getKey().endsWith(".java")
                        && SIGN_OF_SQL.matcher(file.getValue()).find())
                .map(file -> new Source(file.getKey(), file.getValue()))
                .toList();
        var problems = new DiagnosticCollector<JavaFileObject>();
        List<String> options = List.of("-proc:none", "-parameters", "-cp", System.getProperty("java.class.path"));
        var task = (JavacTask) ToolProvider.getSystemJavaCompiler().getTask(null, null, problems, options, null, files);
        var found = new SqlInCode(new ArrayList<>(), new ArrayList<>());
        try {
            Iterable<? extends CompilationUnitTree> units = task.parse();
            task.analyze();
            assertThat(problems.getDiagnostics()).noneMatch(problem -> problem.getKind() == Diagnostic.Kind.ERROR);
            units.forEach(unit -> new Reader(Trees.instance(task), found).scan(new TreePath(unit), null));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return found;
    }

    private static final class Source extends SimpleJavaFileObject {
        private final String name;
        private final String text;

        Source(String name, String text) {
            super(Path.of(name).toUri(), Kind.SOURCE);
            this.name = name;
            this.text = text;
        }

        @Override
        public String getName() {
            return name;
        }

        @Override
        public String getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }
    }

    private static final class Reader extends TreePathScanner<@Nullable Void, @Nullable Void> {
        private final Trees trees;
        private final SqlInCode found;

        Reader(Trees trees, SqlInCode found) {
            this.trees = trees;
            this.found = found;
        }

        @Override
        public @Nullable Void scan(@Nullable Tree tree, @Nullable Void nothing) {
            if (tree instanceof MethodInvocationTree call) {
                readArguments(call, call.getArguments());
            } else if (tree instanceof NewClassTree call) {
                readArguments(call, call.getArguments());
            } else if ((tree instanceof MemberReferenceTree
                            && parameters(tree).stream().anyMatch(Reader::takesSql))
                    || (tree instanceof AssignmentTree set && takesSql(element(set.getVariable())))
                    || (tree instanceof CompoundAssignmentTree add && takesSql(element(add.getVariable())))) {
                noteAssembled(tree);
            }
            return super.scan(tree, nothing);
        }

        private void readArguments(Tree call, List<? extends ExpressionTree> arguments) {
            List<? extends VariableElement> parameters = parameters(call);
            for (int i = 0; i < Math.min(parameters.size(), arguments.size()); i++) {
                ExpressionTree argument = arguments.get(i);
                if (!takesSql(parameters.get(i)) || isHandedOn(argument)) {
                    continue;
                }
                List<String> texts = values(argument);
                if (texts.isEmpty()) {
                    noteAssembled(argument);
                }
                boolean copied = parameters.get(i).getSimpleName().contentEquals("target");
                boolean inController = enclosing().stream()
                        .flatMap(outer -> outer.getAnnotationMirrors().stream())
                        .anyMatch(mark -> mark.getAnnotationType().toString().endsWith("Controller"));
                String area = (getCurrentPath().getCompilationUnit().getPackageName() + ".")
                        .substring(OFFICE.length())
                        .replaceFirst("\\..*", "");
                texts.forEach(text -> found.statements.add(
                        new Statement(area, place(argument), copied ? "copy " + text : text, inController)));
            }
        }

        private static boolean takesSql(@Nullable Element element) {
            return element != null
                    && element.getEnclosingElement() instanceof ExecutableElement method
                    && method.getParameters().contains(element)
                    && element.asType().toString().equals("java.lang.String")
                    && (element.getSimpleName().contentEquals("sql")
                            || (element.getSimpleName().contentEquals("target")
                                    && method.getEnclosingElement().toString().startsWith(OFFICE + "platform.")));
        }

        /** A record's {@code sql} was checked where the record was made. */
        private boolean isHandedOn(ExpressionTree argument) {
            Element source = element(argument);
            return takesSql(source)
                    || (source != null
                            && source.toString().matches("sql(\\(\\))?")
                            && source.getEnclosingElement().getKind() == ElementKind.RECORD);
        }

        /** Every text that the expression can have; empty if the compiler cannot know them. */
        private List<String> values(ExpressionTree tree) {
            if (tree instanceof LiteralTree literal) {
                return List.of(String.valueOf(literal.getValue()));
            } else if (tree instanceof ParenthesizedTree inner) {
                return values(inner.getExpression());
            } else if (tree instanceof BinaryTree sum && sum.getKind() == Tree.Kind.PLUS) {
                return values(sum.getLeftOperand()).stream()
                        .flatMap(left -> values(sum.getRightOperand()).stream().map(right -> left + right))
                        .toList();
            } else if (tree instanceof ConditionalExpressionTree choice) {
                List<String> one = values(choice.getTrueExpression());
                List<String> other = values(choice.getFalseExpression());
                return one.isEmpty() || other.isEmpty()
                        ? List.of()
                        : Stream.concat(one.stream(), other.stream()).toList();
            }
            return element(tree) instanceof VariableElement variable
                    ? Stream.ofNullable(variable.getConstantValue())
                            .map(Object::toString)
                            .toList()
                    : List.of();
        }

        private void noteAssembled(Tree tree) {
            if (enclosing().stream()
                    .map(outer -> outer.getAnnotation(SuppressWarnings.class))
                    .filter(Objects::nonNull)
                    .noneMatch(mark -> List.of(mark.value()).contains(EXCUSE))) {
                found.assembled.add(place(tree));
            }
        }

        /** The methods and classes around the current place. */
        private List<Element> enclosing() {
            List<Element> around = new ArrayList<>();
            for (TreePath path = getCurrentPath(); path != null; path = path.getParentPath()) {
                Tree.Kind kind = path.getLeaf().getKind();
                if (kind == Tree.Kind.METHOD || kind == Tree.Kind.CLASS) {
                    around.add(requireNonNull(trees.getElement(path)));
                }
            }
            return around;
        }

        private List<? extends VariableElement> parameters(Tree call) {
            return element(call) instanceof ExecutableElement method ? method.getParameters() : List.of();
        }

        private @Nullable Element element(Tree tree) {
            return trees.getElement(new TreePath(getCurrentPath(), tree));
        }

        private String place(Tree tree) {
            CompilationUnitTree unit = getCurrentPath().getCompilationUnit();
            long start = trees.getSourcePositions().getStartPosition(unit, tree);
            return unit.getSourceFile().getName() + ":" + unit.getLineMap().getLineNumber(start);
        }
    }
}

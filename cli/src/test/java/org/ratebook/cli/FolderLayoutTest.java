package org.ratebook.cli;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ratebook.cli.ArchitectureTest.PRODUCT;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ratebook.office.platform.database.Copy;
import org.ratebook.office.platform.database.SqlClient;
import org.ratebook.office.platform.files.Importer;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.RestController;

/** Every business area of the office has the same parts, and a folder's name says what is in it. */
class FolderLayoutTest {

    private static final Pattern IN_AN_AREA = Pattern.compile("org\\.ratebook\\.office\\.(?!platform)(\\w+)\\.?(.*)");

    /** @param part empty for the area's public face */
    private record Place(String area, String part) {
        static Stream<Place> of(JavaClass type) {
            Matcher name = IN_AN_AREA.matcher(type.getBaseComponentType().getPackageName());
            return name.matches() ? Stream.of(new Place(name.group(1), name.group(2))) : Stream.empty();
        }

        boolean isIn(String... parts) {
            return List.of(parts).contains(part);
        }
    }

    @Test
    void noFolderHasMoreThanThirtyFiles() {
        var files = PRODUCT.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                .collect(groupingBy(JavaClass::getPackageName, counting()));

        assertThat(files.entrySet()).noneMatch(folder -> folder.getValue() > 30);
    }

    @Test
    void everyAreaHasTheSameParts() {
        assertThat(PRODUCT.stream().flatMap(Place::of).map(Place::part).distinct())
                .containsExactlyInAnyOrder("", "rules", "sql", "pages", "api", "files");
    }

    @Test
    void controllersAndImportersAreInTheirOwnFolders() {
        assertThat(outside("pages", PRODUCT.stream().filter(type -> type.isAnnotatedWith(Controller.class))))
                .isEmpty();
        assertThat(outside("api", PRODUCT.stream().filter(type -> type.isAnnotatedWith(RestController.class))))
                .isEmpty();
        assertThat(outside("files", PRODUCT.stream().filter(type -> type.isAssignableTo(Importer.class))))
                .isEmpty();
    }

    @Test
    void onlyTheSqlFolderReachesTheDatabase() {
        Stream<JavaClass> users = Stream.of(SqlClient.class, Copy.class)
                .flatMap(type -> PRODUCT.get(type).getDirectDependenciesToSelf().stream())
                .map(Dependency::getOriginClass);

        assertThat(outside("sql", users)).isEmpty();
    }

    @Test
    void anAreasRulesAndSqlAreItsOwn() {
        assertThat(uses((from, to) -> !from.area().equals(to.area()) && to.isIn("rules", "sql")))
                .isEmpty();
    }

    @Test
    void nothingDependsOnAnApiAndNeitherApiNorSqlOnTheAreasPages() {
        assertThat(uses((from, to) -> to.isIn("api") && !from.equals(to))).isEmpty();
        assertThat(uses((from, to) -> from.area().equals(to.area()) && from.isIn("api", "sql") && to.isIn("pages")))
                .isEmpty();
    }

    /** Spring cannot subclass a record, and its accessors would hand its collaborators to anyone. */
    @Test
    void aBeanThatIsARecordHasNoTransactionsAndKeepsItsCollaboratorsToItself() {
        var beans = PRODUCT.that(describe(
                "beans that are records", type -> type.isRecord() && type.isMetaAnnotatedWith(Component.class)));

        assertThat(beans).isNotEmpty().noneMatch(bean -> bean.isMetaAnnotatedWith(Transactional.class));
        assertThat(beans.stream().flatMap(bean -> bean.getMethods().stream()))
                .noneMatch(method -> method.isMetaAnnotatedWith(Transactional.class))
                .filteredOn(method -> method.getParameters().isEmpty()
                        && method.getOwner().tryGetField(method.getName()).isPresent())
                .allMatch(accessor -> accessor.getAccessesToSelf().isEmpty());
    }

    private static List<String> outside(String part, Stream<JavaClass> types) {
        return types.filter(type -> Place.of(type).anyMatch(place -> !place.isIn(part)))
                .map(JavaClass::getName)
                .distinct()
                .toList();
    }

    private static List<String> uses(BiPredicate<Place, Place> forbidden) {
        return PRODUCT.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> Place.of(use.getOriginClass())
                        .anyMatch(from -> Place.of(use.getTargetClass()).anyMatch(to -> forbidden.test(from, to))))
                .map(Dependency::getDescription)
                .toList();
    }
}

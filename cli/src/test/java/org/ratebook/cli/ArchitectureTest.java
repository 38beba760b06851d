package org.ratebook.cli;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noCodeUnits;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.conditions.ArchConditions;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** The shape of the product. It is checked here because only this module sees all the others. */
class ArchitectureTest {
    /** Each may use only those before it. */
    private static final List<String> MODULES = List.of("engine", "formats", "office", "cli");

    /** Each may use only those before it. To be called by an earlier one, implement an interface that it declares. */
    static final List<String> OFFICE_AREAS = List.of(
            "platform",
            "access",
            "tariffs",
            "accounts",
            "ledger",
            "metering",
            "billing",
            "payments",
            "closeofday",
            "fieldwork",
            "deposits",
            "plans",
            "disputes",
            "corrections",
            "schedules",
            "collections",
            "projects",
            "applications",
            "supply",
            "autopay",
            "studio",
            "portal",
            "reports",
            "demo");

    private static final String ENGINE = "org.ratebook.engine..";
    static final JavaClasses PRODUCT = product();

    @Test
    void modulesDependOneWay() {
        checkOrder("org.ratebook.", MODULES);
    }

    @Test
    void officeAreasDependOneWay() {
        checkOrder("org.ratebook.office.", OFFICE_AREAS);
    }

    /** A package and the folders that it is split into count as one. The platform's folders each stand alone. */
    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.ratebook.(*).(*)..").should().beFreeOfCycles().check(PRODUCT);
        slices().matching("org.ratebook.(**)")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT.that(resideInAnyPackage(ENGINE, "..office.platform..")));
    }

    @Test
    void theEngineIsAPlainLibrary() {
        classes()
                .that()
                .resideInAPackage(ENGINE)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        ENGINE,
                        "java.lang..",
                        "java.math..",
                        "java.text..",
                        "java.time..",
                        "java.util..",
                        "org.jspecify..",
                        "")
                .check(PRODUCT);
    }

    @Test
    void theEngineHasNoFloatingPoint() {
        DescribedPredicate<JavaClass> floating = describe("floating point", ArchitectureTest::isFloating);
        DescribedPredicate<JavaCodeUnit> passingIt = describe(
                "floating point in its signature",
                code -> isFloating(code.getRawReturnType())
                        || code.getRawParameterTypes().stream().anyMatch(floating));

        noFields()
                .that()
                .areDeclaredInClassesThat()
                .resideInAPackage(ENGINE)
                .should()
                .haveRawType(floating)
                .check(PRODUCT);
        noCodeUnits()
                .that()
                .areDeclaredInClassesThat()
                .resideInAPackage(ENGINE)
                .should(ArchConditions.have(passingIt))
                .check(PRODUCT);
        noClasses()
                .that()
                .resideInAPackage(ENGINE)
                .should()
                .callCodeUnitWhere(describe(
                        "floating point is passed",
                        call -> isFloating(call.getTarget().getRawReturnType())
                                || call.getTarget().getRawParameterTypes().stream()
                                        .anyMatch(floating)))
                .check(PRODUCT);
    }

    @Test
    void onlyTheOfficeClockReadsTheWallClock() {
        noClasses()
                .that()
                .doNotHaveFullyQualifiedName("org.ratebook.office.platform.OfficeClock")
                .should()
                .accessTargetWhere(describe("the wall clock is read", ArchitectureTest::readsTheWallClock))
                .because("the business date is an argument")
                .check(PRODUCT);
    }

    @Test
    void nothingPrintsBehindTheCommandsBack() {
        NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS
                .because("standard output holds only the result, which commands write through picocli")
                .check(PRODUCT.that(
                        describe("all but the handler of faults", type -> !type.isEquivalentTo(ErrorHandlers.class))));
    }

    @Test
    void everyPackageIsCheckedForNulls() {
        assertThat(PRODUCT.stream().map(JavaClass::getPackage).distinct())
                .filteredOn(found -> !found.isAnnotatedWith(NullMarked.class))
                .extracting(JavaPackage::getName)
                .as("packages without @NullMarked, which NullAway would pass over")
                .isEmpty();
    }

    private static void checkOrder(String parent, List<String> order) {
        List<String> packages = order.stream().map(name -> parent + name + "..").toList();
        classes()
                .that()
                .resideInAPackage(parent + "*..")
                .should()
                .resideInAnyPackage(packages.toArray(String[]::new))
                .because("a new package needs its place in the order")
                .allowEmptyShould(true)
                .check(PRODUCT);
        for (int place = 1; place < packages.size(); place++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages.subList(0, place).toArray(String[]::new))
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(packages.get(place))
                    .allowEmptyShould(true)
                    .check(PRODUCT);
        }
    }

    private static boolean isFloating(JavaClass type) {
        return type.getSimpleName().matches("(?i)(float|double)(\\[])*");
    }

    private static boolean readsTheWallClock(JavaAccess<?> access) {
        String name = access.getName();
        return switch (access.getTargetOwner().getName()) {
            case "java.lang.System" -> name.equals("currentTimeMillis");
            case "java.time.Clock", "java.time.InstantSource" -> name.startsWith("system") || name.startsWith("tick");
            case "java.util.Calendar" -> name.equals("getInstance");
            case "java.util.Date" -> access.getTarget().getFullName().endsWith("<init>()");
            default -> access.getTargetOwner().getPackageName().equals("java.time") && name.equals("now");
        };
    }

    private static JavaClasses product() {
        String tests = ArchitectureTest.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .getPath();
        return new ClassFileImporter()
                .withImportOption(location -> !location.asURI().toString().contains(tests))
                .importPackages("org.ratebook");
    }
}

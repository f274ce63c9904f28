package dev.tickwire.emulator;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The layering that docs/architecture.md describes. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.tickwire");

    /** The stages on a packet's way, which only the wiring connects. */
    private static final List<String> NEIGHBOURS =
            List.of("source", "aggregator", "linecard", "fabric", "port", "sink");

    /** The packages in the order of the tables of docs/architecture.md.  */
    private static List<String> documentedOrder() throws IOException {
        List<String> order = new ArrayList<>();
        String module = "";
        for (String line : Files.readAllLines(Path.of("../docs/architecture.md"))) {
            Matcher heading = Pattern.compile("\\| Package of `(\\w+)` .*").matcher(line);
            Matcher row = Pattern.compile("\\| `([a-z.]+)` .*").matcher(line);
            if (heading.matches()) {
                module = heading.group(1);
            } else if (row.matches() && !module.isEmpty()) {
                order.add("dev.tickwire." + module + "." + row.group(1));
            } else if (line.isBlank()) {
                module = "";
            }
        }
        return order;
    }

    @Test
    void eachPackageUsesOnlyThoseBeforeItInTheManual() throws IOException {
        List<String> order = documentedOrder();
        List<String> backward = new ArrayList<>();
        for (JavaClass user : PRODUCT.that(resideInAnyPackage("dev.tickwire.core..", "dev.tickwire.emulator.."))) {
            assertThat(order).as("the packages in the manual").contains(user.getPackageName());
            for (Dependency use : user.getDirectDependenciesFromSelf()) {
                if (order.indexOf(use.getTargetClass().getPackageName()) > order.indexOf(user.getPackageName())) {
                    backward.add(use.getDescription());
                }
            }
        }
        assertThat(backward).isEmpty();
        assertThat(order).doesNotHaveDuplicates().allMatch(PRODUCT::containPackage);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void theCoreReadsAndWritesNothing() {
        noClasses()
                .that()
                .resideInAPackage("dev.tickwire.core..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.(io\\.\\w*(Stream|Reader|Writer|File)|nio\\.file\\.Files|net\\..*)")
                .check(PRODUCT);
    }

    @Test
    void aStageDoesNotKnowItsNeighbours() {
        for (String stage : NEIGHBOURS) {
            String[] others = NEIGHBOURS.stream()
                    .filter(other -> !other.equals(stage))
                    .map(other -> "dev.tickwire.core." + other)
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("dev.tickwire.core." + stage)
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(others)
                    .check(PRODUCT);
        }
    }

    @Test
    void thePublicApiNamesNoInternalType() {
        List<JavaCodeUnit> api = PRODUCT.that(resideInAnyPackage("dev.tickwire", "dev.tickwire.plugin")).stream()
                .flatMap(type -> type.getCodeUnits().stream())
                .filter(unit -> unit.getModifiers().contains(JavaModifier.PUBLIC))
                .toList();

        assertThat(api.stream()
                        .flatMap(unit -> unit.getAllInvolvedRawTypes().stream())
                        .map(JavaClass::getPackageName))
                .isNotEmpty()
                .noneMatch(name -> name.matches("dev\\.tickwire\\.(core|emulator).*"));
    }
}

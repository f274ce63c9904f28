package dev.tickwire.emulator;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The layering that docs/architecture.md describes. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.tickwire");

    /** The stages on a packet's way, which only the wiring connects. */
    private static final List<String> NEIGHBOURS =
            List.of("source", "aggregator", "linecard", "fabric", "port", "sink");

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

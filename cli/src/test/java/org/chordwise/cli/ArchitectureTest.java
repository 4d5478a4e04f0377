package org.chordwise.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.chordwise");

    /** The packages of each module. A module uses only those before it. */
    private static final String[][] MODULES = {
        {"org.chordwise.natives.."},
        {"org.chordwise.chordal.."},
        {"org.chordwise.linalg.."},
        {"org.chordwise", "org.chordwise.internal.."},
        {"org.chordwise.cholmod.."},
        {"org.chordwise.firstorder.."},
        {"org.chordwise.relaxations.."},
        {"org.chordwise.distributed.."},
        {"org.chordwise.testproblems.."},
        {"org.chordwise.cli.."}
    };

    @Test
    void aModuleUsesOnlyThoseBeforeIt() {
        for (int earlier = 0; earlier < MODULES.length; earlier++) {
            for (int later = earlier + 1; later < MODULES.length; later++) {
                noClasses()
                        .that()
                        .resideInAnyPackage(MODULES[earlier])
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(MODULES[later])
                        .check(CLASSES);
            }
        }
    }

    @Test
    void onePackageTalksToBlasAndRawMemory() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.chordwise.linalg.blas")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.bytedeco.openblas..", "sun.misc")
                .check(CLASSES);
    }

    @Test
    void theLibraryNeverPrintsOrExits() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.chordwise.cli")
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(CLASSES);
    }
}

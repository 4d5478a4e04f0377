package org.chordwise.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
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
        {"org.chordwise", "org.chordwise.spi..", "org.chordwise.internal.."},
        {"org.chordwise.cholmod.."},
        {"org.chordwise.firstorder.."},
        {"org.chordwise.extended.."},
        {"org.chordwise.conic.."},
        {"org.chordwise.modelling.."},
        {"org.chordwise.relaxations.."},
        {"org.chordwise.exact.."},
        {"org.chordwise.distributed.."},
        {"org.chordwise.testproblems.."},
        {"org.chordwise.server.."},
        {"org.chordwise.cli.."}
    };

    private static final Set<String> RELEASED_PACKAGES = Set.of(
            "org.chordwise",
            "org.chordwise.conic",
            "org.chordwise.modelling",
            "org.chordwise.relaxations",
            "org.chordwise.exact",
            "org.chordwise.distributed",
            "org.chordwise.testproblems");

    @Test
    void everyClassIsInAListedModule() {
        classes()
                .should()
                .resideInAnyPackage(Stream.of(MODULES).flatMap(Stream::of).toArray(String[]::new))
                .check(CLASSES);
    }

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
    void noModuleUsesTheInternalsOfAnother() {
        for (String[] module : MODULES) {
            noClasses()
                    .that()
                    .resideOutsideOfPackages(module)
                    .should()
                    .dependOnClassesThat(resideInAnyPackage(module).and(resideInAnyPackage("..internal..")))
                    .check(CLASSES);
        }
    }

    @Test
    void noPackagesFormACycle() {
        slices().assignedFrom(new Layers()).should().beFreeOfCycles().check(CLASSES);
    }

    /** A released package cannot be split, so its public enums, records and exceptions count as a package of their own. */
    private static final class Layers implements SliceAssignment {
        @Override
        public SliceIdentifier getIdentifierOf(JavaClass type) {
            String name = type.getPackageName();
            boolean value =
                    isForUsers(type) && (type.isEnum() || type.isRecord() || type.isAssignableTo(Exception.class));
            return name.startsWith("org.chordwise")
                    ? SliceIdentifier.of(value ? name + " (values)" : name)
                    : SliceIdentifier.ignore();
        }

        @Override
        public String getDescription() {
            return "packages";
        }
    }

    private static boolean isForUsers(JavaClass type) {
        return RELEASED_PACKAGES.contains(type.getPackageName())
                && type.getModifiers().contains(JavaModifier.PUBLIC)
                && type.getEnclosingClass().map(ArchitectureTest::isForUsers).orElse(true);
    }

    @Test
    void everyObjectThatAUserCanHoldDescribesItself() throws NoSuchMethodException {
        List<String> silent = new ArrayList<>();
        for (JavaClass type : CLASSES) {
            boolean instantiable = !type.getModifiers().contains(JavaModifier.ABSTRACT)
                    && type.getMethods().stream()
                            .anyMatch(method -> !method.getModifiers().contains(JavaModifier.STATIC));
            if (isForUsers(type)
                    && instantiable
                    && type.reflect().getMethod("toString").getDeclaringClass() == Object.class) {
                silent.add(type.getName());
            }
        }
        assertEquals(List.of(), silent);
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

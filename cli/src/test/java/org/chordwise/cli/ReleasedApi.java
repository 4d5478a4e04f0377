package org.chordwise.cli;

import static java.util.stream.Collectors.joining;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.JavaTypeVariable;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The public API as lines of "type: fact". An addition only adds lines, and a break removes one. The exception is a
 * "must implement" line, which breaks by being added.
 *
 * <p>Members are read from the class files, because reflection on JGraphT would need that optional library.
 */
final class ReleasedApi {
    private static final Set<String> USER_PACKAGES = Set.of(
            "org.chordwise", "org.chordwise.relaxations", "org.chordwise.distributed", "org.chordwise.testproblems");
    private static final String EXTENDABLE = "can be extended";
    private static final String OBLIGATION = "must implement ";

    private ReleasedApi() {}

    static List<String> today() {
        return new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("org.chordwise").stream()
                        .filter(type -> USER_PACKAGES.contains(type.getPackageName()) && isReachable(type))
                        .flatMap(type -> linesOf(type).stream())
                        .sorted()
                        .toList();
    }

    /** What a program that was written against the release would miss. */
    static List<String> breaks(Collection<String> released, Collection<String> today) {
        Stream<String> lost = released.stream().filter(line -> !isObligation(line) && !today.contains(line));
        Stream<String> imposed = today.stream()
                .filter(line -> isObligation(line) && !released.contains(line))
                .filter(line -> released.contains(line.substring(0, line.indexOf(": ")) + ": " + EXTENDABLE));
        return Stream.concat(lost.map(line -> "lost " + line), imposed.map(line -> "new " + line))
                .toList();
    }

    /** Inherited members count as the type's own, so that moving one to a supertype breaks nothing. */
    static List<String> linesOf(JavaClass type) {
        Class<?> loaded = type.reflect();
        List<String> facts = new ArrayList<>();
        facts.add(kind(loaded) + typeParameters(type.getTypeParameters()));
        addSupertypes(loaded, facts);
        addOrderedParts(loaded, facts);
        type.getAllFields().stream()
                .filter(field -> isOffered(field) && !field.getModifiers().contains(JavaModifier.ENUM))
                .forEach(field -> facts.add("field " + modifiers(field)
                        + (field.getModifiers().contains(JavaModifier.FINAL) ? "" : "assignable ")
                        + field.getType().getName() + " " + field.getName()));
        List<JavaMethod> methods =
                type.getAllMethods().stream().filter(ReleasedApi::isOffered).toList();
        methods.forEach(method -> facts.add("method " + modifiers(method) + signature(method)));
        List<String> constructors = type.getConstructors().stream()
                .filter(ReleasedApi::isOffered)
                .map(constructor -> modifiers(constructor) + signature(constructor))
                .toList();
        constructors.forEach(constructor -> facts.add("constructor " + constructor));
        if (!constructors.isEmpty() && !Modifier.isAbstract(loaded.getModifiers())) {
            facts.add("can be instantiated");
        }
        boolean open = !loaded.isSealed() && !Modifier.isFinal(loaded.getModifiers());
        if (open && (loaded.isInterface() || !constructors.isEmpty())) {
            addTermsOfExtending(loaded, methods, facts);
        }
        return facts.stream()
                .distinct()
                .map(fact -> type.getName() + ": " + fact)
                .toList();
    }

    private static String kind(Class<?> type) {
        if (type.isEnum()) {
            return "enum";
        }
        return type.isRecord() ? "record" : type.isInterface() ? "interface" : "class";
    }

    private static void addSupertypes(Class<?> type, List<String> facts) {
        addSupertype(type.getSuperclass(), type.getGenericSuperclass(), facts);
        for (int k = 0; k < type.getInterfaces().length; k++) {
            addSupertype(type.getInterfaces()[k], type.getGenericInterfaces()[k], facts);
        }
    }

    private static void addSupertype(Class<?> raw, Type generic, List<String> facts) {
        if (raw == null || raw == Object.class) {
            return;
        }
        if (Modifier.isPublic(raw.getModifiers()) && isForUsers(raw.getPackageName())) {
            facts.add("is a " + generic.getTypeName());
        }
        // What the JDK's own types extend is not ours to keep.
        if (raw.getPackageName().startsWith("org.chordwise")) {
            addSupertypes(raw, facts);
        }
    }

    private static void addOrderedParts(Class<?> type, List<String> facts) {
        if (type.isEnum()) {
            Object[] constants = type.getEnumConstants();
            for (int k = 0; k < constants.length; k++) {
                facts.add("constant " + k + " " + ((Enum<?>) constants[k]).name());
            }
        }
        if (type.isRecord()) {
            RecordComponent[] components = type.getRecordComponents();
            for (int k = 0; k < components.length; k++) {
                facts.add("component " + k + " "
                        + components[k].getGenericType().getTypeName() + " " + components[k].getName());
            }
        }
    }

    private static void addTermsOfExtending(Class<?> type, List<JavaMethod> methods, List<String> facts) {
        facts.add(EXTENDABLE);
        methods.stream()
                .filter(method -> !method.getModifiers().contains(JavaModifier.FINAL)
                        && !method.getModifiers().contains(JavaModifier.STATIC))
                .forEach(method -> facts.add("can override " + signature(method)));
        // These include what the JDK's interfaces ask for, and what a superclass keeps from its users.
        Stream.concat(
                        Arrays.stream(type.getMethods()),
                        Stream.<Class<?>>iterate(type, owner -> owner != null, Class::getSuperclass)
                                .flatMap(owner -> Arrays.stream(owner.getDeclaredMethods()))
                                .filter(method -> !Modifier.isPublic(method.getModifiers())))
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .forEach(method -> facts.add(OBLIGATION
                        + method.getName()
                        + Arrays.stream(method.getParameterTypes())
                                .map(Class::getTypeName)
                                .collect(joining(", ", "(", ")"))));
    }

    private static String signature(JavaCodeUnit unit) {
        String generics = typeParameters(unit.getTypeParameters()).strip();
        String head = unit.isConstructor() ? "" : nameOf(unit.getReturnType()) + " " + unit.getName();
        String parameters =
                unit.getParameterTypes().stream().map(ReleasedApi::nameOf).collect(joining(", "));
        if (parameters.endsWith("[]") && ((Executable) unit.reflect()).isVarArgs()) {
            parameters = parameters.substring(0, parameters.length() - 2) + "...";
        }
        String checked = unit.getExceptionTypes().stream()
                .map(JavaClass::reflect)
                .filter(thrown ->
                        !RuntimeException.class.isAssignableFrom(thrown) && !Error.class.isAssignableFrom(thrown))
                .map(Class::getName)
                .sorted()
                .collect(joining(", "));
        return (generics + " " + head).strip() + "(" + parameters + ")"
                + (checked.isEmpty() ? "" : " throws " + checked);
    }

    private static String typeParameters(List<? extends JavaTypeVariable<?>> variables) {
        return variables.isEmpty()
                ? ""
                : variables.stream()
                        .map(variable -> variable.getName()
                                + variable.getUpperBounds().stream()
                                        .map(ReleasedApi::nameOf)
                                        .collect(joining(" & ", " extends ", "")))
                        .collect(joining(", ", " <", ">"))
                        .replaceAll(" extends java.lang.Object(?=[,>])", "");
    }

    private static String nameOf(JavaType type) {
        return type instanceof JavaClass plain && plain.isArray()
                ? nameOf(plain.getComponentType()) + "[]"
                : type.getName();
    }

    private static String modifiers(JavaMember member) {
        return (member.getModifiers().contains(JavaModifier.PROTECTED) ? "protected " : "")
                + (member.getModifiers().contains(JavaModifier.STATIC) ? "static " : "");
    }

    private static boolean isOffered(JavaMember member) {
        return isVisible(member)
                && !member.getModifiers().contains(JavaModifier.SYNTHETIC)
                && member.getOwner().getPackageName().startsWith("org.chordwise");
    }

    private static boolean isReachable(JavaClass type) {
        return isVisible(type)
                && type.getEnclosingClass().map(ReleasedApi::isReachable).orElse(true);
    }

    private static boolean isVisible(HasModifiers element) {
        return element.getModifiers().contains(JavaModifier.PUBLIC)
                || element.getModifiers().contains(JavaModifier.PROTECTED);
    }

    private static boolean isForUsers(String packageName) {
        return USER_PACKAGES.contains(packageName) || !packageName.startsWith("org.chordwise");
    }

    private static boolean isObligation(String line) {
        return line.contains(": " + OBLIGATION);
    }
}

package io.tailswap.internal.release;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Describes a type as the facts on which a user's code can depend, one to a line. A compatible change keeps them. */
final class ApiListing {
    private ApiListing() {}

    /** Empty for a type that users cannot see. */
    static List<String> of(Class<?> type) {
        if (!isVisible(type)) {
            return List.of();
        }
        String name = type.getName();
        List<String> facts = new ArrayList<>();
        facts.add(name + (type.isInterface() ? " is an interface" : " is a class") + bounds(type.getTypeParameters()));
        supertypes(type).forEach(parent -> facts.add(name + " is a " + parent.getTypeName()));
        if (isExtensible(type)) {
            facts.add(name + " can be extended");
        }
        for (Member member : members(type)) {
            facts.add(name + " has " + declaration(member));
            if (member instanceof Method method && isExtensible(type)) {
                facts.addAll(factsForSubclasses(name, method));
            }
        }
        return facts.stream()
                .map(fact -> fact.replaceAll("\\b(java\\.lang|io\\.tailswap\\.api)\\.(?=[A-Z])", ""))
                .toList();
    }

    private static List<String> factsForSubclasses(String type, Method method) {
        List<String> facts = new ArrayList<>();
        if (!Modifier.isFinal(method.getModifiers()) && !Modifier.isStatic(method.getModifiers())) {
            facts.add(type + " lets subclasses override " + method.getName() + parameters(method));
        }
        if (Modifier.isAbstract(method.getModifiers())) {
            facts.add(type + " can be extended" + Release.REQUIRES + method.getName() + parameters(method));
        }
        return facts;
    }

    private static boolean isVisible(Class<?> type) {
        return isVisible(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static boolean isExtensible(Class<?> type) {
        return !Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && (type.isInterface()
                        || Stream.of(type.getDeclaredConstructors()).anyMatch(each -> isVisible(each.getModifiers())));
    }

    private static Stream<Type> supertypes(Class<?> type) {
        return Stream.concat(
                        Stream.concat(
                                Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces())),
                        Stream.<Class<?>>concat(
                                        Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                                .flatMap(ApiListing::supertypes))
                .filter(parent -> !parent.equals(Object.class));
    }

    /** With those inherited, but without what the JDK implements, since that differs between its versions. */
    private static List<Member> members(Class<?> type) {
        return Stream.<Member[]>of(
                        type.getDeclaredConstructors(),
                        type.getDeclaredMethods(),
                        type.getMethods(),
                        type.getDeclaredFields(),
                        type.getFields())
                .flatMap(Stream::of)
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                .filter(member -> Modifier.isAbstract(member.getModifiers())
                        || !member.getDeclaringClass().getName().startsWith("java."))
                .toList();
    }

    private static String declaration(Member member) {
        int shown = Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC;
        if (member instanceof Field field) {
            return "%s %s %s"
                    .formatted(
                            Modifier.toString(field.getModifiers() & (shown | Modifier.FINAL)),
                            field.getGenericType().getTypeName(),
                            field.getName());
        }
        Executable callable = (Executable) member;
        String name = callable instanceof Constructor<?>
                ? "new"
                : ((Method) callable).getGenericReturnType().getTypeName() + " " + callable.getName();
        return Modifier.toString(callable.getModifiers() & shown)
                + bounds(callable.getTypeParameters())
                + " " + name + parameters(callable) + checkedExceptions(callable);
    }

    private static String parameters(Executable callable) {
        String types = names(callable.getGenericParameterTypes(), ", ");
        return "(" + (callable.isVarArgs() ? types.replaceAll("\\[]$", "...") : types) + ")";
    }

    /** Dropping one breaks users too: a catch block for an exception that cannot be thrown does not compile. */
    private static String checkedExceptions(Executable callable) {
        return Stream.of(callable.getExceptionTypes())
                .filter(type -> !RuntimeException.class.isAssignableFrom(type) && !Error.class.isAssignableFrom(type))
                .map(type -> " throws " + type.getName())
                .sorted()
                .collect(Collectors.joining());
    }

    private static String bounds(TypeVariable<?>[] variables) {
        return Stream.of(variables)
                .map(variable -> " <" + variable.getName() + " extends " + names(variable.getBounds(), " & ") + ">")
                .collect(Collectors.joining());
    }

    private static String names(Type[] types, String separator) {
        return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(separator));
    }
}

package org.patina.api.tests;

import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Types as lines of text, {@code type: promise}, so that a broken promise is a missing line. */
final class ApiRecord {
  /** Its documentation says that only Patina implements it. */
  private static final String OURS_TO_IMPLEMENT = "org.patina.engine.strategy.Question";

  private static final int PROMISED =
      Modifier.PROTECTED | Modifier.STATIC | Modifier.ABSTRACT | Modifier.FINAL;

  private ApiRecord() {}

  static List<String> of(List<Class<?>> types) {
    Set<String> lines = new TreeSet<>();
    for (Class<?> type : types) {
      promises(type)
          .forEach(it -> lines.add(type.getName() + ": " + it.strip().replace("java.lang.", "")));
    }
    return List.copyOf(lines);
  }

  /** What would break a program: a promise that is gone, or a new duty for one who implements. */
  static List<String> breaks(List<String> recorded, List<String> now) {
    List<String> breaks = new ArrayList<>();
    recorded.stream().filter(it -> !now.contains(it)).forEach(it -> breaks.add("gone: " + it));
    for (String line : now) {
      String type = line.substring(0, line.indexOf(':'));
      boolean open =
          recorded.stream().anyMatch(it -> it.startsWith(type + ": open "))
              && !type.equals(OURS_TO_IMPLEMENT);
      if (open && !recorded.contains(line) && line.matches(".*: (protected )?abstract .*")) {
        breaks.add("must now be implemented: " + line);
      }
    }
    return breaks;
  }

  private static List<String> promises(Class<?> type) {
    List<String> promises =
        new ArrayList<>(List.of(kind(type) + variables(type.getTypeParameters())));
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> parent != Object.class && parent != Record.class)
        .forEach(parent -> promises.add("is a " + parent.getTypeName()));
    for (Field field : visible(type.getDeclaredFields())) {
      promises.add(modifiers(field) + " " + name(field.getAnnotatedType()) + " " + field.getName());
    }
    visible(type.getDeclaredConstructors())
        .forEach(it -> promises.add(modifiers(it) + " new" + signature(it)));
    for (Method method : visible(type.getDeclaredMethods())) {
      if (!method.getName().matches("equals|hashCode|toString")) {
        promises.add(
            modifiers(method)
                + variables(method.getTypeParameters())
                + " "
                + name(method.getAnnotatedReturnType())
                + " "
                + method.getName()
                + signature(method));
      }
    }
    // A new parent may bring duties too.
    if (type.isInterface() || Modifier.isAbstract(type.getModifiers())) {
      Stream.of(type.getMethods())
          .filter(it -> it.getDeclaringClass() != type && Modifier.isAbstract(it.getModifiers()))
          .forEach(it -> promises.add("abstract inherited " + it.getName() + signature(it)));
    }
    return promises;
  }

  private static String kind(Class<?> type) {
    if (type.isEnum() || type.isRecord()) {
      return type.isEnum() ? "enum" : "record";
    }
    String reach =
        type.isSealed() ? "sealed" : Modifier.isFinal(type.getModifiers()) ? "final" : "open";
    return reach
        + (type.isInterface()
            ? " interface"
            : Modifier.isAbstract(type.getModifiers()) ? " abstract class" : " class");
  }

  private static <T extends Member> List<T> visible(T[] members) {
    return Stream.of(members)
        .filter(it -> Exports.isVisible(it.getModifiers()) && !it.isSynthetic())
        .toList();
  }

  private static String modifiers(Member member) {
    return Modifier.toString(member.getModifiers() & PROMISED);
  }

  private static String signature(Executable member) {
    String parameters =
        parameters(member).map(ApiRecord::name).collect(Collectors.joining(", ", "(", ")"));
    return (member.isVarArgs() ? parameters.replace("[])", "...)") : parameters)
        + Stream.of(member.getGenericExceptionTypes())
            .map(it -> " throws " + it.getTypeName())
            .sorted()
            .collect(Collectors.joining());
  }

  /** Eclipse's compiler gives a compact constructor no generic types, so ask the components. */
  private static Stream<AnnotatedType> parameters(Executable member) {
    RecordComponent[] parts = member.getDeclaringClass().getRecordComponents();
    boolean canonical =
        parts != null
            && member instanceof Constructor<?>
            && Arrays.equals(
                member.getParameterTypes(),
                Stream.of(parts).map(RecordComponent::getType).toArray());
    return canonical
        ? Stream.of(parts).map(RecordComponent::getAnnotatedType)
        : Stream.of(member.getAnnotatedParameterTypes());
  }

  private static String name(AnnotatedType type) {
    boolean nullable =
        Stream.of(type.getAnnotations())
            .anyMatch(it -> it.annotationType().getSimpleName().equals("Nullable"));
    return type.getType().getTypeName() + (nullable ? "?" : "");
  }

  private static String variables(TypeVariable<?>[] variables) {
    return Stream.of(variables)
        .map(
            it ->
                " <"
                    + it
                    + " extends "
                    + Stream.of(it.getBounds()).map(Type::getTypeName).toList()
                    + ">")
        .collect(Collectors.joining());
  }
}

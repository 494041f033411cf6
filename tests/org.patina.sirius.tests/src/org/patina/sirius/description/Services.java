package org.patina.sirius.description;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.diagram.Tile;
import org.patina.editing.Gesture;

/** The public methods of the Java extensions, and which of them are called. */
final class Services {
  /** What may be written for an argument, by service and place. The receiver has place 0. */
  private static final Map<String, List<String>> WORDS =
      Map.of(
          "piece 1",
          List.of(
              Tile.COST,
              Tile.SETUP,
              Tile.COUNT,
              Tile.COMPONENT,
              Tile.DECISION,
              Tile.HEADING,
              Tile.PARAMETERS,
              Tile.STRAYS,
              Tile.POLICY,
              Tile.RANKING),
          "pieces 1",
          List.of(Tile.LINE, Tile.STOP, Tile.GIST, Tile.ARROW, Tile.COLUMN, Tile.CELL),
          "addComponent 1",
          names(Gesture.Wearing.values()),
          "addAction 1",
          names(Gesture.Work.values()),
          "shade 1",
          List.of("fill", "ink", "rim"),
          "shade 2",
          List.of("0", "1", "2"));

  private final List<Method> all = new ArrayList<>();
  private final Set<Method> called = new HashSet<>();

  /** One that Sirius can make an instance of. */
  static Class<?> instantiable(String name) {
    Class<?> type = type(name);
    if (!Modifier.isPublic(type.getModifiers())
        || Stream.of(type.getConstructors()).noneMatch(it -> it.getParameterCount() == 0)) {
      throw new Unresolved("no public constructor in " + name);
    }
    return type;
  }

  static Class<?> type(String name) {
    try {
      return Class.forName(name, false, Services.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new Unresolved("no Java class " + name);
    }
  }

  void add(String extension) {
    Stream.of(instantiable(extension).getMethods())
        .filter(it -> it.getDeclaringClass() != Object.class)
        .forEach(all::add);
  }

  List<Method> all() {
    return all;
  }

  List<String> unused() {
    return all.stream().filter(it -> !called.contains(it)).map(Method::getName).toList();
  }

  Kind call(String name, List<Kind> arguments) {
    List<Method> fitting =
        all.stream().filter(it -> it.getName().equals(name) && takes(it, arguments)).toList();
    if (fitting.size() != 1) {
      throw new Unresolved(
          (fitting.isEmpty() ? "no service " : "more than one service ") + name + arguments);
    }
    called.add(fitting.get(0));
    for (int at = 1; at < arguments.size(); at++) {
      Kind argument = arguments.get(at);
      List<String> words = WORDS.get(name + " " + at);
      boolean isWord = argument.is(String.class) && argument.literal().isPresent();
      if (words == null ? isWord : !words.contains(argument.literal().orElse(""))) {
        throw new Unresolved(name + " does not know " + argument.literal().orElse("a variable"));
      }
    }
    return Kind.of(fitting.get(0).getGenericReturnType());
  }

  private static boolean takes(Method method, List<Kind> arguments) {
    Class<?>[] types = method.getParameterTypes();
    return types.length == arguments.size()
        && IntStream.range(0, types.length).allMatch(at -> arguments.get(at).is(types[at]));
  }

  private static List<String> names(Enum<?>[] constants) {
    return Stream.of(constants).map(Enum::name).toList();
  }
}

package org.patina.study;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.patina.engine.Refusal;
import org.patina.engine.solving.Strategies;
import org.patina.engine.strategy.Declaration;
import org.patina.engine.strategy.Option;
import org.patina.engine.strategy.Strategy;

/** Loads other people's strategies from jars. A jar with any fault is left out whole. */
public final class Plugins {
  private static final String SERVICES = "META-INF/services/" + Strategy.class.getName();
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9]*(_[a-z][a-z0-9]*)*");

  private Plugins() {}

  /** The folders that the launcher names. Never a model's own: opening it must not run code. */
  public static List<Path> usualPlaces() {
    return Stream.of(System.getProperty("patina.plugins", "").split(File.pathSeparator, -1))
        .filter(folder -> !folder.isEmpty())
        .map(Path::of)
        .filter(Files::exists)
        .toList();
  }

  /**
   * Adds the strategies of plug-ins to those known.
   *
   * @param places jars, or folders of them
   * @param rejected hears of each jar that is left out, and why
   */
  public static Strategies load(
      Strategies known, List<Path> places, BiConsumer<Path, String> rejected) {
    List<Strategy> all = new ArrayList<>(known.all());
    Set<Path> seen = new HashSet<>();
    for (Path place : places) {
      for (Path jar : jars(place, rejected)) {
        try {
          if (seen.add(jar.toRealPath())) {
            all.addAll(checked(strategiesIn(jar), all));
          }
        } catch (Refusal fault) {
          rejected.accept(jar, "The plug-in is left out. " + fault.reason());
        } catch (IOException e) {
          rejected.accept(jar, "The plug-in is left out, because it cannot be read as a jar.");
        } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
          Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
          rejected.accept(
              jar,
              "The plug-in is left out, because it fails to load: "
                  + cause
                  + ". Ask its author for one built against this Patina.");
        }
      }
    }
    return new Strategies(all);
  }

  /**
   * Adds one strategy that a program has made itself.
   *
   * @throws Refusal if its declaration has a fault
   */
  public static Strategies adding(Strategies known, Strategy strategy) {
    List<Strategy> all = new ArrayList<>(known.all());
    all.addAll(checked(List.of(strategy), all));
    return new Strategies(all);
  }

  private static List<Path> jars(Path place, BiConsumer<Path, String> rejected) {
    if (!Files.isDirectory(place)) {
      return List.of(place);
    }
    try (Stream<Path> files = Files.list(place)) {
      return files
          .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
          .sorted()
          .toList();
    } catch (IOException e) {
      rejected.accept(place, "The folder of plug-ins cannot be read. Check its permissions.");
      return List.of();
    }
  }

  private static List<Strategy> strategiesIn(Path jar) throws IOException {
    try (var contents = new JarFile(jar.toFile())) {
      if (contents.getEntry(SERVICES) == null) {
        throw new Refusal("It has no file " + SERVICES + " that names its strategies.");
      }
    }
    // Left open for as long as its strategies live.
    var loader =
        new URLClassLoader(new URL[] {jar.toUri().toURL()}, Strategy.class.getClassLoader());
    return ServiceLoader.load(Strategy.class, loader).stream()
        .filter(provider -> loader.equals(provider.type().getClassLoader()))
        .map(ServiceLoader.Provider::get)
        .toList();
  }

  private static List<Strategy> checked(List<Strategy> found, List<Strategy> known) {
    if (found.isEmpty()) {
      throw new Refusal("Its file " + SERVICES + " names no strategy of its own.");
    }
    Set<String> taken =
        known.stream()
            .map(it -> it.declaration().name())
            .collect(Collectors.toCollection(HashSet::new));
    for (Strategy strategy : found) {
      Declaration declaration = strategy.declaration();
      requireName(declaration.name(), taken, "strategy");
      if (declaration.description().lines().count() != 1) {
        throw new Refusal("`" + declaration.name() + "` needs a description of one line.");
      }
      Set<String> options = new HashSet<>();
      for (Option option : declaration.options()) {
        requireName(option.name(), options, "option");
        double fallback = option.fallback().orElse(option.least());
        if (!(option.least() <= fallback && fallback <= option.most())) {
          throw new Refusal("The option `" + option.name() + "` has a default outside its bounds.");
        }
      }
    }
    return found;
  }

  private static void requireName(String name, Set<String> taken, String kind) {
    if (!NAME.matcher(name).matches()) {
      throw new Refusal(
          "The " + kind + " `" + name + "` needs a name like `my_name`, in lower case.");
    }
    if (!taken.add(name)) {
      throw new Refusal("Another " + kind + " is already named `" + name + "`.");
    }
  }
}

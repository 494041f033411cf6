package org.patina.api.tests;

import static org.patina.api.tests.Samples.ROOT;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** What the bundles' manifests offer to everybody. */
final class Exports {
  /** They share a package with {@code Refusal}, and are marked internal. */
  private static final List<String> INTERNAL =
      List.of("org.patina.engine.Names", "org.patina.engine.Numerals");

  private Exports() {}

  /** Each package that is neither x-internal nor for friends only, with its folder of sources. */
  static Map<String, Path> packages() throws IOException {
    Map<String, Path> packages = new TreeMap<>();
    for (Path bundle : list(ROOT.resolve("bundles"))) {
      Path manifest = bundle.resolve("META-INF/MANIFEST.MF");
      if (!Files.exists(manifest)) {
        continue;
      }
      try (InputStream in = Files.newInputStream(manifest)) {
        String exported = new Manifest(in).getMainAttributes().getValue("Export-Package");
        String unquoted = exported == null ? "" : exported.replaceAll("\"[^\"]*\"", "");
        for (String clause : unquoted.split(",")) {
          if (!clause.isBlank() && !clause.matches(".*;\\s*x-(internal:=true|friends:=).*")) {
            String name = clause.split(";")[0].strip();
            packages.put(name, bundle.resolve("src").resolve(name.replace('.', '/')));
          }
        }
      }
    }
    return packages;
  }

  /** The types in those packages that a program can name. */
  static List<Class<?>> types() throws IOException, ClassNotFoundException {
    List<Class<?>> types = new ArrayList<>();
    for (var exported : packages().entrySet()) {
      for (Path source : list(exported.getValue())) {
        String file = source.getFileName().toString();
        String name = exported.getKey() + "." + file.replace(".java", "");
        if (file.matches("\\w+\\.java") && !INTERNAL.contains(name)) {
          add(Class.forName(name), types);
        }
      }
    }
    return types;
  }

  static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static void add(Class<?> type, List<Class<?>> types) {
    if (isVisible(type.getModifiers())) {
      types.add(type);
      Stream.of(type.getDeclaredClasses()).forEach(nested -> add(nested, types));
    }
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}

package org.patina.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.patina.engine.strategy.Strategy;

/** Builds a plug-in as its author would. */
final class PluginJar {
  private PluginJar() {}

  static Path build(Path jar, List<Path> sources, String services) throws IOException {
    Path classes = Files.createTempDirectory(jar.getParent(), "classes");
    String classPath =
        System.getProperty("surefire.test.class.path", System.getProperty("java.class.path"));
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-d", classes.toString(), "-cp", classPath));
    sources.forEach(source -> arguments.add(source.toString()));
    var messages = new ByteArrayOutputStream();
    int exit =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, arguments.toArray(String[]::new));
    assertThat(exit).as(messages.toString(StandardCharsets.UTF_8)).isZero();
    try (var out = new JarOutputStream(Files.newOutputStream(jar));
        Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        out.putNextEntry(new JarEntry(classes.relativize(file).toString()));
        Files.copy(file, out);
      }
      out.putNextEntry(new JarEntry("META-INF/services/" + Strategy.class.getName()));
      out.write(services.getBytes(StandardCharsets.UTF_8));
    }
    return jar;
  }

  /** A strategy of this name, whose {@code solve} has this body. */
  static Path scripted(Path folder, String name, String body) throws IOException {
    String source =
        """
        import java.util.*;
        import org.patina.engine.policy.*;
        import org.patina.engine.strategy.*;
        public class Scripted implements Strategy {
          public Declaration declaration() { return new Declaration("%s", "Tries.", List.of(), 5); }
          public Optional<String> objection(Question q, Options o) { return Optional.empty(); }
          public Proposal solve(Question q, Options o) { %s }
        }
        """
            .formatted(name, body);
    Path file = Files.writeString(folder.resolve("Scripted.java"), source);
    return build(folder.resolve("scripted.jar"), List.of(file), "Scripted");
  }
}

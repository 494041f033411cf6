package org.patina.packages.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Finds the built packages, and runs programs as a user with a bare environment would. */
final class Packages {
  static final Path ROOT = Path.of(System.getProperty("patina.root"));

  record Run(int exit, String out, String err) {
    /** The output of a run that had nothing to complain of. */
    String quietly() {
      assertThat(err).isEmpty();
      assertThat(exit).isZero();
      return out;
    }
  }

  private Packages() {}

  static Path named(String glob) throws IOException {
    List<Path> found = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(ROOT.resolve("dist"), glob)) {
      files.forEach(found::add);
    }
    assertThat(found).as(glob).hasSize(1);
    return found.get(0);
  }

  static Run run(Path folder, Map<String, String> variables, Object... command)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile("patina", ".out");
    Path err = Files.createTempFile("patina", ".err");
    var builder = new ProcessBuilder(List.of(command).stream().map(Object::toString).toList());
    builder.environment().clear();
    builder.environment().put("PATH", "/usr/bin:/bin");
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().putAll(variables);
    Process process =
        builder
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("it ends").isTrue();
      return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }
}

package org.patina.packages.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.patina.packages.tests.Packages.Run;

/** The archive, unpacked outside the checkout in a read-only path with spaces, and with no HOME. */
@DisabledOnOs(OS.WINDOWS)
class CommandLineArchiveTest {
  @TempDir static Path outside;
  private static Path programs;
  private static Path installed;
  private static Path link;
  private static List<String> unpacked;

  @TempDir Path work;

  @BeforeAll
  static void install() throws Exception {
    programs = Files.createDirectory(outside.resolve("Program Files (read only)"));
    Packages.run(programs, Map.of(), "tar", "xzf", Packages.named("patina-[0-9]*.tar.gz"))
        .quietly();
    installed = programs.resolve(programs.toFile().list()[0]);
    Path relative = outside.relativize(installed.resolve("bin/patina"));
    link =
        Files.createSymbolicLink(
            outside.resolve("patina"), Files.createSymbolicLink(outside.resolve("link"), relative));
    Packages.run(outside, Map.of(), "chmod", "-R", "a-w", installed).quietly();
    unpacked = contents();
  }

  /** Root may write anywhere, so the permissions alone prove nothing. */
  @AfterAll
  static void nothingWasWrittenThere() throws Exception {
    List<String> after = contents();
    Packages.run(outside, Map.of(), "chmod", "-R", "u+w", installed).quietly();
    assertThat(after).isEqualTo(unpacked);
  }

  @Test
  void solves() throws Exception {
    Run run = patina("solve", example("carbonation.patina"), "--format", "csv");
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.err()).doesNotContain("WARNING");
    assertThat(run.out()).containsPattern("Discounted,sequential_inspection,true,.*,15736\\.40");
  }

  @Test
  void reports() throws Exception {
    Run run = patina("report", example("bearing.patina"), "-o", "my report.html");
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(work.resolve("my report.html")).content().contains("<svg", "</html>");
  }

  @Test
  void fits() throws Exception {
    Run run = patina("fit", example("from-records/fans.patina"));
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.out()).contains("638 observations of 90 assets", "worsening");
  }

  @Test
  void startsTheWorkbenchBesideItOrSaysWhereToGetIt() throws Exception {
    String name = installed.getFileName().toString().replace("patina-", "patina-workbench-");
    Run without = patina("ide");
    assertThat(without.exit()).isEqualTo(1);
    assertThat(without.err()).contains("not installed", name);

    Path script = Files.createDirectory(programs.resolve(name)).resolve("patina-ide");
    Files.writeString(script, "#!/bin/sh\nprintf '[%s]' \"$@\" \"$PATINA_PLUGINS\"\n");
    assertThat(script.toFile().setExecutable(true)).isTrue();
    assertThat(patina("ide", "a b.patina").quietly())
        .isEqualTo("[a b.patina][:" + installed.toRealPath() + "/plugins]");
  }

  @Test
  void java8CanLoadTheMainClass() throws Exception {
    try (var jar = new JarFile(installed.resolve("lib/patina.jar").toFile())) {
      String main = jar.getManifest().getMainAttributes().getValue("Main-Class");
      var bytes =
          new DataInputStream(jar.getInputStream(jar.getEntry(main.replace('.', '/') + ".class")));
      bytes.skipNBytes(6);
      assertThat(bytes.readShort()).isEqualTo((short) 52);
    }
  }

  @Test
  void bashCompletesCommandsOptionsAndChoices() throws Exception {
    assertThat(completed("patina sol")).isEqualTo("solve");
    assertThat(completed("patina fit --spl")).isEqualTo("--split-at-repairs");
    assertThat(completed("patina solve --format j")).isEqualTo("json");
    assertThat(completed("patina solve --format =")).isEqualTo("text json csv");
    assertThat(completed("patina solve --format = c")).isEqualTo("csv");
    assertThat(completed("patina solve -o j")).isEmpty();
  }

  @Test
  void theManPageHasTheCommandsAndTheirOptions() {
    assertThat(installed.resolve("man/patina.1"))
        .content()
        .contains(".SS solve", ".SS fit", "\\-\\-split\\-at\\-repairs", "A wrong call");
  }

  private String completed(String line) throws Exception {
    String script =
        ". \"$0\"; COMP_WORDS=($1); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _patina; echo ${COMPREPLY[*]}";
    Path completions = installed.resolve("completions/patina.bash");
    return Packages.run(work, Map.of(), "bash", "-c", script, completions, line).quietly().strip();
  }

  private static Path example(String name) {
    return installed.resolve("examples").resolve(name);
  }

  private Run patina(Object... arguments) throws Exception {
    return Packages.run(
        work, Map.of(), Stream.concat(Stream.of(link), Stream.of(arguments)).toArray());
  }

  private static List<String> contents() throws IOException {
    try (Stream<Path> files = Files.walk(installed)) {
      return files
          .map(Path::toFile)
          .map(file -> file + " " + file.length() + " " + file.lastModified())
          .sorted()
          .toList();
    }
  }
}

package org.patina.api.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patina.api.tests.Samples.LAMP;
import static org.patina.api.tests.Samples.ROOT;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.patina.engine.strategy.Declaration;

/** The artifact that {@code ./mvnw install} installs, as another build meets it. */
class LibraryTest {
  private static final String VERSION = System.getProperty("patina.version");
  private static final Path LIBRARY = ROOT.resolve("releng/library");
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  @TempDir Path folder;

  @Test
  void theExampleBuildsAndRunsWithOneDependency() throws Exception {
    Path installed = Files.createDirectories(folder.resolve("m2/org/patina/patina/" + VERSION));
    Files.copy(built(".jar"), installed.resolve("patina-" + VERSION + ".jar"));
    Files.copy(LIBRARY.resolve("pom.xml"), installed.resolve("patina-" + VERSION + ".pom"));
    Path example = ROOT.resolve("examples/embedding");
    Path project = folder.resolve("project");
    try (Stream<Path> files = Files.walk(example)) {
      for (Path file : files.filter(it -> !it.startsWith(example.resolve("target"))).toList()) {
        Files.copy(file, project.resolve(example.relativize(file)));
      }
    }
    Path model = Files.writeString(project.resolve("lamp.patina"), LAMP);
    Path log = folder.resolve("log");
    String launcher = File.separatorChar == '/' ? "bin/mvn" : "bin/mvn.cmd";
    var maven =
        new ProcessBuilder(
                Path.of(System.getProperty("patina.maven"), launcher).toString(),
                "--batch-mode",
                "--quiet",
                "--no-snapshot-updates",
                "-Dmaven.repo.local=" + folder.resolve("m2"),
                // Read only: what this build has fetched is not fetched again.
                "-Dmaven.repo.local.tail=" + System.getProperty("patina.repository"),
                "compile",
                "exec:java",
                "-Dexec.args=lamp.patina --write")
            .directory(project.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    maven.environment().merge("MAVEN_OPTS", " -XX:TieredStopAtLevel=1", String::concat);
    Process run = maven.start();
    try {
      assertThat(run.waitFor(5, TimeUnit.MINUTES)).as("Maven has ended").isTrue();
    } finally {
      run.destroyForcibly();
    }
    assertThat(Files.readString(log))
        .contains("Plain: run_to_failure, with average_cost 4.00000", "Stored the policies.")
        .doesNotContain("[WARNING]", "[ERROR]", "Exception");
    assertThat(run.exitValue()).isZero();
    assertThat(Files.readString(model)).contains("@solved");
  }

  @Test
  void thePomBringsEveryClassThatTheJarNeeds() {
    var missing = new StringWriter();
    var out = new PrintWriter(missing);
    String jar = built(".jar").toString();
    int exit =
        ToolProvider.findFirst("jdeps")
            .orElseThrow()
            .run(out, out, "--multi-release", "17", "--missing-deps", "-cp", CLASS_PATH, jar);
    assertThat(missing.toString()).isBlank();
    assertThat(exit).isZero();
  }

  @Test
  void theLibrariesHaveTheVersionsThatAllOtherTestsUse() throws IOException {
    String target = Files.readString(ROOT.resolve("releng/platform/patina.target"));
    List<String> pinned = coordinates(target);
    List<String> jars =
        Stream.of(CLASS_PATH.split(File.pathSeparator))
            .map(it -> Path.of(it).getFileName().toString())
            .toList();
    String pom = Files.readString(LIBRARY.resolve("pom.xml"));
    assertThat(coordinates(pom)).isNotEmpty().isSubsetOf(pinned);
    for (String library : pinned) {
      String name = library.split(":")[1];
      assertThat(jars)
          .filteredOn(it -> it.matches(Pattern.quote(name) + "-\\d.*"))
          .allMatch(it -> it.equals(name + "-" + library.split(":")[2] + ".jar"), library);
    }
  }

  @Test
  void theJarHoldsOnlyOurClassesAndEveryStrategy() throws IOException {
    assertThat(entries(".jar")).allMatch(it -> it.matches("(org/patina|META-INF)/.*"));
    assertThat(Samples.PATINA.strategies())
        .extracting(Declaration::name)
        .contains(
            "age_replacement",
            "periodic_inspection",
            "thresholds",
            "belief_replacement",
            "grouped_maintenance");
  }

  @Test
  void everyClassHasItsSourceAndOnlyTheApiHasJavadoc() throws Exception {
    assertThat(entries("-sources.jar"))
        .containsAll(
            entries(".jar").stream()
                .filter(it -> it.matches("[^$]*\\.class"))
                .map(it -> it.replace(".class", ".java"))
                .toList());
    assertThat(entries("-javadoc.jar"))
        .filteredOn(it -> it.matches("org/.*/[A-Z].*html"))
        .containsExactlyInAnyOrderElementsOf(
            Exports.types().stream()
                .map(type -> type.getName().replace('.', '/').replace('$', '.') + ".html")
                .toList());
  }

  private static List<String> coordinates(String xml) {
    return Pattern.compile(
            "<dependency><groupId>(.*?)</groupId><artifactId>(.*?)</artifactId><version>(.*?)<")
        .matcher(xml)
        .results()
        .map(it -> it.group(1) + ":" + it.group(2) + ":" + it.group(3))
        .toList();
  }

  private static Path built(String ending) {
    return LIBRARY.resolve("target/patina-" + VERSION + ending);
  }

  private static List<String> entries(String ending) throws IOException {
    try (var jar = new ZipFile(built(ending).toFile())) {
      return jar.stream().filter(it -> !it.isDirectory()).map(ZipEntry::getName).toList();
    }
  }
}

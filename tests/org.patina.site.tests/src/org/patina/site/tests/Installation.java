package org.patina.site.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** An Eclipse that this module's pom.xml has built, and then installed Patina into. */
record Installation(Path folder) {
  static final Path ROOT = Path.of(System.getProperty("patina.root"));
  private static final Path MODULE = ROOT.resolve("tests/org.patina.site.tests");

  /** A line of {@code bundles.info}, the list of what an Eclipse starts with. */
  record Entry(String name, String version, String location) {}

  static Installation named(String name) {
    return new Installation(MODULE.resolve("target/eclipses").resolve(name));
  }

  List<Entry> before() throws IOException {
    return entries(folder.resolve("before.info"));
  }

  List<Entry> after() throws IOException {
    return entries(bundlesInfo());
  }

  List<String> added() throws IOException {
    List<Entry> before = before();
    return after().stream().filter(it -> !before.contains(it)).map(Entry::name).toList();
  }

  /** Starts it without a window, and runs the {@link Probe}. Returns all that it logged. */
  String probe(Path findings) throws IOException, InterruptedException {
    Path bundles = findings.resolve("bundles.info");
    Files.writeString(
        bundles,
        Files.readString(bundlesInfo())
            + "probe,1.0.0,%s,4,false\n".formatted(MODULE.resolve("probe").toUri()));
    Entry launcher =
        after().stream()
            .filter(it -> it.name().equals("org.eclipse.equinox.launcher"))
            .findFirst()
            .orElseThrow();
    Path log = findings.resolve("log");
    var command =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-Duser.home=" + findings,
            "-Dpatina.root=" + ROOT,
            "-Dprobe.findings=" + findings,
            "-Dlog4j.configuration=" + MODULE.resolve("probe/log4j.properties").toUri(),
            "-Dprobe.classes=" + MODULE.resolve("target/classes"),
            "-Dorg.eclipse.equinox.simpleconfigurator.configUrl=" + bundles.toUri(),
            "-jar",
            folder.resolve(launcher.location()).toString(),
            "-data",
            findings.resolve("workspace").toString(),
            "-application",
            "probe.application",
            "-nosplash",
            "-consoleLog");
    // Java would print that it picked these up.
    command
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS", "JDK_JAVA_OPTIONS"));
    Process eclipse = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertThat(eclipse.waitFor(3, TimeUnit.MINUTES)).as("Eclipse ends").isTrue();
      assertThat(eclipse.exitValue()).as(Files.readString(log)).isZero();
      return Files.readString(log);
    } finally {
      eclipse.destroyForcibly();
    }
  }

  private Path bundlesInfo() {
    return folder.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info");
  }

  private static List<Entry> entries(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split(","))
        .map(fields -> new Entry(fields[0], fields[1], fields[2]))
        .toList();
  }
}

package org.patina.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;

/**
 * Runs the usual commands on the examples, so that the launcher learns which classes belong in its
 * class-data archive. What is left out here still works, but starts more slowly.
 */
final class Rehearsal {
  private static final List<String> EXAMPLES =
      List.of("pump", "bearing", "crane", "carbonation", "valve", "gearbox");

  private Rehearsal() {}

  /** Takes a folder to work in. */
  public static void main(String[] arguments)
      throws IOException, InterruptedException, ExecutionException {
    Main.tuneLibraries();
    Path folder = Path.of(arguments[0]);
    for (String name : EXAMPLES) {
      Path model = folder.resolve(name + ".patina");
      try (InputStream text =
          Rehearsal.class.getResourceAsStream("rehearsal/" + name + ".patina")) {
        Files.copy(Objects.requireNonNull(text, "The build puts the examples into the jar"), model);
      }
      run("solve", model.toString());
    }
    String pump = folder.resolve("pump.patina").toString();
    String bearing = folder.resolve("bearing.patina").toString();
    run("--help");
    run("solve", bearing, "--format", "json", "--write");
    run("check", bearing);
    run("format", bearing);
    run("diff", pump, bearing);
    run("report", pump, "-o", folder.resolve("report.html").toString());
    Path broken =
        Files.writeString(folder.resolve("broken.patina"), "component Pump { stat Good }");
    run("check", broken.toString());
    // Last, since it exits.
    Main.main(new String[] {"check", pump});
  }

  private static void run(String... arguments) {
    var nowhere = new PrintWriter(Writer.nullWriter());
    Main.run(new Console(nowhere, nowhere), arguments);
  }
}

package org.patina.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The command line as a process of its own. */
record Spawned(Process process) implements AutoCloseable {
  /**
   * Starts it in a folder.
   *
   * @param before a shell command that sets the process's limits
   */
  static Spawned start(Path folder, String before, String heap, String command) throws IOException {
    List<String> call =
        new ArrayList<>(
            List.of(
                "sh",
                "-c",
                before + " && exec \"$@\"",
                "sh",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-Xmx" + heap,
                "-cp",
                System.getProperty(
                    "surefire.test.class.path", System.getProperty("java.class.path")),
                Main.class.getName()));
    call.addAll(List.of(command.split(" ")));
    var builder = new ProcessBuilder(call).directory(folder.toFile());
    builder.environment().put("LC_ALL", "C.UTF-8");
    builder.environment().remove("PATINA_DEBUG");
    return new Spawned(builder.redirectOutput(ProcessBuilder.Redirect.DISCARD).start());
  }

  /** Waits for the end. Standard output is dropped. */
  Run finished() throws IOException, InterruptedException {
    if (!process.waitFor(3, TimeUnit.MINUTES)) {
      throw new AssertionError("The process hangs");
    }
    byte[] err = process.getErrorStream().readAllBytes();
    return new Run(process.exitValue(), "", new String(err, StandardCharsets.UTF_8));
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}

package org.patina.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.patina.engine.strategy.Declaration;
import org.patina.engine.strategy.Options;
import org.patina.engine.strategy.Proposal;
import org.patina.engine.strategy.Question;
import org.patina.engine.strategy.Strategy;
import org.patina.study.PatinaModel;

/** Runs the documented set-up in a real editor, with {@code patina lsp} as a process of its own. */
class NeovimTest {
  @TempDir Path folder;

  @Test
  void theDocumentedSetUpWorks() throws IOException, InterruptedException {
    String path = System.getenv().getOrDefault("PATH", "");
    assumeTrue(
        Stream.of(path.split(File.pathSeparator))
                .anyMatch(it -> Files.isExecutable(Path.of(it, "nvim")))
            || Boolean.getBoolean("patina.requireWindows"),
        "Neovim is not installed, so the language server is not tried with it.");
    Path plugins = Files.createDirectories(folder.resolve("config/nvim/plugin"));
    Files.copy(Client.ROOT.resolve("examples/neovim/patina.lua"), plugins.resolve("patina.lua"));
    Path launcher = Files.createDirectories(folder.resolve("bin")).resolve("patina");
    Files.writeString(
        launcher,
        """
        #!/bin/sh
        "$JAVA" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Xshare:auto org.patina.cli.Main "$@" 2>errors
        echo $? >exit
        """);
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    String pump = Client.example("pump").replace("\n", "\r\n");
    Path model = folder.resolve("my pump.patina");
    Files.writeString(
        model, pump.replace("cost check_cost", "/* \uD83D\uDD27 */ cost   check_cots"));

    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(Strategy.class.getName()), Noisy.class.getName());

    Path said = folder.resolve("said");
    var builder =
        new ProcessBuilder(
                "nvim",
                "--headless",
                "-n",
                "-i",
                "NONE",
                model.toString(),
                "-c",
                "lua dofile(vim.env.SCRIPT)")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(said.toFile());
    Map<String, String> environment = builder.environment();
    Stream.of("config", "data", "cache", "state")
        .forEach(
            it ->
                environment.put(
                    "XDG_" + it.toUpperCase(Locale.ROOT) + "_HOME", folder.resolve(it).toString()));
    environment.put("PATH", launcher.getParent() + File.pathSeparator + path);
    environment.put("JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
    environment.put(
        "CLASSPATH", System.getProperty("java.class.path") + File.pathSeparator + folder);
    environment.put(
        "SCRIPT", Client.ROOT.resolve("tests/org.patina.lsp.tests/session.lua").toString());
    Process neovim = builder.start();
    try {
      assertThat(neovim.waitFor(3, TimeUnit.MINUTES)).as("ended").isTrue();
    } finally {
      neovim.descendants().forEach(ProcessHandle::destroyForcibly);
      neovim.destroyForcibly();
    }
    assertThat(neovim.exitValue()).as(Files.readString(said)).isZero();
    assertThat(Files.readString(said)).doesNotContainIgnoringCase("error");
    assertThat(Files.readAllLines(folder.resolve("errors"))).containsOnly(Noisy.NOISE);
    assertThat(folder.resolve("exit")).hasContent("0");

    PatinaModel expected =
        PatinaModel.read(
            pump.replace("cost check_cost", "/* \uD83D\uDD27 */ cost check_cost")
                .replace("check_cost", "visit"));
    assertThat(Files.readString(model))
        .isEqualTo(expected.annotated(List.of(expected.solve("Compare"))));
  }

  /** A plug-in that prints where the protocol runs. */
  public static final class Noisy implements Strategy {
    static final String NOISE = "Hello from a plug-in";

    @Override
    public Declaration declaration() {
      System.out.println(NOISE);
      return new Declaration("noisy", "Prints.", List.of(), 1);
    }

    @Override
    public Optional<String> objection(Question question, Options options) {
      return Optional.of("It only prints.");
    }

    @Override
    public Proposal solve(Question question, Options options) {
      throw new UnsupportedOperationException();
    }
  }
}

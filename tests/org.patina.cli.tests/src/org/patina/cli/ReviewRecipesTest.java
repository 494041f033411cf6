package org.patina.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the commands of docs/review.md in a real repository. The {@code patina} on the path hands
 * each call to this process, through files, because starting Java for each would take too long.
 */
class ReviewRecipesTest {
  private static final String RELAY =
      """
      #!/bin/sh
      printf '%s\\0' "$@" > "$RELAY/writing" && mv "$RELAY/writing" "$RELAY/call"
      while [ ! -f "$RELAY/exit" ]; do [ -d "$RELAY" ] || exit 3; sleep 0.02; done
      code=$(cat "$RELAY/exit"); rm "$RELAY/exit"
      cat "$RELAY/out"; exit "$code"
      """;

  @TempDir private Path relay;
  @TempDir private Path repository;
  private Path model;
  private String page;

  @BeforeEach
  void commitASolvedModel() throws Exception {
    page = Files.readString(Run.ROOT.resolve("docs/review.md"));
    assertThat(Files.writeString(relay.resolve("patina"), RELAY).toFile().setExecutable(true))
        .isTrue();
    model = Files.copy(Run.example("bearing"), repository.resolve("fan bearing.patina"));
    Files.writeString(model, "\nparam spare = 100\n", java.nio.file.StandardOpenOption.APPEND);
    Run.of("solve", model, "--write");
    succeed("git init -q -b main && git add . && git commit -qm one && git checkout -qb work");
  }

  /** The shell commands under a heading. */
  private List<String> recipes(String heading) {
    String section = page.split("# " + heading + "\n", -1)[1].split("\n#", -1)[0];
    return Pattern.compile("```sh\n(.*?)```", Pattern.DOTALL)
        .matcher(section)
        .results()
        .map(it -> it.group(1))
        .toList();
  }

  private void edit(String from, String to) throws IOException {
    Files.writeString(model, Files.readString(model).replaceFirst(from, to));
  }

  private String succeed(String script) throws Exception {
    Run run = shell(script);
    assertThat(run.exit()).as("%s%n%s", script, run.out()).isZero();
    return run.out();
  }

  private Run shell(String script) throws Exception {
    Path log = relay.resolve("log");
    var builder = new ProcessBuilder("sh", "-ec", script).directory(repository.toFile());
    Map<String, String> environment = builder.environment();
    environment.keySet().removeIf(name -> name.startsWith("GIT_"));
    environment.put("PATH", relay + File.pathSeparator + environment.get("PATH"));
    environment.put("RELAY", relay.toString());
    environment.put("GIT_CONFIG_NOSYSTEM", "1");
    String config = "[user]\nname = Tester\nemail = tester@example.org\n";
    environment.put(
        "GIT_CONFIG_GLOBAL", Files.writeString(relay.resolve("config"), config).toString());
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      process.getOutputStream().close();
      for (int waits = 0; !process.waitFor(10, TimeUnit.MILLISECONDS); waits++) {
        assertThat(waits).as("waits for %s", script).isLessThan(10_000);
        if (Files.exists(relay.resolve("call"))) {
          answer();
        }
      }
    } finally {
      process.destroy();
    }
    return new Run(process.exitValue(), Files.readString(log), "");
  }

  /** This process has another working folder, so the repository's files get their full names. */
  private void answer() throws IOException {
    String call = Files.readString(relay.resolve("call"));
    Files.delete(relay.resolve("call"));
    Run run =
        Run.of(
            Stream.of(call.split("\0"))
                .map(it -> it.endsWith(".patina") ? repository.resolve(it) : it)
                .toArray());
    Files.writeString(relay.resolve("out"), run.out() + run.err());
    Files.move(Files.writeString(relay.resolve("code"), run.exit() + "\n"), relay.resolve("exit"));
  }

  @Test
  void theDifftoolShowsChangedAndAddedModels() throws Exception {
    edit("spare = 100", "spare = 150");
    Files.copy(Run.example("crane"), repository.resolve("crane.patina"));
    succeed("git add crane.patina");
    assertThat(succeed(recipes("As a difftool").get(0)))
        .contains("fan bearing.patina", "parameter spare: 100 → 150 (+50.0%)", "The model is new.");
  }

  @Test
  void theDriverGoesOnPastABrokenModelAndFollowsARenamedFile() throws Exception {
    edit("spare = 100", "spare = 150");
    Files.writeString(repository.resolve("broken.patina"), "component {");
    succeed("git mv 'fan bearing.patina' moved.patina && git add .");
    assertThat(succeed(recipes("As a diff driver").get(0)))
        .contains("The new version has an error", "fan bearing.patina → ", "100 → 150");
  }

  @Test
  void theCiRecipeFailsWhileAPolicyIsStale() throws Exception {
    String check = recipes("In CI").get(0);
    succeed(check);
    edit("weibull\\(shape = ", "weibull(shape = 1.1 * ");
    Run stale = shell(check);
    assertThat(stale.exit()).isNotZero();
    assertThat(stale.out()).contains("[stale-policy]");
    succeed("patina solve --write 'fan bearing.patina'\n" + check);
    succeed(recipes("As a diff driver").get(0) + "git add . && git commit -qm two");
    succeed(recipes("In CI").get(1));
    assertThat(repository.resolve("review.md"))
        .content(StandardCharsets.UTF_8)
        .contains("(+10.0%)", "### Results of study");
  }

  @Test
  void theSampleIsWhatItsCommandsPrint() throws Exception {
    Files.copy(
        Run.example("pump"),
        Files.createDirectory(repository.resolve("examples")).resolve("pump.patina"));
    String printed = succeed(recipes("Reviewing changes").get(0));
    assertThat(printed).endsWith(page.split("```text\n", -1)[1].split("```", -1)[0]);
  }
}

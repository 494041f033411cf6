package org.patina.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.HoverParams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.engine.solving.Strategies;
import org.patina.engine.strategy.Declaration;
import org.patina.engine.strategy.Options;
import org.patina.engine.strategy.Proposal;
import org.patina.engine.strategy.Question;
import org.patina.engine.strategy.Strategy;
import org.patina.study.PatinaModel;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LensesTest {
  /** A life of 100 days on average, and 1,000 to renew: 10 a day. */
  private static final String LAMP =
      """
      time unit day
      currency "EUR"

      component Lamp {
        state Lit
        failed state Dark
        Lit -> Dark rate 0.01
        replace Renew { cost 1000 }
      }

      study Plan of Lamp {
        minimize average cost
        strategy run_to_failure
      }
      """;

  private static final String GATED = LAMP.replace("run_to_failure", "gated");

  private final Gated gated = new Gated();

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void aStudyIsSolvedStoredAndGoesStale(String lineEnd) throws IOException {
    try (var client = new Client(Client.RICH)) {
      client.open(LAMP.replace("\n", lineEnd));
      assertThat(client.settledTitles())
          .map(title -> title.replaceAll(" \\(.*", ""))
          .containsExactly("Recommended: run_to_failure, at 10.00 EUR per day", "Solve and store");
      assertThat(client.in(client.lenses().get(0).getRange())).isEqualTo("Plan");

      PatinaModel model = PatinaModel.read(client.text);
      client.run(client.lenses().get(1).getCommand());
      Client.await(() -> client.text.contains("@solved"));
      assertThat(client.text).isEqualTo(model.annotated(List.of(model.solve("Plan"))));
      client.diagnostics();
      assertThat(client.titles().get(1))
          .startsWith("Stored, fresh: ")
          .contains("10.00 EUR per day");

      client.type(client.text.replace("cost 1000", "cost 2000"));
      assertThat(client.settledTitles().get(0)).contains("20.00 EUR per day");
      assertThat(client.titles().get(1))
          .startsWith("Stored, stale: ")
          .endsWith("which was at 10.00. Solve and store");
      var stale =
          new CodeActionParams(
              Client.FILE,
              client.diagnostics().get(0).getRange(),
              new CodeActionContext(List.of(), List.of("quickfix")));
      client.run(
          client.texts.codeAction(stale).join().stream()
              .map(it -> it.getRight().getCommand())
              .filter(Objects::nonNull)
              .findFirst()
              .orElseThrow());
      Client.await(() -> client.diagnostics().isEmpty());
      assertThat(client.titles().get(1))
          .startsWith("Stored, fresh: ")
          .contains("20.00 EUR per day");
      assertThat(client.messages).isEmpty();
    }
  }

  @Test
  void anEditorThatCannotRefreshGetsTheResultByResolving() throws IOException {
    try (var client = connect("{}", Duration.ofMinutes(1))) {
      client.open(GATED);
      assertThat(client.lenses()).singleElement().matches(lens -> lens.getCommand() == null);
      CompletableFuture<CodeLens> resolved = client.texts.resolveCodeLens(client.lenses().get(0));
      assertThat(
              client
                  .texts
                  .hover(new HoverParams(Client.FILE, client.at("gated")))
                  .join()
                  .getContents()
                  .getRight()
                  .getValue())
          .contains("Waits at a gate");
      assertThat(resolved).isNotDone();
      gated.gate.release();
      assertThat(resolved.join().getCommand().getTitle())
          .startsWith("Recommended: gated, at 10.00");
      assertThat(client.refreshes).hasValue(0);
      assertThatThrownBy(() -> client.run(new Target(Client.URI, "Plan").store("")))
          .hasMessageContaining("patina solve --write");
    }
  }

  @Test
  void anEditStopsARunOnlyIfItChangesTheMeaning() throws IOException {
    try (var client = connect(Client.RICH, Duration.ofMinutes(1))) {
      client.open(GATED);
      client.run(new Target(Client.URI, "Plan").store(""));
      Client.await(gated.gate::hasQueuedThreads);
      client.type("// A remark.\n" + GATED);
      assertThat(client.titles().get(0)).startsWith("Solving");
      assertThat(gated.interruptions).hasValue(0);
      client.type(GATED.replace("1000", "3000"));
      Client.await(() -> gated.interruptions.get() == 1 && !client.messages.isEmpty());
      assertThat(client.messages)
          .containsExactly("The model changed while Plan was being solved. Solve it again.");
      assertThat(client.titles().get(0)).startsWith("Solving");
      int refreshes = client.refreshes.get();
      gated.gate.release();
      Client.await(() -> client.refreshes.get() > refreshes);
      assertThat(client.settledTitles().get(0)).contains("30.00 EUR per day");
      assertThat(client.text).doesNotContain("@solved");
    }
  }

  @Test
  void aSlowStudyIsSolvedOnlyWhenAsked() throws IOException {
    try (var client = connect(Client.RICH, Duration.ofMillis(200))) {
      client.open(GATED);
      assertThat(client.settledTitles().get(0)).startsWith("Too slow");
      client.type(GATED.replace("1000", "3000"));
      assertThat(client.titles().get(0)).startsWith("Too slow");
      Client.await(() -> !gated.gate.hasQueuedThreads());

      client.run(client.lenses().get(0).getCommand());
      Client.await(() -> client.titles().get(0).equals("Solving: gated (1 of 1)... Stop"));
      client.run(client.lenses().get(0).getCommand());
      Client.await(() -> !gated.gate.hasQueuedThreads());
      assertThat(client.titles().get(0)).isEqualTo("Solve");

      gated.gate.release(2);
      client.run(client.lenses().get(0).getCommand());
      Client.await(() -> !client.messages.isEmpty());
      assertThat(client.messages.get(0)).startsWith("Recommended: gated, at 30.00 EUR per day");
    }
  }

  @Test
  void whatCannotBeStoredIsSaid() throws IOException {
    try (var client = new Client(Client.RICH)) {
      client.refusesEdits = true;
      client.open(LAMP);
      client.run(new Target(Client.URI, "Plan").store(""));
      Client.await(() -> client.messages.size() == 1);
      client.run(new Target(Client.URI, "Other").store(""));
      Client.await(() -> client.messages.size() == 2);
      client.type(LAMP.replace("0.01", "-1"));
      client.run(new Target(Client.URI, "Plan").store(""));
      Client.await(() -> client.messages.size() == 3);
      assertThat(client.messages)
          .containsExactly(
              "Nothing was stored, because the editor refused the edit. Try again.",
              "The model has no study named Other.",
              "A model with errors cannot be solved. Correct them first.");
      assertThatThrownBy(() -> client.run(new Command("", Target.STORE)))
          .hasMessageContaining("two arguments");
    }
  }

  private Client connect(String abilities, Duration patience) throws IOException {
    return new Client(abilities, new Strategies(List.of(gated)), patience);
  }

  /** A plug-in that runs to failure, once it is let through. */
  private static final class Gated implements Strategy {
    final Semaphore gate = new Semaphore(0);
    final AtomicInteger interruptions = new AtomicInteger();

    @Override
    public Declaration declaration() {
      return new Declaration("gated", "Waits at a gate.", List.of(), 1);
    }

    @Override
    public Optional<String> objection(Question question, Options options) {
      return Optional.empty();
    }

    @Override
    public Proposal solve(Question question, Options options) {
      try {
        gate.acquire();
      } catch (InterruptedException e) {
        interruptions.incrementAndGet();
        throw new CancellationException();
      }
      return Strategies.installed().named("run_to_failure").orElseThrow().solve(question, options);
    }
  }
}

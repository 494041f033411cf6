package org.patina.sirius.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patina.sirius.OpenFile.FAN;
import static org.patina.sirius.OpenFile.SIGN;
import static org.patina.sirius.OpenFile.captions;
import static org.patina.sirius.OpenFile.fan;
import static org.patina.sirius.OpenFile.lines;
import static org.patina.sirius.OpenFile.piece;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.patina.sirius.OpenFile;

/** The values are worked out at {@link OpenFile#FAN}. */
class SolvingTest {
  private static final String OTHER =
      "\nstudy Other of Fan {\n  strategy run_to_failure\n  maximize availability\n}\n";

  private final Solving solving = new Solving();
  @TempDir Path folder;
  private OpenFile file;

  @BeforeEach
  void open() throws IOException {
    file = OpenFile.of(folder, FAN);
  }

  private List<String> decisions() {
    return captions(
        file.component().getStates().stream().map(it -> piece(it, "decision")).toList());
  }

  private List<EObject> ranking() {
    return lines(piece(file.component(), "ranking"));
  }

  @Test
  void solvingStoresThePoliciesAndShowsTheBestThatCanBeFollowed() throws IOException {
    solving.solve(piece(file.state("Worn"), "cost"));

    assertThat(file.saved().replaceAll("\"\\p{XDigit}{8}\"", "?"))
        .isEqualTo(
            fan(
                "continuous_monitoring\n",
                """
                continuous_monitoring

                  @solved(strategy = run_to_failure, value = 30, inputs = ?)
                  policy RunToFailure {
                    on failure: Swap
                    otherwise: wait
                  }

                  @solved(strategy = continuous_monitoring, value = 12, inputs = ?)
                  policy ContinuousMonitoring {
                    in Good: monitor
                    otherwise: Swap
                  }
                """));
    assertThat(file.desk().news).singleElement().asString().startsWith("Study Plan\n");
    assertThat(decisions()).containsExactly("let it run", "let it run", "replace");
    assertThat(captions(ranking()))
        .containsExactly(
            "● RunToFailure: 30.00 EUR per day (10,958 EUR per year)",
            "○ ContinuousMonitoring: 12.00 EUR per day (4,383 EUR per year), a bound");
  }

  @Test
  void anotherPolicyIsShownUntilTheNextSolveAndLeavesTheTextAlone() throws IOException {
    solving.solve(file.model());
    String solved = file.saved();

    solving.showPolicy(ranking().get(1));
    assertThat(decisions()).containsExactly("monitor", "replace", "replace");
    solving.showPolicy(lines(piece(file.component(), "policy")).get(0));
    assertThat(decisions()).containsExactly("monitor", "replace", "replace");
    assertThat(file.saved()).isEqualTo(solved);

    solving.solve(file.model());
    assertThat(decisions()).containsExactly("let it run", "let it run", "replace");
    assertThat(file.saved()).isEqualTo(solved);
  }

  @Test
  void anEditTakesTheValuesAway() {
    solving.solve(file.model());
    new Typing().type(file.component().getTransitions().get(0), "0.5");

    assertThat(decisions())
        .containsExactly("stale: let it run", "stale: let it run", "stale: replace");
    assertThat(captions(ranking()))
        .containsExactly("● RunToFailure: out of date", "○ ContinuousMonitoring: out of date");
  }

  @Test
  void aStudyIsSolvedAlone() throws IOException {
    file.reload(FAN + OTHER);
    solving.solve(file.model().getStudies().get(1));

    assertThat(file.saved()).startsWith(FAN).containsOnlyOnce("@solved").contains("value = 1,");
  }

  @Test
  void errorsAreListedWithTheirLines() throws IOException {
    file.reload(fan("0.20", "speed"));
    solving.solve(file.model());

    assertThat(file.desk().refusals)
        .singleElement()
        .asString()
        .startsWith("The model has errors, so it was not solved.\n\nLine 15: ");
    assertThat(file.saved()).isEqualTo(fan("0.20", "speed"));
  }

  @Test
  void withoutAStudyItSaysHowToGetOne() {
    file.reload(FAN.substring(0, FAN.indexOf("study")));
    solving.solve(file.model());

    assertThat(file.desk().refusals)
        .containsExactly("There is no study to solve. Add one with the Study tool.");
  }

  @Test
  void halfAnAnswerIsNotStored() throws IOException {
    String text = fan("continuous_monitoring", "periodic_inspection");
    file.reload(text);
    solving.solve(file.model());

    assertThat(file.desk().news)
        .singleElement()
        .asString()
        .startsWith("Study Plan has no full answer, so nothing was stored.\n\nLine 25: ");
    assertThat(file.saved()).isEqualTo(text);
  }

  @Test
  void cancellingChangesNothing() throws IOException {
    file.desk().cancels = true;
    solving.solve(file.model());

    assertThat(file.desk().news).isEmpty();
    assertThat(file.saved()).isEqualTo(FAN);
  }

  @Test
  void anAnswerToAnOlderTextIsDropped() throws IOException {
    file.desk().meanwhile = () -> file.reload(fan("0.20", "0.25"));
    solving.solve(file.model());

    assertThat(file.desk().refusals)
        .containsExactly("The model changed while it was being solved. Solve it again.");
    assertThat(file.saved()).isEqualTo(fan("0.20", "0.25"));
  }

  @Test
  void aPartSolvesItsSystemAloneAndEachStateSaysWhatToDo() throws IOException {
    file.reload(SIGN + "study Own of Bulb { minimize average cost }\n");
    solving.solve(piece(file.part(), "stop.Dark"));

    assertThat(file.desk().news)
        .singleElement()
        .asString()
        .contains("Study Visits", "21.00 EUR per day", "Grouping saves nothing");
    assertThat(file.saved()).containsOnlyOnce("@solved");
    assertThat(captions(lines(piece(file.system(), "ranking"))).get(0)).contains("21.00 EUR");
    assertThat(captions(List.of(piece(piece(file.part(), "stop.Lit"), "decision"))))
        .containsExactly("leave");
    assertThat(captions(List.of(piece(piece(file.part(), "stop.Dark"), "decision"))).get(0))
        .contains("must");
  }

  /** Run to failure, the fan fails once in 15 days. */
  @Test
  void theMessageAndTheCardSayHowARequirementIsMet() {
    file.reload(fan("strategy continuous_monitoring", "require failure_rate <= 0.1"));
    solving.solve(file.model());

    assertThat(file.desk().news)
        .singleElement()
        .asString()
        .contains("It meets the required failure rate of at most 0.1 per day (it has 0.06667");
    assertThat(captions(lines(piece(file.component(), "policy"))))
        .anyMatch(it -> it.contains("failure rate of at most 0.1 per day"));
  }
}

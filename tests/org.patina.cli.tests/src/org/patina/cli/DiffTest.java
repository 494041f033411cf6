package org.patina.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.engine.solving.Strategies;
import org.patina.study.Diff;
import org.patina.study.DiffStudy;
import org.patina.study.PatinaModel;

/** {@code patina diff}, on a chain whose costs have a closed form. */
class DiffTest {
  /**
   * A life is 10 days new and 5 worn. Running to failure costs (100 + damage) / 15 a day, and
   * swapping when worn 100 / 10 and the sensor's 1.
   */
  private static final String MODEL =
      """
      model "Belt" time unit day currency "EUR"
      param damage = 20
      component Belt {
        state New state Worn failed state Torn
        New -> Worn rate 0.1
        Worn -> Torn rate 0.2
        monitoring cost 1
        failure { cost damage }
        replace Swap { cost 100 }
      }
      study Plan of Belt {
        minimize average cost
        strategy run_to_failure
        policy Watch { in New: monitor otherwise: Swap }
      }
      study Fixed of Belt { with damage = 50 minimize average cost strategy run_to_failure }
      """;

  private static final String DEARER = MODEL.replace("damage = 20", "damage = 200");

  @TempDir private Path folder;

  private Run diff(String old, String current, Object... options) throws IOException {
    List<Object> arguments = new ArrayList<>(List.of("diff"));
    arguments.add(Files.writeString(folder.resolve("old.patina"), old));
    arguments.add(Files.writeString(folder.resolve("new.patina"), current));
    arguments.addAll(List.of(options));
    return Run.of(arguments.toArray());
  }

  private JsonObject plan(String old, String current) throws IOException {
    return diff(old, current, "--format", "json").study(0);
  }

  private static JsonElement at(JsonElement root, String path) {
    JsonElement here = root;
    for (String step : path.split("\\.", -1)) {
      here =
          here.isJsonArray()
              ? here.getAsJsonArray().get(Integer.parseInt(step))
              : here.getAsJsonObject().get(step);
    }
    return here;
  }

  private static void assertNumber(JsonElement root, String path, double expected) {
    assertThat(at(root, path).getAsDouble()).as(path).isCloseTo(expected, within(1e-6));
  }

  private static String words(Run run) {
    return run.out().replaceAll("\\s+", " ");
  }

  @Test
  void givesTheBestBeforeAndAfterAndWhatKeepingTheOldWouldLose() throws IOException {
    Run run = diff(MODEL, DEARER, "--format", "json");
    assertThat(run.exit()).isZero();
    JsonObject plan = run.study(0);
    assertThat(at(plan, "best.old.name").getAsString()).isEqualTo("run_to_failure");
    assertThat(at(plan, "best.new.name").getAsString()).isEqualTo("Watch");
    assertNumber(plan, "best.old.value", 8);
    assertNumber(plan, "best.new.value_per_year", 11 * 365.25);
    assertNumber(plan, "best.percent", 37.5);
    assertNumber(plan, "results.0.change", 0);
    assertNumber(plan, "results.1.change", 12);
    assertNumber(plan, "kept.value", 20);
    assertNumber(plan, "kept.loss_per_year", 9 * 365.25);
    assertThat(run.study(1).get("status").getAsString()).isEqualTo("unaffected");
    assertThat(run.study(1).has("old")).isFalse();
    assertThat(words(diff(MODEL, DEARER)))
        .contains(
            "parameter damage: 20 → 200 (+900%)",
            "Unaffected studies: Fixed.",
            "The cost rises by 1,096 EUR per year (+37.5%).",
            "and so lose 3,287 EUR per year (81.8%)");
  }

  @Test
  void renamesAndOrderAffectNoStudy() throws IOException {
    String renamed =
        MODEL
            .replace("state Worn failed state Torn", "failed state Torn state Worn")
            .replace("Worn", "Frayed")
            .replace("Swap", "Renew")
            .replace("damage", "harm")
            .replace("Plan", "Scheme")
            .replace("0.1", "1 / 10");
    assertThat(words(diff(MODEL, renamed, "--set", "damage=7")))
        .contains("No change in meaning.", "Unaffected studies: Scheme, Fixed.");
  }

  @Test
  void theExitCodeTellsOfDifferencesOnlyIfAsked() throws IOException {
    assertThat(diff(MODEL, DEARER, "--no-solve").exit()).isZero();
    Run asked = diff(MODEL, DEARER, "--no-solve", "--exit-code");
    assertThat(asked.exit()).isOne();
    assertThat(asked.out())
        .contains("Affected studies, not solved: Plan.")
        .doesNotContain("Before");
    Path wide = folder.resolve("wide.patina");
    Files.writeString(wide, "// again\r\n" + MODEL.replace("\n", "\r\n"), StandardCharsets.UTF_16);
    assertThat(Run.of("diff", "--exit-code", folder.resolve("old.patina"), wide).exit()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "EUR, USD, currency",
    "unit day, unit week, time unit",
    "minimize average cost, minimize discounted cost at 5% per year, objective"
  })
  void valuesInOtherTermsAreNeverSubtracted(String from, String to, String what)
      throws IOException {
    JsonObject plan = plan(MODEL, MODEL.replace(from, to));
    assertThat(plan.get("not_compared").getAsString()).contains(what);
    assertThat(plan.toString()).doesNotContain("\"change\"", "\"percent\"");
    assertThat(words(diff(MODEL, MODEL.replace(from, to))))
        .doesNotContain("rises", "falls", "Change");
  }

  @Test
  void theOldRecommendationFollowsRenamesAndANewTimeUnit() throws IOException {
    String old =
        """
        time unit week
        component Lamp { lifetime uniform(0, 10 weeks) failure { cost 400 } replace Swap { cost 100 } }
        study Plan of Lamp { minimize average cost policy Today { at age 5: Swap } }
        """;
    String current = old.replace("unit week", "unit day").replace("Swap", "Renew");
    // Half of the lamps fail by 35 days, and a life lasts three quarters of that.
    assertNumber(plan(old, current), "kept.value", (100 + 400 / 2.0) / (35 * 0.75));
  }

  @Test
  void saysWhyTheOldRecommendationNoLongerFits() throws IOException {
    String unwatched = DEARER.replace("monitoring cost 1", "");
    assertThat(at(plan(DEARER, unwatched), "kept.reason").getAsString()).contains("no price");
    String deck = Files.readString(Run.example("carbonation"));
    Run run = diff(deck, deck.replace("levels 20", "levels 25"), "--study", "Undiscounted");
    assertThat(words(run)).contains("does not fit the new model. Its levels now stand for other");
    run =
        diff(
            deck,
            deck.replace("step 1", "step 0.4").replaceAll("after \\d", "after 4"),
            "--study",
            "Undiscounted");
    assertThat(words(run)).contains("does not fit the new model.", "step");
  }

  @Test
  void theChosenValueIsPartOfTheRecommendation() throws IOException {
    String old =
        MODEL.replace(
            "minimize average cost\n", "minimize average cost choose damage from [20, 50]\n");
    String flipped = old.replace("cost damage", "cost 55 - damage");
    assertNumber(plan(old, flipped), "kept.loss", (35 - 5) / 15.0);
    assertThat(at(plan(old, old.replace("[20, 50]", "[30, 50]")), "kept.reason").getAsString())
        .contains("damage = 20");
  }

  /** The annotations' fingerprint is a second opinion on whether a study's inputs have changed. */
  @Test
  void noStudyWhoseInputsHaveChangedIsCalledUnaffected() throws IOException {
    for (String example : List.of("crane", "gearbox", "dike")) {
      String old = Files.readString(Run.example(example)).replaceAll("//.*", "");
      PatinaModel before = PatinaModel.read(old);
      Matcher numbers = Pattern.compile("(?<![\\w.])\\d+(\\.\\d+)?").matcher(old);
      while (numbers.find()) {
        String other = String.valueOf(0.9 * Double.parseDouble(numbers.group()));
        PatinaModel after =
            PatinaModel.read(
                old.substring(0, numbers.start()) + other + old.substring(numbers.end()));
        var request = new Diff.Request(Strategies.installed(), Map.of(), any -> true, false);
        for (DiffStudy study :
            Diff.of(before.document(), after.document(), request, doing -> {}).studies()) {
          assertThat(study.status() == DiffStudy.Status.UNAFFECTED)
              .as("%s of %s with %s at %d", study.name(), example, other, numbers.start())
              .isEqualTo(before.meaning(study.name()).equals(after.meaning(study.name())));
        }
      }
    }
  }

  /** Another currency changes no figure, but makes each study count as affected. */
  @ParameterizedTest
  @ValueSource(strings = {"pump", "crane", "bearing", "valve", "gearbox"})
  void aRecommendationThatStillHoldsLosesNothing(String example) throws IOException {
    String old = Files.readString(Run.example(example));
    String current = "currency \"X\"\n" + old.replaceFirst("currency \".*\"", "");
    for (JsonElement study :
        diff(old, current, "--format", "json").json().getAsJsonArray("studies")) {
      assertNumber(study, "kept.loss", 0);
      assertThat(at(study, "best.rules_added").getAsJsonArray()).isEmpty();
    }
  }

  @Test
  void aFileMayBeAddedOrDeleted() throws IOException {
    assertThat(words(diff("", MODEL)))
        .contains("The model is new.", "Plan (added)", "8.000 EUR per day");
    Run deleted = Run.of("diff", folder.resolve("new.patina"), "/dev/null");
    assertThat(deleted.exit()).isZero();
    assertThat(words(deleted)).contains("The model has been deleted.", "Plan (removed)");
  }

  @Test
  void whatCanBeComparedIsComparedDespiteErrors() throws IOException {
    Run wrong = diff(MODEL, DEARER.replace("rate 0.1", "rate -0.1"));
    assertThat(wrong.exit()).isOne();
    assertThat(wrong.err()).contains("new.patina:5:");
    assertThat(words(wrong))
        .contains("The new version has an error", "20 → 200", "Before: run_to_failure")
        .doesNotContain("After", "Unaffected");
    assertThat(words(diff("component {", MODEL)))
        .contains(
            "The old version has an error", "No changes can be listed", "After: run_to_failure")
        .doesNotContain("No change in meaning", "added");
  }

  @Test
  void oneStudysFailureDoesNotLoseTheOthers() throws IOException {
    Run run = diff(MODEL, DEARER.replace("with damage = 50", "strategy thresholds"));
    assertThat(run.exit()).isOne();
    assertThat(words(run))
        .contains("After: Watch is best", "Error in the new version: `thresholds` does not apply");
  }

  @Test
  void storedPoliciesAreSummedUpAndStaleOnesFailAStrictCheck() throws IOException {
    Path file = Files.writeString(folder.resolve("belt.patina"), MODEL);
    Run.of("solve", file, "--write");
    String solved = Files.readString(file);
    assertThat(Run.of("check", "--strict", file).exit()).isZero();
    assertThat(diff(MODEL, solved).out())
        .contains("Stored @solved policies: 2 added.", "Unaffected");
    String stale = solved.replace("damage = 20", "damage = 21");
    assertThat(diff(solved, stale, "--no-solve").out()).contains("policies: 1 stale.");
    Files.writeString(file, stale);
    assertThat(Run.of("check", file).exit()).isZero();
    assertThat(Run.of("check", "--strict", file).exit()).isOne();
    Run.of("solve", file, "--write");
    assertThat(diff(solved, Files.readString(file), "--no-solve").out())
        .contains("policies: 1 changed.");
  }

  @Test
  void theUsersTextStaysText() throws IOException {
    String odd =
        DEARER
            .replace("\"Belt\"", "\"`<b>` \u001b[2J\"")
            .replace("EUR", "<i>|[x](y) @all *$*")
            .replace("Watch", "_Watch_");
    String markdown = diff(MODEL, odd, "--format", "markdown").out();
    assertThat(markdown)
        .contains(
            "`` `<b>` ?[2J ``", "\\<i\\>\\|\\[x\\](y) \\@&#8203;all \\*\\$\\*", "\\_Watch\\_");
    assertThat(markdown.replaceAll("(`+).+?\\1", "")).doesNotContain("<i>", "<b>", "@all", "[x]");
    assertThat(diff(MODEL, odd).out()).doesNotContain("\u001b");
  }

  @Test
  void wrongCallsAreRefused() throws IOException {
    assertThat(diff(MODEL, DEARER, "--study", "Plam").err()).contains("Did you mean `Plan`?");
    assertThat(diff(MODEL, DEARER, "-o", folder.resolve("old.patina")).exit()).isEqualTo(2);
    assertThat(diff(MODEL, DEARER, "--git").exit()).isEqualTo(2);
    assertThat(Run.of("diff", folder.resolve("old.patina")).exit()).isEqualTo(2);
    assertThat(Run.of("diff", folder.resolve("old.patina"), folder.resolve("none")).exit()).isOne();
  }
}

package org.patina.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.editing.Address;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Circumstances;
import org.patina.engine.blueprint.Figure;
import org.patina.engine.solving.Strategies;
import org.patina.lang.Document;
import org.patina.lang.Language;
import org.patina.model.Component;
import org.patina.model.Model;
import org.patina.model.State;
import org.patina.study.PatinaModel;

/** The policy layer and the cost table say what the solver and the engine do. */
class TilesTest {
  private static final String PUMP = solved(Drawn.example("pump"));
  private static final String COSTLY =
      """
      time unit day
      component Unit {
        state A
        state B { running cost 7 }
        state C { running cost by state { A: 90, else: 8 } }
        state D
        failed state E
        failed state F
        A -> B rate 1  B -> C rate 1  C -> D rate 1  D -> E rate 1  D -> F rate 1
        running cost by state { A, B: 2, else: 3 }
        %s
        inspect Look { cost 4 takes by state { E, F: 0.5, else: 0.25 } }
        repair Oil { to A cost by state { B: 11, else: 12 } }
        repair Weld { from C, E to B takes 2 }
        replace Swap { cost by state { A, B, C: 20, D: 21, E: 22, F: 23 } }
        replace Early { from A, B cost 9 }
      }
      study Plan of Unit { minimize average cost strategy run_to_failure }
      """;

  private record Shown(Component component, Tiles tiles) {
    static Shown of(String text, String picked) {
      Document document = Language.parse(text);
      Model model = document.model().orElseThrow();
      var checked = PatinaModel.of(document, Strategies.installed(), Map.of());
      return new Shown(
          model.getComponents().get(0),
          new Tiles(model, checked, List.of(), it -> it.name().equals(picked)));
    }

    List<String> lines(String card) {
      Tile whole = tiles.of(Address.component(component.getName())).orElseThrow();
      return whole.part(card).orElseThrow().parts().stream().map(Tile::text).toList();
    }

    Tile cell(State state, String key) {
      return tiles.table(state).stream()
          .filter(it -> it.key().equals(Tile.CELL + key))
          .findFirst()
          .orElseThrow();
    }

    List<String> decisions() {
      return component.getStates().stream().map(it -> cell(it, Tile.DECISION).text()).toList();
    }
  }

  private static String solved(String text) {
    PatinaModel model = PatinaModel.read(text);
    return model.annotated(List.of(model.solve(model.studyNames().get(0))));
  }

  @Test
  void thePumpShowsItsBestPolicyAndRanksTheOthers() {
    Shown pump = Shown.of(PUMP, "");

    assertThat(pump.decisions())
        .containsExactly(
            "inspect after 35 days", "inspect after 14 days", "replace", "replace", "replace");
    assertThat(pump.lines(Tile.POLICY)).containsExactly("32.28 EUR per day (11,789 EUR per year)");
    assertThat(pump.lines(Tile.RANKING))
        .containsExactly(
            "● SequentialInspection: 32.28 EUR per day (11,789 EUR per year)",
            "○ PeriodicInspection: 33.30 EUR per day (12,161 EUR per year)",
            "○ AgeReplacement: 53.81 EUR per day (19,653 EUR per year)",
            "○ RunToFailure: 73.41 EUR per day (26,812 EUR per year)",
            "○ ContinuousMonitoring: 26.00 EUR per day (9,497 EUR per year), a bound");
  }

  @Test
  void aBoundThatIsPickedSaysWhatItIs() {
    Shown pump = Shown.of(PUMP, "ContinuousMonitoring");

    assertThat(pump.decisions())
        .containsExactly("monitor", "monitor", "monitor", "replace", "replace");
    assertThat(pump.lines(Tile.POLICY)).anyMatch(it -> it.startsWith("This is a bound"));
  }

  @Test
  void theCraneIsRepairedWhereItsRulesSaySo() {
    assertThat(Shown.of(solved(Drawn.example("crane")), "").decisions())
        .containsExactly("inspect after 5.3 months", "repair", "repair", "replace", "replace");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rate 0.015            | rate 0.016            | stale: inspect after 14 days
          minimize average cost | maximize availability | stale: inspect after 14 days
          after 14.315          | after 20              | stale: inspect after 20 days
          Check after 14.315    | Polish                | –
          rate 0.015            | rate speed            | –
          """)
  void aPolicyThatNoLongerAnswersShowsNoValue(String before, String after, String whenGood) {
    Shown pump = Shown.of(PUMP.replace(before, after), "SequentialInspection");

    assertThat(pump.decisions().get(1)).isEqualTo(whenGood);
    assertThat(pump.decisions()).allMatch(it -> it.startsWith("stale: ") || it.equals("–"));
    assertThat(pump.lines(Tile.POLICY).get(0)).containsIgnoringCase("out of date");
    assertThat(pump.lines(Tile.POLICY)).noneMatch(it -> it.contains("32.2"));
    assertThat(pump.lines(Tile.RANKING)).noneMatch(it -> it.contains("32.2"));
  }

  @Test
  void aStateThatCannotBeReachedGetsNoDecision() {
    String text = PUMP.replace("failed state Broken", "failed state Broken state Spare");

    assertThat(Shown.of(text, "").decisions()).hasSize(6).endsWith("–");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "failure { running cost 50 }",
        "failure { running cost by state { E: 50, else: 60 } }"
      })
  void eachCellIsWhatTheEngineCharges(String failure) {
    String text = COSTLY.formatted(failure);
    Blueprint engine = Drawn.solved(text, "run_to_failure").result().subject().blueprint();
    Shown table = Shown.of(text, "");
    for (State state : table.component.getStates()) {
      int number = table.component.getStates().indexOf(state);
      Circumstances here = Circumstances.of(number, state.isFailed());
      assertCharged(
          table.cell(state, "running"),
          state.isFailed() ? engine.costs().failedRunning() : engine.costs().running(),
          here);
      for (var look : engine.inspections()) {
        assertCharged(table.cell(state, "cost." + look.name()), look.cost(), here);
        assertCharged(table.cell(state, "takes." + look.name()), look.duration(), here);
      }
      for (var remedy : engine.remedies()) {
        Tile cost = table.cell(state, "cost." + remedy.name());
        Tile takes = table.cell(state, "takes." + remedy.name());
        if (remedy.isAllowedIn(engine.wearing(), number, state.isFailed())) {
          assertCharged(cost, remedy.terms().cost(), here);
          assertCharged(takes, remedy.terms().duration(), here);
        } else {
          assertThat(List.of(cost, takes))
              .allMatch(it -> it.text().equals("not allowed") && it.slot().isEmpty());
        }
      }
      if (state.isFailed()) {
        assertThat(table.cell(state, "running").slot()).as("shared by E and F").isEmpty();
      }
    }
  }

  private static void assertCharged(Tile cell, Figure figure, Circumstances here) {
    assertThat(Double.parseDouble(cell.text()))
        .as("%s in state %d", cell.key(), here.state())
        .isCloseTo(figure.at(here), within(0.0));
  }
}

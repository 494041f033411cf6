package org.patina.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.patina.diagram.scene.Figure;
import org.patina.diagram.scene.Point;
import org.patina.diagram.scene.Shape;
import org.patina.editing.Address;
import org.patina.engine.Refusal;
import org.patina.lang.Language;

/** Placing and routing. */
class GraphTest {
  /** A chain to a failure, with more transitions at random: forward, back, twice and to itself. */
  private static String random(Random dice, int states, int more) {
    var text = new StringBuilder("time unit day component C {\n");
    List<String> names = new ArrayList<>();
    for (int at = 0; at < states; at++) {
      names.add("S" + at + (dice.nextInt(8) == 0 ? "_with_a_very_long_name_indeed" : ""));
      text.append(at > 0 && (at == states - 1 || dice.nextInt(12) == 0) ? "failed " : "");
      text.append("state " + names.get(at) + "\n");
    }
    Supplier<String> any = () -> names.get(dice.nextInt(states));
    for (int at = 1; at < states + more; at++) {
      String ends =
          at < states
              ? names.get(at - 1) + " -> " + names.get(at)
              : any.get() + " -> " + (dice.nextBoolean() ? any.get() : names.get(states - 1));
      text.append(
          ends
              + (dice.nextInt(6) == 0 ? " probability min(1, age / 12345.678)\n" : " rate 0.01\n"));
    }
    text.append("repair Mend { from " + any.get() + ", " + any.get() + " to " + any.get() + " }\n");
    return text + "replace Renew }";
  }

  @Test
  void randomGraphsAreTidyAsArranged() {
    for (int seed = 0; seed < 60; seed++) {
      var dice = new Random(seed);
      int states = 1 + dice.nextInt(seed % 10 == 0 ? 60 : 14);
      Drawn drawn = Drawn.of(random(dice, states, dice.nextInt(states + 2)));
      assertThat(Tidiness.faults(drawn)).as("seed %d", seed).isEmpty();
      assertThat(drawn.all(Figure.Role.NODE)).hasSize(states);
    }
  }

  @Test
  void arrowsGoRoundStatesWhereverTheyAreMoved() {
    for (int seed = 0; seed < 40; seed++) {
      var dice = new Random(seed);
      Drawn drawn = Drawn.of(random(dice, 2 + dice.nextInt(seed % 10 == 0 ? 50 : 10), 6));
      List<Integer> cells =
          new ArrayList<>(IntStream.range(0, 2 * drawn.diagram().states().size()).boxed().toList());
      Collections.shuffle(cells, dice);
      Map<String, Point> places = new HashMap<>();
      for (String state : drawn.diagram().states()) {
        int cell = cells.get(places.size());
        int row = cell / 5;
        places.put(
            state,
            new Point(cell % 5 * 290 + dice.nextInt(50) - 700, row * 190 + dice.nextInt(50)));
      }
      assertThat(Tidiness.faults(drawn.at(new Positions(places)))).as("seed %d", seed).isEmpty();
    }
  }

  @Test
  void twoHundredStatesFoldIntoRowsTheSameWayEachTime() {
    String text = random(new Random(1), 200, 201);
    Drawn drawn = Drawn.of(text);
    assertThat(Tidiness.faults(drawn)).isEmpty();
    assertThat(drawn.scene().bounds().width() / drawn.scene().bounds().height())
        .isBetween(0.8, 1.7);
    assertThat(Drawn.of(text).scene()).isEqualTo(drawn.scene());
  }

  @Test
  void statesOnTopOfEachOtherOrFarApartStillDraw() {
    Drawn drawn = Drawn.of(Drawn.example("crane"));
    for (double apart : List.of(0.0, 3.0, 60.0, 2_400_000.0)) {
      Map<String, Point> places = new HashMap<>();
      drawn
          .diagram()
          .states()
          .forEach(
              it -> places.put(it, new Point(apart * places.size(), apart * (places.size() % 2))));
      Drawn moved = drawn.at(new Positions(places));
      assertThat(moved.all(Figure.Role.ARROW)).hasSameSizeAs(drawn.all(Figure.Role.ARROW));
      assertThat(moved.scene().toString()).doesNotContain("NaN", "Infinity");
    }
  }

  @Test
  void parallelBackwardAndSelfTransitionsEachHaveAnArrowAndALabel() {
    Drawn drawn =
        Drawn.of(
            "component C { step 1 state A state B A -> B rate 1 A -> B probability 0.2 B -> A rate 3 B -> B rate 4 }");
    assertThat(Tidiness.faults(drawn)).isEmpty();
    assertThat(drawn.all(Figure.Role.ARROW))
        .map(it -> Set.copyOf(it.line()))
        .hasSize(4)
        .doesNotHaveDuplicates();
    assertThat(drawn.words()).map(Shape.Words::text).contains("1", "p = 0.2", "3", "4");
  }

  @Test
  void oneTransitionPastedHundredsOfTimesStaysNearItsStates() {
    Drawn drawn = Drawn.of("component C { state A state B" + " A -> B rate 1".repeat(300) + " }");
    assertThat(drawn.all(Figure.Role.ARROW)).hasSize(300);
    assertThat(drawn.scene().bounds().height()).isLessThan(600);
  }

  @Test
  void thePumpReadsFromLeftToRightAboveItsFailure() {
    Drawn pump = Drawn.of(Drawn.example("pump"));
    List<Point> row =
        Stream.of("New", "Good", "Worn", "Poor").map(it -> pump.node(it).box().centre()).toList();
    assertThat(row.stream().map(Point::x).toList()).isSorted().doesNotHaveDuplicates();
    assertThat(row).map(Point::y).containsOnly(row.get(0).y());
    assertThat(pump.node("Broken").box().y()).isGreaterThan(pump.node("New").box().bottom());
  }

  @Test
  void actionArrowsLeadToTheirStateAndCanBeHidden() {
    String text = Drawn.example("pump");
    Address overhaul = Address.action("Pump", "Overhaul");
    Drawn shown = Drawn.of(text);
    assertThat(shown.of(overhaul))
        .filteredOn(it -> it.role() == Figure.Role.ARROW)
        .hasSize(4)
        .allMatch(
            it -> shown.node("New").box().grown(3).contains(it.line().get(it.line().size() - 1)));
    Drawn hidden = Drawn.of(text, Optional.empty(), new Look(false, false));
    assertThat(hidden.of(overhaul)).isNotEmpty().noneMatch(it -> it.role() == Figure.Role.ARROW);
  }

  @Test
  void aNewStateGetsAFreePlaceNearItsNeighbourAndTheOthersStay() {
    String pump = Drawn.example("pump");
    Positions known = Drawn.of(pump).diagram().arranged();
    Drawn more =
        Drawn.of(pump.replace("  downtime", "state Odd state Lone New -> Odd rate 1 downtime"));
    Positions all = more.diagram().completed(known.with(Map.of("Gone", new Point(0, 0))));
    assertThat(all.byState()).containsAllEntriesOf(known.byState()).hasSize(7);
    assertThat(all.byState().get("Odd").distanceTo(all.byState().get("New"))).isLessThan(230);
    assertThat(Tidiness.faults(more.at(all))).isEmpty();
  }

  @Test
  void tenThousandStatesGetANotice() {
    String states =
        IntStream.range(0, 10_000).mapToObj(at -> "state S" + at).collect(Collectors.joining("\n"));
    Diagram diagram =
        Diagram.of(
            Language.parse("component C {" + states + "}"),
            "C",
            List.of(),
            Optional.empty(),
            Drawn.LIGHT);
    assertThat(new Drawn(diagram, diagram.scene(diagram.arranged())).text())
        .contains("Too large to draw", "10000 states");
    assertThatThrownBy(diagram::requireDrawable)
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("500 states");
  }
}

package org.patina.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.patina.diagram.scene.Figure;
import org.patina.editing.Address;
import org.patina.editing.Property;
import org.patina.editing.Slot;
import org.patina.lang.Language;
import org.patina.study.PatinaModel;

/** The pictures of systems, horizons and requirements. The policies are written out. */
class SystemPictureTest {
  private static final String ROLLER =
      """
      time unit month
      component Roller {
        step 1
        state Good
        state Worn { running cost 10 }
        state Rough { running cost 40 }
        failed state Stuck
        Good -> Worn probability 0.15
        Worn -> Rough probability 0.25
        Rough -> Stuck probability 0.3
        replace Swap { cost if failed then 900 else 200 }
      }
      """;
  private static final String LINE =
      ROLLER
          + """
          system Line {
            part Head: Roller
            part Idlers: 3 of Roller
            setup cost 400
          }
          study Together of Line {
            minimize average cost
            policy Mine {
              Head, Idlers in Stuck: Swap
              Head in Rough: Swap
              Idlers in Rough if at least 2 Idlers in Rough: Swap
              Head in Worn when stopped: Swap
              Idlers in Worn when stopped if Head in Good: wait
              Idlers in Worn, Rough when stopped: Swap
            }
          }
          """;

  @Test
  void partsShowTheirCountComponentAndStates() {
    Drawn drawn = Drawn.of(LINE);
    assertThat(drawn.on("Idlers"))
        .startsWith("Idlers 3 × Roller Good no running cost Worn 10 per month");
    assertThat(
            Drawn.text(List.of(drawn.label(new Slot(Address.system("Line"), Property.SETUP_COST)))))
        .isEqualTo("400 per stop");
    assertThat(Tidiness.faults(drawn)).isEmpty();
  }

  @Test
  void eachStateIsMarkedByTheFirstRulesThatFit() {
    Drawn drawn = Drawn.of(LINE, Drawn.solved(LINE, "Mine"));
    assertThat(drawn.on("Head"))
        .endsWith("Good leave Worn Swap if stopped anyway Rough must Swap Stuck must Swap");
    assertThat(drawn.on("Idlers"))
        .endsWith(
            "Good leave Worn depends on other parts Rough Swap if stopped else it depends Stuck must Swap");
    assertThat(drawn.text()).contains("The first rule that fits applies.");
    assertThat(Tidiness.faults(drawn)).isEmpty();
  }

  @Test
  void anOldResultSaysNothingOfANewPart() {
    Overlay fresh = Drawn.solved(LINE, "Mine");
    Drawn drawn =
        Drawn.of(
            LINE.replace("setup cost", "part Tail: Roller\n setup cost"),
            new Overlay(fresh.study(), fresh.result(), true));
    assertThat(drawn.on("Tail")).doesNotContain("leave", "Swap");
    assertThat(drawn.text()).contains("Out of date");
  }

  @Test
  void anyNumberOfPartsLiesTidilyOnAPage() {
    for (int count : List.of(0, 1, 8, 9, 100)) {
      String parts =
          IntStream.range(0, count)
              .mapToObj(at -> "part A_rather_long_name_for_part_" + at + ": 1000 of Roller\n")
              .collect(Collectors.joining());
      Drawn drawn = Drawn.of(ROLLER + "system Line {\n" + parts + "}");
      assertThat(drawn.all(Figure.Role.NODE)).hasSize(count);
      assertThat(Tidiness.faults(drawn)).isEmpty();
      assertThat(drawn.scene().bounds().width()).isLessThan(1500);
      assertThat(drawn.scene().bounds().height()).isLessThan(1700);
    }
  }

  @Test
  void faultyPartsAreDrawnWithTheirProblems() {
    Drawn drawn =
        Drawn.of(
            ROLLER + "system Line { part A: Gone\n part B: (1 / 0) of Roller\n part A: Roller }");
    assertThat(drawn.on("A")).contains("Gone");
    assertThat(drawn.node("A").tip()).contains("Error");
    assertThat(drawn.text()).contains("no states to show", "Not drawn", "part A: Roller");
    assertThat(Tidiness.faults(drawn)).isEmpty();
  }

  @Test
  void aLongChainSharesBoxesWhereThePolicyIsTheSame() {
    var text = new StringBuilder("component C { step 1\n");
    for (int at = 1; at < 12; at++) {
      text.append("state S%d\n S%d -> S%d probability 0.2\n".formatted(at, at, at + 1));
    }
    text.append(
        """
        failed state S12
        replace Swap { cost 1 } }
        system Line { part A: C }
        study Long of Line { minimize average cost
          policy Mine {
            A in S10, S11, S12: Swap
            A in S7, S8, S9 when stopped: Swap
          }
        }
        """);
    assertThat(Drawn.of(text.toString(), Drawn.solved(text.toString(), "Mine")).on("A"))
        .endsWith(
            "S1 to S6 leave S7 to S9 Swap if stopped anyway S10 to S11 must Swap S12 must Swap");
  }

  @Test
  void aPartKeepsItsPlaceWhenItIsRenamed() {
    var places = new Placements();
    places.reset(LayoutFile.parse("Line.Head 300 80\nRoller.Good 60 60\n"));
    places.follow(Language.parse(LINE).model().orElseThrow());
    String renamed = LINE.replace("Head", "Drive");
    places.follow(Language.parse(renamed).model().orElseThrow());
    assertThat(places.inUse().text()).endsWith("\nLine.Drive 300 80\nRoller.Good 60 60\n");
    Drawn drawn = Drawn.of(renamed);
    Drawn placed = drawn.at(drawn.diagram().completed(places.inUse().of("Line")));
    assertThat(placed.node("Drive").box().centre().y()).isEqualTo(80);
    assertThat(Tidiness.faults(placed)).isEmpty();
  }

  @Test
  void tilesTellOfPartsToo() {
    var tiles =
        new Tiles(
            Language.parse(LINE).model().orElseThrow(),
            PatinaModel.read(LINE),
            List.of(),
            any -> false);
    Tile idlers = tiles.of(Address.part("Line", "Idlers")).orElseThrow();
    assertThat(idlers.part(Tile.COUNT).orElseThrow().text()).isEqualTo("3 ×");
    assertThat(idlers.parts(Tile.STOP))
        .extracting(Tile::text)
        .containsExactly("Good", "Worn", "Rough", "Stuck");
    assertThat(tiles.of(Address.system("Line")).orElseThrow().part(Tile.SETUP).orElseThrow().text())
        .endsWith("400 per stop");
  }

  @Test
  void aStateSaysHowItsDecisionChangesNearTheEnd() {
    String text =
        ROLLER
            + """
            study Ending of Roller {
              minimize total cost over 2 years
              policy Mine {
                in Worn with 1 to 5 steps left: monitor
                in Rough with 1 step left: monitor
                in Good with 30 to 40 steps left: Swap
                in Good: monitor
                in Worn, Rough, Stuck: Swap
              }
            }
            """;
    Drawn drawn = Drawn.of(text, Drawn.solved(text, "Mine"));
    assertThat(drawn.on("Good")).endsWith("monitor");
    assertThat(drawn.on("Worn")).endsWith("replace not in last 5 steps");
    assertThat(drawn.on("Rough")).endsWith("replace not in last step");
    assertThat(drawn.on("Stuck")).endsWith("replace");
    assertThat(drawn.text()).contains("over 2 years");
    assertThat(Tidiness.faults(drawn)).isEmpty();
  }

  @Test
  void theCardSaysWhichRequirementsAreMet() {
    String text =
        """
        component Lamp { lifetime exponential(rate = 1 / 99)
          replace Swap { cost 1 takes 1 } }
        study Lit of Lamp {
          minimize average cost
          require availability >= 0.98
          require availability >= 0.995
          policy Mine {
            on failure: Swap
            otherwise: wait
          }
        }
        """;
    assertThat(Drawn.of(text, Drawn.solved(text, "Mine")).text())
        .contains(
            "Meets the availability of at least 98%: it has 99%",
            "Misses the availability of at least 99.5%: it has 99%");
  }
}

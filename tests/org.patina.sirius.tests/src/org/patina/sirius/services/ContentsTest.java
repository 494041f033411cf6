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

class ContentsTest {
  private final Contents contents = new Contents();
  @TempDir Path folder;
  private OpenFile file;

  @BeforeEach
  void open() throws IOException {
    file = OpenFile.of(folder, FAN);
  }

  @Test
  void aPieceIsTheSameObjectEachTimeAndKnowsItsHolder() {
    EObject worn = file.state("Worn");
    List<EObject> cost = contents.piece(worn, "cost");

    assertThat(captions(cost)).containsExactly("6 EUR per day");
    assertThat(contents.piece(worn, "cost")).isEqualTo(cost);
    assertThat(contents.piece(worn, "cos")).isEmpty();
    assertThat(contents.piece(worn, "decision")).isEmpty();
    assertThat(contents.holder(cost.get(0))).isSameAs(worn);
    assertThat(contents.holder(worn)).isSameAs(worn);
  }

  @Test
  void theCardsHaveALineForEachValue() {
    List<EObject> cards = contents.cards(file.component());

    assertThat(captions(cards))
        .containsExactly("component Fan", "replace Swap", "Parameters", "study Plan");
    assertThat(cards.stream().map(it -> captions(contents.pieces(it, "line."))))
        .containsExactly(
            List.of("downtime cost: 0", "failure cost: 0"),
            List.of("cost in Broken: 400", "cost otherwise: price", "takes: 0"),
            List.of("price = 100"),
            List.of("minimize average cost", "2 strategies"));
    assertThat(captions(contents.pieces(file.component(), "gist.")))
        .containsExactly("3 states, 2 transitions", "replace Swap");
  }

  @Test
  void whatCannotBeDrawnIsListedOnACard() {
    file.reload(
        fan("Worn -> Broken", "Worn -> Gone", "failed state", "state Good\n  failed state"));

    assertThat(captions(contents.drawnStates(file.component())))
        .containsExactly("Good", "Worn", "Broken");
    assertThat(captions(contents.drawnTransitions(file.component()))).containsExactly("0.10");
    EObject strays = contents.cards(file.component()).get(0);
    assertThat(captions(lines(strays))).containsExactly("state: Good", "Worn -> Gone rate 0.20");
  }

  @Test
  void thePolicyLayerSaysHowToGetAPolicyAndThenShowsIt() {
    assertThat(captions(contents.policyCards(file.component())))
        .containsExactly("No policy is stored yet");
    new Solving().solve(file.model());
    assertThat(captions(contents.policyCards(file.component())))
        .containsExactly("RunToFailure in study Plan", "Stored policies");
  }

  @Test
  void anActionsArrowsLeadFromWhereItIsAllowed() {
    file.reload(
        fan("replace Swap {", "repair Oil { from Worn to Good }\n  replace Swap { from Broken"));

    assertThat(contents.actionArrows(file.component()).stream().map(this::ends))
        .containsExactly(List.of("Worn", "Oil", "Good"), List.of("Broken", "Swap", "Good"));
  }

  private List<String> ends(EObject arrow) {
    return captions(
        List.of(contents.arrowEnd(arrow, true), arrow, contents.arrowEnd(arrow, false)));
  }

  @Test
  void eachCellIsInItsStatesRowAndItsOwnColumn() {
    assertThat(contents.cells(file.component()).stream().map(this::placed))
        .hasSize(12)
        .contains(
            List.of("Good", "Running cost\nEUR per day", "2"),
            List.of("Worn", "Swap\ncost, EUR", "price"),
            List.of("Broken", "Swap\ncost, EUR", "400"),
            List.of("Broken", "Swap\ntakes, days", "0"),
            List.of("Worn", "Stored policy", "–"));
    assertThat(contents.column(file.state("Worn"))).isEmpty();
  }

  private List<String> placed(EObject cell) {
    return captions(List.of(contents.holder(cell), contents.column(cell).get(0), cell));
  }

  @Test
  void wholePartsAndParametersMayBeSelectedButNoOtherLines() {
    assertThat(captions(contents.selectable(piece(file.state("Worn"), "cost"))))
        .containsExactlyInAnyOrder(
            "component Fan",
            "Good",
            "Worn",
            "Broken",
            "0.10",
            "0.20",
            "replace Swap",
            "study Plan",
            "price = 100");
  }

  /** Sirius asks about a figure once more before it takes it away. */
  @Test
  void whatHasBeenDeletedShowsNothing() {
    EObject worn = file.state("Worn");
    EObject cell = piece(worn, "cell.running");
    EObject arrow = piece(file.component().getActions().get(0), "arrow.Worn.Good");
    new Tools().erase(worn);

    assertThat(contents.pieces(worn, "")).isEmpty();
    assertThat(contents.column(cell)).isEmpty();
    assertThat(contents.arrowEnd(arrow, true)).isNull();
  }

  @Test
  void aSystemShowsItsPartsAndEachLeadsToItsComponent() {
    file.reload(SIGN.replace("  setup", "  part Lost: Bulp\n  setup"));
    List<EObject> chain = contents.pieces(file.part(), "stop.");

    assertThat(captions(contents.drawnParts(file.system()))).containsExactly("Bulbs", "Lost");
    assertThat(captions(contents.cards(file.system())))
        .containsExactly("system Sign", "study Visits");
    assertThat(captions(chain)).containsExactly("Lit", "Dark");
    assertThat(contents.componentOf(chain.get(1))).isSameAs(file.component());
    assertThat(contents.hasComponent(file.part())).isTrue();
    assertThat(contents.hasComponent(file.system().getParts().get(1))).isFalse();
  }
}

package org.patina.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.patina.editing.live.Revision;
import org.patina.engine.Refusal;
import org.patina.lang.Document;
import org.patina.lang.edit.TextEdit;
import org.patina.model.Named;
import org.patina.model.Rule;
import org.patina.model.State;
import org.patina.model.Transition;

/** A live model follows a text with the fewest changes, and keeps its objects. */
class LiveFollowTest {
  private static final String TEXT =
      """
      param price = 5
      component Pump {
        state New
        state Worn
        state Poor
        failed state Broken
        New -> Worn rate 1
        Worn -> Poor rate 1
        Poor -> Broken rate 3 * age
        inspect Look { signals ok, bad New reads [0.1, 0.2, 0.7] }
        replace Swap { cost price from Worn, Poor }
      }
      study Plan of Pump {
        policy Mine {
          in New: wait
          in Worn: Look
          otherwise: Swap
        }
      }
      """;

  /** The features that change, then pairs of an old and a new piece of text. */
  static Stream<Arguments> changes() {
    return Stream.of(
        change("", "state New", "state New // fine\n"),
        change("value", "= 5", "= 6"),
        change("value value value", "0.1, 0.2, 0.7", "0.2, 0.3, 0.5"),
        change("name", "price", "fee"),
        change("name", "Pump", "Fan"),
        change("name", "Worn", "Used"),
        change("name", "Swap", "Renew"),
        change("name", "Plan", "Scheme"),
        change("name", "Mine", "Ours"),
        change("name name name", "Pump", "Fan", "New", "Fresh", "Worn", "Used"),
        change("states", "state Worn", "state Good state Worn"),
        change("states", "state New\n  state Worn", "state Worn state New"),
        change("states", "state New\n", "", "state Broken", "state Broken state New"),
        change(
            "states name", "state New\n", "", "state Broken", "state Broken state New", "New", "Z"),
        change("transitions", "New -> Worn rate 1", "", "3 * age", "3 * age New -> Worn rate 1"),
        change("transitions", "New -> Worn rate 1", ""),
        change("target", "New -> Worn", "New -> Poor"),
        change("source target", "New -> Worn", "Poor -> New"),
        change("target", "New -> Worn", "New -> Nowhere"),
        change("symbol", "age", "level"),
        change("allowedFrom", "Worn, Poor", "Poor, Worn"),
        change("", "Worn, Poor", "Worn, Poor, Worn"),
        change("rules", "in New: wait", "", "Worn: Look", "Worn: Look in New: wait"),
        change("decision", "in New: wait", "in New: Look"),
        change("duration", "cost price", "cost price takes 2 + price"));
  }

  private static Arguments change(String features, String... pairs) {
    String text = TEXT;
    for (int i = 0; i < pairs.length; i += 2) {
      text = text.replace(pairs[i], pairs[i + 1]);
    }
    return Arguments.of(features, text);
  }

  @ParameterizedTest
  @MethodSource("changes")
  void changesOnlyWhatDiffers(String features, String text) {
    var live = new Live(TEXT);
    live.follow(text);
    assertThat(
            live.heard.stream()
                .map(it -> ((EStructuralFeature) it.getFeature()).getName())
                .collect(Collectors.joining(" ")))
        .isEqualTo(features);
  }

  @Test
  void aStateAddedElsewhereIsNotTheOneThatWent() {
    var live = new Live("component C { state A state B }");
    State gone = live.named(State.class, "A");
    live.follow("component C { state B state Z }");
    assertThat(gone.eContainer()).isNull();
  }

  @Test
  void keepsNamesThatLeadNowhere() {
    String text =
        "component C { A -> B rate f(x) + min(age, 1) } study S of D { policy P { in X, Y, X: Go } }";
    var live = new Live(text);
    live.follow(text + " ");
    assertThat(live.heard).isEmpty();
    assertThat(live.first(Transition.class).getSource().getName()).isEqualTo("A");
    live.follow(text.replace("{ A", "{ state A A"));
    assertThat(live.first(Transition.class).getSource()).isSameAs(live.first(State.class));
  }

  @Test
  void takesBackDirectEdits() {
    var live = new Live(TEXT);
    List<State> states = live.all(State.class);
    states.get(0).setName("Other");
    Live.list(states.get(0).eContainer(), states.get(0).eContainingFeature()).move(3, 0);
    live.first(Transition.class).setTarget(null);
    live.first(Transition.class).setValue(null);
    live.follow(TEXT);
    assertThat(live.all(State.class)).isEqualTo(states);
  }

  @Test
  void leavesTheModelAloneAtASyntaxError() {
    var live = new Live(TEXT);
    assertThatThrownBy(() -> live.follow("component {")).isInstanceOf(Refusal.class);
    assertThat(live.heard).isEmpty();
  }

  @Test
  void keepsEachOfManyShuffledLines() {
    List<String> lines = new ArrayList<>();
    IntStream.range(0, 200)
        .forEach(
            i ->
                lines.addAll(
                    List.of("state S" + i, "S" + i + " -> S" + (i + 1) % 200 + " rate 1")));
    var live = new Live("component C {\n" + String.join("\n", lines) + "}");
    Collections.shuffle(lines, new Random(1));
    live.follow("component C {\n" + String.join("\n", lines) + "}");
    assertThat(live.heard).isNotEmpty().allMatch(it -> it.getEventType() == Notification.MOVE);
  }

  static Stream<String> texts() {
    return Stream.concat(Texts.EXAMPLES.stream(), Stream.of("everything"));
  }

  /** The shadow knows which parts a gesture leaves, and what it calls them. */
  @ParameterizedTest
  @MethodSource("texts")
  void followsAnyGesture(String name) {
    for (int round = 0; round < Integer.getInteger("patina.rounds", 1); round++) {
      var random = new Random(name.hashCode() + 7919L * round);
      var live = new Live(name.equals("everything") ? Texts.EVERYTHING : Texts.example(name));
      for (int step = 0; step < 10; step++) {
        step(live, random);
      }
    }
  }

  private static void step(Live live, Random random) {
    Revision before = live.revision;
    Document document = before.document();
    var shadow = new Shadow(Texts.model(document));
    Moves.Move move = new Moves(random, Texts.model(document), shadow).next();
    if (!move.allowed()) {
      return;
    }
    Change change = Gestures.apply(document, move.gesture());
    String text = TextEdit.apply(document.text(), change.edits());
    List<EObject> parts =
        live.all(EObject.class).stream()
            .filter(it -> it instanceof Named || it instanceof Transition || it instanceof Rule)
            .toList();

    live.follow(text);
    live.undo();
    assertThat(before.withEditsOf(live.model)).isSameAs(before.text());
    live.revision = before;
    live.follow(text);

    var result = Texts.model(live.revision.document());
    move.effect()
        .accept(
            change
                .subject()
                .map(it -> new Addresses(result).find(it).orElseThrow())
                .orElse(result));
    for (EObject part : parts) {
      EObject written = before.written(part).orElseThrow();
      assertThat(part.eResource() == null)
          .as("%s on %s", move.gesture(), part)
          .isEqualTo(shadow.hasLost(written));
      if (part instanceof Named named && !shadow.hasLost(written)) {
        assertThat(named.getName()).isEqualTo(shadow.of((Named) written).getName());
      }
    }
  }
}

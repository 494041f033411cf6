package org.patina.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.patina.editing.live.Revision;
import org.patina.lang.problem.Lines;
import org.patina.model.Model;
import org.patina.model.PatinaPackage.Literals;

/**
 * Any direct edits of a live model give a text that reads as that model, and that keeps the
 * comments and the lines of all else. The system property {@code patina.rounds} asks for more.
 */
class LiveSequenceTest {
  private static final int SAVES = 6;

  /** The kinds of line that {@link Texts#EVERYTHING} lacks. */
  private static final String MORE =
      """
      model "More"
      param a = (1 + 2) * -(3) ^ 2
      param b = if not (a > 1 or false) then min((a), 2 days) else 5% per year
      component Dike {
        wear gamma(shape = 0.50, scale = (a))
        fails at 10
        levels 20
        repair Raise {
          to level 1
          at most 1 time
        }
      }
      component Fan {
        state A
        state B
        replace New {
          from A
          from B
          cost by state {
            A: 1,
            B: 2,
            else: 3
          }
        }
      }
      system Both {
        part one: Dike
        part two: Fan
        setup cost 3
      }
      study High of Dike {
        with a = 1
        with b = 2
        minimize total cost over 50 at 3% per year at the end cost 2
        require availability >= 0.9
        strategy control_limit()
        @solved(value = -1, strategy = control_limit(x = true), set a = 1)
        policy P {
          in level 1, 2 to 4: monitor
          below 3: wait
          above 3: Raise
          every 5: Raise
        }
      }
      study Low of Fan {
        choose a from [
          1,
          2,
          3
        ]
        maximize availability
        policy Q {
          when expected by state { A: 1, else: 2 } > 1: New
          in Nowhere: Nothing
        }
      }
      data Log of Fan {
        columns(unit = "id", time = "t")
        codes {
          "a": A,
          "b": B
        }
        years 2000 to 2013
        sheet "S"
        decimal comma
        dates start with month
        ages in months
        missing "0", "n/a"
        ranges { 70 to 100: A, -5 to 70: B }
        failure times exact
        split at repairs
      }
      """;

  static Stream<Arguments> texts() {
    Texts.Layout[] layouts = Texts.Layout.values();
    return Stream.concat(
        Texts.EXAMPLES.stream()
            .map(
                name -> Arguments.of(name, layouts[Texts.EXAMPLES.indexOf(name) % layouts.length])),
        Stream.of("everything", "more", "system")
            .flatMap(name -> Stream.of(layouts).map(it -> Arguments.of(name, it))));
  }

  @ParameterizedTest
  @MethodSource("texts")
  void holdsForAnyEdits(String name, Texts.Layout layout) {
    String text =
        switch (name) {
          case "everything" -> Texts.EVERYTHING;
          case "system" -> Texts.system();
          case "more" -> MORE;
          default -> Texts.example(name);
        };
    for (int round = 0; round < Integer.getInteger("patina.rounds", 1); round++) {
      var random = new Random(new SplittableRandom((name + layout).hashCode() + round).nextLong());
      var live = new Live(layout.of(text, random));
      var meddling = new Meddling(live, random);
      for (int save = 0; save < SAVES; save++) {
        for (int edit = 0; edit < (save % 2 == 0 ? 1 : 12); edit++) {
          meddling.next();
        }
        save(live, layout);
      }
    }
  }

  private static void save(Live live, Texts.Layout layout) {
    Revision before = live.revision;
    // In this layout, the keywords of a line may stand some lines from its value.
    BitSet lost = lostLines(live, layout == Texts.Layout.COMMENTS_EVERYWHERE ? 12 : 0);
    long touched = touchedLines(live);
    String text = live.saved();
    String story = before.text() + "\ngave\n" + text;

    live.follow(text);
    assertThat(live.heard).as(story).isEmpty();
    var lines = new Lines(before.text());
    List<String> comments = comments(live.revision, any -> true);
    assertThat(comments)
        .as(story)
        .containsAll(comments(before, it -> !lost.get(lines.line(it.getTotalOffset()))));
    assertThat(comments.stream().filter(it -> it.matches("(?s).*c\\d+.*")))
        .as(story)
        .doesNotHaveDuplicates();
    if (layout == Texts.Layout.WINDOWS_WITH_TABS) {
      assertThat(text.replace("\r\n", "")).as(story).doesNotContain("\n", "\r");
    }
    if (layout != Texts.Layout.COMMENTS_EVERYWHERE) {
      List<String> changed =
          new ArrayList<>(before.text().lines().filter(it -> !it.isBlank()).toList());
      text.lines().forEach(changed::remove);
      assertThat((long) changed.size()).as(story).isLessThanOrEqualTo(lost.cardinality() + touched);
    }
  }

  /** The numbers of the lines that held something which has been taken out. */
  private static BitSet lostLines(Live live, int margin) {
    List<INode> nodes = new ArrayList<>();
    for (EObject part : EcoreUtil2.eAllContentsAsList(Texts.model(live.revision.document()))) {
      if (live.revision.live(part).orElseThrow().eResource() == null) {
        nodes.add(NodeModelUtils.findActualNodeFor(part));
      }
    }
    for (Notification change : live.heard) {
      var feature = (EStructuralFeature) change.getFeature();
      boolean name = feature instanceof EReference link && !link.isContainment();
      if ((name && change.getEventType() == Notification.REMOVE)
          || Boolean.FALSE.equals(change.getNewValue())
          || (feature == Literals.NUMBER_LITERAL__UNIT && change.getNewValue() == null)) {
        live.revision
            .written((EObject) change.getNotifier())
            .ifPresent(owner -> nodes.addAll(NodeModelUtils.findNodesForFeature(owner, feature)));
      }
    }
    var lost = new BitSet();
    nodes.forEach(
        it -> lost.set(Math.max(0, it.getStartLine() - margin), it.getEndLine() + margin + 1));
    return lost;
  }

  /** Each change may alter its own line and that of a comma or brace, and a name its uses. */
  private static long touchedLines(Live live) {
    List<Object> renamed =
        live.heard.stream()
            .filter(it -> it.getFeature() == Literals.NAMED__NAME)
            .map(Notification::getNotifier)
            .toList();
    return 2L * live.heard.size()
        + live.all(EObject.class).stream()
            .flatMap(it -> it.eCrossReferences().stream())
            .filter(renamed::contains)
            .count();
  }

  private static List<String> comments(Revision revision, Predicate<ILeafNode> wanted) {
    Model model = Texts.model(revision.document());
    return Texts.leaves(model).stream()
        .filter(leaf -> leaf.isHidden() && leaf.getText().startsWith("/") && wanted.test(leaf))
        .map(leaf -> leaf.getText().strip())
        .toList();
  }
}

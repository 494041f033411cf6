package org.patina.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.patina.engine.solving.Strategies;
import org.patina.lang.Document;
import org.patina.lang.Language;
import org.patina.lang.edit.TextEdit;
import org.patina.lang.problem.Problem;
import org.patina.lang.validation.Validator;
import org.patina.model.Model;

/** Models to edit, and other ways to lay them out. */
final class Texts {
  static final List<String> EXAMPLES =
      List.of("bearing", "carbonation", "crane", "dike", "gearbox", "pump", "valve");

  /** Has every kind of line and of reference, with keywords as names. */
  static final String EVERYTHING =
      """
      time unit day
      param value = 3 in [1, 5]
      param times = value * 2
      param spare = 1
      param end = 2
      def total(over) = over + times
      component system {
        step 1
        used 8 hours per day
        state start { running cost 1 }
        state wear
        state step
        failed state failure
        start -> wear probability 0.1
        wear -> step probability 0.1
        step -> failure rate 0.2
        running cost by state { wear: 2, else: 1 }
        failure { cost total(4) counted from step start }
        inspect signal {
          online
          signals above, below
          start reads [0.9, 0.1]
          wear reads [0.5, 0.5]
          step reads [0.2, 0.8]
        }
        inspect inspect
        repair repair {
          from wear, step
          to { start: 0.5, wear: 0.5 }
          setting most in [0, 1]
          cost 1 + by state { wear, step: 4, else: 5 } * most
          at most 2 times
        }
        repair set { from step to wear }
        replace replace { takes by state { start: 1, wear, step: 2, failure: 3 } delay 2 idle }
      }
      study on of system {
        with spare = 2, end = 3
        choose value from [1, 2]
        minimize discounted cost at 5% per year
        strategy periodic_inspection(longest = 50)
        policy when {
          in wear after 1 repair: replace
          in wear, step from age 3: repair(most = 0.5)
          in start: inspect after 4
          at age 100: inspect then replace
          otherwise: replace
        }
        policy chance {
          on signal above: signal after 2
          when chance of wear, step >= 0.5: replace
          otherwise: replace
        }
        @solved(strategy = run_to_failure, choose value = 1, value = 2, inputs = "0")
        policy RunToFailure {
          on failure: replace
          when chance of start < 0.5: replace
          otherwise: wait
        }
      }
      data file of system {
        file "a.csv"
        codes { "w": wear, "a": above }
        ranges { 70 to 100: wear, -5 to 70: above }
        fit spare, end
      }
      """;

  /** How the words of a text are spaced. */
  enum Layout {
    AS_WRITTEN,
    WINDOWS_WITH_TABS,
    ONE_LINE,
    TIGHT,
    COMMENTS_AT_LINE_ENDS,
    COMMENTS_EVERYWHERE;

    String of(String text, Random random) {
      int[] count = {0};
      return switch (this) {
        case AS_WRITTEN -> text;
        case WINDOWS_WITH_TABS -> text.strip().replace("  ", "\t").replace("\n", "\r\n");
        case ONE_LINE -> String.join(" ", words(text));
        case TIGHT -> String.join(" ", words(text)).replaceAll(" ?([{}(),:\\[\\]]) ?", "$1");
        case COMMENTS_AT_LINE_ENDS ->
            text.lines()
                .map(line -> line + " // c" + count[0]++ + "\n")
                .collect(Collectors.joining());
        case COMMENTS_EVERYWHERE ->
            words(text).stream()
                .map(
                    word ->
                        word + GAPS.get(random.nextInt(GAPS.size())).replace("#", "c" + count[0]++))
                .collect(Collectors.joining());
      };
    }
  }

  private static final List<String> GAPS =
      List.of(" ", "\n", " /* # { */ ", " // # }\n", "\n\n  // #\n  ", " /* #\n */ ", "\n/* # */");

  private Texts() {}

  static String example(String name) {
    return read("examples/" + name + ".patina");
  }

  /** A system and a horizon, with every form of their rules. */
  static String system() {
    return read("tests/org.patina.lang.tests/samples/system.patina");
  }

  private static String read(String path) {
    try {
      return Files.readString(Path.of(System.getProperty("patina.root"), path));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Model model(Document document) {
    assertThat(document.model())
        .as("%s%n%s", document.syntaxProblems(), document.text())
        .isPresent();
    return document.model().orElseThrow();
  }

  static String after(String text, Gesture... gestures) {
    String now = text;
    for (Gesture gesture : gestures) {
      now = TextEdit.apply(now, Gestures.apply(Language.parse(now), gesture).edits());
    }
    return now;
  }

  static List<Problem> problems(Document document) {
    return Validator.check(model(document), Strategies.installed().declarations(), Map.of());
  }

  static List<ILeafNode> leaves(Model model) {
    List<ILeafNode> leaves = new ArrayList<>();
    NodeModelUtils.getNode(model).getRootNode().getLeafNodes().forEach(leaves::add);
    return leaves;
  }

  private static List<String> words(String text) {
    return leaves(model(Language.parse(text))).stream()
        .filter(leaf -> !leaf.isHidden())
        .map(ILeafNode::getText)
        .toList();
  }
}

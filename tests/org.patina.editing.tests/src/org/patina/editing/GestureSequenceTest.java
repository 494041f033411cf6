package org.patina.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.patina.engine.Refusal;
import org.patina.lang.Document;
import org.patina.lang.Language;
import org.patina.lang.edit.TextEdit;
import org.patina.model.Band;
import org.patina.model.Code;
import org.patina.model.Expression;
import org.patina.model.Model;
import org.patina.model.Named;
import org.patina.model.ParameterOverride;

/**
 * Any sequence of gestures leaves text that parses, means what a shadow model says and keeps the
 * comments of what remains; and undoing them all restores each byte. The system property {@code
 * patina.rounds} asks for more sequences.
 */
class GestureSequenceTest {
  private static final int GESTURES = 12;

  /** What may follow a part on its line and belong to it. */
  private static final Pattern TAIL =
      Pattern.compile("(?s)(?:[ \\t,]|/\\*.*?\\*/)*+(?://[^\\r\\n]*)?");

  /** What, beside the value itself, is part of a line. */
  private static final Set<String> KEYWORDS =
      Set.of(
          "step",
          "running",
          "downtime",
          "monitoring",
          "cost",
          "takes",
          "delay",
          "idle",
          "at",
          "most",
          "times",
          "time",
          "from",
          "with",
          "fit",
          "codes",
          "ranges");

  static Stream<Arguments> texts() {
    Stream<String> names =
        Stream.concat(Texts.EXAMPLES.stream(), Stream.of("everything", "everything", "empty"));
    int[] seed = {0};
    return names.flatMap(
        name ->
            Stream.of(Texts.Layout.values())
                // Each example gets two of the layouts, to keep this quick.
                .filter(
                    layout ->
                        !Texts.EXAMPLES.contains(name)
                            || Texts.EXAMPLES.indexOf(name) % 3 == layout.ordinal() % 3)
                .map(layout -> Arguments.of(name, layout, seed[0]++)));
  }

  @ParameterizedTest
  @MethodSource("texts")
  void holdsForAnySequence(String name, Texts.Layout layout, int seed) {
    String text =
        switch (name) {
          case "everything" -> Texts.EVERYTHING;
          case "empty" -> "// Nothing yet";
          default -> Texts.example(name);
        };
    for (int round = 0; round < Integer.getInteger("patina.rounds", 1); round++) {
      var random = new Random(new SplittableRandom(seed + 1000L * round).nextLong());
      run(layout.of(text, random), random);
    }
  }

  private static void run(String start, Random random) {
    Deque<List<TextEdit>> history = new ArrayDeque<>();
    Document document = Language.parse(start);
    for (int step = 0; step < GESTURES; step++) {
      document = step(document, random, history);
      if (start.contains("\r\n")) {
        assertThat(document.text().replace("\r\n", "")).doesNotContain("\n", "\r");
      }
    }
    String text = document.text();
    for (List<TextEdit> undo : history) {
      text = TextEdit.apply(text, undo);
    }
    assertThat(text).isEqualTo(start);
  }

  private static Document step(Document before, Random random, Deque<List<TextEdit>> history) {
    Model model = Texts.model(before);
    var shadow = new Shadow(model);
    Moves.Move move = new Moves(random, model, shadow).next();
    String story = move.gesture() + " on\n" + before.text();
    Change change;
    try {
      change = Gestures.apply(before, move.gesture());
    } catch (Refusal refusal) {
      assertThat(move.allowed()).as("%s%n%s", refusal.reason(), story).isFalse();
      return before;
    }
    assertThat(move.allowed()).as(story).isTrue();
    Document after = Language.parse(TextEdit.apply(before.text(), change.edits()));
    story += "\ngave\n" + after.text();
    Model result = Texts.model(after);
    move.effect()
        .accept(
            change
                .subject()
                .map(it -> new Addresses(result).find(it).orElseThrow())
                .orElse(result));

    assertThat(comments(result, any -> true))
        .as(story)
        .containsSubsequence(keptComments(before, shadow, move.gesture()))
        .doesNotHaveDuplicates();
    var actual = new Shadow(result);
    actual.normalise();
    shadow.normalise();
    assertThat(EcoreUtil.equals(actual.model, shadow.model)).as(story).isTrue();
    history.push(inverse(before.text(), change.edits()));
    return after;
  }

  /** All but those in or directly after what the shadow has lost. */
  private static List<String> keptComments(Document before, Shadow shadow, Gesture gesture) {
    Model model = Texts.model(before);
    List<ILeafNode> words = Texts.leaves(model).stream().filter(leaf -> !leaf.isHidden()).toList();
    var free = new BitSet();
    Set<String> lostNames = new HashSet<>();
    for (EObject part : EcoreUtil2.eAllContentsAsList(model)) {
      if (shadow.hasLost(part)) {
        INode node = NodeModelUtils.findActualNodeFor(part);
        boolean inLine =
            part instanceof Expression
                || part instanceof ParameterOverride
                || part instanceof Code
                || part instanceof Band;
        free(before.text(), words, node, inLine, free);
        if (part instanceof Named named) {
          lostNames.add(named.getName());
        }
      }
    }
    if (gesture instanceof Gesture.Fill fill) {
      lostNames.add(fill.slot().detail());
    }
    words.stream()
        .filter(word -> lostNames.contains(word.getText()))
        .forEach(word -> free(before.text(), words, word, true, free));
    return comments(model, comment -> !free.get(comment.getTotalOffset()));
  }

  private static void free(
      String text, List<ILeafNode> words, INode node, boolean inLine, BitSet free) {
    int first = (int) words.stream().filter(it -> it.getTotalOffset() < node.getOffset()).count();
    int last =
        (int) words.stream().filter(it -> it.getTotalOffset() < node.getEndOffset()).count() - 1;
    while (inLine && first > 0 && isOfLine(words.get(first - 1), "{")) {
      first--;
    }
    while (inLine && last + 1 < words.size() && isOfLine(words.get(last + 1), "}")) {
      last++;
    }
    Matcher tail = TAIL.matcher(text).region(words.get(last).getTotalEndOffset(), text.length());
    free.set(words.get(first).getTotalOffset(), tail.lookingAt() ? tail.end() : 0);
  }

  private static boolean isOfLine(ILeafNode word, String brace) {
    return KEYWORDS.contains(word.getText()) || word.getText().equals(brace);
  }

  /** Led by a blank, since AssertJ refuses to look for an empty sequence. */
  private static List<String> comments(Model model, Predicate<ILeafNode> wanted) {
    return Stream.concat(
            Stream.of(""),
            Texts.leaves(model).stream()
                .filter(
                    leaf -> leaf.isHidden() && leaf.getText().startsWith("/") && wanted.test(leaf))
                .map(ILeafNode::getText))
        .toList();
  }

  /** As an editor would record it. The edits come in the order of the text. */
  private static List<TextEdit> inverse(String text, List<TextEdit> edits) {
    List<TextEdit> inverse = new ArrayList<>();
    int shift = 0;
    for (TextEdit edit : edits) {
      int start = edit.span().offset();
      String old = text.substring(start, start + edit.span().length());
      inverse.add(
          TextEdit.between(start + shift, start + shift + edit.replacement().length(), old));
      shift += edit.replacement().length() - old.length();
    }
    return inverse;
  }
}

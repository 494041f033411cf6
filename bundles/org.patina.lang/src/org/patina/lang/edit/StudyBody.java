package org.patina.lang.edit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;
import org.patina.lang.problem.Lines;
import org.patina.model.Policy;
import org.patina.model.Study;

/** The text between a study's braces, cut into pieces so that solved policies can come and go. */
final class StudyBody {
  /**
   * A word, a comment or a whole solved policy, with the white space before it.
   *
   * @param solvedName the policy's name, if this is a solved one
   * @param comments those inside a solved policy
   */
  private record Piece(Gap gap, String text, @Nullable String solvedName, List<String> comments) {
    Piece(Gap gap, String text) {
      this(gap, text, null, List.of());
    }

    Piece after(Gap newGap) {
      return new Piece(newGap, text, solvedName, comments);
    }

    boolean isComment() {
      return text.startsWith("/*") || text.startsWith("//");
    }
  }

  private final int start;
  private final int end;

  /** The last is the study's closing brace. */
  private final List<Piece> pieces = new ArrayList<>();

  private final String outerIndent;
  private final String indent;
  private final TextStyle style;

  StudyBody(String text, Study study, TextStyle fileStyle) {
    INode node = NodeModelUtils.getNode(study);
    var leaves = new ArrayDeque<ILeafNode>();
    node.getLeafNodes().forEach(leaves::add);
    ILeafNode brace = leaves.remove();
    while (!brace.getText().equals("{")) {
      brace = leaves.remove();
    }
    start = brace.getTotalEndOffset();
    end = node.getEndOffset();
    cut(text, study, leaves);
    outerIndent = indentBefore(text, node.getOffset());
    indent = indentOfFirstFact().orElse(outerIndent + fileStyle.indentStep());
    style =
        indent.length() > outerIndent.length() && indent.startsWith(outerIndent)
            ? new TextStyle(fileStyle.lineEnd(), indent.substring(outerIndent.length()))
            : fileStyle;
  }

  private Optional<String> indentOfFirstFact() {
    Optional<String> lineIndent = Optional.empty();
    for (Piece piece : pieces.subList(0, pieces.size() - 1)) {
      if (piece.gap.breaksLine()) {
        lineIndent = Optional.of(piece.gap.indent());
      }
      if (!piece.isComment()) {
        return lineIndent;
      }
    }
    return Optional.empty();
  }

  private void cut(String text, Study study, Deque<ILeafNode> leaves) {
    var solvedAt = new HashMap<Integer, Policy>();
    for (Policy policy : study.getPolicies()) {
      if (policy.getSolved() != null) {
        solvedAt.put(NodeModelUtils.getNode(policy).getOffset(), policy);
      }
    }
    int done = start;
    while (done < end) {
      ILeafNode leaf = leaves.remove();
      if (leaf.isHidden() && !isComment(leaf)) {
        continue;
      }
      int from = leaf.getTotalOffset();
      var gap = new Gap(text.substring(done, from));
      Policy policy = solvedAt.get(from);
      if (policy == null) {
        done = leaf.getTotalEndOffset();
        pieces.add(new Piece(gap, leaf.getText()));
        continue;
      }
      done = NodeModelUtils.getNode(policy).getEndOffset();
      var comments = new ArrayList<String>();
      while (leaves.element().getTotalOffset() < done) {
        ILeafNode inner = leaves.remove();
        if (isComment(inner)) {
          comments.add(inner.getText());
        }
      }
      pieces.add(new Piece(gap, text.substring(from, done), policy.getName(), comments));
    }
  }

  /** The edit that leaves exactly these solved policies in the study. */
  TextEdit withSolved(Map<String, List<String>> blocksByName) {
    var unplaced = new LinkedHashMap<>(blocksByName);
    var rest = new ArrayDeque<>(pieces);
    var result = new ArrayList<Piece>();
    while (rest.size() > 1) {
      Piece piece = rest.remove();
      if (piece.solvedName == null) {
        result.add(piece);
        continue;
      }
      List<String> block = unplaced.remove(piece.solvedName);
      Piece next = rest.remove();
      if (block == null && piece.comments.isEmpty()) {
        rest.push(next.after(closeUp(piece.gap, next.gap, result.isEmpty() && !rest.isEmpty())));
        continue;
      }
      result.add(rewritten(piece, block));
      // A kept comment may run to the end of its line, so nothing may follow it there.
      if (block != null && (next.gap.breaksLine() || next.isComment())) {
        rest.push(next);
      } else {
        rest.push(next.after(onNewLine(next.gap, rest.isEmpty() ? outerIndent : indent)));
      }
    }
    append(result, unplaced.values(), rest.remove());
    var text = new StringBuilder();
    result.forEach(piece -> text.append(piece.gap.text()).append(piece.text));
    return TextEdit.between(start, end, text.toString());
  }

  private Piece rewritten(Piece old, @Nullable List<String> block) {
    Gap gap = old.gap.breaksLine() ? old.gap : newLine(indent);
    var parts = new ArrayList<>(old.comments);
    if (block != null) {
      // A block that already says the same keeps its indentation, whatever the guess at the style.
      boolean same =
          old.text
              .lines()
              .map(String::strip)
              .toList()
              .equals(block.stream().map(String::strip).toList());
      parts.add(same ? old.text : style.join(block, gap.indent()));
    }
    return new Piece(gap, String.join(style.lineEnd() + gap.indent(), parts));
  }

  /** A removed policy takes the blank line above it along or, at the top, the one below. */
  private static Gap closeUp(Gap before, Gap after, boolean atTop) {
    if (!before.breaksLine()) {
      return after;
    }
    return atTop || !after.breaksLine()
        ? before
        : new Gap(before.trailing() + after.fromFirstBreak());
  }

  private void append(List<Piece> result, Collection<List<String>> blocks, Piece brace) {
    if (blocks.isEmpty()) {
      result.add(brace);
      return;
    }
    boolean oneLine = pieces.stream().noneMatch(piece -> piece.gap.breaksLine());
    if (oneLine && !result.isEmpty()) {
      result.set(0, result.get(0).after(newLine(indent)));
    }
    String trailing = brace.gap.trailing();
    for (List<String> block : blocks) {
      String blank = result.isEmpty() ? "" : style.lineEnd();
      result.add(
          new Piece(new Gap(trailing + blank + newLine(indent).text()), style.join(block, indent)));
      trailing = "";
    }
    result.add(brace.after(onNewLine(brace.gap, outerIndent)));
  }

  private Gap onNewLine(Gap gap, String indentation) {
    return gap.breaksLine() ? new Gap(gap.fromFirstBreak()) : newLine(indentation);
  }

  private Gap newLine(String indentation) {
    return new Gap(style.lineEnd() + indentation);
  }

  private static boolean isComment(ILeafNode leaf) {
    return leaf.isHidden() && leaf.getText().startsWith("/");
  }

  private static String indentBefore(String text, int offset) {
    int from = offset;
    while (from > 0 && (text.charAt(from - 1) == ' ' || text.charAt(from - 1) == '\t')) {
      from--;
    }
    return from == 0 || Lines.isLineEnd(text.charAt(from - 1)) ? text.substring(from, offset) : "";
  }
}

package org.patina.lang.edit;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.patina.lang.Document;
import org.patina.lang.problem.Lines;
import org.patina.lang.problem.Span;

/** The words and signs of a model's text, numbered from 0, and the comments between them. */
public final class Words {
  private final String text;
  private final int[] starts;
  private final int[] ends;
  private final NavigableMap<Integer, Integer> commentEnds = new TreeMap<>();

  /** The document must be free of syntax errors. */
  public Words(Document document) {
    text = document.text();
    IntStream.Builder from = IntStream.builder();
    IntStream.Builder to = IntStream.builder();
    INode root = NodeModelUtils.getNode(document.model().orElseThrow()).getRootNode();
    for (ILeafNode leaf : root.getLeafNodes()) {
      if (!leaf.isHidden() && leaf.getTotalLength() > 0) {
        from.add(leaf.getTotalOffset());
        to.add(leaf.getTotalEndOffset());
      } else if (text.startsWith("/", leaf.getTotalOffset()) && leaf.getTotalLength() > 0) {
        commentEnds.put(leaf.getTotalOffset(), leaf.getTotalEndOffset());
      }
    }
    starts = from.build().toArray();
    ends = to.build().toArray();
  }

  public int count() {
    return starts.length;
  }

  /** Where a part is written. */
  public Stretch of(EObject part) {
    return of(NodeModelUtils.findActualNodeFor(part));
  }

  /** Each value that is written for a feature, in the order of the text. */
  public List<Stretch> of(EObject owner, EStructuralFeature feature) {
    return NodeModelUtils.findNodesForFeature(owner, feature).stream().map(this::of).toList();
  }

  /** The value of a feature that the grammar demands. */
  public Stretch only(EObject owner, EStructuralFeature feature) {
    return of(owner, feature).get(0);
  }

  private Stretch of(INode node) {
    return new Stretch(
        Arrays.binarySearch(starts, node.getOffset()),
        Arrays.binarySearch(ends, node.getEndOffset()));
  }

  /** Empty outside the text. */
  public String text(int word) {
    return word < 0 || word >= count() ? "" : text.substring(starts[word], ends[word]);
  }

  /** As it is written, with the spaces and comments inside it. */
  public String text(Stretch stretch) {
    return text.substring(starts[stretch.first()], ends[stretch.last()]);
  }

  public Span span(Stretch stretch) {
    return new Span(starts[stretch.first()], ends[stretch.last()] - starts[stretch.first()]);
  }

  public boolean is(int word, String wanted) {
    return text(word).equals(wanted);
  }

  public boolean hasComment(Stretch stretch) {
    return !commentEnds.subMap(starts[stretch.first()], ends[stretch.last()]).isEmpty();
  }

  /** Whether nothing but comments shares a line with these words. */
  public boolean standsAlone(Stretch stretch) {
    return opensLine(stretch.first()) && lineEndAfter(ends[stretch.last()]) >= 0;
  }

  public String source() {
    return text;
  }

  public int start(int word) {
    return starts[word];
  }

  public int end(int word) {
    return ends[word];
  }

  public boolean opensLine(int word) {
    return word == 0 || lineEndAfter(ends[word - 1]) >= 0;
  }

  /** Where the line ends, if only spaces and comments follow a place on it; otherwise -1. */
  public int lineEndAfter(int offset) {
    int at = offset;
    while (at < text.length() && !Lines.isLineEnd(text.charAt(at))) {
      Integer commentEnd = commentEnds.get(at);
      if (commentEnd == null && !Gap.isSpace(text.charAt(at))) {
        return -1;
      }
      at = commentEnd == null ? at + 1 : commentEnd;
    }
    return at;
  }

  /** The indentation of the line that a word is on. */
  public String indent(int word) {
    int from = starts[word];
    while (from > 0 && !Lines.isLineEnd(text.charAt(from - 1))) {
      from--;
    }
    int to = from;
    while (Gap.isSpace(text.charAt(to))) {
      to++;
    }
    return text.substring(from, to);
  }
}

package org.patina.lang.format;

import java.util.BitSet;
import java.util.List;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.patina.lang.Document;
import org.patina.lang.edit.TextEdit;
import org.patina.lang.problem.Problem;
import org.patina.lang.problem.Span;

/** Gives a model the standard layout. */
public final class Formatter {
  private Formatter() {}

  /** The formatted text of a document that has no syntax errors. */
  public static String format(Document document) {
    return TextEdit.apply(document.text(), edits(document));
  }

  /** One edit for each stretch of white space that must change, as an editor wants them. */
  public static List<TextEdit> edits(Document document) {
    // These warnings are about spacing, so respacing would hide them without settling them.
    var doubtful = new BitSet();
    for (Problem warning : document.syntaxProblems()) {
      Span span = warning.span();
      doubtful.set(span.offset() + 1, span.offset() + span.length());
    }
    var root = NodeModelUtils.getNode(document.model().orElseThrow()).getRootNode();
    return new Layout(document.text(), Marks.of(root), doubtful).edits();
  }
}

package org.patina.lang.ide;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.ide.editor.folding.DefaultFoldingRangeProvider;
import org.eclipse.xtext.ide.editor.folding.FoldingRangeKind;
import org.eclipse.xtext.ide.editor.folding.IFoldingRangeAcceptor;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.patina.lang.problem.Lines;
import org.patina.lang.problem.Span;
import org.patina.model.ByState;
import org.patina.model.Failure;
import org.patina.model.Model;
import org.patina.model.Named;

/** Xtext's folding, of blocks only, and with comments of both kinds. */
public final class Folding extends DefaultFoldingRangeProvider {
  /** The stretches of several lines that can be folded, in the order of the text. */
  public static List<Span> of(Model model) {
    var resource = (XtextResource) model.eResource();
    var lines = new Lines(resource.getParseResult().getRootNode().getText());
    return resource
        .getResourceServiceProvider()
        .get(Folding.class)
        .getFoldingRanges(resource, CancelIndicator.NullImpl)
        .stream()
        .filter(
            range ->
                lines.line(range.getOffset()) < lines.line(range.getOffset() + range.getLength()))
        .map(range -> new Span(range.getOffset(), range.getLength()))
        .toList();
  }

  @Override
  protected boolean isHandled(EObject part) {
    return part instanceof Named || part instanceof Failure || part instanceof ByState;
  }

  /** Comments on successive lines fold as one, if each has its line to itself. */
  @Override
  protected void computeCommentFolding(XtextResource resource, IFoldingRangeAcceptor acceptor) {
    INode root = resource.getParseResult().getRootNode();
    String text = root.getText();
    int start = -1;
    int end = -1;
    for (ILeafNode leaf : root.getLeafNodes()) {
      int at = leaf.getTotalOffset();
      if (!leaf.isHidden()
          || !leaf.getText().startsWith("/")
          || !text.substring(Typing.lineStart(text, at), at).isBlank()) {
        continue;
      }
      if (start < 0 || !text.substring(end, at).matches("[ \\t]*+\\R[ \\t]*+")) {
        accept(acceptor, start, end);
        start = at;
      }
      end = leaf.getTotalEndOffset();
    }
    accept(acceptor, start, end);
  }

  private static void accept(IFoldingRangeAcceptor acceptor, int start, int end) {
    if (start >= 0) {
      acceptor.accept(start, end - start, FoldingRangeKind.COMMENT);
    }
  }
}

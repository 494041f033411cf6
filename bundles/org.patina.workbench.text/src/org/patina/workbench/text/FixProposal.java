package org.patina.workbench.text;

import java.util.List;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.jspecify.annotations.Nullable;
import org.patina.lang.ide.Fix;
import org.patina.lang.ide.QuickFixes;
import org.patina.lang.problem.Problem;
import org.patina.workbench.Reading;

/**
 * A fix on offer.
 *
 * @param text that for which it was worked out, and the only one that it will change
 */
record FixProposal(ITextViewer viewer, String text, Fix fix) implements ICompletionProposal {
  /** For the model's thread. */
  static List<FixProposal> of(ITextViewer viewer, Reading reading, Problem problem) {
    return QuickFixes.of(reading.document(), problem).stream()
        .map(fix -> new FixProposal(viewer, reading.text(), fix))
        .toList();
  }

  /** Makes the fix, and selects any value that it had to guess, to be typed over. */
  void make() {
    IDocument document = viewer.getDocument();
    if (document != null && document.get().equals(text)) {
      Texts.apply(document, fix.edits());
      fix.guess().ifPresent(guess -> Texts.show(viewer, guess));
      viewer.getTextWidget().setFocus();
    }
  }

  @Override
  public void apply(IDocument document) {
    make();
  }

  @Override
  public @Nullable Point getSelection(IDocument document) {
    return null;
  }

  @Override
  public @Nullable String getAdditionalProposalInfo() {
    return null;
  }

  @Override
  public String getDisplayString() {
    return Note.plain(fix.label());
  }

  @Override
  public Image getImage() {
    return Pictures.own("fix");
  }

  @Override
  public @Nullable IContextInformation getContextInformation() {
    return null;
  }
}

package org.patina.workbench.text;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension3;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.util.TextRegion;
import org.jspecify.annotations.Nullable;
import org.patina.lang.edit.TextEdit;
import org.patina.lang.ide.Completion;

/**
 * An entry of the completion list. Once it is written, Tab moves through its gaps.
 *
 * @param start where the word that it replaces begins
 * @param words what all entries of the list would write
 */
record WordProposal(ContentAssistEntry entry, int start, Set<String> words)
    implements ICompletionProposal,
        ICompletionProposalExtension2,
        ICompletionProposalExtension3,
        ICompletionProposalExtension6 {

  @Override
  public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
    IDocument document = viewer.getDocument();
    Point selected = viewer.getSelectedRange();
    int end = Math.max(offset, selected.x + selected.y);
    Texts.apply(document, List.of(TextEdit.between(start, end, entry.getProposal())));

    if (entry.getEditPositions().isEmpty()) {
      return;
    }
    try {
      var gaps = new LinkedModeModel();
      for (TextRegion gap : entry.getEditPositions()) {
        var group = new LinkedPositionGroup();
        group.addPosition(new LinkedPosition(document, gap.getOffset(), gap.getLength()));
        gaps.addGroup(group);
      }
      gaps.forceInstall();
      var tabbing = new LinkedModeUI(gaps, viewer);
      tabbing.setExitPosition(viewer, exit(), 0, Integer.MAX_VALUE);
      tabbing.setCyclingMode(LinkedModeUI.CYCLE_NEVER);
      tabbing.enter();
    } catch (BadLocationException e) {
      throw new IllegalStateException("A gap lies outside the text that was just written", e);
    }
  }

  @Override
  public void apply(IDocument document) {
    Texts.apply(
        document,
        List.of(TextEdit.between(start, start + entry.getPrefix().length(), entry.getProposal())));
  }

  @Override
  public Point getSelection(IDocument document) {
    return entry.getEditPositions().stream()
        .findFirst()
        .map(gap -> new Point(gap.getOffset(), gap.getLength()))
        .orElse(new Point(exit(), 0));
  }

  @Override
  public boolean validate(IDocument document, int offset, DocumentEvent event) {
    try {
      if (offset < start + entry.getPrefix().length()) {
        return false;
      }
      String typed = document.get(start, offset - start);
      // Once a word is typed in full the list closes, so that Enter starts a new line.
      return Completion.fits(entry.getLabel(), typed)
          && (typed.equals(entry.getPrefix()) || !words.contains(typed));
    } catch (BadLocationException shortened) {
      return false;
    }
  }

  @Override
  public String getDisplayString() {
    return getStyledDisplayString().getString();
  }

  @Override
  public StyledString getStyledDisplayString() {
    return new StyledString(entry.getLabel())
        .append(
            entry.getDescription().isEmpty() ? "" : "   " + entry.getDescription(),
            StyledString.QUALIFIER_STYLER);
  }

  @Override
  public Image getImage() {
    return Pictures.of(entry);
  }

  @Override
  public @Nullable String getAdditionalProposalInfo() {
    return entry.getDocumentation().isEmpty() ? null : entry.getDocumentation();
  }

  @Override
  public IInformationControlCreator getInformationControlCreator() {
    return NoteControl.BESIDE_LIST;
  }

  @Override
  public CharSequence getPrefixCompletionText(IDocument document, int offset) {
    return entry.getLabel();
  }

  @Override
  public int getPrefixCompletionStart(IDocument document, int offset) {
    return start;
  }

  @Override
  public @Nullable IContextInformation getContextInformation() {
    return null;
  }

  @Override
  public void selected(ITextViewer viewer, boolean smartToggle) {}

  @Override
  public void unselected(ITextViewer viewer) {}

  private int exit() {
    return Objects.requireNonNullElse(
        entry.getEscapePosition(), start + entry.getProposal().length());
  }
}

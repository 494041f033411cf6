package org.patina.workbench.text;

import java.util.Optional;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.ISourceViewer;
import org.jspecify.annotations.Nullable;
import org.patina.workbench.OpenModel;

/**
 * Accompanies the text of one editor. The Generic Editor installs it as a reconciler, but it needs
 * no thread of its own, since the open model reads the text for everyone.
 */
abstract class Companion implements IReconciler, ITextInputListener {
  private @Nullable ISourceViewer viewer;

  /** Called when the viewer gets its model. */
  abstract void start(ISourceViewer text, OpenModel model);

  @Override
  public final void install(ITextViewer text) {
    if (text instanceof ISourceViewer source) {
      viewer = source;
      text.addTextInputListener(this);
    }
  }

  @Override
  public final void uninstall() {
    if (viewer != null) {
      viewer.removeTextInputListener(this);
      viewer = null;
    }
  }

  @Override
  public final void inputDocumentAboutToBeChanged(IDocument old, IDocument next) {}

  @Override
  public final void inputDocumentChanged(IDocument old, IDocument next) {
    ISourceViewer text = viewer;
    Optional<OpenModel> model = OpenModel.of(next);
    if (text != null && model.isPresent()) {
      start(text, model.get());
    }
  }

  @Override
  public final @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }
}

package org.patina.workbench.text;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.jspecify.annotations.Nullable;
import org.patina.lang.problem.Lines;
import org.patina.lang.problem.Problem;
import org.patina.workbench.OpenModel;
import org.patina.workbench.Reading;

/** Offers the fixes of the problems at the caret or, if there are none, of those on its line. */
public final class QuickAssist implements IQuickAssistProcessor {
  /** The platform asks on the UI thread. The text has almost always been read by then. */
  private static final long PATIENCE_MILLIS = 1000;

  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    ISourceViewer viewer = context.getSourceViewer();
    return OpenModel.of(viewer.getDocument()).stream()
        .flatMap(
            model ->
                model
                    .ask(reading -> fixes(viewer, reading, context.getOffset()))
                    .completeOnTimeout(List.of(), PATIENCE_MILLIS, TimeUnit.MILLISECONDS)
                    .join()
                    .stream())
        .toArray(ICompletionProposal[]::new);
  }

  private static List<FixProposal> fixes(ISourceViewer viewer, Reading reading, int caret) {
    List<Problem> near =
        reading.problems().stream()
            .filter(
                it ->
                    it.span().offset() <= caret && caret <= it.span().offset() + it.span().length())
            .toList();
    if (near.isEmpty()) {
      var lines = new Lines(reading.text());
      near =
          reading.problems().stream()
              .filter(it -> lines.line(it.span().offset()) == lines.line(caret))
              .toList();
    }
    return near.stream()
        .flatMap(problem -> FixProposal.of(viewer, reading, problem).stream())
        .toList();
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  /** Whether there is a fix is known only on the model's thread, so the ruler promises none. */
  @Override
  public boolean canFix(Annotation annotation) {
    return false;
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return true;
  }
}

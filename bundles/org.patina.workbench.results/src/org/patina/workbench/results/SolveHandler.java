package org.patina.workbench.results;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.patina.workbench.OpenModel;

/** Solves the model in front, with whatever has just been typed into a field. */
public final class SolveHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    solve(HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage());
    return null;
  }

  static void solve(IWorkbenchPage page) {
    OpenModel.in(page.getActiveEditor())
        .ifPresent(
            model ->
                ResultsView.afterCommit(
                    page,
                    () -> {
                      if (!model.isClosed()) {
                        Results results = Results.of(model);
                        results.solve(() -> new Places(page, model).match(results));
                      }
                    }));
  }
}

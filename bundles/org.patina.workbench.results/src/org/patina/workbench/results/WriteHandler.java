package org.patina.workbench.results;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.patina.workbench.OpenModel;

/** Writes the solved policies into the model in front. */
public final class WriteHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
    writing(page.getActiveEditor())
        .ifPresent(writing -> ResultsView.afterCommit(page, writing::write));
    return null;
  }

  /** The platform calls this whenever it shows the menu. */
  @Override
  public void setEnabled(@Nullable Object context) {
    setBaseEnabled(
        HandlerUtil.getVariable(context, ISources.ACTIVE_EDITOR_NAME)
                instanceof IWorkbenchPart editor
            && writing(editor).isPresent());
  }

  private static Optional<Writing> writing(@Nullable IWorkbenchPart editor) {
    return OpenModel.in(editor)
        .filter(model -> !model.isClosed())
        .map(model -> new Writing(Results.of(model)))
        .filter(Writing::isPossible);
  }
}

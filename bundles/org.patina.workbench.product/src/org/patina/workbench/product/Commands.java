package org.patina.workbench.product;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Carries out the product's own commands. */
public final class Commands extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
    String id = event.getCommand().getId();
    switch (id.substring(id.lastIndexOf('.') + 1)) {
      case "newWizard" -> NewModelWizard.open(page);
      case "welcome" -> Welcome.show(page);
      case "keys" -> new KeysDialog(page.getWorkbenchWindow().getShell()).open();
      case "aboutAction" -> new AboutDialog(page.getWorkbenchWindow().getShell()).open();
      case "openFile" -> Opening.askForFiles(page);
      case "openFolder" -> Opening.askForFolder(page);
      case "resetLayout" -> {
        page.resetPerspective();
        IdeParts.hideActions(page);
      }
      default -> throw new ExecutionException("No such command: " + id);
    }
    return null;
  }
}

package org.patina.workbench.product;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.CompoundContributionItem;

/** The items of File, Open Recent. */
final class RecentFiles extends CompoundContributionItem {
  private final IWorkbenchWindow window;

  RecentFiles(IWorkbenchWindow window) {
    this.window = window;
  }

  @Override
  protected IContributionItem[] getContributionItems() {
    List<IAction> actions = new ArrayList<>();
    for (Path file : Places.recent()) {
      String name = file.getFileName() + "  (" + Places.folderOf(file) + ")";
      actions.add(
          // What follows a last @ would be read as a key.
          new Action(
              "&"
                  + (actions.size() + 1)
                  + " "
                  + name.replace("&", "&&")
                  + (name.contains("@") ? "@" : "")) {
            @Override
            public void run() {
              Opening.reveal(window.getActivePage(), file);
            }
          });
    }
    if (actions.isEmpty()) {
      actions.add(new Action("None yet") {});
      actions.get(0).setEnabled(false);
    }
    return actions.stream().map(ActionContributionItem::new).toArray(IContributionItem[]::new);
  }
}

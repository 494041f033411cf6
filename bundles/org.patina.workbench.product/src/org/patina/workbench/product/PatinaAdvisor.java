package org.patina.workbench.product;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** What happens as the workbench starts. */
final class PatinaAdvisor extends WorkbenchAdvisor {
  private final List<Path> asked;

  PatinaAdvisor(List<Path> asked) {
    this.asked = asked;
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return Perspective.ID;
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
    return new WindowAdvisor(window);
  }

  @Override
  public void postStartup() {
    IWorkbench workbench = getWorkbenchConfigurer().getWorkbench();
    IdeParts.freeKeys(workbench);
    IWorkbenchPage page = workbench.getWorkbenchWindows()[0].getActivePage();
    for (IEditorReference restored : page.getEditorReferences()) {
      if (Opening.fileOf(restored).filter(Files::isRegularFile).isEmpty()) {
        page.closeEditors(new IEditorReference[] {restored}, false);
      }
    }
    asked.forEach(path -> Opening.reveal(page, path));
    Welcome.standIn(page);
  }

  @Override
  public void postShutdown() {
    Places.save();
  }
}

package org.patina.workbench.product;

import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.patina.workbench.Editors;

/** Runs the workbench. */
public final class Application implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    Display display = PlatformUI.createDisplay();
    PlatformUI.createAndRunWorkbench(
        display,
        new WorkbenchAdvisor() {
          @Override
          public String getInitialWindowPerspectiveId() {
            return "org.patina.workbench.product.perspective";
          }

          @Override
          public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(
              IWorkbenchWindowConfigurer window) {
            window.setInitialSize(new org.eclipse.swt.graphics.Point(1440, 900));
            return new WorkbenchWindowAdvisor(window);
          }

          @Override
          public void postStartup() {
            for (String argument : Platform.getApplicationArgs()) {
              if (argument.endsWith(".patina")) {
                Editors.open(
                    PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(),
                    Path.of(argument));
              }
            }
          }
        });
    return EXIT_OK;
  }

  @Override
  public void stop() {}
}

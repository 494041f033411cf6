package org.patina.workbench.product;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.patina.workbench.Background;

/** Runs the workbench, or says why it cannot. */
public final class Application implements IApplication {
  private static final int CANNOT_START = 1;

  @Override
  public Object start(IApplicationContext context) {
    Display display;
    try {
      Display.setAppName("Patina");
      display = PlatformUI.createDisplay();
    } catch (LinkageError noToolkit) {
      return refuse(
          Platform.WS_GTK.equals(Platform.getWS())
              ? "the workbench needs GTK 3. Install it (on Debian: apt install libgtk-3-0)."
              : "the workbench does not run on this kind of computer, or with this Java.");
    } catch (SWTError noDisplay) {
      return refuse(
          "the display '"
              + Objects.requireNonNullElse(System.getenv("DISPLAY"), "")
              + "' cannot be opened. Start the workbench from a desktop or over 'ssh -X', or"
              + " install a virtual display (on Debian: apt install xvfb, then use xvfb-run).");
    }
    try {
      Workspace.claim();
      if (Boolean.getBoolean("patina.splash")) {
        Splash.show(display);
      }
      int end =
          PlatformUI.createAndRunWorkbench(
              display, new PatinaAdvisor(paths(Platform.getApplicationArgs())));
      return end == PlatformUI.RETURN_RESTART ? EXIT_RESTART : EXIT_OK;
    } catch (IOException e) {
      return refuse(
          "the workbench cannot keep its settings: "
              + e.getMessage()
              + ". Check the permissions of that folder.");
    } finally {
      display.dispose();
    }
  }

  @Override
  public void stop() {
    Background.onScreen(() -> PlatformUI.getWorkbench().close());
  }

  /** The start scripts pass on the lines that begin like this one, and only log the rest. */
  private static Object refuse(String why) {
    System.err.println("patina: " + why);
    return CANNOT_START;
  }

  /** Options and their values are the platform's. */
  private static List<Path> paths(String[] arguments) {
    return IntStream.range(0, arguments.length)
        .filter(i -> !arguments[i].startsWith("-") && (i == 0 || !arguments[i - 1].startsWith("-")))
        .mapToObj(i -> Path.of(arguments[i]))
        .toList();
  }
}

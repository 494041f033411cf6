package org.patina.workbench;

import java.util.Objects;
import java.util.concurrent.CompletionException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWTException;
import org.eclipse.ui.PlatformUI;

/** Moves work off the UI thread, and its results back. */
public final class Background {
  private Background() {}

  /** Runs something on the UI thread later, unless the workbench has closed. */
  public static void onScreen(Runnable task) {
    try {
      if (PlatformUI.isWorkbenchRunning()) {
        PlatformUI.getWorkbench().getDisplay().asyncExec(task);
      }
    } catch (SWTException closed) {
      // Nothing is left to show it on.
    }
  }

  /** Logs a fault of Patina's own, and returns what to tell the user. */
  public static String bug(Throwable fault) {
    Throwable cause =
        fault instanceof CompletionException
            ? Objects.requireNonNullElse(fault.getCause(), fault)
            : fault;
    ILog.of(Background.class).error("A bug in Patina", cause);
    return "This is a bug in Patina, not a mistake in your model: "
        + cause
        + ". Please report it with the model.";
  }
}

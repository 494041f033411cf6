package org.patina.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Gives each test the window with nothing open, and fails it if the product logs an error. */
final class Window implements BeforeEachCallback, AfterEachCallback {
  static {
    DroppedIn.install();
  }

  private final List<String> errors = new CopyOnWriteArrayList<>();
  private final ILogListener log =
      (status, bundle) -> {
        if (status.getSeverity() == IStatus.ERROR) {
          errors.add(status.getMessage() + ": " + status.getException());
        }
      };

  /** For the UI thread. */
  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  /** For the UI thread. */
  static Shell shell() {
    return page().getWorkbenchWindow().getShell();
  }

  static String example(String name) throws IOException {
    return Files.readString(
        Path.of(System.getProperty("patina.root"), "examples", name + ".patina"));
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    if (!User.tries("getmouselocation") || !hasWindowManager()) {
      String why =
          "THE WINDOW TESTS CANNOT RUN: they need xdotool, and openbox or another window manager.";
      System.err.println(why);
      assertThat(Boolean.getBoolean("patina.requireWindows")).as(why).isFalse();
      Assumptions.abort(why);
    }
    User.arrange(() -> shell().forceActive());
    User.await("the window to be active", () -> shell().equals(User.display().getActiveShell()));
    errors.clear();
    Platform.addLogListener(log);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    if (context.getExecutionException().isPresent()) {
      photograph(context.getRequiredTestMethod().getName());
      User.tries("mouseup", 1, "key", "Escape");
    }
    User.arrange(
        () ->
            Stream.of(shell().getShells())
                .filter(it -> !it.isDisposed() && it.isVisible())
                .forEach(Shell::close));
    User.arrange(() -> page().closeAllEditors(false));
    Platform.removeLogListener(log);
    assertThat(errors).isEmpty();
  }

  /** Keeps a picture of the screen in the working folder. */
  static void photograph(String name) {
    User.arrange(
        () -> {
          Rectangle all = User.display().getBounds();
          var image = new Image(User.display(), all.width, all.height);
          var gc = new GC(User.display());
          gc.copyArea(image, 0, 0);
          gc.dispose();
          var loader = new ImageLoader();
          loader.data = new ImageData[] {image.getImageData()};
          loader.save(
              Platform.getLogFileLocation()
                  .removeLastSegments(1)
                  .append(name + ".png")
                  .toOSString(),
              SWT.IMAGE_PNG);
          image.dispose();
        });
  }

  /** A bare Xvfb has none, and then no window gets the keyboard. */
  private static boolean hasWindowManager() {
    if (User.tries("get_num_desktops")) {
      return true;
    }
    try {
      Process manager =
          new ProcessBuilder("openbox")
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
      Runtime.getRuntime().addShutdownHook(new Thread(manager::destroy));
    } catch (IOException missing) {
      return false;
    }
    User.await("openbox", () -> User.tries("get_num_desktops"));
    return true;
  }
}

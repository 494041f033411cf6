package org.patina.workbench.product;

import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;

/** Shows that Patina is starting. The platform's own splash needs its native launcher. */
final class Splash {
  private static final int PAINT_MILLIS = 150;

  private Splash() {}

  /** It goes away when any other window appears. */
  static void show(Display display) {
    var shell = new Shell(display, SWT.NO_TRIM | SWT.NO_FOCUS);
    shell.setText("Starting");
    GridLayoutFactory.fillDefaults().margins(56, 56).applyTo(shell);
    Art.masthead(shell, Art.TAGLINE);
    shell.pack();
    Rectangle screen = display.getPrimaryMonitor().getClientArea();
    Point size = shell.getSize();
    shell.setLocation(
        screen.x + (screen.width - size.x) / 2, screen.y + (screen.height - size.y) * 2 / 5);
    shell.setVisible(true);
    Listener next =
        event -> {
          if (event.widget instanceof Shell other && !other.equals(shell)) {
            display.asyncExec(shell::dispose);
          }
        };
    display.addFilter(SWT.Show, next);
    shell.addDisposeListener(event -> display.removeFilter(SWT.Show, next));
    // The workbench is about to keep this thread busy, so the picture must be up by then.
    var painted = new AtomicBoolean();
    display.timerExec(PAINT_MILLIS, () -> painted.set(true));
    while (!painted.get()) {
      if (!display.readAndDispatch()) {
        display.sleep();
      }
    }
  }
}

package org.patina.workbench;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;

/** Tells the light theme from the dark. */
public final class Themes {
  private Themes() {}

  /** Whether the workbench has given a control a dark background. */
  public static boolean isDark(Control control) {
    Color back = control.getBackground();
    return 0.3 * back.getRed() + 0.59 * back.getGreen() + 0.11 * back.getBlue() < 128;
  }
}

package org.patina.workbench.properties;

import java.util.List;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.patina.lang.problem.Problem;
import org.patina.workbench.Themes;

/** The form's measures, colours and ways with text. */
final class Look {
  static final int LABEL_WIDTH = 124;
  static final int INDENT = 16;

  /** The form's own colours, in the light theme and the dark. */
  enum Ink {
    PLAIN(0x1e1e1e, 0xeeeeee),
    LINE(0xcfccc8, 0x5a5f64),
    QUIET(0x66707a, 0xa3abb3),
    ERROR(0xb3261e, 0xff9a8f),
    WARNING(0x8a5a00, 0xf2c261);

    private final int light;
    private final int dark;

    Ink(int light, int dark) {
      this.light = light;
      this.dark = dark;
    }

    Color on(Control background) {
      int rgb = Themes.isDark(background) ? dark : light;
      return new Color(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff);
    }
  }

  private Look() {}

  static Composite row(Composite parent, int columns) {
    var row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(6, 2).applyTo(row);
    row.setLayoutData(filling().create());
    return row;
  }

  /** Takes the width that is left, however long its text. */
  static GridDataFactory filling() {
    return GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(40, SWT.DEFAULT);
  }

  /** A label whose colour the theme leaves alone. */
  static Label inked(Composite parent, int style) {
    return inked(new Label(parent, style));
  }

  static <T extends Control> T inked(T control) {
    control.setData("org.eclipse.e4.ui.css.disabled", true);
    control.setData(Ink.PLAIN);
    control.addPaintListener(event -> colour(control));
    colour(control);
    return control;
  }

  /** A label with no text takes no room. */
  static void write(Label label, String text, Ink ink) {
    label.setData(ink);
    label.setText(literal(text));
    label.setVisible(!text.isEmpty());
    ((GridData) label.getLayoutData()).exclude = text.isEmpty();
    colour(label);
  }

  static Ink inkOf(List<Problem> problems) {
    return problems.stream().anyMatch(Problem::isError) ? Ink.ERROR : Ink.WARNING;
  }

  /** A message with its code in quotation marks, after a sign that does not rely on colour. */
  static String alert(String message) {
    return "⚠ " + message.replaceAll("`([^`]*)`", "“$1”");
  }

  static String literal(String text) {
    return LegacyActionTools.escapeMnemonics(text);
  }

  private static void colour(Control control) {
    if (control.getData() instanceof Ink ink) {
      Color wanted = ink.on(control.getParent());
      if (!control.getForeground().equals(wanted)) {
        control.setForeground(wanted);
      }
      // GTK has dark controls of its own. Elsewhere they would stay light under light text.
      Color back = control.getParent().getBackground();
      if (!SWT.getPlatform().equals("gtk")
          && Themes.isDark(control.getParent())
          && !control.getBackground().equals(back)) {
        control.setBackground(back);
      }
    }
  }
}

package org.patina.workbench.product;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** The keys and the mouse, on one card that can stay open beside the work. */
final class KeysDialog extends Notice {
  private static final String DRAWING =
      """
      Double-click the canvas, or S | Add a state
      F | Add a failed state
      Drag a state's blue handle | Connect it to another
      Shift+Arrows, then T | Pick a second state, and connect
      Drag an end of an arrow | Reconnect the selected transition
      Double-click, Enter or F2 | Edit a name or a value
      Drag, or Arrows | Move states or parts
      Delete | Delete, with what refers to it
      Esc | Cancel
      """;
  private static final String SYSTEM =
      """
      Double-click the canvas, or P | Add a part
      C | Edit its count, or the set-up cost
      Double-click its states, or O | Open its component
      """;
  private static final String LOOKING =
      """
      Tab, Shift+Tab | Select the next or previous part
      Ctrl+click, or drag a frame | Select several
      Ctrl+wheel, + or - | Zoom
      0 | Fit to the window
      Wheel, or Space+drag | Pan
      """;
  private static final String ANYWHERE =
      """
      F5 | Solve
      Ctrl+Z, Ctrl+Shift+Z | Undo, redo
      Ctrl+N | New model
      Ctrl+O | Open a file
      Ctrl+S | Save
      Ctrl+M | Maximise or restore a pane
      """;
  private static final String TEXT =
      """
      Ctrl+Space | Complete
      Ctrl+1 | Fix a problem
      F3, or Ctrl+click | Go to the definition
      Alt+Shift+R | Rename
      Ctrl+/ | Comment lines out, or in
      Ctrl+Shift+F | Format
      Ctrl+F | Find and replace
      Ctrl++, Ctrl+- | Larger or smaller text
      """;

  KeysDialog(Shell parent) {
    super(parent, "Keys and Mouse");
    setShellStyle(SWT.DIALOG_TRIM | SWT.MODELESS);
    setBlockOnOpen(false);
  }

  @Override
  void fill(Composite body) {
    ((GridLayout) body.getLayout()).numColumns = 2;
    Composite left = column(body);
    section(left, "Drawing", DRAWING);
    section(left, "In a system", SYSTEM);
    section(left, "Getting around the diagram", LOOKING);
    Composite right = column(body);
    section(right, "Anywhere", ANYWHERE);
    section(right, "In the text", TEXT);
  }

  private static Composite column(Composite body) {
    var column = new Composite(body, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(20, 6).applyTo(column);
    GridDataFactory.fillDefaults().applyTo(column);
    return column;
  }

  private static void section(Composite column, String heading, String rows) {
    int above = column.getChildren().length == 0 ? 0 : 16;
    GridDataFactory.swtDefaults()
        .span(2, 1)
        .indent(0, above)
        .applyTo(Art.label(column, heading, SWT.BOLD, 2));
    for (String row : onThisSystem(rows).lines().toList()) {
      int bar = row.indexOf(" | ");
      Art.label(column, row.substring(0, bar), SWT.BOLD, -1);
      Art.label(column, row.substring(bar + 3), SWT.NORMAL, 0);
    }
  }

  private static String onThisSystem(String rows) {
    return Util.isWindows()
        ? rows.replace("Ctrl+Shift+Z", "Ctrl+Y")
        : Util.isMac() ? rows.replaceAll("Ctrl(?!\\+Space)", "⌘") : rows;
  }
}

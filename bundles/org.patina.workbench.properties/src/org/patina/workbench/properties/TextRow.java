package org.patina.workbench.properties;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.TraverseEvent;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.patina.editing.form.Field;

/** A field that is typed. Enter or leaving it keeps the text; Esc does not. */
final class TextRow extends FieldRow {
  /** With more characters, a value gets the whole width and as many lines as it needs. */
  private static final int SHORT = 18;

  private final boolean wide;
  private final Label label;
  private final Text box;
  private final GridData place;
  private final Label evaluated;

  TextRow(Composite parent, Host host, Field field) {
    super(parent, host, field);
    wide = isLong(field);
    label = label(wide);
    box = wide ? framed(control) : Look.inked(new Text(control, SWT.BORDER | SWT.SINGLE));
    place = Look.filling().create();
    (wide ? box.getParent() : box).setLayoutData(place);
    evaluated = Look.inked(control, SWT.NONE);
    GridDataFactory.swtDefaults().applyTo(evaluated);
    box.addModifyListener(
        event -> {
          dirty = true;
          if (wide && box.isFocusControl()) {
            host.arrange();
          }
        });
    box.addListener(SWT.FocusOut, event -> commit());
    box.addListener(SWT.DefaultSelection, event -> commit());
    box.addTraverseListener(this::traverse);
    box.addListener(
        SWT.FocusIn,
        event -> {
          // Typing after Tab must replace a number, not join it. A click moves the caret
          // afterwards.
          if (!dirty && !isRefused()) {
            box.selectAll();
          }
        });
    box.addListener(
        SWT.KeyDown,
        event -> {
          if (wide && event.character == SWT.CR) {
            event.doit = false;
            commit();
          }
        });
  }

  /** A box of several lines has no margins of its own, and would not look like the others. */
  private static Text framed(Composite parent) {
    var frame = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(8, 6).applyTo(frame);
    var box = Look.inked(new Text(frame, SWT.MULTI | SWT.WRAP));
    Look.filling().applyTo(box);
    frame.addPaintListener(
        event -> {
          Point size = frame.getSize();
          event.gc.setAntialias(SWT.ON);
          event.gc.setBackground(box.getBackground());
          event.gc.fillRoundRectangle(0, 0, size.x - 1, size.y - 1, 10, 10);
          event.gc.setForeground(
              box.isFocusControl()
                  ? event.display.getSystemColor(SWT.COLOR_LIST_SELECTION)
                  : Look.Ink.LINE.on(frame));
          event.gc.drawRoundRectangle(0, 0, size.x - 1, size.y - 1, 10, 10);
        });
    box.addListener(SWT.FocusIn, event -> frame.redraw());
    box.addListener(SWT.FocusOut, event -> frame.redraw());
    return box;
  }

  private static boolean isLong(Field field) {
    int beside = field.evaluated().isEmpty() ? 0 : field.evaluated().length() + 3;
    return field.text().length() + beside > SHORT || field.text().lines().count() > 1;
  }

  private void traverse(TraverseEvent event) {
    if (event.detail == SWT.TRAVERSE_ESCAPE) {
      event.doit = false;
      revert();
    } else if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
      event.doit = true;
    }
  }

  @Override
  Text input() {
    return box;
  }

  /** A box that is in use keeps its shape, unless it would flatten a value's lines. */
  @Override
  boolean suits(Field other) {
    boolean inUse = box.isFocusControl() || isRefused();
    return other.entry() instanceof Field.Typed
        && other.nested() == field().nested()
        && (wide == isLong(other) || (inUse && (wide || other.text().lines().count() < 2)));
  }

  @Override
  void describe(Field shown) {
    write(label, shown);
    box.setMessage(shown.fallback());
    boolean plain = shown.evaluated().isEmpty();
    Look.write(evaluated, plain ? "" : "= " + shown.evaluated(), Look.Ink.QUIET);
    place.horizontalSpan = (wide ? 2 : 1) + (plain ? 1 : 0);
  }

  @Override
  void showValue(Field shown) {
    if (!box.getText().equals(shown.text())) {
      box.setText(shown.text());
      if (box.isFocusControl()) {
        box.selectAll();
      }
    }
    dirty = false;
  }

  @Override
  String typed() {
    return box.getText();
  }

  @Override
  boolean keepsRefused() {
    return true;
  }
}

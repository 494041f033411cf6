package org.patina.workbench.properties;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.patina.editing.form.Field;

/** A field that is a tick box. */
final class TickRow extends FieldRow {
  private final Button box;

  TickRow(Composite parent, Host host, Field field) {
    super(parent, host, field);
    // On GTK a background would hide the tick.
    box = Look.inked(new Button(control, SWT.CHECK));
    Look.filling().span(3, 1).indent(field.nested() ? Look.INDENT : 0, 0).applyTo(box);
    box.addListener(SWT.Selection, event -> send(box.getSelection() ? ticked(field()) : ""));
  }

  private static String ticked(Field field) {
    return ((Field.Tick) field.entry()).ticked();
  }

  @Override
  Button input() {
    return box;
  }

  @Override
  boolean suits(Field other) {
    return other.entry() instanceof Field.Tick && other.nested() == field().nested();
  }

  @Override
  void describe(Field shown) {
    box.setText(Look.literal(shown.label()));
  }

  @Override
  void showValue(Field shown) {
    box.setSelection(shown.text().equals(ticked(shown)));
  }
}

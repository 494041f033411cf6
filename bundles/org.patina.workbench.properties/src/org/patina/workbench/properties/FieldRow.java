package org.patina.workbench.properties;

import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.patina.editing.Slot;
import org.patina.editing.form.Field;

/** A field on the screen: its label, its input, and what is wrong with it. */
abstract class FieldRow {
  /** The key under which an input holds its property's name, and any detail after a colon. */
  private static final String TAG = "org.patina.field";

  /** What a row needs of the form that it is in. */
  interface Host {
    Commits commits();

    /** The row's height may have changed. */
    void arrange();

    void revealFocus();

    /** A change has been made or refused, so the form is to be read again. */
    void refresh();

    /** Tells of a refusal whose field is no longer shown. */
    void complain(String message);
  }

  final Composite control;

  /** Whether the input holds text that has not been passed on. */
  boolean dirty;

  private final Host host;
  private final Label remark;
  private Field field;
  private Commits commits;
  private String refusal = "";
  private int unanswered;

  /** Counts the parts that the row has shown, so that a late answer finds its own. */
  private int turn;

  FieldRow(Composite parent, Host host, Field field) {
    this.host = host;
    this.field = field;
    commits = host.commits();
    control = Look.row(parent, 3);
    remark = Look.inked(control, SWT.WRAP);
    Look.filling().span(3, 1).applyTo(remark);
  }

  abstract Control input();

  /** Whether these controls can show a field. */
  abstract boolean suits(Field other);

  /** Shows all of a field but its value. */
  abstract void describe(Field shown);

  abstract void showValue(Field shown);

  /** The input's text, if it can be typed in. */
  String typed() {
    return "";
  }

  /** Passes on what has been typed. */
  final void commit() {
    if (dirty) {
      dirty = false;
      send(typed());
    }
  }

  /** Whether refused input stays, to be corrected. */
  boolean keepsRefused() {
    return false;
  }

  final Field field() {
    return field;
  }

  /** Shows a fresh reading, but leaves alone what the user is still typing for the same part. */
  final void show(Field fresh) {
    if (!commits.equals(host.commits())
        || !commits.isSamePart(field.slot().owner(), fresh.slot().owner())) {
      commit();
      commits = host.commits();
      turn++;
      unanswered = 0;
      refusal = "";
    } else if (!fresh.text().equals(field.text())) {
      refusal = "";
    }
    field = fresh;
    Slot slot = fresh.slot();
    input().setData(TAG, slot.property() + (slot.detail().isEmpty() ? "" : ":" + slot.detail()));
    tip(input().isFocusControl());
    describe(fresh);
    if (unanswered == 0 && !dirty && (refusal.isEmpty() || !keepsRefused())) {
      showValue(fresh);
    }
    remark();
  }

  /** The tip of an input that is in use would only hide the next one. */
  final void tip(boolean inUse) {
    input().setToolTipText(inUse ? null : Look.literal(field.help()));
  }

  /** Goes back to what the model holds. */
  final void revert() {
    refusal = "";
    showValue(field);
    remark();
    host.arrange();
  }

  final boolean isRefused() {
    return !refusal.isEmpty();
  }

  final void send(String text) {
    int sent = turn;
    String label = field.label();
    unanswered++;
    commits.fill(
        field.slot(), text, () -> answered(sent, label, ""), why -> answered(sent, label, why));
  }

  private void answered(int sent, String label, String reason) {
    if (sent == turn && !control.isDisposed()) {
      unanswered--;
      refusal = reason;
      remark();
      host.arrange();
      if (isRefused() && input().isFocusControl()) {
        host.revealFocus();
      }
    } else if (!reason.isEmpty()) {
      host.complain("`" + label + "` was not changed. " + reason);
    }
    host.refresh();
  }

  private void remark() {
    remark.moveBelow(null);
    if (isRefused()) {
      Look.write(remark, Look.alert(refusal), Look.Ink.ERROR);
    } else {
      Look.write(
          remark,
          field.problems().stream()
              .map(problem -> Look.alert(problem.message()))
              .collect(Collectors.joining("\n")),
          Look.inkOf(field.problems()));
    }
  }

  /** A label at the left of the input, or above it. It comes first, so screen readers find it. */
  final Label label(boolean above) {
    var label = Look.inked(control, SWT.WRAP);
    int indent = field.nested() ? Look.INDENT : 0;
    GridDataFactory place =
        above
            ? Look.filling().span(3, 1)
            : GridDataFactory.swtDefaults().hint(Look.LABEL_WIDTH - indent, SWT.DEFAULT);
    place.indent(indent, 0).applyTo(label);
    return label;
  }

  static void write(Label label, Field shown) {
    label.setText(Look.literal(shown.label()));
    label.setToolTipText(Look.literal(shown.help()));
  }
}

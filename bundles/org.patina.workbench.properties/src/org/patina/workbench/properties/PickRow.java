package org.patina.workbench.properties;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.patina.editing.form.Field;

/** A field that is chosen from a list. */
final class PickRow extends FieldRow {
  /** A list with an offer this long gets a shorter label, so that the offer can be read. */
  private static final int SHORT = 13;

  private final boolean free;
  private final Label label;
  private final Combo box;
  private List<Field.Offer> offers = List.of();

  PickRow(Composite parent, Host host, Field field) {
    super(parent, host, field);
    free = ((Field.Pick) field.entry()).free();
    label = label(false);
    box = Look.inked(new Combo(control, free ? SWT.DROP_DOWN : SWT.READ_ONLY));
    Look.filling().span(2, 1).applyTo(box);
    box.addListener(SWT.Selection, event -> choose());
    if (free) {
      box.addModifyListener(event -> dirty = true);
      box.addListener(
          SWT.FocusIn,
          event -> {
            if (!dirty) {
              box.setSelection(new Point(0, box.getText().length()));
            }
          });
      box.addListener(SWT.FocusOut, event -> commit());
      box.addListener(SWT.DefaultSelection, event -> commit());
      box.addTraverseListener(
          event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
              revert();
            }
          });
    }
  }

  private void choose() {
    if (box.getSelectionIndex() >= 0) {
      dirty = false;
      send(offers.get(box.getSelectionIndex()).text());
    }
  }

  @Override
  Combo input() {
    return box;
  }

  @Override
  boolean suits(Field other) {
    return other.entry() instanceof Field.Pick pick && pick.free() == free;
  }

  @Override
  void describe(Field shown) {
    write(label, shown);
    offers = ((Field.Pick) shown.entry()).offers();
    String[] labels = offers.stream().map(Field.Offer::label).toArray(String[]::new);
    if (!Arrays.equals(labels, box.getItems())) {
      box.setItems(labels);
      dirty = false;
    }
    boolean roomy = Stream.of(labels).anyMatch(offer -> offer.length() >= SHORT);
    ((GridData) label.getLayoutData()).widthHint =
        roomy ? Look.LABEL_WIDTH * 3 / 5 : Look.LABEL_WIDTH;
  }

  @Override
  void showValue(Field shown) {
    int index = offers.stream().map(Field.Offer::text).toList().indexOf(shown.text());
    if (free) {
      if (!box.getText().equals(shown.text())) {
        box.setText(shown.text());
      }
    } else if (index < 0) {
      box.deselectAll();
    } else {
      box.select(index);
    }
    dirty = false;
  }

  @Override
  String typed() {
    return box.getText();
  }

  @Override
  boolean keepsRefused() {
    return free;
  }
}

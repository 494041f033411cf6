package org.patina.workbench.properties;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Widget;
import org.jspecify.annotations.Nullable;
import org.patina.workbench.Background;

/** A column of rows that is as wide as its view, and scrolls to whatever has the focus. */
final class Scroller {
  private static final int MARGIN = 8;
  private static final int NOTCH = 16;

  final Composite body;
  private final ScrolledComposite frame;

  Scroller(Composite parent) {
    frame = new ScrolledComposite(parent, SWT.V_SCROLL);
    body = new Composite(frame, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(MARGIN, MARGIN).spacing(0, 4).applyTo(body);
    frame.setContent(body);
    frame.setExpandHorizontal(true);
    frame.setExpandVertical(true);
    frame.getVerticalBar().setIncrement(NOTCH);
    frame.addListener(SWT.Resize, event -> arrange());
    // Only keys scroll to the focus. Under a click, the control would slip from the pointer.
    filter(SWT.Traverse, event -> Background.onScreen(this::revealFocus));
    filter(
        SWT.KeyDown,
        event -> {
          if (event.character != 0) {
            revealFocus();
          }
        });
    filter(
        SWT.MouseWheel,
        event -> {
          if (event.widget instanceof Combo) {
            // Scrolling through the form must not change the model.
            event.doit = false;
            frame.setOrigin(0, frame.getOrigin().y - event.count * NOTCH);
          }
        });
  }

  void arrange() {
    Rectangle area = frame.getClientArea();
    body.layout(true, true);
    frame.setMinHeight(body.computeSize(Math.max(area.width, 2 * Look.LABEL_WIDTH), SWT.DEFAULT).y);
    frame.getVerticalBar().setPageIncrement(area.height);
  }

  void toTop() {
    frame.setOrigin(0, 0);
  }

  boolean holds(@Nullable Widget widget) {
    return widget instanceof Control control
        && (control.equals(body) || holds(control.getParent()));
  }

  /** Shows the whole row that has the focus, with its label and its problems. */
  void revealFocus() {
    Control row = body.isDisposed() ? null : body.getDisplay().getFocusControl();
    if (row == null || !holds(row)) {
      return;
    }
    while (!row.equals(body) && !row.getParent().equals(body)) {
      row = row.getParent();
    }
    if (!row.equals(body)) {
      Rectangle place = row.getBounds();
      int lowest = place.y + place.height + MARGIN - frame.getClientArea().height;
      frame.setOrigin(0, Math.min(place.y - MARGIN, Math.max(frame.getOrigin().y, lowest)));
    }
  }

  private void filter(int type, Listener listener) {
    Listener own =
        event -> {
          if (holds(event.widget)) {
            listener.handleEvent(event);
          }
        };
    frame.getDisplay().addFilter(type, own);
    frame.addDisposeListener(event -> event.display.removeFilter(type, own));
  }
}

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
    filter(SWT.FocusIn, event -> reveal((Control) event.widget));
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

  /** Shows the whole row, with its label and its problems. */
  void reveal(Control control) {
    Control row = control;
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

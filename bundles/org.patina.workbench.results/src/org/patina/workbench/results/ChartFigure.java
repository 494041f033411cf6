package org.patina.workbench.results;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleAdapter;
import org.eclipse.swt.accessibility.AccessibleControlAdapter;
import org.eclipse.swt.accessibility.AccessibleControlEvent;
import org.eclipse.swt.accessibility.AccessibleEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.patina.diagram.scene.Scene;
import org.patina.dossier.page.Block;
import org.patina.workbench.canvas.Easel;

/**
 * One chart, under its title and over its finding. Tab reaches it, and a screen reader reads both.
 */
final class ChartFigure implements ChartPage.Part {
  /** Room for the frame that shows the focus. */
  private static final int RIM = 4;

  /** How much of the paper, out of 255, lies over a chart that is out of date. */
  private static final int VEIL = 140;

  private final Block.Exhibit exhibit;
  private final Tints tints;
  private final Label title;
  private final Canvas canvas;
  private final Label caption;
  private Optional<Scene> scene = Optional.empty();

  ChartFigure(Composite parent, Easel easel, Block.Exhibit exhibit, boolean stale, Tints tints) {
    this.exhibit = exhibit;
    this.tints = tints;
    title = ChartPage.label(parent, exhibit.title(), stale ? tints.faint() : tints.accent(), true);
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    caption = ChartPage.label(parent, exhibit.finding(), tints.faint(), false);
    canvas.setData(AdviceBox.UNTHEMED, true);
    canvas.setData("org.patina.field", "CHART");
    canvas.setBackground(parent.getBackground());
    canvas.addPaintListener(event -> paint(event.gc, easel, stale));
    canvas.addListener(SWT.FocusIn, event -> canvas.redraw());
    canvas.addListener(SWT.FocusOut, event -> canvas.redraw());
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail != SWT.TRAVERSE_ARROW_NEXT
                    && event.detail != SWT.TRAVERSE_ARROW_PREVIOUS);
    canvas
        .getAccessible()
        .addAccessibleListener(
            new AccessibleAdapter() {
              @Override
              public void getName(AccessibleEvent event) {
                event.result = exhibit.title() + (stale ? " (out of date)" : "");
              }

              @Override
              public void getDescription(AccessibleEvent event) {
                event.result = exhibit.finding();
              }
            });
    canvas
        .getAccessible()
        .addAccessibleControlListener(
            new AccessibleControlAdapter() {
              @Override
              public void getRole(AccessibleControlEvent event) {
                event.detail = ACC.ROLE_GRAPHIC;
              }
            });
  }

  Canvas canvas() {
    return canvas;
  }

  @Override
  public boolean isNarrow() {
    return !exhibit.wide();
  }

  @Override
  public int place(int x, int y, int width) {
    Scene laidOut = exhibit.picture().at(width, tints.dark());
    scene = Optional.of(laidOut);
    int top = y + ChartPage.fit(title, x, y, width) + RIM;
    int height = (int) laidOut.bounds().height() + RIM;
    canvas.setBounds(x, top, width, height);
    canvas.redraw();
    return top + height + ChartPage.fit(caption, x, top + height, width) + RIM - y;
  }

  private void paint(GC gc, Easel easel, boolean stale) {
    Rectangle area = canvas.getClientArea();
    scene.ifPresent(it -> easel.paint(gc, it));
    if (stale) {
      gc.setAlpha(VEIL);
      gc.setBackground(canvas.getBackground());
      gc.fillRectangle(area);
      gc.setAlpha(255);
    }
    if (canvas.isFocusControl()) {
      gc.setForeground(tints.link());
      gc.setLineStyle(SWT.LINE_DOT);
      gc.setLineWidth(1);
      gc.drawRectangle(0, 0, area.width - 1, area.height - 1);
    }
  }
}

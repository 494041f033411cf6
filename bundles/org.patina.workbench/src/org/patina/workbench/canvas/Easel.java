package org.patina.workbench.canvas;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Control;
import org.patina.diagram.scene.Colour;
import org.patina.diagram.scene.Scene;

/** Paints scenes at their own size, for views that neither zoom nor pan. */
public final class Easel {
  private final ScenePainter painter;

  /** It lasts as long as its owner. */
  public Easel(Control owner) {
    painter = new ScenePainter(owner.getDisplay());
    owner.addDisposeListener(event -> painter.dispose());
  }

  public static Color colour(Colour colour) {
    return ScenePainter.colour(colour);
  }

  /** For a scene whose top left corner is at the origin. */
  public void paint(GC gc, Scene scene) {
    painter.paint(gc, new Viewport(), scene.figures().stream().flatMap(it -> it.shapes().stream()));
  }
}

package org.patina.diagram;

import java.util.ArrayList;
import java.util.List;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Colour;
import org.patina.diagram.scene.Figure;
import org.patina.diagram.scene.Point;
import org.patina.diagram.scene.Shape;

/** Words in place of a drawing. */
record Notice(String headline, String advice) {
  static final Notice NO_COMPONENT =
      new Notice(
          "Start with a state",
          "Double-click here to draw the first state of a component, or add a component that has wear or a lifetime from the palette.");

  static final Notice NO_STATES =
      new Notice(
          "Draw how it wears out",
          "Double-click here to add a state, the new one first. Then drag from the + on its edge to another state, and end with a failed state.");

  /** They do not answer to the mouse, so a click goes through to the free space. */
  List<Figure> figures(Palette palette) {
    Box stage = Page.STAGE;
    List<Shape> shapes = new ArrayList<>();
    shapes.add(
        Shapes.plate(
            stage, 12, palette.paper(), new Shape.Pen(palette.hairline(), 1.5, Shape.Dash.DASHED)));
    Point middle = stage.centre();
    List<Colour> shades = List.of(palette.worn(0), palette.worn(0.7), palette.failed());
    for (int at = 0; at < shades.size(); at++) {
      Point centre = middle.plus(66 * (at - 1), -44);
      shapes.add(Shapes.plate(Shapes.around(centre, 38, 26), 6, shades.get(at)));
      if (at > 0) {
        Point tip = centre.plus(-22, 0);
        shapes.add(
            Shapes.line(Shapes.pen(palette.muted(), 1.3), tip.plus(-22, 0), tip.plus(-6, 0)));
        shapes.add(
            Shapes.area(palette.muted(), List.of(tip, tip.plus(-7, -3.5), tip.plus(-7, 3.5))));
      }
    }
    shapes.add(Type.NAME.words(headline, middle, Shape.Align.CENTRE, palette.ink()));
    Point line = middle.plus(0, 24);
    for (String text : Type.SUBTITLE.wrapped(advice, 440, 4)) {
      shapes.add(Type.SUBTITLE.words(text, line, Shape.Align.CENTRE, palette.muted()));
      line = line.plus(0, 18);
    }
    return List.of(Shapes.decor(shapes));
  }
}

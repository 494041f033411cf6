package org.patina.diagram;

import java.util.ArrayList;
import java.util.List;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Colour;
import org.patina.diagram.scene.Figure;
import org.patina.diagram.scene.Point;
import org.patina.diagram.scene.Shape;

/** Words in place of a drawing. They do not answer to the mouse, so a click finds free space. */
record Notice(String headline, String advice) {
  static final Notice NO_COMPONENT =
      new Notice(
          "Start with a state",
          "Double-click here to draw the first state of a component, or add one that has wear or a lifetime from the palette.");

  static final Notice NO_STATES =
      new Notice(
          "Draw how it wears out",
          "Double-click here to add a state, the new one first. Drag from the + on a state's edge to the next, and end with a failed state.");

  static final Notice NO_PARTS =
      new Notice(
          "Add its parts",
          "Double-click here to add a part. Each wears by itself, and those that are worked on in the same step share the set-up cost.");

  static Notice tooManyParts(int parts) {
    return new Notice(
        "Too large to draw",
        "This system has "
            + parts
            + " parts. A diagram shows up to "
            + Diagram.MOST_PARTS
            + ". You can still edit its text.");
  }

  static Notice noCurve(String why) {
    return new Notice("No curve can be drawn", Source.printable(why));
  }

  static Notice tooLarge(int states, int transitions) {
    return new Notice(
        "Too large to draw",
        "This component has "
            + states
            + " states and "
            + transitions
            + " transitions. A diagram shows up to "
            + Diagram.MOST_STATES
            + " states and "
            + Diagram.MOST_TRANSITIONS
            + " transitions. You can still edit its text and solve it.");
  }

  /** On the whole stage, under a sketch of some states. */
  Figure figure(Palette palette) {
    List<Shape> shapes = shapes(Page.STAGE, palette);
    List<Colour> shades = List.of(palette.worn(0), palette.worn(0.7), palette.failed());
    for (int at = 0; at < shades.size(); at++) {
      Point centre = Page.STAGE.centre().plus(66 * (at - 1), -44);
      shapes.add(Shapes.plate(Shapes.around(centre, 38, 26), 6, shades.get(at)));
      if (at > 0) {
        List<Point> line = List.of(centre.plus(-45, 0), centre.plus(-21, 0));
        shapes.addAll(Route.through(line, line).shapes(Shapes.pen(palette.muted(), 1.3)));
      }
    }
    return Shapes.decor(shapes);
  }

  /** Below the title of a chart. */
  Figure below(Palette palette) {
    return within(28, palette);
  }

  /** On the stage, from some height down. */
  Figure within(double top, Palette palette) {
    Box stage = Page.STAGE;
    return Shapes.decor(
        shapes(new Box(stage.x(), top, stage.width(), stage.height() - top), palette));
  }

  private List<Shape> shapes(Box box, Palette palette) {
    List<Shape> shapes = new ArrayList<>();
    var pen = new Shape.Pen(palette.hairline(), 1.5, Shape.Dash.DASHED);
    shapes.add(Shapes.plate(box, 12, palette.paper(), pen));
    shapes.add(Type.NAME.words(headline, box.centre(), Shape.Align.CENTRE, palette.ink()));
    Point line = box.centre().plus(0, 24);
    for (String text : Type.SUBTITLE.wrapped(advice, 440, 4)) {
      shapes.add(Type.SUBTITLE.words(text, line, Shape.Align.CENTRE, palette.muted()));
      line = line.plus(0, 18);
    }
    return shapes;
  }
}

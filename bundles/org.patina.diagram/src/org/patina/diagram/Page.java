package org.patina.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Figure;
import org.patina.diagram.scene.Point;
import org.patina.diagram.scene.Scene;

/** What stands above and below the drawing of a component. */
record Page(Palette palette, Heading heading, Optional<PolicyCard> policy, List<Card> cards) {
  /** The least room for a drawing. With a heading and cards it fills a canvas of 600 by 520. */
  static final Box STAGE = new Box(8, 0, 584, 236);

  private static final double MARGIN = 14;
  private static final double GAP = 8;
  private static final double NARROWEST_CARD = 184;
  private static final double WIDEST_CARD = 290;
  private static final double WIDEST_POLICY = 3 * WIDEST_CARD + 2 * GAP;

  Scene around(List<Figure> drawing) {
    Box stage = stage(drawing);
    double top = stage.y() - GAP - Heading.HEIGHT;
    List<Figure> figures =
        new ArrayList<>(heading.figures(new Point(stage.x(), top), stage.width(), palette));
    figures.addAll(drawing);
    var corner = new Point(stage.x(), stage.bottom() + 14);
    if (policy.isPresent()) {
      double width = Math.min(stage.width(), WIDEST_POLICY);
      corner = corner.plus(0, put(policy.get().figures(width, palette), corner, figures));
    }
    double bottom = stack(corner, stage.width(), figures);
    return new Scene(
        heading.name().text() + heading.title().map(it -> ": " + it.text()).orElse(""),
        new Box(stage.x(), top, stage.width(), bottom - top).grown(MARGIN),
        palette.paper(),
        List.copyOf(figures));
  }

  /** It gives way only when pushed, so that the page holds still while the user draws. */
  private static Box stage(List<Figure> drawing) {
    Box used = drawing.stream().map(Figure::box).reduce(Box::with).orElse(STAGE);
    double width = Math.max(STAGE.width(), used.width());
    double height = Math.max(STAGE.height(), used.height());
    return new Box(
        Math.max(used.right() - width, Math.min(STAGE.x(), used.x())),
        Math.max(used.bottom() - height, Math.min(STAGE.y(), used.y())),
        width,
        height);
  }

  /** Returns the height that a card takes up. */
  private static double put(List<Figure> card, Point corner, List<Figure> figures) {
    card.forEach(figure -> figures.add(Shapes.moved(figure, corner)));
    return card.get(0).box().height() + GAP;
  }

  /** Puts each card into the column that is shortest so far. Returns where the longest ends. */
  private double stack(Point corner, double width, List<Figure> figures) {
    int columns = (int) Math.min(Math.max(3, cards.size()), (width + GAP) / (NARROWEST_CARD + GAP));
    double each = Math.min(WIDEST_CARD, (width + GAP) / columns - GAP);
    double[] ends = new double[columns];
    for (Card card : cards) {
      int column = 0;
      for (int other = 1; other < columns; other++) {
        column = ends[other] < ends[column] ? other : column;
      }
      Point place = corner.plus(column * (each + GAP), ends[column]);
      ends[column] += put(card.figures(each, palette), place, figures);
    }
    return corner.y() + Arrays.stream(ends).max().orElse(0) - GAP;
  }
}

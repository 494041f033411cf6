package org.patina.dossier.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.patina.diagram.Shapes;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Point;
import org.patina.diagram.scene.Scene;
import org.patina.diagram.scene.Shape;

/** What every chart must be, whatever its data. */
public final class Legibility {
  private Legibility() {}

  public static <T extends Shape> List<T> shapes(Scene scene, Class<T> type) {
    return scene.figures().stream()
        .flatMap(it -> it.shapes().stream())
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }

  public static List<String> texts(Scene scene) {
    return shapes(scene, Shape.Words.class).stream().map(Shape.Words::text).toList();
  }

  /** Everything is on the sheet, and no text is small or touches another. */
  public static void check(Scene scene) {
    Box sheet = scene.bounds().grown(0.01);
    String where = scene.title() + " at " + scene.bounds().width() + ": ";
    for (Shape shape : shapes(scene, Shape.class)) {
      Box box = Shapes.box(List.of(shape));
      assertThat(
              sheet.contains(new Point(box.x(), box.y()))
                  && sheet.contains(new Point(box.right(), box.bottom())))
          .withFailMessage(() -> where + shape + " leaves the sheet")
          .isTrue();
    }
    List<Shape.Words> texts = shapes(scene, Shape.Words.class);
    for (int at = 0; at < texts.size(); at++) {
      Shape.Words one = texts.get(at);
      assertThat(one.size()).isGreaterThanOrEqualTo(11);
      assertThat(
              texts.subList(0, at).stream()
                  .filter(it -> it.box().grown(-0.1).overlaps(one.box()))
                  .toList())
          .withFailMessage(() -> where + one + " covers another text")
          .isEmpty();
    }
  }
}

package org.patina.sirius.services;

import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.patina.diagram.Tile;
import org.patina.diagram.scene.Colour;
import org.patina.lang.problem.Problem;
import org.patina.sirius.resource.LiveText;

/** Says how a figure looks, in the words and colours of the built-in editor. */
public final class Looks {
  static Optional<Tile> tile(EObject object) {
    return LiveText.of(object).flatMap(it -> it.snapshot().tile(object));
  }

  public String caption(EObject object) {
    return tile(object).map(Tile::text).orElse("");
  }

  public String tip(EObject object) {
    return tile(object).map(Tile::tip).orElse("");
  }

  /**
   * One channel of a colour.
   *
   * @param use {@code fill}, {@code ink} or {@code rim}
   * @param channel 0 for red, 1 for green, 2 for blue
   */
  public int shade(EObject object, String use, Integer channel) {
    int rgb =
        tile(object)
            .map(Tile::paint)
            .map(it -> use.equals("fill") ? it.fill() : use.equals("ink") ? it.ink() : it.rim())
            .map(Colour::rgb)
            .orElse(use.equals("fill") ? 0xFFFFFF : 0);
    return (rgb >> (16 - 8 * channel)) & 0xFF;
  }

  /** In pixels. */
  public int rimWidth(EObject object) {
    return tile(object).filter(it -> !it.problems().isEmpty()).isPresent() ? 2 : 1;
  }

  /** Whether it can be typed over. */
  public boolean isEditable(EObject object) {
    return tile(object).flatMap(Tile::slot).isPresent();
  }

  /** The messages of a part's errors, one on each line; empty if it has none. */
  public String errors(EObject object) {
    return messages(object, true);
  }

  /** The same for warnings. */
  public String warnings(EObject object) {
    return messages(object, false);
  }

  private static String messages(EObject object, boolean errors) {
    return tile(object).stream()
        .flatMap(it -> it.problems().stream())
        .filter(it -> it.isError() == errors)
        .map(Problem::message)
        .collect(Collectors.joining("\n"));
  }
}

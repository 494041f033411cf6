package org.patina.sirius.placing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.patina.diagram.Tile;
import org.patina.diagram.scene.Box;
import org.patina.model.Component;
import org.patina.model.Part;
import org.patina.model.State;
import org.patina.model.TotalCost;
import org.patina.sirius.resource.LiveText;
import org.patina.sirius.resource.Piece;

/** How large figures are. Widths are given to Sirius; heights are estimates of what it makes. */
public final class Sizes {
  /** Sirius takes sizes in tens of pixels. */
  private static final int UNIT = 10;

  /** Its usual fonts are this much wider than those of the built-in editor. */
  private static final double WIDER = 1.3;

  private static final double STATE_HEAD = 58;
  private static final double PART_HEIGHT = 101;
  private static final double HUB_HEIGHT = 57;
  private static final double LINE = 15.5;

  /** In Sirius' unit. The viewpoint calls this as a service. */
  public int figureWidth(EObject shown, Boolean inOverview) {
    return (int) of(shown, inOverview).width() / UNIT;
  }

  /** That of a state's decision, in Sirius' unit. The viewpoint calls this as a service. */
  public int decisionHeight(EObject state) {
    return decisionUnits(state);
  }

  /** Under a horizon a decision also says what changes near the end. */
  private static int decisionUnits(EObject state) {
    boolean ends =
        LiveText.of(state).stream()
            .flatMap(it -> it.model().getStudies().stream())
            .anyMatch(
                it ->
                    it.getObjective() instanceof TotalCost
                        && state.eContainer().equals(it.getAsset()));
    return ends ? 7 : 4;
  }

  static Box of(EObject shown, boolean inOverview) {
    Optional<Tile> tile = tile(shown);
    double name = 1.25 * tile.map(Tile::textWidth).orElse(0.0);
    if (shown instanceof State) {
      return new Box(0, 0, width(name, 130, 230), STATE_HEAD + UNIT * decisionUnits(shown));
    }
    if (shown instanceof Part) {
      double regions =
          tile.stream()
              .flatMap(it -> it.parts(Tile.STOP).stream())
              .mapToDouble(Sizes::stopWidth)
              .sum();
      return new Box(0, 0, tile.map(Sizes::unitsWidth).orElse(0.0) + regions + 2, PART_HEIGHT);
    }
    String key = shown instanceof Piece piece ? piece.key() : "";
    if (key.equals(Tile.SETUP)) {
      return new Box(0, 0, width(name, 180, 380), HUB_HEIGHT);
    }
    if (key.startsWith(Tile.STOP)) {
      return new Box(0, 0, tile.map(Sizes::stopWidth).orElse(0.0), PART_HEIGHT);
    }
    if (shown instanceof Piece piece && key.equals(Tile.COUNT)) {
      return new Box(0, 0, tile(piece.holder()).map(Sizes::unitsWidth).orElse(0.0), PART_HEIGHT);
    }
    List<Tile> lines =
        Stream.of(Tile.LINE, Tile.GIST)
            .filter(
                kind ->
                    kind.equals(Tile.GIST)
                        ? inOverview
                        : !(inOverview && shown instanceof Component))
            .flatMap(kind -> tile.stream().flatMap(it -> it.parts(kind).stream()))
            .toList();
    double words = lines.stream().mapToDouble(Tile::textWidth).reduce(name, Math::max);
    double width =
        switch (key) {
          case Tile.HEADING -> width(1.1 * words, 180, 800);
          // These keep their width from one answer to the next.
          case Tile.POLICY -> 380;
          case Tile.RANKING -> 480;
          default -> inOverview ? 290 : width(words, 180, 380);
        };
    double rows =
        lines.stream().mapToDouble(it -> Math.ceil((WIDER * it.textWidth() + 12) / width)).sum();
    return new Box(0, 0, width, Math.max(44, 32 + LINE * rows));
  }

  private static Optional<Tile> tile(EObject shown) {
    return LiveText.of(shown).flatMap(it -> it.snapshot().tile(shown));
  }

  /** That of the region with a part's count and component. */
  private static double unitsWidth(Tile part) {
    return width(part.part(Tile.COMPONENT).map(Tile::textWidth).orElse(0.0), 110, 230);
  }

  /** It leaves room for any decision, so that solving moves nothing. */
  private static double stopWidth(Tile stop) {
    return width(stop.textWidth(), 140, 230);
  }

  private static double width(double words, double least, double most) {
    return UNIT * Math.ceil(Math.max(least, Math.min(most, WIDER * words + 18)) / UNIT);
  }
}

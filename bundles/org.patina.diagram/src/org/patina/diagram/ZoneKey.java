package org.patina.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Colour;
import org.patina.diagram.scene.Figure;
import org.patina.diagram.scene.Point;
import org.patina.diagram.scene.Shape;
import org.patina.engine.Numerals;
import org.patina.study.Instruction;

/** A policy's zones: stripes across a plot of wear, and beside it what is done in each. */
record ZoneKey(Plot plot, List<Verdicts.Zone> zones) {
  static final double WIDTH = 242;

  /** More would not fit one below the other. */
  static final int MOST_LABELS = 13;

  private static final double LINE = 14;
  private static final double BAR = 7;

  /** A label, and the stretch of the axis that it is for. */
  private record Entry(String range, Verdict verdict, Box stripe) {}

  List<Figure> stripes() {
    Palette palette = plot.palette();
    return zones.stream()
        .map(
            zone ->
                Shapes.decor(
                    Shapes.plate(
                        plot.stripe(zone.from(), zone.to()),
                        0,
                        palette.tint(
                            zone.verdict().colour(palette), acts(zone.verdict()) ? 0.12 : 0.04))))
        .toList();
  }

  /**
   * The bar and the labels.
   *
   * @param failed the stripe past the failure level
   */
  List<Figure> figures(Optional<Verdict> onFailure, Box failed) {
    if (zones.isEmpty()) {
      return List.of();
    }
    List<Entry> entries = new ArrayList<>(zones.stream().map(this::entry).toList());
    List<Verdicts.Zone> fewer = zones.size() <= MOST_LABELS ? zones : merged();
    List<Entry> labelled =
        new ArrayList<>(
            fewer.size() <= MOST_LABELS ? fewer.stream().map(this::entry).toList() : List.of());
    onFailure
        .map(it -> new Entry("failed", it, failed))
        .ifPresent(
            it -> {
              entries.add(it);
              labelled.add(it);
            });
    List<Figure> figures = new ArrayList<>(entries.stream().map(this::bar).toList());
    labelled.sort(Comparator.comparingDouble(entry -> entry.stripe.y()));
    double[] heights = spread(labelled);
    double ranges = labelled.stream().mapToDouble(it -> Type.PLAIN.width(it.range)).max().orElse(0);
    for (int at = 0; at < heights.length; at++) {
      figures.addAll(label(labelled.get(at), heights[at], Math.min(ranges, 90)));
    }
    return figures;
  }

  private static boolean acts(Verdict verdict) {
    return verdict
        .kind()
        .filter(it -> it == Instruction.Kind.REPAIR || it == Instruction.Kind.REPLACE)
        .isPresent();
  }

  private Entry entry(Verdicts.Zone zone) {
    String range =
        Numerals.significant(Math.min(zone.from(), zone.to()), 4)
            + " to "
            + Numerals.significant(Math.max(zone.from(), zone.to()), 4);
    return new Entry(range, zone.verdict(), plot.stripe(zone.from(), zone.to()));
  }

  /** Joins neighbours that differ only in when their action is due. */
  private List<Verdicts.Zone> merged() {
    List<Verdicts.Zone> merged = new ArrayList<>();
    for (Verdicts.Zone zone : zones) {
      int last = merged.size() - 1;
      Verdict own = zone.verdict();
      if (last >= 0
          && merged.get(last).to() == zone.from()
          && merged.get(last).verdict().verb().equals(own.verb())) {
        String detail = own.kind().isPresent() ? "by level" : own.detail();
        var joint =
            new Verdict(own.verb(), detail, own.kind(), "See the rules below.", own.stale());
        merged.add(new Verdicts.Zone(merged.remove(last).from(), zone.to(), joint));
      } else {
        merged.add(zone);
      }
    }
    return merged;
  }

  /** Each as near the middle of its stripe as the others allow. */
  private static double[] spread(List<Entry> entries) {
    double[] heights = entries.stream().mapToDouble(it -> it.stripe.centre().y()).toArray();
    for (int at = 0; at < heights.length; at++) {
      heights[at] = Math.max(heights[at], at == 0 ? Plot.TOP : heights[at - 1] + LINE + 0.1);
    }
    for (int at = heights.length - 1; at >= 0; at--) {
      double lowest = at == heights.length - 1 ? Plot.BOTTOM - 2 : heights[at + 1] - LINE - 0.1;
      heights[at] = Math.min(heights[at], lowest);
    }
    return heights;
  }

  private Figure bar(Entry entry) {
    Box stripe = entry.stripe;
    double gap = Math.min(0.6, stripe.height() / 4);
    var box = new Box(stripe.right() + 2, stripe.y() + gap, BAR, stripe.height() - 2 * gap);
    return Caption.loose("", entry.range + ": " + entry.verdict.tip())
        .label(List.of(Shapes.plate(box, 2, entry.verdict.colour(plot.palette()))));
  }

  private List<Figure> label(Entry entry, double height, double ranges) {
    Palette palette = plot.palette();
    Colour colour = entry.verdict.colour(palette);
    var from = new Point(entry.stripe.right() + BAR + 3, entry.stripe.centre().y());
    var start = new Point(from.x() + 15, height);
    String phrase = Type.STRONG.shortened(entry.verdict.phrase(), WIDTH - 31 - ranges);
    return List.of(
        Shapes.decor(
            Shapes.line(Shapes.pen(palette.tint(colour, 0.5), 1), from, start.plus(-4, 0))),
        Caption.loose("", entry.range + ": " + entry.verdict.tip())
            .label(
                List.of(
                    Type.PLAIN.words(
                        Type.PLAIN.shortened(entry.range, ranges),
                        start,
                        Shape.Align.LEFT,
                        palette.muted()),
                    Type.STRONG.words(
                        phrase, start.plus(ranges + 6, 0), Shape.Align.LEFT, colour))));
  }
}

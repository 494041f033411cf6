package org.patina.dossier.family;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.patina.dossier.chart.Axis;
import org.patina.dossier.chart.Ink;
import org.patina.dossier.chart.XyChart;
import org.patina.dossier.page.Block;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Scale;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.level.FoundWear;
import org.patina.engine.level.ThresholdSurface;
import org.patina.engine.level.WearZones;
import org.patina.engine.level.WearZones.Zone;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Policy;
import org.patina.report.Figures;
import org.patina.simulation.WearPath;
import org.patina.simulation.WearPath.Kind;

/** Thresholds on measured wear, as Castanier, Bérenguer and Grall show them. */
public final class ThresholdPictures {
  /** Twelve inspection zones, a repair zone and a replacement zone. */
  private static final int MOST_ZONES = 14;

  private static final int MOST_NAMED = 6;

  private final Blueprint blueprint;
  private final Policy policy;
  private final Scale scale;
  private final List<Zone> zones;
  private final Words words;
  private final ZoneShading shading;
  private final Gallery gallery = new Gallery();

  private ThresholdPictures(Blueprint blueprint, Policy policy, Figures figures) {
    this.blueprint = blueprint;
    this.policy = policy;
    var wear = (Wearing.Wear) blueprint.wearing();
    scale = wear.scale();
    zones = WearZones.of(policy, wear);
    words = new Words(figures);
    shading = ZoneShading.of(scale, zones, zones.size() <= MOST_NAMED ? words::order : Words::kind);
  }

  /** Whether the policy is a few zones of measured wear, which inspect in steps or else act. */
  public static boolean suit(Blueprint blueprint, Policy policy) {
    if (!(blueprint.wearing() instanceof Wearing.Wear wear)
        || wear.isGraded()
        || !blueprint.steps().exist()
        || !WearZones.decideAlone(policy)) {
      return false;
    }
    List<Decision> decisions =
        WearZones.of(policy, wear).stream().map(it -> it.decision(0)).toList();
    return decisions.size() <= MOST_ZONES
        && decisions.get(0) instanceof Decision.Inspect
        && decisions.stream()
            .allMatch(it -> it instanceof Decision.Inspect || it instanceof Decision.Act);
  }

  public static List<Block> of(
      Blueprint blueprint, Policy policy, Objective objective, Figures figures) {
    var pictures = new ThresholdPictures(blueprint, policy, figures);
    Gallery gallery = pictures.gallery;
    gallery.attempt("a simulated history", pictures::path);
    gallery.attempt("what inspections find", pictures::found);
    gallery.attempt(
        "cost and availability over two thresholds",
        () ->
            new SurfacePictures(
                    new ThresholdSurface(blueprint, policy, objective),
                    pictures.scale,
                    pictures.words)
                .hang(gallery));
    return gallery.blocks();
  }

  private void path() {
    WearPath path = WearPath.varied(blueprint, policy);
    var chart = new XyChart(words.timeAxis("Time"), Words.measureAxis(scale, 1.1 * scale.span()));
    shading.up(chart);
    chart.yLine("Fails", Ink.FAILURE, scale.end());
    chart.line("", Ink.MAIN, times(path.marks()), measures(path.marks()));
    List<String> counts =
        List.of(
            mark(chart, path, Kind.INSPECTION, "Inspection", Ink.INSPECT),
            mark(chart, path, Kind.REPAIR, "Repair", Ink.REPAIR),
            mark(chart, path, Kind.REPLACEMENT, "Replacement", Ink.REPLACE),
            mark(chart, path, Kind.FAILURE, "Failure", Ink.FAILURE));
    gallery.hang(
        "One simulated history",
        "These %s hold %s. The history was picked for its variety, and is no forecast. Straight lines join the readings."
            .formatted(
                words.time(path.marks().get(path.marks().size() - 1).time()), Words.list(counts)),
        chart);
  }

  private static String mark(XyChart chart, WearPath path, Kind kind, String name, Ink ink) {
    List<WearPath.Mark> marks = path.marksOf(kind);
    if (!marks.isEmpty()) {
      chart.dots(name, ink, times(marks), measures(marks));
    }
    return Words.count(marks.size(), Words.lower(name));
  }

  private static double[] times(List<WearPath.Mark> marks) {
    return marks.stream().mapToDouble(WearPath.Mark::time).toArray();
  }

  private static double[] measures(List<WearPath.Mark> marks) {
    return marks.stream().mapToDouble(WearPath.Mark::measure).toArray();
  }

  private void found() {
    FoundWear found = FoundWear.of(blueprint, policy);
    List<double[]> points = new ArrayList<>();
    for (FoundWear.Bin bin : found.bins()) {
      // A sliver between a threshold and a neighbouring edge would show as a spike.
      if (bin.to() - bin.from() > 1e-4 * scale.span()) {
        double[] point = {
          scale.measureOf((bin.from() + bin.to()) / 2), bin.chance() / (bin.to() - bin.from())
        };
        points.add(scale.rises() ? points.size() : 0, point);
      }
    }
    var chart =
        new XyChart(
            Words.measureAxis(scale, scale.span()), Axis.of("Density of readings").fromZero());
    shading.across(chart);
    chart.line(
        "",
        Ink.MAIN,
        points.stream().mapToDouble(it -> it[0]).toArray(),
        points.stream().mapToDouble(it -> it[1]).toArray());
    Stream<String> shares =
        Stream.of("Inspect again", "Repair", "Replace")
            .filter(kind -> zones.stream().anyMatch(it -> Words.kind(it.decision(0)).equals(kind)))
            .map(kind -> Words.share(chanceOf(found, kind)) + outcome(kind));
    gallery.hang(
        "What inspections find in the long run",
        "Of all inspections, %s. The other %s meet a failure, and lie beyond the chart."
            .formatted(Words.list(shares.toList()), Words.share(found.failed())),
        chart);
  }

  private double chanceOf(FoundWear found, String kind) {
    return zones.stream()
        .filter(zone -> Words.kind(zone.decision(0)).equals(kind))
        .mapToDouble(found::within)
        .sum();
  }

  private static String outcome(String kind) {
    return switch (kind) {
      case "Repair" -> " find it in the repair zone";
      case "Replace" -> " find it working but due for replacement";
      default -> " find it fit to run on";
    };
  }
}

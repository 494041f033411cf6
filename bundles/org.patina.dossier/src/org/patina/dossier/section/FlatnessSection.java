package org.patina.dossier.section;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.patina.dossier.chart.Axis;
import org.patina.dossier.chart.Ink;
import org.patina.dossier.chart.XyChart;
import org.patina.dossier.page.Block;
import org.patina.engine.evaluation.Objective;
import org.patina.report.Figures;
import org.patina.study.Flatness;
import org.patina.study.Result;
import org.patina.study.Workload;

/** How much it matters to get the policy's interval, age or threshold just right. */
public final class FlatnessSection {
  /** Beyond this workload a policy gets one rough curve, and beyond the next, none. */
  private static final double SLOW = 1500;

  private static final double TOO_SLOW = 30_000;

  private FlatnessSection() {}

  public static List<Block> of(Subject subject) {
    // The curves are of a long-run value, and would point to times that break a requirement.
    if (subject.isOfSystem()
        || subject.hasHorizon()
        || !subject.result().compliance().checks().isEmpty()) {
      return List.of();
    }
    Result result = subject.result();
    List<Block> blocks = new ArrayList<>();
    List<Block> exhibits = new ArrayList<>();
    if (Flatness.isTimed(result)) {
      add(subject, result, blocks, exhibits);
    } else {
      blocks.add(
          new Block.Sentences(
              "This policy has no interval or age in it, so there is no time to get right."));
      add(subject, result, blocks, exhibits);
      subject.study().results().stream()
          .filter(rival -> !rival.bound() && Flatness.isTimed(rival))
          .findFirst()
          .ifPresent(
              rival -> {
                blocks.add(
                    new Block.Sentences(
                        "The best policy that does have one is "
                            + Titles.of(rival)
                            + ", at "
                            + new ValueAxis(subject.figures()).amount(rival.value())
                            + ". The rest of this section is about that."));
                add(subject, rival, blocks, exhibits);
              });
    }
    blocks.addAll(exhibits);
    return blocks;
  }

  private static void add(
      Subject subject, Result result, List<Block> blocks, List<Block> exhibits) {
    double work = Workload.of(result);
    List<Flatness> curves =
        work > TOO_SLOW ? List.of() : Flatness.of(result, subject.figures().terms(), work > SLOW);
    if (curves.isEmpty() && Flatness.isTimed(result)) {
      blocks.add(
          new Block.Sentences(
              (work > TOO_SLOW
                      ? "The model is too large to price this policy at many other times here."
                      : "This policy could not be priced at other times than its own.")
                  + " To try one, write it as a policy in the study."));
    }
    for (Flatness curve : curves) {
      var words = new FlatnessWords(curve, result, subject.figures());
      blocks.add(new Block.Sentences(words.paragraph()));
      String whose = result.equals(subject.result()) ? "" : ", under " + Titles.of(result);
      exhibits.add(
          new Block.Exhibit(
              words.title() + whose,
              words.finding(),
              false,
              chart(curve, result, words, subject.figures())));
    }
    if (work > SLOW && !curves.isEmpty()) {
      blocks.add(
          new Block.Sentences(
              "The model is slow to price, so only this one figure of the policy was varied."));
    }
  }

  private static Block.Picture chart(
      Flatness flatness, Result result, FlatnessWords words, Figures figures) {
    var measure = new ValueAxis(figures);
    double[] xs = flatness.curve().stream().mapToDouble(Flatness.Spot::at).toArray();
    double[] ys = flatness.curve().stream().mapToDouble(it -> measure.shown(it.value())).toArray();
    Axis across = Axis.of(words.axisTitle());
    if (flatness.kind() == Flatness.Kind.BELIEF) {
      across = across.percent();
    } else if (flatness.grain() > 0 && DoubleStream.of(xs).allMatch(it -> it == Math.rint(it))) {
      across = across.whole();
    }
    var chart = new XyChart(across, up(flatness, result.subject().objective(), measure));
    zone(chart, "Within 5%", flatness.fivePercent(), flatness);
    zone(chart, "Within 1%", flatness.onePercent(), flatness);
    chart.line("", Ink.MAIN, xs, ys);
    if (flatness.grain() > 0 && xs.length <= 25) {
      chart.dots("", Ink.MAIN, xs, ys);
    }
    boolean valley = flatness.trend() == Flatness.Trend.VALLEY;
    Flatness.Spot now = flatness.now();
    Flatness.Spot best = flatness.best();
    if (valley) {
      chart.point(
          "Best: " + words.figure(best.at()), Ink.MAIN, best.at(), measure.shown(best.value()));
    }
    if (!valley || now.at() != best.at()) {
      chart.point(
          "This policy: " + words.figure(now.at()),
          Ink.SECOND,
          now.at(),
          measure.shown(now.value()));
    }
    return chart;
  }

  /** Cuts off a curve that shoots up, and does not blow up the ripples on a flat one. */
  private static Axis up(Flatness flatness, Objective objective, ValueAxis measure) {
    double least = objective.badness(flatness.best().value());
    double size = Math.abs(least);
    double rise =
        flatness.curve().stream()
            .mapToDouble(it -> objective.badness(it.value()) - least)
            .max()
            .orElse(0);
    double room = Math.max(0.3 * size, 1.2 * (objective.badness(flatness.now().value()) - least));
    if (size == 0 || (rise >= 0.05 * size && rise <= room)) {
      return measure.axis();
    }
    double worst = measure.shown(objective.badness(least + (rise > room ? room : 0.05 * size)));
    if (measure.isAvailability()) {
      return measure.axis().between(worst, Double.NaN);
    }
    return rise > room
        ? measure.axis().capped(worst)
        : measure.axis().between(measure.shown(least - 0.01 * size), worst);
  }

  /** A stretch of whole steps reaches halfway to the next, so that a single one shows. */
  private static void zone(XyChart chart, String label, Flatness.Band band, Flatness flatness) {
    double half = flatness.grain() / 2;
    chart.xZone(
        label,
        Ink.MAIN,
        band.low().at() - half,
        band.high().end() == Flatness.End.OPEN
            ? Double.POSITIVE_INFINITY
            : band.high().at() + half);
  }
}

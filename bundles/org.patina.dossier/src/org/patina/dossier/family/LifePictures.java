package org.patina.dossier.family;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.patina.dossier.chart.Axis;
import org.patina.dossier.chart.Ink;
import org.patina.dossier.chart.XyChart;
import org.patina.dossier.page.Block;
import org.patina.engine.Numerals;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.deterioration.Curve;
import org.patina.engine.deterioration.LifeCurves;
import org.patina.engine.deterioration.LifeLaw;
import org.patina.engine.deterioration.RenewalCurves;
import org.patina.report.Figures;

/** How a component fails if it is left alone from new, as Pricopie et al. show it. */
public final class LifePictures {
  /** A curve that stays within this share of its value has not turned. */
  private static final double FLAT = 0.02;

  private static final int MOST_BARS = 40;

  private final Words words;
  private final Gallery gallery;
  private final LifeLaw law;
  private final LifeCurves curves;

  private LifePictures(Blueprint blueprint, Words words, Gallery gallery) {
    this.words = words;
    this.gallery = gallery;
    law = LifeLaw.of(blueprint);
    curves = new LifeCurves(law);
  }

  public static List<Block> of(Blueprint blueprint, Figures figures) {
    var gallery = new Gallery();
    gallery.attempt(
        "its life", () -> new LifePictures(blueprint, new Words(figures), gallery).hang(blueprint));
    return gallery.blocks();
  }

  private void hang(Blueprint blueprint) {
    reliability();
    if (blueprint.wearing() instanceof Wearing.States graph) {
      gallery.attempt(
          "the states", () -> new StatePicture(blueprint, graph, curves, words).hang(gallery));
    }
    gallery.attempt(
        "the failure density or the hazard",
        () -> {
          density();
          hazard();
        });
    if (!(blueprint.wearing() instanceof Wearing.Wear)) {
      gallery.attempt("the renewals", () -> renewals(curves.renewals()));
    }
  }

  private void reliability() {
    var chart =
        new XyChart(words.timeAxis("Age"), Axis.of("Still working").percent().between(0, 1));
    Curve curve = curves.reliability();
    draw(chart, "", curve, 1, curves.isStaircase());
    double failing = law.everFailing();
    List<String> parts = new ArrayList<>();
    for (int percent : new int[] {10, 50, 90}) {
      if (percent / 100.0 < failing - 1e-6) {
        String verb = parts.isEmpty() ? "% have failed by " : "% by ";
        parts.add(percent + verb + words.time(law.ageBy(percent / 100.0)));
      }
    }
    String finding = parts.isEmpty() ? "" : "Left alone from new, " + Words.list(parts) + ". ";
    if (law.mean().isPresent()) {
      double mean = law.mean().getAsDouble();
      finding += "The mean life is " + words.time(mean) + ".";
      if (mean < curve.age(curve.size() - 1)) {
        chart.xLine("Mean life", mean);
      }
    } else {
      finding +=
          "There is no mean life, as some may never fail: %s have failed by %s."
              .formatted(Words.share(failing), words.time(law.reach()));
    }
    gallery.hang("Reliability: the chance of still working", finding, chart);
  }

  private void density() {
    Curve curve = curves.density();
    int peak = curve.peak();
    double top = curve.value(peak);
    int[] high =
        IntStream.range(0, curve.size()).filter(at -> curve.value(at) > top * (1 - 1e-6)).toArray();
    String finding;
    if (high.length > 3) {
      finding =
          "Failures are most frequent from about %s to %s."
              .formatted(
                  words.time(curve.age(high[0])), words.time(curve.age(high[high.length - 1])));
    } else if (peak == 0 && !hasFewSteps(curve)) {
      finding = "Failures are most frequent at the very start.";
    } else {
      finding = "Failures are most frequent at an age of about " + rough(curve.age(peak)) + ".";
    }
    double failing = law.everFailing();
    String early = words.time(law.ageBy(failing / 4));
    String late = words.time(law.ageBy(0.75 * failing));
    if (!early.equals(late)) {
      finding += " The middle half of them fall between " + early + " and " + late + ".";
    }
    gallery.hang("Failure density: when failures come", finding, rates("Age", "Failures", curve));
  }

  private void hazard() {
    Curve curve = curves.hazard();
    if (curve.size() < 2) {
      return;
    }
    double failing = law.everFailing();
    double young = law.ageBy(0.1 * failing);
    double old = law.ageBy(0.9 * failing);
    double first = law.hazard(young);
    double last = law.hazard(old);
    String trend = trend(curve);
    String finding = "The failure rate of those that still work " + trend + ".";
    if (trend.startsWith("is the same")) {
      finding +=
          " It is "
              + words.rate(first)
              + words.perPeriod()
              + ", so an old one is as safe as a new one.";
    } else if (old > young && Double.isFinite(first + last)) {
      finding +=
          " It is %s%s at %s, and %s at %s."
              .formatted(
                  words.rate(first),
                  words.perPeriod(),
                  words.time(young),
                  words.rate(last),
                  words.time(old));
    }
    gallery.hang(
        "Hazard: the risk at each age", finding, rates("Age", "Failures of a survivor", curve));
  }

  private static String trend(Curve curve) {
    double noise = 1e-5 * curve.value(curve.peak());
    List<Boolean> rises = new ArrayList<>();
    double low = curve.value(0);
    double high = low;
    for (double value : curve.values()) {
      double slack = FLAT * value + noise;
      low = Math.min(low, value);
      high = Math.max(high, value);
      boolean rising = !rises.isEmpty() && rises.get(rises.size() - 1);
      boolean falling = !rises.isEmpty() && !rising;
      if ((!rising && value > low + slack) || (!falling && value < high - slack)) {
        rises.add(!rising && value > low + slack);
        low = value;
        high = value;
      }
    }
    return switch (rises.size()) {
      case 0 -> high - low < noise ? "is the same at every age shown" : "hardly changes with age";
      case 1 -> rises.get(0) ? "rises with age" : "falls with age";
      case 2 -> rises.get(0) ? "rises, then falls with age" : "falls, then rises with age";
      default -> "goes up and down with age";
    };
  }

  private void renewals(RenewalCurves renewals) {
    Curve count = renewals.function();
    Curve spread = renewals.deviation();
    int last = count.size() - 1;
    var chart = new XyChart(words.timeAxis("Time"), Axis.of("Failures so far").fromZero());
    chart.band(
        "± one standard deviation",
        Ink.MAIN,
        Words.array(count.ages()),
        IntStream.rangeClosed(0, last)
            .mapToDouble(at -> Math.max(0, count.value(at) - spread.value(at)))
            .toArray(),
        IntStream.rangeClosed(0, last)
            .mapToDouble(at -> count.value(at) + spread.value(at))
            .toArray());
    draw(chart, "Expected", count, 1, renewals.isStaircase());
    gallery.hang(
        "Renewal function: failures over time",
        "If it is replaced at once on each failure and never before, expect %s failures in the first %s, with a standard deviation of %s."
            .formatted(
                Words.number(count.value(last)),
                words.time(count.age(last)),
                Words.number(spread.value(last))),
        chart);

    Curve density = renewals.density();
    XyChart rates = rates("Time", "Failures", density);
    String finding =
        "If it is replaced only on failure, and at once, failures die out, since some never fail.";
    if (law.mean().isPresent()) {
      double settled = 1 / law.mean().getAsDouble();
      rates.yLine("Long run", words.figures().perPeriod(settled));
      finding =
          "If it is replaced only on failure, and at once, failures average %s%s in the long run."
              .formatted(words.rate(settled), words.perPeriod());
      int peak = density.peak();
      if (density.value(peak) > 1.05 * settled) {
        finding +=
            peak == 0
                ? " They are most frequent at the start."
                : " They peak after about " + rough(density.age(peak)) + ".";
      }
    }
    gallery.hang("Renewal density: the pace of failures", finding, rates);
  }

  private XyChart rates(String across, String what, Curve curve) {
    Axis ages = words.timeAxis(across);
    boolean late = curve.age(0) > curve.age(curve.size() - 1) / 2 && curve.size() > 2;
    double factor = words.figures().perPeriod(1);
    Axis rate = Axis.of(what + words.perPeriod()).fromZero();
    // A rate that is infinite at age 0 would flatten the rest.
    double later =
        curve.values().stream().skip(curve.size() / 20).mapToDouble(it -> it).max().orElse(0);
    var chart =
        new XyChart(
            late ? ages.between(Double.NaN, Double.NaN) : ages,
            later > 0 ? rate.capped(3 * factor * later) : rate);
    if (hasFewSteps(curve)) {
      // A few steps are a few separate chances, with nothing between them.
      return chart.bars("", Ink.MAIN, Words.array(curve.ages()), scaled(curve, factor));
    }
    draw(chart, "", curve, factor, false);
    return chart;
  }

  private boolean hasFewSteps(Curve curve) {
    return law.timing() != LifeLaw.Timing.ANY_TIME && curve.size() <= MOST_BARS;
  }

  /** A peak is placed only to within a cell of its curve. */
  private String rough(double age) {
    return words.time(Numerals.rounded(age, 2));
  }

  private static void draw(XyChart chart, String name, Curve curve, double factor, boolean stairs) {
    if (stairs) {
      chart.steps(name, Ink.MAIN, Words.array(curve.ages()), scaled(curve, factor));
    } else {
      chart.line(name, Ink.MAIN, Words.array(curve.ages()), scaled(curve, factor));
    }
  }

  private static double[] scaled(Curve curve, double factor) {
    return curve.values().stream().mapToDouble(it -> it * factor).toArray();
  }
}

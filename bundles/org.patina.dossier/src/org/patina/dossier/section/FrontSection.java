package org.patina.dossier.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.dossier.chart.Axis;
import org.patina.dossier.chart.Ink;
import org.patina.dossier.chart.XyChart;
import org.patina.dossier.page.Block;
import org.patina.engine.Names;
import org.patina.engine.constraint.Frontier;
import org.patina.engine.constraint.Requirement;
import org.patina.engine.evaluation.Indicator;
import org.patina.report.FrontWords;
import org.patina.study.Front;
import org.patina.study.Result;
import org.patina.study.Terms;
import org.patina.study.Workload;

/** What more availability would cost, and what less would save. */
public final class FrontSection {
  /** Beyond this workload each strategy gets fewer policies, and beyond the next, none. */
  private static final double SLOW = 300;

  private static final double TOO_SLOW = 2500;

  /** A result's workload counts so many solves for its requirements, which a front leaves out. */
  private static final double SOLVES_IF_REQUIRED = 30;

  private static final double FAR = 1.5;

  private FrontSection() {}

  /** Empty for a system, and for a study with no strategy or no indicators. */
  public static List<Block> of(Subject subject) {
    List<Result> searched =
        subject.study().results().stream()
            .filter(it -> it.search().isPresent() && !it.indicators().isEmpty())
            .toList();
    if (subject.isOfSystem() || searched.isEmpty()) {
      return List.of();
    }
    double work =
        searched.stream()
            .mapToDouble(
                it ->
                    Workload.of(it)
                        / (it.compliance().checks().isEmpty() ? 1 : SOLVES_IF_REQUIRED)
                        * Math.max(1, it.choices().size()))
            .sum();
    if (work > TOO_SLOW) {
      return List.of(
          new Block.Sentences(
              "The model is too large to solve many times over here. `patina front` traces cost against availability."));
    }
    // A study that bounds another indicator cares about that one.
    List<Indicator> bounded =
        subject.result().compliance().checks().stream()
            .map(it -> it.requirement().indicator())
            .filter(it -> it != Indicator.AVERAGE_COST)
            .toList();
    Optional<Indicator> against =
        bounded.contains(Indicator.AVAILABILITY)
            ? Optional.empty()
            : bounded.stream().filter(subject.result().indicators()::containsKey).findFirst();
    return of(
        Front.of(
            subject.read(),
            subject.study(),
            against,
            new Frontier.Effort(work > SLOW ? 4 : 7, false),
            doing -> {}));
  }

  private static List<Block> of(Front front) {
    var words = new FrontWords(front);
    List<Block> blocks = new ArrayList<>();
    List<Front.Point> overall = words.overall();
    if (!words.hasTradeOff()) {
      blocks.add(new Block.Sentences(words.finding()));
    }
    if (!words.remarks().isEmpty()) {
      blocks.add(new Block.Sentences(String.join(" ", words.remarks())));
    }
    if (words.hasTradeOff()) {
      blocks.add(
          new Block.Exhibit(
              "Cost against " + words.indicator(),
              words.finding() + offChart(front),
              true,
              chart(front)));
      int chosen =
          IntStream.range(0, overall.size())
              .filter(at -> front.meets(overall.get(at)))
              .findFirst()
              .orElse(overall.size() - 1);
      boolean mostAvailable = front.base().terms().orElseThrow().goal() == Terms.Goal.AVAILABILITY;
      blocks.add(
          new Block.Table(
              "rrrll", words.headings(), words.rows(overall), mostAvailable ? -1 : chosen));
    }
    return blocks;
  }

  /** A curve for each strategy, with the user's policies and the required bound. */
  public static Block.Picture chart(Front front) {
    var words = new FrontWords(front);
    Axis across =
        words.isShare() ? Axis.of(words.figureTitle()).percent() : Axis.of(words.figureTitle());
    List<Front.Curve> curves = front.curves().stream().filter(it -> isNear(it, front)).toList();
    DoubleSummaryStatistics span =
        DoubleStream.concat(
                Stream.concat(
                        curves.stream().flatMap(it -> it.points().stream()), front.own().stream())
                    .mapToDouble(Front.Point::figure),
                front.required().stream().mapToDouble(Requirement::bound))
            .map(words::shown)
            .summaryStatistics();
    double margin = 0.04 * (span.getMax() - span.getMin());
    if (margin > 0) {
      across =
          across.between(
              Math.max(Math.min(0, span.getMin()), span.getMin() - margin),
              Math.min(words.isShare() ? 1 : Double.MAX_VALUE, span.getMax() + margin));
    }
    var chart = new XyChart(across, Axis.of(words.costTitle()));
    int number = 0;
    for (Front.Curve curve : curves) {
      List<Front.Point> points =
          curve.points().stream().sorted(Comparator.comparingDouble(Front.Point::figure)).toList();
      double[] xs = points.stream().mapToDouble(it -> words.shown(it.figure())).toArray();
      double[] ys = points.stream().mapToDouble(it -> words.shownCost(it.cost())).toArray();
      boolean bound = points.stream().allMatch(Front.Point::bound);
      String name = curve.name() + (bound ? " (bound)" : "");
      Ink ink = bound ? Ink.GREY : Ink.series(number++);
      if (points.size() == 1) {
        chart.point(name, ink, xs[0], ys[0]);
      } else {
        chart.line(name, ink, xs, ys).dots("", ink, xs, ys);
      }
    }
    front
        .own()
        .forEach(
            it ->
                chart.point(
                    "Your policy " + it.name(),
                    Ink.TEXT,
                    words.shown(it.figure()),
                    words.shownCost(it.cost())));
    front.required().forEach(it -> chart.xLine("Required", Ink.FAILURE, words.shown(it.bound())));
    return chart;
  }

  /** A strategy that is far dearer than the whole front would squeeze it into a corner. */
  private static boolean isNear(Front.Curve curve, Front front) {
    double dearest = front.overall().stream().mapToDouble(Front.Point::cost).max().orElse(0);
    return dearest <= 0 || curve.points().get(0).cost() <= FAR * dearest;
  }

  private static String offChart(Front front) {
    List<String> far =
        front.curves().stream().filter(it -> !isNear(it, front)).map(Front.Curve::name).toList();
    return far.isEmpty() ? "" : " Too dear to show: " + Names.joined(far, "and") + ".";
  }
}

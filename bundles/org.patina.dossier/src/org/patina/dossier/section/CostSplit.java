package org.patina.dossier.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.patina.dossier.chart.Axis;
import org.patina.dossier.chart.BarChart;
import org.patina.dossier.chart.Ink;
import org.patina.dossier.page.Block;
import org.patina.report.Figures;
import org.patina.report.Outcome;
import org.patina.study.Result;
import org.patina.study.Terms;

/** What each of a study's results costs, by kind of cost. */
public final class CostSplit {
  private static final double HOURS_A_YEAR = 365.25 * 24;

  /** The key is that of {@link Outcome#amounts}. */
  private record Kind(String key, String name, Ink ink) {}

  private static final List<Kind> KINDS =
      List.of(
          new Kind("running", "Running", Ink.RUNNING),
          new Kind("inspection", "Inspections", Ink.INSPECT),
          new Kind("repair", "Repairs", Ink.REPAIR),
          new Kind("replacement", "Replacements", Ink.REPLACE),
          new Kind("failure", "Failures", Ink.FAILURE),
          new Kind("downtime", "Downtime", Ink.DOWNTIME),
          new Kind(Outcome.SETUP, "Set-up", Ink.SECOND),
          new Kind(Outcome.END, "What is left at the end", Ink.SECOND));

  private final List<Result> results;
  private final Result picked;
  private final Figures figures;
  private final Terms.Goal goal;

  private CostSplit(Subject subject) {
    results = subject.study().results();
    picked = subject.result();
    figures = subject.figures();
    goal = figures.terms().goal();
  }

  public static List<Block> of(Subject subject) {
    var split = new CostSplit(subject);
    List<Block> blocks = new ArrayList<>();
    if (split.goal == Terms.Goal.AVAILABILITY) {
      blocks.add(split.outages());
    }
    if (split.results.stream()
        .flatMapToDouble(it -> DoubleStream.of(split.parts(it)))
        .anyMatch(it -> it != 0)) {
      blocks.add(split.costs());
    } else if (blocks.isEmpty()) {
      blocks.add(new Block.Sentences("None of these policies costs anything."));
    }
    return blocks;
  }

  private Block costs() {
    String unit =
        figures.isTotal()
            ? figures.currency()
            : (figures.currency() + " per " + figures.period()).strip();
    String what =
        goal == Terms.Goal.DISCOUNTED_COST
            ? "Present value of the costs"
            : figures.isTotal() ? "Cost " + figures.totalled() : "Cost";
    var chart =
        new BarChart(
            Axis.of(
                figures.currency().isEmpty()
                    ? (what + " " + unit).strip()
                    : what + " (" + unit + ")"));
    KINDS.forEach(kind -> chart.part(kind.name, kind.ink));
    results.forEach(result -> add(chart, result, Figures.number(total(result)), parts(result)));
    String finding =
        "With "
            + Titles.of(picked)
            + " the cost is "
            + amount(total(picked))
            + largestPart(picked)
            + "."
            + rival(this::total)
                .map(
                    it ->
                        " It is highest with "
                            + Titles.of(it)
                            + ": "
                            + amount(total(it))
                            + largestPart(it)
                            + ".")
                .orElse("")
            + bounds();
    return new Block.Exhibit("Where the money goes", finding, true, chart);
  }

  private Block outages() {
    var chart =
        new BarChart(Axis.of("Share of the time out of service").percent()).part("", Ink.MAIN);
    results.forEach(result -> add(chart, result, share(result), outage(result)));
    String finding =
        "With "
            + Titles.of(picked)
            + " it is out of service "
            + outageWords(picked)
            + "."
            + rival(CostSplit::outage)
                .map(it -> " That is longest with " + Titles.of(it) + ": " + outageWords(it) + ".")
                .orElse("")
            + bounds();
    return new Block.Exhibit("Time out of service", finding, true, chart);
  }

  private void add(BarChart chart, Result result, String total, double... values) {
    chart.bar(Titles.label(result), total, values);
    if (result.equals(picked)) {
      chart.stressed();
    }
    if (result.bound() || !result.compliance().isMet()) {
      chart.faint();
    }
  }

  /** The worst by some measure, unless it is no worse than the one that is picked. */
  private Optional<Result> rival(Function<Result, Double> measure) {
    return results.stream()
        .filter(it -> !it.bound())
        .max(Comparator.comparing(measure))
        .filter(
            it ->
                measure.apply(it) > measure.apply(picked)
                    && !Result.isTie(measure.apply(it), measure.apply(picked)));
  }

  private String bounds() {
    return results.stream().anyMatch(Result::bound)
        ? " A bound shows what could be had at best, and is no policy to follow."
        : "";
  }

  private double[] parts(Result result) {
    Map<String, Double> amounts = new Outcome(figures, result).amounts();
    return KINDS.stream().mapToDouble(kind -> amounts.getOrDefault(kind.key, 0.0)).toArray();
  }

  private double total(Result result) {
    return switch (goal) {
      case DISCOUNTED_COST, TOTAL_COST -> result.value();
      case AVERAGE_COST -> figures.perPeriod(result.value());
      case AVAILABILITY -> DoubleStream.of(parts(result)).sum();
    };
  }

  private String amount(double total) {
    return figures.money(total)
        + (figures.isTotal() ? " " + figures.totalled() : " per " + figures.period());
  }

  /** Empty where some part is an income, since shares would then mislead. */
  private String largestPart(Result result) {
    double[] parts = parts(result);
    double sum = DoubleStream.of(parts).sum();
    if (sum <= 0 || DoubleStream.of(parts).anyMatch(it -> it < 0)) {
      return "";
    }
    int largest =
        IntStream.range(0, parts.length)
            .boxed()
            .max(Comparator.comparingDouble(at -> parts[at]))
            .orElseThrow();
    long percent = Math.min(99, Math.round(100 * parts[largest] / sum));
    return ", "
        + (parts[largest] == sum ? "all" : percent + "%")
        + " of it for "
        + KINDS.get(largest).name.toLowerCase(Locale.ROOT);
  }

  private static double outage(Result result) {
    return result.value() > 1 - 1e-12 ? 0 : 1 - result.value();
  }

  private static String share(Result result) {
    return Figures.number(100 * outage(result), 3) + "%";
  }

  private String outageWords(Result result) {
    double hours = HOURS_A_YEAR * outage(result);
    String yearly =
        hours >= 72
            ? Figures.number(hours / 24, 2) + " days"
            : hours >= 2
                ? Figures.number(hours, 2) + " hours"
                : Figures.number(60 * hours, 2) + " minutes";
    return share(result)
        + " of the time"
        + (figures.terms().calendar() && hours > 0 ? " (" + yearly + " a year)" : "");
  }
}

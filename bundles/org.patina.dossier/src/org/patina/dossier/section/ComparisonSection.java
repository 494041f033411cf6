package org.patina.dossier.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.patina.dossier.page.Block;
import org.patina.engine.Names;
import org.patina.engine.evaluation.Indicator;
import org.patina.report.Figures;
import org.patina.report.Outcome;
import org.patina.report.Ranking;
import org.patina.report.RequirementWords;
import org.patina.report.Verdict;
import org.patina.study.Result;
import org.patina.study.StudyResult;
import org.patina.study.Terms;

/** The strategies side by side: what each does, costs and achieves. */
public final class ComparisonSection {
  private final StudyResult study;
  private final Figures figures;

  private record Column(String heading, Function<Result, String> cell) {}

  private ComparisonSection(Subject subject) {
    study = subject.study();
    figures = subject.figures();
  }

  public static List<Block> of(Subject subject) {
    var section = new ComparisonSection(subject);
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Points(section.policies()));
    blocks.add(section.table(section.values()));
    blocks.addAll(CostSplit.of(subject));
    if (section.costs().size() > 1) {
      blocks.add(new Block.Heading(new Outcome(section.figures, subject.result()).costHeading()));
      blocks.add(section.table(section.costs()));
    }
    blocks.add(
        new Block.Heading(
            subject.hasHorizon() ? "Over " + section.figures.horizon() : "In the long run"));
    blocks.add(section.table(section.indicators()));
    if (!subject.result().choices().isEmpty()) {
      blocks.add(new Block.Heading("The options tried"));
      blocks.add(section.choices());
    }
    List<String> skipped =
        subject.study().skipped().stream()
            .map(it -> it.strategy().replace('_', ' '))
            .distinct()
            .toList();
    if (!skipped.isEmpty()) {
      blocks.add(
          new Block.Sentences(
              "Left out, as they do not apply to this component: "
                  + Names.joined(skipped, "and")
                  + "."));
    }
    return blocks;
  }

  private List<String> policies() {
    var verdict = new Verdict(study, figures);
    return study.results().stream()
        .map(
            it ->
                Titles.capital(Titles.of(it))
                    + Verdict.chosen(it)
                    + ": "
                    + Titles.summary(it, figures)
                    + "."
                    + (it.compliance().isMet()
                        ? ""
                        : " It misses "
                            + new RequirementWords(figures).missed(it.compliance())
                            + ".")
                    + (it.bound() ? " " + verdict.boundSentence(it) : ""))
        .toList();
  }

  private List<Column> values() {
    Result best = study.results().get(0);
    List<Column> columns = new ArrayList<>();
    String money = figures.currency().isEmpty() ? "Cost" : figures.currency();
    Terms.Goal goal = figures.terms().goal();
    if (goal != Terms.Goal.AVERAGE_COST) {
      columns.add(
          new Column(
              new Ranking(study, figures).valueHeading(), it -> figures.bareValue(it.value())));
    }
    columns.add(
        indicator(money + " per " + figures.period(), Indicator.AVERAGE_COST, this::perPeriod));
    if (goal != Terms.Goal.AVAILABILITY && best.value() != 0 && study.results().size() > 1) {
      columns.add(1, new Column("Against the best", it -> it.equals(best) ? "" : excess(it, best)));
    }
    if (goal != Terms.Goal.AVAILABILITY
        && study.results().stream()
            .anyMatch(it -> it.indicators().getOrDefault(Indicator.AVAILABILITY, 1.0) < 1)) {
      columns.add(indicator("Availability", Indicator.AVAILABILITY, Figures::availability));
    }
    return columns;
  }

  private static String excess(Result result, Result best) {
    double share = (result.value() - best.value()) / Math.abs(best.value());
    return Result.isTie(best.value(), result.value())
        ? "the same"
        : (share > 0 ? "+" : "") + Figures.percent(share);
  }

  private List<Column> costs() {
    Function<Result, Map<String, Double>> parts = it -> new Outcome(figures, it).amounts();
    Result best = study.results().get(0);
    double total =
        figures.isTotal()
            ? best.value()
            : figures.perPeriod(best.indicators().getOrDefault(Indicator.AVERAGE_COST, 0.0));
    return parts.apply(best).keySet().stream()
        .filter(
            kind ->
                study.results().stream()
                    .anyMatch(it -> parts.apply(it).getOrDefault(kind, 0.0) != 0))
        .map(
            kind ->
                new Column(
                    Titles.capital(kind),
                    it -> money(parts.apply(it).getOrDefault(kind, 0.0), total)))
        .toList();
  }

  private List<Column> indicators() {
    String units = figures.time(2).substring(2);
    List<Column> columns = new ArrayList<>();
    columns.add(
        indicator(
            "Failures per " + figures.period(),
            Indicator.FAILURE_RATE,
            it -> Figures.number(figures.perPeriod(it), 3)));
    if (study.results().get(0).priced() instanceof Result.SystemSubject) {
      columns.add(
          new Column(
              "Stops per " + figures.period(),
              it -> Figures.number(figures.perPeriod(it.figures().getOrDefault("stops", 0.0)), 3)));
      return columns;
    }
    boolean finite = figures.terms().horizon().isPresent();
    if (!finite) {
      columns.add(
          indicator("Mean life, " + units, Indicator.EXPECTED_LIFE, it -> Figures.number(it, 3)));
    }
    columns.add(
        indicator(
            finite ? "Chance of a failure" : "Lives that end in failure",
            Indicator.FAILURE_CHANCE,
            Figures::percent));
    if (study.results().stream()
        .anyMatch(it -> it.indicators().getOrDefault(Indicator.INSPECTIONS, 0.0) > 0)) {
      columns.add(
          indicator(
              finite ? "Inspections" : "Inspections in a life",
              Indicator.INSPECTIONS,
              it -> Figures.number(it, 3)));
    }
    return columns;
  }

  private Block choices() {
    List<List<String>> rows = new ArrayList<>();
    int stressed = -1;
    for (Result result : study.results()) {
      for (Result.Choice choice : result.choices()) {
        stressed = stressed < 0 && choice.chosen().equals(result.chosen()) ? rows.size() : stressed;
        rows.add(
            List.of(
                Titles.capital(Titles.of(result)),
                Ranking.assignments(choice.chosen()),
                figures.bareValue(choice.value())));
      }
    }
    return new Block.Table(
        "llr",
        List.of("Strategy", "With", new Ranking(study, figures).valueHeading()),
        rows,
        stressed);
  }

  private String perPeriod(double perUnit) {
    double total =
        study.results().get(0).indicators().getOrDefault(Indicator.AVERAGE_COST, perUnit);
    return money(figures.perPeriod(perUnit), figures.perPeriod(total));
  }

  /** With the decimals that give the best total four digits, so that a column lines up. */
  private static String money(double amount, double total) {
    double size = Math.abs(total);
    if (size < 1e-3 || size > 1e12) {
      return Figures.number(amount);
    }
    int decimals = Math.max(0, 3 - (int) Math.floor(Math.log10(size)));
    return amount == 0 ? "0" : String.format(Locale.ROOT, "%,." + decimals + "f", amount);
  }

  private static Column indicator(
      String heading, Indicator indicator, DoubleFunction<String> text) {
    return new Column(
        heading,
        it -> Optional.ofNullable(it.indicators().get(indicator)).map(text::apply).orElse("–"));
  }

  private Block table(List<Column> columns) {
    return new Block.Table(
        "l" + "r".repeat(columns.size()),
        Stream.concat(Stream.of("Strategy"), columns.stream().map(Column::heading)).toList(),
        study.results().stream()
            .map(
                it ->
                    Stream.concat(
                            Stream.of(Titles.label(it)),
                            columns.stream().map(column -> column.cell().apply(it)))
                        .toList())
            .toList(),
        study.results().size() > 1 ? 0 : -1);
  }
}

package org.patina.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.patina.lang.problem.Problem;
import org.patina.study.DiffStudy;
import org.patina.study.DiffStudy.Pair;
import org.patina.study.Result;
import org.patina.study.StudyResult;
import org.patina.study.Terms;

/** Says what a change does to one study that was solved in at least one version. */
final class DiffStudyText {
  private static final int MOST_RULES = 12;

  private final DiffPage page;
  private final DiffStudy study;

  DiffStudyText(DiffPage page, DiffStudy study) {
    this.page = page;
    this.study = study;
  }

  void write() {
    String standing =
        switch (study.status()) {
          case ADDED -> " (added)";
          case REMOVED -> " (removed)";
          default -> study.formerName().map(it -> " (was " + it + ")").orElse("");
        };
    page.heading(page.plain("Results of study " + study.name() + standing));
    study.best().ifPresent(this::best);
    study.kept().ifPresent(kept -> say(kept(kept)));
    study.best().ifPresent(this::policy);
    if (study.results().size() > 1) {
      table();
    }
    problems();
  }

  private void say(String sentence) {
    page.sentence(page.plain(sentence));
  }

  private static Figures figures(Optional<StudyResult> version) {
    return new Figures(version.flatMap(StudyResult::terms).orElseThrow());
  }

  private void best(Pair best) {
    best.before().ifPresent(it -> say("Before: " + describe(it, figures(study.before()))));
    best.after().ifPresent(it -> say("After: " + describe(it, figures(study.after()))));
    study.obstacle().ifPresent(why -> say("The values are not compared, because " + why + "."));
    if (best.change().isPresent()) {
      say(change(best));
    }
    if (best.before().isPresent() && best.after().isPresent() && !best.sameEntrant()) {
      say("The best strategy has changed.");
    }
  }

  private static String describe(Result best, Figures figures) {
    return best.name()
        + Verdict.chosen(best)
        + (best.bound() ? ", which is only a bound, at " : " is best, at ")
        + figures.value(best.value())
        + ".";
  }

  private String change(Pair best) {
    Figures was = figures(study.before());
    Figures is = figures(study.after());
    double change = best.change().orElseThrow();
    String share =
        best.percent().isPresent()
            ? " (" + DiffReport.signed(best.percent().getAsDouble()) + ")"
            : "";
    String way = change > 0 ? " rises by " : " falls by ";
    double size = Math.abs(change);
    return switch (is.terms().goal()) {
      case AVAILABILITY ->
          change == 0
              ? "The availability stays the same."
              : "The availability" + way + Figures.number(100 * size, 2) + " percentage points.";
      case DISCOUNTED_COST, TOTAL_COST ->
          change == 0
              ? "The " + is.totalName().toLowerCase(Locale.ROOT) + " stays the same."
              : "The "
                  + is.totalName().toLowerCase(Locale.ROOT)
                  + way
                  + is.money(size)
                  + share
                  + ".";
      case AVERAGE_COST -> {
        // With another `used` line, the cost per year moves by another share.
        boolean sameYear = was.terms().unitsPerYear().equals(is.terms().unitsPerYear());
        String period = sameYear ? is.period() : is.terms().timeUnit();
        yield change == 0
            ? "The cost per " + period + " stays the same."
            : "The cost"
                + way
                + is.money(sameYear ? is.perPeriod(size) : size)
                + " per "
                + period
                + share
                + ".";
      }
    };
  }

  private String kept(DiffStudy.Kept kept) {
    if (kept instanceof DiffStudy.Unfit unfit) {
      return "The old recommendation does not fit the new model. " + unfit.reason();
    }
    var priced = (DiffStudy.Priced) kept;
    Figures figures = figures(study.after());
    String verdict =
        priced.loss() == 0
            ? "would lose nothing"
            : "would give "
                + figures.value(priced.value())
                + (priced.loss() > 0 ? ", and so lose " : ", and so beat the new best by ")
                + gap(figures, Math.abs(priced.loss()));
    return "Keeping the old recommendation "
        + verdict
        + "."
        + (priced.newStates().isEmpty()
            ? ""
            : " Its most general rule is taken to cover "
                + String.join(", ", priced.newStates())
                + ".");
  }

  private String gap(Figures figures, double gap) {
    double best = study.after().flatMap(StudyResult::best).orElseThrow().value();
    String share = best > 0 ? " (" + Figures.percent(gap / best) + ")" : "";
    return switch (figures.terms().goal()) {
      case AVERAGE_COST ->
          figures.money(figures.perPeriod(gap)) + " per " + figures.period() + share;
      case DISCOUNTED_COST, TOTAL_COST -> figures.money(gap) + share;
      case AVAILABILITY -> Figures.number(100 * gap, 2) + " percentage points";
    };
  }

  private void policy(Pair best) {
    boolean both = best.before().isPresent() && best.after().isPresent();
    if (best.rulesGone().isEmpty() && best.rulesCome().isEmpty()) {
      say("The best policy has the same rules.");
      return;
    }
    say(both ? "The rules of the best policy that differ" + timeUnits() + ":" : "Its rules:");
    // Beside a version that has no answer, a sign would claim a change that nobody knows of.
    boolean signs =
        both
            || study.status() == DiffStudy.Status.ADDED
            || study.status() == DiffStudy.Status.REMOVED;
    page.rules(
        Stream.concat(
                some(signs ? "- " : "  ", best.rulesGone()),
                some(signs ? "+ " : "  ", best.rulesCome()))
            .toList());
  }

  private String timeUnits() {
    String was = figures(study.before()).terms().timeUnit();
    String is = figures(study.after()).terms().timeUnit();
    return was.equals(is) ? "" : " (the old by the " + was + ", the new by the " + is + ")";
  }

  private static String gist(Problem problem) {
    return problem.message().replaceAll("[\\d.,]+", "");
  }

  private static Stream<String> some(String sign, List<String> rules) {
    int more = rules.size() - MOST_RULES;
    return Stream.concat(
            rules.stream().limit(MOST_RULES),
            more > 0 ? Stream.of("... and " + more + " more") : Stream.empty())
        .map(rule -> sign + rule);
  }

  private void table() {
    boolean before = study.before().flatMap(StudyResult::best).isPresent();
    boolean after = study.after().flatMap(StudyResult::best).isPresent();
    boolean compared = before && after && study.obstacle().isEmpty();
    List<List<String>> rows = new ArrayList<>();
    List<String> head = new ArrayList<>(List.of("Strategy or policy"));
    if (before) {
      head.add("Before" + unit(figures(study.before())));
    }
    if (after) {
      head.add("After" + unit(figures(study.after())));
    }
    if (compared) {
      head.add("Change");
    }
    rows.add(head);
    for (Pair pair : study.results()) {
      Result result = pair.after().or(pair::before).orElseThrow();
      String remark = result.bound() ? " (a bound)" : result.search().isEmpty() ? " (yours)" : "";
      List<String> row = new ArrayList<>(List.of(pair.name() + remark));
      if (before) {
        row.add(
            pair.before().map(it -> figures(study.before()).bareValue(it.value())).orElse("none"));
      }
      if (after) {
        row.add(
            pair.after().map(it -> figures(study.after()).bareValue(it.value())).orElse("none"));
      }
      if (compared) {
        row.add(pair.percent().isPresent() ? DiffReport.signed(pair.percent().getAsDouble()) : "");
      }
      rows.add(row);
    }
    page.table(rows.stream().map(row -> row.stream().map(page::plain).toList()).toList());
  }

  private static String unit(Figures figures) {
    Terms terms = figures.terms();
    String unit =
        switch (terms.goal()) {
          case AVERAGE_COST -> terms.currency() + " per " + terms.timeUnit();
          case DISCOUNTED_COST, TOTAL_COST -> terms.currency() + " " + figures.totalled();
          case AVAILABILITY -> "availability";
        };
    return ", " + unit.strip();
  }

  /** Every error, and the warnings that are new in more than their figures. */
  private void problems() {
    List<Problem> olds = study.before().map(StudyResult::problems).orElse(List.of());
    for (Problem problem : olds) {
      if (problem.isError()) {
        say("Error in the old version: " + problem.message());
      }
    }
    for (Problem problem : study.after().map(StudyResult::problems).orElse(List.of())) {
      if (problem.isError()) {
        say("Error in the new version: " + problem.message());
      } else if (olds.stream().noneMatch(it -> gist(it).equals(gist(problem)))) {
        say("Warning in the new version: " + problem.message());
      }
    }
  }
}

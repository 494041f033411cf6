package org.patina.cli;

import java.util.List;
import java.util.Optional;
import org.patina.dossier.fit.Agreement;
import org.patina.dossier.fit.FitComparison;
import org.patina.dossier.fit.FitWords;
import org.patina.fit.Likelihood.Cell;
import org.patina.fit.Likelihood.Tally;
import org.patina.lang.problem.Problem;
import org.patina.records.FitResult;
import org.patina.report.Page;
import org.patina.report.Printable;
import org.patina.report.Table;

/** Fits for a person at a terminal. */
final class FitText {
  /** Standard error has them all, with their places. */
  private static final int MOST_ERRORS = 3;

  private final Page page = new Page();

  private FitText() {}

  static String of(Optional<String> title, String timeUnit, List<FitResult> fits) {
    var text = new FitText();
    title.filter(it -> !it.isBlank()).ifPresent(it -> text.page.heading(Printable.of(it), '='));
    fits.forEach(fit -> text.add(fit, timeUnit));
    return text.page.toString();
  }

  private void add(FitResult fit, String timeUnit) {
    page.heading(FitWords.title(fit), '-');
    fit.account()
        .ifPresent(
            account -> {
              List<String> lines = account.lines();
              say(lines.get(0));
              lines.stream().skip(1).map(Printable::of).forEach(page::item);
            });
    if (!fit.estimates().isEmpty()) {
      var table = new Table("lrl");
      table.add(List.of("Parameter", "Estimate", "95% interval"));
      fit.estimates()
          .forEach(it -> table.add(List.of(it.name(), FitWords.value(it), FitWords.interval(it))));
      page.block(table.lines());
      say(FitWords.key(fit, timeUnit));
    }
    FitWords.quality(fit).ifPresent(this::say);
    problems(fit);
    comparison(FitWords.tallies(fit));
  }

  private void problems(FitResult fit) {
    List<Problem> errors = fit.problems().stream().filter(Problem::isError).toList();
    List<Problem> warnings = fit.problems().stream().filter(it -> !it.isError()).toList();
    list(
        fit.account().isEmpty() ? "The records could not be used:" : "The fit failed:",
        errors.stream().limit(MOST_ERRORS).toList());
    if (errors.size() > MOST_ERRORS) {
      page.item("There are more among the errors, which go to standard error.");
    }
    list("Take care:", warnings);
  }

  private void list(String heading, List<Problem> problems) {
    if (!problems.isEmpty()) {
      page.gap();
      say(heading);
      problems.forEach(it -> page.item(Printable.of(it.message())));
    }
  }

  private void comparison(List<Tally> tallies) {
    if (tallies.isEmpty()) {
      return;
    }
    var agreement = new Agreement(tallies);
    page.gap();
    say(agreement.sentence());
    var table = new Table("lrrl");
    table.add(List.of("", "Observed", "Expected", ""));
    for (Tally tally : tallies) {
      table.add(List.of(Printable.of(tally.title()), "", "", ""));
      for (Cell cell : tally.cells()) {
        table.add(
            List.of(
                "  " + Printable.of(cell.name()),
                FitWords.observed(cell.observed()),
                FitWords.expected(cell.expected()),
                FitComparison.mark(cell, agreement)));
      }
    }
    page.block(table.lines());
  }

  private void say(String sentence) {
    page.sentence(Printable.of(sentence));
  }
}

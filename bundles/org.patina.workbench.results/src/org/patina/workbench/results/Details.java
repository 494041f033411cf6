package org.patina.workbench.results;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.patina.report.Figures;
import org.patina.report.Outcome;
import org.patina.report.PolicyWords;
import org.patina.report.Ranking;
import org.patina.report.RequirementWords;
import org.patina.report.Verdict;
import org.patina.study.Instruction;
import org.patina.study.Result;

/** The two pages beside the ranking: the selected result's policy, and its figures. */
final class Details {
  private final Prose policy;
  private final Prose figures;
  private Tints tints = new Tints(false);
  private boolean stale;

  Details(Composite parent) {
    policy = new Prose(parent, SWT.V_SCROLL, "POLICY_CARD");
    figures = new Prose(parent, SWT.V_SCROLL, "INDICATORS");
    for (Prose page : List.of(policy, figures)) {
      page.control().setMargins(10, 5, 10, 5);
      page.control().setLineSpacing(2);
    }
  }

  /** Shows the pages, or gives their room to the others in the sash. */
  void setVisible(boolean visible) {
    policy.control().setVisible(visible);
    figures.control().setVisible(visible);
  }

  Control policyPage() {
    return policy.control();
  }

  /** Fills both pages, and ends the first with a sentence for each rejected plug-in. */
  void show(Sight sight, List<String> rejected, Places places) {
    tints = sight.tints();
    stale = sight.stale();
    Answer answer = sight.answer();
    policy.clear();
    figures.clear();
    answer.errors().forEach(error -> finding("Error: ", tints.error(), error, places));
    sight.result().ifPresent(result -> card(answer, result));
    answer.warnings().forEach(warning -> finding("Warning: ", tints.warning(), warning, places));
    sight.result().ifPresent(result -> remarks(answer, result));
    rejected.forEach(
        why -> policy.paragraph().bold("Plug-in: ", tints.warning()).words(why, ink()));
    sight.result().ifPresent(result -> outcome(new Outcome(answer.figures(), result)));
    policy.show();
    figures.show();
  }

  private void card(Answer answer, Result result) {
    policy.paragraph().bold(result.name() + Verdict.chosen(result), accent());

    if (result.instructions().stream().anyMatch(Instruction::isConditional)) {
      policy.words("  (the first line that fits)", tints.faint());
    }
    for (PolicyWords.Row row : new PolicyWords(answer.figures()).rows(result.instructions())) {
      // What a system's rules ask is too long for a column.
      if (result.priced() instanceof Result.SystemSubject) {
        policy.line().words(row.when() + ": ", tints.faint()).words(row.what(), ink());
      } else {
        policy.row(row.when(), tints.faint(), row.what(), ink());
      }
    }
    for (String sentence : new RequirementWords(answer.figures()).sentences(result)) {
      boolean missed = !result.compliance().isMet() && !stale;
      policy.paragraph().words(sentence, missed ? tints.warning() : ink());
    }
    if (result.bound()) {
      policy.paragraph().words(answer.verdict().boundSentence(result), ink());
    }
  }

  private void remarks(Answer answer, Result result) {
    Verdict verdict = answer.verdict();
    result.notes().forEach(note -> policy.paragraph().words(note, ink()));
    if (!result.choices().isEmpty()) {
      String unit = new Ranking(answer.study(), answer.figures()).valueHeading();
      policy.paragraph().bold("Values tried", accent()).words("  " + unit, tints.faint());
      for (Result.Choice choice : result.choices()) {
        boolean best = choice.chosen().equals(result.chosen());
        policy.figure(
            Ranking.assignments(choice.chosen()) + (best ? " (best)" : ""),
            best ? ink() : tints.faint(),
            answer.figures().bareValue(choice.value()),
            ink());
      }
    }
    policy.paragraph().words("The study seeks " + verdict.question() + ".", tints.faint());
    if (answer.study().best().equals(Optional.of(result)) && !verdict.comparisons().isEmpty()) {
      policy.words(
          " This is its best answer. " + String.join(" ", verdict.comparisons()), tints.faint());
    }
    verdict.leftOut().forEach(why -> policy.paragraph().words("Left out: " + why, tints.faint()));
  }

  private void outcome(Outcome outcome) {
    if (!outcome.costs().isEmpty()) {
      figures.paragraph().bold(outcome.costHeading(), accent());
    }
    for (Outcome.Cost cost : outcome.costs()) {
      figures.figure(cost.name(), tints.faint(), cost.amount(), ink());
      figures.bar(cost.share(), tints.bar());
    }
    Figures units = outcome.figures();
    facts(
        units.terms().horizon().isPresent() ? "Over " + units.horizon() : "In the long run",
        outcome.facts());
    facts("From the strategy", outcome.ownFacts());
    outcome.error().ifPresent(error -> figures.paragraph().words(error, tints.faint()));
  }

  private void facts(String heading, List<Outcome.Fact> facts) {
    if (!facts.isEmpty()) {
      figures.paragraph().bold(heading, accent());
    }
    facts.forEach(fact -> figures.figure(fact.name(), tints.faint(), fact.value(), ink()));
  }

  private void finding(String kind, Color colour, Finding finding, Places places) {
    policy
        .paragraph()
        .bold(kind, colour)
        .words(finding.problem().message() + " ", ink())
        .link("Show where", tints.link(), () -> places.goTo(finding));
  }

  private Color ink() {
    return stale ? tints.faint() : tints.ink();
  }

  private Color accent() {
    return stale ? tints.faint() : tints.accent();
  }
}

package org.patina.workbench.results;

import java.util.List;
import java.util.Optional;
import org.patina.editing.Gesture;
import org.patina.report.RequirementWords;
import org.patina.report.Verdict;
import org.patina.study.Result;
import org.patina.workbench.results.Advice.Mood;

/** Finds the one thing that the user most needs to know about a model's results. */
record Adviser(Results results, Places places) {
  static final Advice NO_MODEL =
      new Advice(
          Mood.PLAIN,
          "No model is open",
          "Open or create a model. Its results appear here once it is solved.");

  /** For the line above an answer. */
  Advice headline(Answer answer) {
    Optional<Advice> busy =
        busy(results.isFresh(answer) ? "" : ". The figures below are out of date.");
    if (busy.isPresent()) {
      return busy.get();
    }
    if (!results.isFresh(answer)) {
      return stale(answer);
    }
    if (!results.note().isEmpty()) {
      return new Advice(Mood.NEWS, "", results.note());
    }
    if (answer.study().best().isEmpty()) {
      return new Advice(
          Mood.CAUTION,
          "No answer.",
          "The study " + answer.study().name() + " could not be solved.");
    }
    Verdict verdict = answer.verdict();
    Result best = answer.study().best().orElseThrow();
    String gain = best.bound() ? verdict.boundSentence(best) : verdict.saving().orElse("");
    if (!best.compliance().isMet()) {
      String missed = new RequirementWords(answer.figures()).missed(best.compliance());
      return new Advice(Mood.CAUTION, verdict.recommendation(), "It misses " + missed + ".");
    }
    String caveat =
        answer.findings().isEmpty()
            ? ""
            : " Mind the "
                + (answer.errors().isEmpty()
                    ? count(answer.warnings().size(), "warning")
                    : count(answer.errors().size(), "error"))
                + " below.";
    return new Advice(
        caveat.isEmpty() ? Mood.PLAIN : Mood.CAUTION,
        verdict.recommendation(),
        (gain + caveat).strip());
  }

  /** For a view that has no answer to show. */
  Advice firstStep() {
    Advice next =
        busy("")
            .or(() -> results.survey().map(this::firstStep))
            .orElse(new Advice(Mood.PLAIN, "", ""));
    return results.note().isEmpty()
        ? next
        : new Advice(next.mood(), next.lead(), results.note(), next.step());
  }

  private Advice firstStep(Survey survey) {
    if (survey.firstError().isPresent()) {
      return atError(survey, "The model cannot be solved yet", "");
    }
    if (survey.components().isEmpty()) {
      return new Advice(
          Mood.PLAIN,
          "There is nothing to solve yet",
          "Start with a component: the palette beside the diagram adds one.");
    }
    if (survey.studies().isEmpty()) {
      return new Advice(
              Mood.PLAIN,
              "The model has no study",
              "A study asks for the best policy for a component or a system.")
          .offering("Add a Study and Solve", () -> addStudy(survey.components()));
    }
    String text =
        survey.storesPolicies()
            ? "This model stores solved policies. Solve it to rank them afresh, and to see them on the diagram."
            : "Solve the model to rank its strategies, and to see the best policy on the diagram.";
    return new Advice(Mood.PLAIN, "Ready to solve", text).offering("Solve (F5)", this::solve);
  }

  private Optional<Advice> busy(String remark) {
    return results
        .activity()
        .map(
            it ->
                new Advice(Mood.NEWS, "Solving", it.doing() + remark)
                    .offering("Cancel", results::cancel));
  }

  private Advice stale(Answer answer) {
    Survey survey = results.survey().orElseThrow();
    if (survey.firstError().isPresent()) {
      return atError(survey, "Out of date.", "The model cannot be solved as it is. ");
    }
    String why =
        survey.studies().contains(answer.study().name())
            ? "The model has changed since these figures were worked out. "
            : "The model no longer has the study " + answer.study().name() + ". ";
    return new Advice(Mood.CAUTION, "Out of date.", why + results.note())
        .offering("Solve Again (F5)", this::solve);
  }

  private Advice atError(Survey survey, String lead, String opening) {
    Finding error = survey.firstError().orElseThrow();
    String more =
        survey.errors() > 1 ? " The Problems view lists all " + survey.errors() + " errors." : "";
    return new Advice(Mood.CAUTION, lead, opening + error.problem().message() + more)
        .offering("Go to Line " + survey.errorLine(), () -> places.goTo(error));
  }

  private void solve() {
    SolveHandler.solve(places.page());
  }

  /** Of the component or system that the user is working on, or else the first. */
  private void addStudy(List<String> components) {
    String component =
        results.model().selection().stream()
            .map(part -> part.owner().isEmpty() ? part.name() : part.owner())
            .filter(components::contains)
            .findFirst()
            .orElse(components.get(0));
    results.model().perform(new Gesture.AddStudy(component), added -> solve(), results::note);
  }

  private static String count(int number, String noun) {
    return number == 1 ? noun : number + " " + noun + "s";
  }
}

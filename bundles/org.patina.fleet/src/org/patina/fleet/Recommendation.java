package org.patina.fleet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.lang.problem.Problem;
import org.patina.lang.value.Values;
import org.patina.model.Parameter;
import org.patina.study.PatinaModel;
import org.patina.study.Result;
import org.patina.study.StudyResult;
import org.patina.study.Terms;

/**
 * The policy that a study gives under one set of parameters.
 *
 * @param notes what its user should know
 */
record Recommendation(
    String study, String component, Terms terms, Result result, List<String> notes) {
  /**
   * Solves a study.
   *
   * @param model with the {@code own} values set
   * @throws Refusal if it has no answer that a plan can use
   */
  static Recommendation of(
      PatinaModel model, String study, Map<String, Double> own, Optional<String> policy) {
    String with =
        own.isEmpty()
            ? ""
            : new TreeMap<>(own)
                .entrySet().stream()
                    .map(it -> it.getKey() + " = " + Numerals.brief(it.getValue()))
                    .collect(Collectors.joining(", ", " with ", ""));
    if (model.hasErrors()) {
      throw new Refusal("The model has an error" + with + ". " + firstError(model.problems()));
    }
    StudyResult solved = model.solve(study);
    Result best =
        solved
            .best()
            .orElseThrow(
                () ->
                    new Refusal(
                        "The study `"
                            + study
                            + "` has no answer"
                            + with
                            + ". "
                            + firstError(solved.problems())));
    Terms terms = solved.terms().orElseThrow();
    if (terms.unitsPerYear().isEmpty()) {
      throw new Refusal(
          "Dates mean nothing to `"
              + solved.asset()
              + "`, whose time is counted by the "
              + terms.timeUnit()
              + ". Give the model a `time unit` of the calendar, or the component a line `used ... per year`.");
    }
    List<String> notes = new ArrayList<>();
    Result result = best;
    if (policy.isPresent() && Studies.offers(model, study, policy.get())) {
      result =
          solved.results().stream()
              .filter(it -> it.name().equals(policy.get()))
              .findFirst()
              .or(() -> model.solveWith(study, policy.get()))
              .orElseThrow(
                  () ->
                      new Refusal(
                          "`"
                              + policy.get()
                              + "` has no answer in the study `"
                              + study
                              + "`"
                              + with
                              + ". Choose another policy."));
    } else if (policy.isPresent()) {
      notes.add(
          "The study `"
              + study
              + "` has no policy `"
              + policy.get()
              + "`, so its assets follow its best.");
    }
    requireOwn(model, study, result, own);
    solved.problems().stream()
        .filter(it -> it.isError() || it.code().equals("requirement-unmet"))
        .limit(1)
        .forEach(
            it ->
                notes.add(
                    "The study `"
                        + study
                        + "` has a problem"
                        + (own.isEmpty()
                            ? ": " + it.message()
                            : " with the parameters of some assets. Solve it with `--set` to see it.")));
    notes.addAll(assumptions(solved.asset(), terms, result));
    return new Recommendation(study, solved.asset(), terms, result, notes);
  }

  /** A study's own values win over all others, which must not pass for the asset's. */
  private static void requireOwn(
      PatinaModel model, String study, Result result, Map<String, Double> own) {
    Values values = model.valuesOf(study, result);
    for (Parameter parameter : model.document().model().orElseThrow().getParameters()) {
      Double value = own.get(parameter.getName());
      if (value != null && values.value(parameter) != value) {
        throw new Refusal(
            "The study `"
                + study
                + "` gives `"
                + parameter.getName()
                + "` a value of its own. Take that out of the study, or leave the cell empty.");
      }
    }
  }

  private static List<String> assumptions(String component, Terms terms, Result result) {
    List<String> notes = new ArrayList<>();
    String named = "`" + component + "`";
    if (result.subject().policy().calendar().isPresent()) {
      notes.add(
          "The `every` timer of "
              + named
              + " counts from each asset's date, and starts again when it is done late.");
    }
    if (terms.horizon().isPresent()) {
      notes.add(
          "The horizon of "
              + named
              + " counts from today. Nothing is planned or spent after it, and its end cost counts in the costs of delay but not in the spend.");
    }
    if (terms.goal() == Terms.Goal.AVAILABILITY) {
      notes.add(
          "The policy of "
              + named
              + " aims at availability, but its cost of delay counts only money.");
    }
    if (result.subject().blueprint().steps().length()
        > terms.unitsPerYear().orElseThrow() * (1 + 1e-6)) {
      notes.add(
          "A step of "
              + named
              + " is longer than a year, so a year's delay holds either a whole step's wear or none. A shorter `step` gives truer costs of delay.");
    }
    if (result.bound()) {
      notes.add("The policy of " + named + " counts on sensors that cost nothing.");
    }
    return notes;
  }

  private static String firstError(List<Problem> problems) {
    return problems.stream().filter(Problem::isError).findFirst().map(Problem::message).orElse("");
  }
}

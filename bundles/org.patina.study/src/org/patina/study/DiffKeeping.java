package org.patina.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Wearing;
import org.patina.lang.Document;
import org.patina.lang.Reread;
import org.patina.lang.problem.Problem;
import org.patina.lang.value.Values;
import org.patina.model.Choice;
import org.patina.model.Model;
import org.patina.model.NumberLiteral;
import org.patina.model.Parameter;
import org.patina.model.PatinaFactory;
import org.patina.model.Study;
import org.patina.study.DiffStudy.Kept;
import org.patina.study.DiffStudy.Priced;
import org.patina.study.DiffStudy.Unfit;

/**
 * Prices a study's old recommendation under the new model. It goes in as text, like a policy of the
 * user's, so the validator decides whether it still fits.
 */
record DiffKeeping(
    PatinaModel old, Study was, PatinaModel current, Study is, DiffTranslation translation) {

  Kept price(Result recommended, Result best) {
    Optional<String> obstacle = obstacle(recommended, best);
    if (obstacle.isPresent()) {
      return new Unfit(obstacle.get());
    }
    Map<String, Double> chosen = new LinkedHashMap<>();
    recommended.chosen().forEach((name, it) -> chosen.put(translation.parameter(name), it));
    try {
      List<String> rules = RuleText.of(translation.renamed(recommended.instructions()));
      Result kept = priced(current, is, rules, chosen);
      if (kept.bound() != best.bound()) {
        return new Unfit(
            (kept.bound() ? "It" : "The new best policy")
                + " relies on monitoring that has no price, so the two cannot be compared.");
      }
      Optional<String> miss = Requirements.miss(kept.compliance());
      if (miss.isPresent()) {
        return new Unfit(miss.get());
      }
      var objective = best.priced().objective();
      double loss = objective.badness(kept.value()) - objective.badness(best.value());
      boolean tie =
          Result.isTie(best.value(), kept.value()) || Math.abs(loss) <= best.error() + kept.error();
      List<String> known =
          recommended.priced().blueprints().stream()
              .flatMap(it -> states(it).map(state -> translation.state(it.name(), state)))
              .toList();
      return new Priced(
          kept.value(),
          tie ? 0 : loss,
          kept.priced().blueprints().stream()
              .flatMap(DiffKeeping::states)
              .filter(it -> !known.contains(it))
              .distinct()
              .toList());
    } catch (Refusal unfit) {
      return new Unfit(unfit.reason());
    }
  }

  /** What the validator cannot see: rules that still read well, but would mean something else. */
  private Optional<String> obstacle(Result recommended, Result best) {
    List<Instruction> policy = recommended.instructions();
    if (!translation.convertsTimes() && DiffTranslation.hasTimes(policy)) {
      return Optional.of("Its times do not convert to the new time unit.");
    }
    if (policy.stream().anyMatch(it -> it.stepsLeft().isPresent())
        && !translation.keepsStep(
            recommended.priced().blueprints().get(0).steps(),
            best.priced().blueprints().get(0).steps())) {
      return Optional.of("Its rules count steps of another length.");
    }
    boolean tuned =
        !recommended.chosen().isEmpty()
            || policy.stream()
                .flatMap(it -> it.tasks().stream())
                .anyMatch(it -> !it.settings().isEmpty());
    if (tuned && !translation.keepsTimes()) {
      return Optional.of("Its settings or chosen values may depend on the old time unit.");
    }
    if (policy.stream().anyMatch(it -> it.when() instanceof Instruction.InLevels)
        && recommended.subject().blueprint().wearing() instanceof Wearing.Wear from
        && best.priced().blueprints().get(0).wearing() instanceof Wearing.Wear to
        && !from.scale().equals(to.scale())) {
      return Optional.of("Its levels now stand for other measures.");
    }
    return recommended.search().isEmpty() && !survivesRewriting(recommended)
        ? Optional.of("Its rules cannot be put into plain numbers.")
        : Optional.empty();
  }

  /**
   * A solver's rules are made to be written out. The user's may be of any form, so they are tried.
   */
  private boolean survivesRewriting(Result own) {
    try {
      Result again = priced(old, was, RuleText.of(own.instructions()), own.chosen());
      return Result.isTie(own.value(), again.value());
    } catch (Refusal unfit) {
      return false;
    }
  }

  private static Stream<String> states(Blueprint blueprint) {
    return blueprint.wearing() instanceof Wearing.States graph
        ? graph.states().stream().map(Wearing.State::name)
        : Stream.empty();
  }

  /** Solves a copy of the study in which these rules are the only entrant. */
  private static Result priced(
      PatinaModel model, Study study, List<String> rules, Map<String, Double> chosen) {
    Document copy =
        Reread.of(
            model.document().text()
                + "\nstudy Keeping of "
                + study.getAsset().getName()
                + " {\npolicy Kept {\n"
                + String.join("\n", rules)
                + "\n}\n}\n");
    refuseErrors(copy.syntaxProblems());
    List<Study> studies = copy.model().orElseThrow().getStudies();
    Study question = studies.get(((Model) study.eContainer()).getStudies().indexOf(study));
    question.getStrategies().clear();
    question.getPolicies().clear();
    question.getPolicies().add(studies.get(studies.size() - 1).getPolicies().get(0));
    studies.removeIf(it -> !it.equals(question));
    narrow(question, chosen, model.set());
    PatinaModel trial = PatinaModel.of(copy, model.strategies(), model.set());
    refuseErrors(trial.problems());
    StudyResult answer = trial.solve(question.getName());
    refuseErrors(answer.problems());
    return answer.best().orElseThrow();
  }

  /** The values that were chosen are part of the recommendation. */
  private static void narrow(Study study, Map<String, Double> chosen, Map<String, Double> set) {
    for (Parameter parameter : ((Model) study.eContainer()).getParameters()) {
      Double value = chosen.get(parameter.getName());
      if (value == null) {
        continue;
      }
      if (Values.forStudy(study, set).stream()
          .noneMatch(it -> Result.isTie(value, it.value(parameter)))) {
        throw new Refusal(
            "The study no longer offers `"
                + parameter.getName()
                + " = "
                + Numerals.brief(value)
                + "`.");
      }
      for (Choice choice : study.getChoices()) {
        if (choice.getParameter().equals(parameter)) {
          NumberLiteral only = PatinaFactory.eINSTANCE.createNumberLiteral();
          only.setValue(value);
          choice.getValues().clear();
          choice.getValues().add(only);
        }
      }
    }
  }

  /**
   * A message's first sentence is its cause. The rest is advice on a text that the user never
   * wrote.
   */
  private static void refuseErrors(List<Problem> problems) {
    Optional<Problem> error = problems.stream().filter(Problem::isError).findFirst();
    if (error.isPresent()) {
      String message = error.get().message().replaceFirst("^`Kept`[^\\n]*? has no answer\\. ", "");
      throw new Refusal(message.split("(?<=\\.) (?=[A-Z])", 2)[0].replace("`Kept`", "it"));
    }
  }
}

package org.patina.lang.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.patina.engine.strategy.Declaration;
import org.patina.lang.problem.Problem;
import org.patina.lang.problem.Severity;
import org.patina.lang.value.Mistake;
import org.patina.lang.value.ValueException;
import org.patina.lang.value.Values;
import org.patina.model.Assembly;
import org.patina.model.Component;
import org.patina.model.Dataset;
import org.patina.model.Model;
import org.patina.model.Part;
import org.patina.model.Policy;
import org.patina.model.Study;

/**
 * Finds what is wrong with the meaning of a model.
 *
 * <p>The checks run from the plainest to the deepest. A deeper one is skipped where a plainer one
 * found an error, so that one mistake gives one message.
 */
public final class Validator {
  private Validator() {}

  /**
   * The problems, in the order of the text.
   *
   * @param strategies those that a study may name
   * @param set values that replace those of the file's parameters
   */
  public static List<Problem> check(
      Model model, List<Declaration> strategies, Map<String, Double> set) {
    Findings findings = new Findings();
    WordCheck.run(model, findings);
    model.getComponents().forEach(component -> new LayoutCheck(component, findings).run());
    Values values = Values.of(model, set);
    new ParameterCheck(model, values, findings).run(set.keySet());
    Map<Component, Optional<Conditions>> components = new HashMap<>();
    for (Component component : model.getComponents()) {
      components.put(component, checked(component, values, findings));
    }
    for (Assembly system : model.getAssemblies()) {
      new SystemCheck(system, values, findings).checkLines();
    }
    for (Study study : model.getStudies()) {
      new StudyCheck(study, strategies, components, findings).run(set);
    }
    for (Dataset data : model.getDatasets()) {
      if (findings.isClean(data)
          && components.getOrDefault(data.getComponent(), Optional.empty()).isPresent()) {
        DataCheck.of(data).forEach(findings::add);
        FittedCheck.of(data).forEach(findings::add);
      }
    }
    return findings.sorted();
  }

  /**
   * What other values do to one study of a model that has no errors under its own. Whatever the
   * study does not use is left out, and so are its stored policies.
   */
  public static List<Problem> recheck(
      Study study, List<Declaration> strategies, Map<String, Double> set) {
    Findings findings = new Findings();
    Values values = Values.of((Model) study.eContainer(), set);
    Map<Component, Optional<Conditions>> components = new HashMap<>();
    var check = new StudyCheck(study, strategies, components, findings);
    check.components().forEach(it -> components.put(it, checked(it, values, findings)));
    check.runWithoutStored(set);
    return findings.sorted();
  }

  /**
   * The values for which a {@code @solved} policy was found, in a model that has no errors. Empty
   * if they are no longer on offer, or if its rules no longer fit the component.
   */
  public static Optional<Values> valuesFor(Policy solved) {
    return new SolvedCheck((Study) solved.eContainer(), new Findings()).usable(solved);
  }

  /**
   * Throws {@link ValueException} if a study of a model without errors asks what no solver can
   * answer. {@link #check} only warns of that, so that the file's other studies still answer.
   */
  public static void requireSolvable(Study study, Values values) {
    Findings findings = new Findings();
    new ObjectiveCheck(study, values, findings).run(Optional.empty());
    if (study.getAsset() instanceof Assembly system) {
      Map<Component, Conditions> parts = new HashMap<>();
      system.getParts().stream()
          .map(Part::getComponent)
          .distinct()
          .forEach(
              component ->
                  ComponentCheck.run(component, values, new Findings())
                      .ifPresent(sound -> parts.put(component, sound)));
      new SystemCheck(system, values, findings).checkParts(parts);
    }
    for (Problem problem : findings.sorted()) {
      if (problem.code().equals(Mistake.BAD_PART.code())
          || problem.code().equals(Mistake.BAD_OBJECTIVE.code())) {
        throw new ValueException(
            new Problem(Severity.ERROR, "not-supported", problem.message(), problem.span()));
      }
    }
  }

  private static Optional<Conditions> checked(
      Component component, Values values, Findings findings) {
    Optional<Conditions> conditions = ComponentCheck.run(component, values, findings);
    conditions.ifPresent(sound -> new ReachCheck(sound, findings).checkStates());
    return conditions;
  }
}

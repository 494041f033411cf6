package org.patina.lang.validation;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.patina.engine.Numerals;
import org.patina.engine.strategy.Declaration;
import org.patina.lang.scoping.Names;
import org.patina.lang.value.Mistake;
import org.patina.lang.value.Values;
import org.patina.model.Assembly;
import org.patina.model.Component;
import org.patina.model.Part;
import org.patina.model.Policy;
import org.patina.model.Study;

/** Checks a study, and its asset under each of the study's own sets of values. */
final class StudyCheck {
  private final Study study;
  private final List<Declaration> strategies;
  private final Map<Component, Optional<Conditions>> underFile;
  private final Findings findings;

  /** The study's component under each combination of its values, by the words that name it. */
  private final Map<String, Conditions> subjects = new LinkedHashMap<>();

  /** The same for a system: the components of its parts. */
  private final Map<String, Map<Component, Conditions>> systems = new LinkedHashMap<>();

  /**
   * Prepares the check.
   *
   * @param underFile each component outside any study; empty where it has errors
   */
  StudyCheck(
      Study study,
      List<Declaration> strategies,
      Map<Component, Optional<Conditions>> underFile,
      Findings findings) {
    this.study = study;
    this.strategies = strategies;
    this.underFile = underFile;
    this.findings = findings;
  }

  void run(Map<String, Double> set) {
    int errorsBefore = findings.errors();
    runWithoutStored(set);
    boolean sound =
        findings.errors() == errorsBefore
            && findings.isClean(study)
            && !study.getAsset().eIsProxy()
            && findings.isClean(study.getAsset())
            && components().stream().allMatch(component -> fileConditions(component).isPresent());
    if (sound) {
      new SolvedCheck(study, findings).run();
    }
  }

  void runWithoutStored(Map<String, Double> set) {
    if (study.getObjective() == null) {
      findings.add(
          Mistake.MISSING_LINE,
          study,
          "This study has no objective. Add a line such as `minimize average cost`.");
    }
    study.getPolicies().forEach(this::policyName);
    boolean ownValuesClean =
        Stream.concat(study.getOverrides().stream(), study.getChoices().stream())
            .allMatch(findings::isClean);
    if (ownValuesClean) {
      for (Values values : findings.attempt(() -> Values.forStudy(study, set)).orElse(List.of())) {
        if (findings.passes(() -> ownValues(values))) {
          findings.under(context(values), () -> under(values));
        }
      }
    }
    study.getPolicies().stream()
        .filter(policy -> policy.getSolved() == null)
        .forEach(this::ownPolicy);
  }

  private void policyName(Policy policy) {
    // The results of a repeated strategy get a number.
    String stem = policy.getName().replaceFirst("_[0-9]+$", "");
    if (policy.getSolved() == null
        && strategies.stream()
            .map(Declaration::name)
            .anyMatch(name -> name.equals(stem) || name.equals(policy.getName()))) {
      findings.add(
          Mistake.RESERVED_NAME,
          policy,
          Phrases.quoted(policy)
              + " is the name of a strategy's result. Give the policy a name of its own.");
    }
  }

  private void ownValues(Values values) {
    study.getOverrides().forEach(line -> findings.passes(() -> values.value(line.getParameter())));
    study.getChoices().forEach(line -> findings.passes(() -> values.value(line.getParameter())));
  }

  private boolean hasOwnValues() {
    return !study.getOverrides().isEmpty() || !study.getChoices().isEmpty();
  }

  private String context(Values values) {
    if (!hasOwnValues()) {
      return "";
    }
    return values.chosen().entrySet().stream()
        .map(choice -> ", `" + choice.getKey() + " = " + Numerals.brief(choice.getValue()) + "`")
        .collect(
            Collectors.joining("", " (With the values of study " + Phrases.quoted(study), ".)"));
  }

  private void under(Values values) {
    Map<Component, Conditions> sound = new HashMap<>();
    for (Component component : components()) {
      Optional<Conditions> conditions = fileConditions(component);
      if (hasOwnValues() && conditions.isPresent()) {
        boolean failsInFile = new ReachCheck(conditions.get(), findings).canFail();
        conditions = ComponentCheck.run(component, values, findings);
        if (failsInFile) {
          conditions.ifPresent(own -> new ReachCheck(own, findings).checkFailing());
        }
      }
      conditions =
          conditions.filter(own -> findings.passes(new ReachCheck(own, findings)::checkRemedies));
      conditions.ifPresent(own -> sound.put(component, own));
    }
    Optional<Conditions> subject = Optional.ofNullable(Names.componentAt(study)).map(sound::get);
    if (study.getAsset() instanceof Assembly system) {
      var check = new SystemCheck(system, values, findings);
      if (findings.passes(check::checkLines)
          && check.checkParts(sound)
          && sound.size() == components().size()
          && findings.isClean(system)) {
        systems.put(context(values), sound);
      }
    }
    new ObjectiveCheck(study, values, findings).run(subject);
    study.getStrategies().forEach(new StrategyCheck(strategies, values, findings)::run);
    subject.ifPresent(conditions -> subjects.put(context(values), conditions));
  }

  /** Where {@code choose} varies the step, a policy need fit only one of the steps. */
  private void ownPolicy(Policy policy) {
    systems.forEach(
        (context, parts) ->
            findings.under(context, () -> PartPolicyCheck.run(policy, parts, findings)));
    boolean lenient =
        subjects.size() > 1
            && findings.isClean(policy)
            && subjects.values().stream().anyMatch(subject -> fitsSteps(policy, subject));
    subjects.forEach(
        (context, subject) -> {
          if (!lenient || fitsSteps(policy, subject)) {
            findings.under(context, () -> PolicyCheck.run(policy, subject, findings));
          }
        });
  }

  private static boolean fitsSteps(Policy policy, Conditions subject) {
    Findings trial = new Findings();
    trial.passes(() -> PolicyCheck.run(policy, subject, trial));
    return trial.sorted().stream()
        .noneMatch(problem -> problem.code().equals(Mistake.OFF_STEP.code()));
  }

  private Optional<Conditions> fileConditions(Component component) {
    return underFile.getOrDefault(component, Optional.empty());
  }

  List<Component> components() {
    if (study.getAsset() instanceof Assembly system) {
      return system.getParts().stream().map(Part::getComponent).distinct().toList();
    }
    return Stream.ofNullable(Names.componentAt(study)).toList();
  }
}

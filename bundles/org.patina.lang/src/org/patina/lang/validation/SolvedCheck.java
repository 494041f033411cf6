package org.patina.lang.validation;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.patina.lang.fingerprint.Fingerprint;
import org.patina.lang.scoping.Spans;
import org.patina.lang.value.Mistake;
import org.patina.lang.value.Values;
import org.patina.model.Assembly;
import org.patina.model.Component;
import org.patina.model.Part;
import org.patina.model.Policy;
import org.patina.model.RecordedValue;
import org.patina.model.Solved;
import org.patina.model.Study;

/** Warns of each {@code @solved} policy that no longer answers its study, which has no errors. */
final class SolvedCheck {
  private record Valued(Component component, Values values) {}

  private final Study study;
  private final Findings findings;
  private final Map<Map<String, Double>, List<Values>> valuesBySet = new HashMap<>();
  private final Map<Valued, Optional<Conditions>> conditions = new HashMap<>();

  SolvedCheck(Study study, Findings findings) {
    this.study = study;
    this.findings = findings;
  }

  void run() {
    for (Policy policy : study.getPolicies()) {
      if (policy.getSolved() != null && !isFresh(policy)) {
        findings.add(
            Mistake.STALE_POLICY.at(
                Spans.firstWord(policy.getSolved()),
                Phrases.quoted(policy)
                    + " is stale: the model or the policy has changed since it was solved. Solve again, and write it back: `patina solve --write`."));
      }
    }
  }

  private boolean isFresh(Policy policy) {
    // Whatever is wrong inside goes no further than this.
    Findings inside = new Findings();
    return inside.attempt(() -> matches(policy, inside)).orElse(false);
  }

  /** The values that it was solved for, if its rules are sound under them, stale or not. */
  Optional<Values> usable(Policy policy) {
    Findings inside = new Findings();
    return inside
        .attempt(() -> recorded(policy.getSolved()).filter(values -> fits(policy, values, inside)))
        .flatMap(values -> values);
  }

  private Optional<Values> recorded(Solved solved) {
    Map<String, Double> set = numbers(solved.getOverrides());
    Map<String, Double> chosen = numbers(solved.getChosen());
    if (!set.values().stream().allMatch(Double::isFinite)) {
      return Optional.empty();
    }
    return valuesBySet.computeIfAbsent(set, key -> Values.forStudy(study, set)).stream()
        .filter(candidate -> distance(candidate.chosen(), chosen) < 1e-5)
        .min(Comparator.comparingDouble(candidate -> distance(candidate.chosen(), chosen)));
  }

  private boolean matches(Policy policy, Findings inside) {
    Solved solved = policy.getSolved();
    Map<String, Double> set = numbers(solved.getOverrides());
    Values values = recorded(solved).orElse(null);
    if (solved.getStrategy() == null || values == null) {
      return false;
    }
    List<Map<String, Double>> options =
        study.getStrategies().isEmpty()
            ? List.of(Map.of())
            : study.getStrategies().stream()
                .filter(line -> line.getStrategy().equals(solved.getStrategy()))
                .map(values::options)
                .toList();
    return options.stream()
            .map(written -> Fingerprint.of(study, solved.getStrategy(), written, set))
            .anyMatch(inputs -> inputs.equals(solved.getInputs()))
        && fits(policy, values, inside);
  }

  private boolean fits(Policy policy, Values values, Findings inside) {
    WordCheck.run(policy, inside);
    if (study.getAsset() instanceof Assembly system) {
      Map<Component, Conditions> parts = new HashMap<>();
      for (Part part : system.getParts()) {
        Optional<Conditions> sound = sound(part.getComponent(), values);
        if (sound.isEmpty()) {
          return false;
        }
        parts.put(part.getComponent(), sound.get());
      }
      var check = new SystemCheck(system, values, inside);
      if (!inside.passes(check::checkLines) || !check.checkParts(parts)) {
        return false;
      }
      PartPolicyCheck.run(policy, parts, inside);
      return true;
    }
    Optional<Conditions> sound = sound((Component) study.getAsset(), values);
    sound.ifPresent(known -> PolicyCheck.run(policy, known, inside));
    return sound.isPresent();
  }

  private Optional<Conditions> sound(Component component, Values values) {
    return conditions.computeIfAbsent(
        new Valued(component, values),
        key -> ComponentCheck.run(component, values, new Findings()));
  }

  /** The largest relative difference; an annotation may hold rounded values. */
  private static double distance(Map<String, Double> exact, Map<String, Double> recorded) {
    if (!exact.keySet().equals(recorded.keySet())) {
      return Double.POSITIVE_INFINITY;
    }
    double largest = 0;
    for (Map.Entry<String, Double> entry : exact.entrySet()) {
      double value = entry.getValue();
      double gap = Math.abs(value - recorded.getOrDefault(entry.getKey(), value));
      largest = Math.max(largest, gap == 0 ? 0 : gap / Math.abs(value));
    }
    return largest;
  }

  /** NaN stands for a value that is no number. */
  private static Map<String, Double> numbers(List<RecordedValue> recorded) {
    Map<String, Double> numbers = new HashMap<>();
    for (RecordedValue entry : recorded) {
      String text = entry.getValue().replace(" ", "");
      boolean isSwitch = text.equals("true") || text.equals("false");
      numbers.put(entry.getName(), isSwitch ? Double.NaN : Double.parseDouble(text));
    }
    return numbers;
  }
}

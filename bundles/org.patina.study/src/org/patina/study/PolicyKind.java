package org.patina.study;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.component.Component;
import org.patina.engine.evaluation.Evaluator;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.level.WearRules;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Policy;
import org.patina.engine.policy.Timer;
import org.patina.engine.system.Assembly;
import org.patina.engine.system.GroupPolicy;

/**
 * What a best policy does, apart from when: all that does not drift as an input does.
 *
 * @param name of its strategy, or of the user's policy
 * @param byCondition the actions in each condition that it reaches; empty where conditions cannot
 *     be told apart, or are so many that the limit between them drifts
 * @param actions all those that it takes on a working component
 * @param onFailure all those that it takes on a failed one
 */
public record PolicyKind(
    String name,
    Map<String, Double> chosen,
    Map<Place, Set<Deed>> byCondition,
    Set<Deed> actions,
    Set<Deed> onFailure) {

  /** With more levels than this, the one from which to act moves like a threshold. */
  private static final int MOST_LEVELS = 25;

  /** A state, or else a level from 1 out of so many. */
  public record Place(String state, int level, int levels) {}

  /** An action with no time to it. Waiting and monitoring have no name. */
  public record Deed(Instruction.Kind kind, String action) {}

  static PolicyKind of(
      String name, Map<String, Double> chosen, Policy policy, Evaluator evaluator) {
    Set<Deed> actions = new LinkedHashSet<>();
    Set<Deed> onFailure = new LinkedHashSet<>();
    for (Timer timer :
        Stream.concat(policy.calendar().stream(), policy.timers().stream()).toList()) {
      timer
          .inspection()
          .ifPresent(it -> actions.add(new Deed(Instruction.Kind.INSPECT, it.name())));
      timer.remedy().ifPresent(it -> actions.add(deed(new Decision.Act(it))));
    }
    Map<Place, Set<Deed>> byCondition = new LinkedHashMap<>();
    Wearing wearing = evaluator.component().blueprint().wearing();
    for (int condition : reached(policy, evaluator)) {
      List<Policy.Rule> rules = policy.rules().get(condition);
      (wearing.isFailed(condition) ? onFailure : actions).addAll(deeds(rules));
      if (wearing instanceof Wearing.States graph && !policy.actsOnBelief()) {
        byCondition.put(new Place(graph.states().get(condition).name(), 0, 0), deeds(rules));
      }
    }
    if (wearing instanceof Wearing.Wear wear && wear.scale().levels() <= MOST_LEVELS) {
      int levels = wear.scale().levels();
      for (int level = 0; level < levels; level++) {
        double middle = (level + 0.5) * wear.scale().span() / levels;
        byCondition.put(
            new Place("", level + 1, levels),
            deeds(wear.isGraded() ? policy.rules().get(level) : WearRules.at(policy, middle)));
      }
    }
    return new PolicyKind(name, chosen, byCondition, actions, onFailure);
  }

  /** A system's: the rules without tests, since the exceptions come and go with every input. */
  static PolicyKind of(String name, Map<String, Double> chosen, Result.SystemSubject system) {
    Map<Place, Set<Deed>> byCondition = new LinkedHashMap<>();
    List<Assembly.Part> parts = system.assembly().parts();
    for (int part = 0; part < parts.size(); part++) {
      var graph = (Wearing.States) parts.get(part).blueprint().wearing();
      for (int state = 0; state < graph.conditions(); state++) {
        String place = graph.states().get(state).name() + " of " + parts.get(part).name();
        Deed alone = plainDeed(system.policy(), part, state, false);
        byCondition.put(new Place(place, 0, 0), Set.of(alone));
        if (alone.kind() == Instruction.Kind.WAIT) {
          byCondition.put(
              new Place(place + " at a stop", 0, 0),
              Set.of(plainDeed(system.policy(), part, state, true)));
        }
      }
    }
    return new PolicyKind(name, chosen, byCondition, Set.of(), Set.of());
  }

  private static Deed plainDeed(GroupPolicy policy, int part, int state, boolean stopped) {
    return deed(
        policy.rules().stream()
            .filter(
                it ->
                    it.part() == part
                        && it.whenStopped() == stopped
                        && it.tests().isEmpty()
                        && it.states().contains(state))
            .findFirst()
            .flatMap(GroupPolicy.Rule::remedy)
            .<Decision>map(Decision.Act::new)
            .orElse(Decision.WAIT));
  }

  /** Whether another is more than this one with other times and thresholds. */
  public boolean differsFrom(PolicyKind other) {
    return !name.equals(other.name)
        || !chosen.equals(other.chosen)
        || !actions.equals(other.actions)
        || !onFailure.equals(other.onFailure)
        || !placesUnlike(other).isEmpty();
  }

  /** The conditions that both reach, and treat differently. */
  public List<Place> placesUnlike(PolicyKind other) {
    return byCondition.entrySet().stream()
        .filter(
            it -> !other.byCondition.getOrDefault(it.getKey(), it.getValue()).equals(it.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** What a solver says about a state that is never found is arbitrary. */
  private static List<Integer> reached(Policy policy, Evaluator evaluator) {
    Component component = evaluator.component();
    Wearing wearing = component.blueprint().wearing();
    IntStream all = IntStream.range(0, wearing.conditions());
    if (policy.actsOnBelief()) {
      return all.filter(at -> at == 0 || wearing.isFailed(at)).boxed().toList();
    }
    boolean timed =
        evaluator.objective() instanceof Objective.TotalCost
            || policy.lastAge() > 0
            || policy.calendar().isPresent();
    boolean counted = component.remedies().stream().anyMatch(it -> it.mostTimes().isPresent());
    if (timed || counted || !(wearing instanceof Wearing.States)) {
      return all.boxed().toList();
    }
    Set<Integer> reachable = evaluator.reachable(policy);
    return all.filter(reachable::contains).boxed().toList();
  }

  private static Set<Deed> deeds(List<Policy.Rule> rules) {
    return rules.stream()
        .map(rule -> deed(rule.decision()))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static Deed deed(Decision decision) {
    Instruction.Task task = Instructions.task(decision);
    return new Deed(task.kind(), task.action());
  }
}

package org.patina.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Circumstances;
import org.patina.engine.blueprint.Figure;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.system.GroupPolicy;

/** Reads a system's rules, and says what is to be done to the units of each part in each state. */
final class Foreman {
  /**
   * A remedy for a unit in one state.
   *
   * @param damage the failure's own cost; 0 for a unit that works
   * @param chances of each of {@code states}
   */
  record Job(
      Remedy remedy, double cost, double damage, List<Integer> states, List<Double> chances) {}

  private record Choice(List<GroupPolicy.Census> tests, @Nullable Job job) {}

  private record Rules(List<Choice> must, List<Choice> whenStopped) {}

  private final List<Units> parts;
  private final Rules[][] rules;

  Foreman(List<Units> parts, GroupPolicy policy) {
    this.parts = parts;
    rules = new Rules[parts.size()][];
    for (int part = 0; part < rules.length; part++) {
      rules[part] = new Rules[parts.get(part).nodes.length];
      for (int state = 0; state < rules[part].length; state++) {
        rules[part][state] = new Rules(new ArrayList<>(), new ArrayList<>());
      }
    }
    for (GroupPolicy.Rule rule : policy.rules()) {
      for (int state : rule.states()) {
        Rules own = rules[rule.part()][state];
        Job job = rule.remedy().map(it -> job(parts.get(rule.part()), state, it)).orElse(null);
        (rule.whenStopped() ? own.whenStopped() : own.must()).add(new Choice(rule.tests(), job));
      }
    }
  }

  /** Whether the states as found have some unit acted on. */
  boolean stops() {
    for (int part = 0; part < rules.length; part++) {
      int[] count = parts.get(part).count;
      for (int state = 0; state < count.length; state++) {
        if (count[state] > 0 && first(rules[part][state].must()) != null) {
          return true;
        }
      }
    }
    return false;
  }

  /** What is done to these units in a step in which the system stops; null if they wait. */
  @Nullable Job atStop(int part, int state) {
    Job job = first(rules[part][state].must());
    return job != null ? job : first(rules[part][state].whenStopped());
  }

  /** Whether a unit in this state is acted on whatever the others are in. */
  boolean alwaysActs(int part, int state) {
    List<Choice> must = rules[part][state].must();
    return !must.isEmpty() && must.get(0).tests().isEmpty() && must.get(0).job() != null;
  }

  /** All that may be done to these units. */
  List<Job> jobs(int part, int state) {
    List<Job> jobs = new ArrayList<>();
    for (List<Choice> choices :
        List.of(rules[part][state].must(), rules[part][state].whenStopped())) {
      for (Choice choice : choices) {
        if (choice.job() != null) {
          jobs.add(choice.job());
        }
      }
    }
    return jobs;
  }

  private @Nullable Job first(List<Choice> choices) {
    for (int at = 0; at < choices.size(); at++) {
      if (hold(choices.get(at).tests())) {
        return choices.get(at).job();
      }
    }
    return null;
  }

  private boolean hold(List<GroupPolicy.Census> tests) {
    for (int at = 0; at < tests.size(); at++) {
      GroupPolicy.Census test = tests.get(at);
      long units = 0;
      for (int part : test.parts()) {
        for (int state : test.states()) {
          units += parts.get(part).count[state];
        }
      }
      if (units < test.fewest() || units > test.most()) {
        return false;
      }
    }
    return true;
  }

  private static Job job(Units units, int state, Remedy remedy) {
    boolean failed = units.nodes[state].failed();
    if (!remedy.isAllowedIn(units.blueprint.wearing(), state, failed)) {
      throw new Refusal(
          "`%s` is not allowed for `%s` in `%s`. Change the rule, or the action's `from`."
              .formatted(remedy.name(), units.name, units.nodes[state].name()));
    }
    var at = Circumstances.of(state, failed);
    Map<Integer, Figure> chances =
        remedy.effect() instanceof Remedy.ToStates to
            ? new TreeMap<>(to.chances())
            : Map.of(0, Figure.constant(1));
    return new Job(
        remedy,
        remedy.terms().cost().at(at),
        failed ? units.blueprint.costs().failure().at(at) : 0,
        List.copyOf(chances.keySet()),
        chances.values().stream().map(it -> it.at(at)).toList());
  }
}

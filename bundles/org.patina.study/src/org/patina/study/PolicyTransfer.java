package org.patina.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.blueprint.Scale;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Guard;
import org.patina.engine.policy.Policy;
import org.patina.engine.policy.Timer;

/**
 * Carries a policy over to the same component under other values, as a planner would who keeps its
 * card: the same times, state names, level numbers and measures.
 */
final class PolicyTransfer {
  private final Policy policy;
  private final Wearing from;
  private final Blueprint to;

  private PolicyTransfer(Result.Subject kept, Blueprint to) {
    policy = kept.policy();
    from = kept.blueprint().wearing();
    this.to = to;
  }

  /**
   * The policy in the terms of another blueprint.
   *
   * @throws Refusal if it cannot be followed there
   */
  static Policy of(Result.Subject kept, Blueprint to) {
    var transfer = new PolicyTransfer(kept, to);
    return new Policy(
        IntStream.range(0, to.wearing().conditions())
            .mapToObj(at -> transfer.rulesFor(at).stream().map(transfer::rule).toList())
            .toList(),
        kept.policy().timers().stream().map(transfer::timer).toList(),
        kept.policy().calendar().map(transfer::timer));
  }

  private List<Policy.Rule> rulesFor(int condition) {
    boolean failed = to.wearing().isFailed(condition);
    if (to.wearing() instanceof Wearing.States graph) {
      int old = ((Wearing.States) from).states().indexOf(graph.states().get(condition));
      if (old >= 0 || (!failed && policy.actsOnBelief())) {
        return policy.rules().get(Math.max(0, old));
      }
      // A state that was out of reach has no rule, unless the policy never asks for the state.
      return shared(IntStream.range(0, from.conditions()).filter(at -> from.isFailed(at) == failed))
          .orElse(List.of());
    }
    int before = from.conditions() - 1;
    int now = to.wearing().conditions() - 1;
    if (failed) {
      return policy.rules().get(before);
    }
    return shared(
            IntStream.range(condition * before / now, ((condition + 1) * before + now - 1) / now))
        .orElseThrow(this::otherLevels);
  }

  private Optional<List<Policy.Rule>> shared(IntStream conditions) {
    List<List<Policy.Rule>> rules = conditions.mapToObj(policy.rules()::get).distinct().toList();
    return rules.size() == 1 ? Optional.of(rules.get(0)) : Optional.empty();
  }

  private Refusal otherLevels() {
    return new Refusal(
        "Its rules are for "
            + ((Wearing.Wear) from).scale().levels()
            + " levels, and do not fall on the edges of "
            + ((Wearing.Wear) to.wearing()).scale().levels()
            + ".");
  }

  private Policy.Rule rule(Policy.Rule rule) {
    return new Policy.Rule(
        time(rule.fromAge()),
        rule.guards().stream().map(this::guard).toList(),
        decision(rule.decision()));
  }

  private Timer timer(Timer timer) {
    return new Timer(
        time(timer.age()),
        timer.inspection().map(this::inspection),
        timer.remedy().map(this::remedy));
  }

  private Decision decision(Decision decision) {
    if (decision instanceof Decision.Inspect inspect) {
      return new Decision.Inspect(inspection(inspect.inspection()), time(inspect.after()));
    }
    if (decision instanceof Decision.ActLater later) {
      return new Decision.ActLater(remedy(later.remedy()), later.after());
    }
    if (!(decision instanceof Decision.Act act)) {
      return decision;
    }
    Remedy remedy = remedy(act.remedy());
    for (Remedy.Setting setting : remedy.settings()) {
      double value = act.settings().getOrDefault(setting.name(), setting.low());
      if (value < setting.low() || value > setting.high()) {
        throw new Refusal(
            "Its `"
                + setting.name()
                + "` of "
                + Numerals.brief(value)
                + " is outside the range of that setting.");
      }
    }
    return new Decision.Act(remedy, act.settings());
  }

  private Guard guard(Guard guard) {
    if (guard instanceof Guard.Repaired done) {
      return new Guard.Repaired(remedy(done.repair()), done.times());
    }
    if (guard instanceof Guard.WearIn band) {
      return new Guard.WearIn(edge(band.from()), edge(band.to()));
    }
    if (!(guard instanceof Guard.Expected expected)) {
      return guard;
    }
    List<Double> scores = new ArrayList<>();
    for (Wearing.State state : ((Wearing.States) to.wearing()).states()) {
      int old = ((Wearing.States) from).states().indexOf(state);
      if (old < 0 && !state.failed()) {
        throw new Refusal("Its rules do not allow for the state `" + state.name() + "`.");
      }
      scores.add(old < 0 ? 0 : expected.scores().get(old));
    }
    return new Guard.Expected(scores, expected.comparison(), expected.bound());
  }

  private double edge(double wear) {
    Scale before = ((Wearing.Wear) from).scale();
    Scale now = ((Wearing.Wear) to.wearing()).scale();
    if (before.equals(now) || Double.isInfinite(wear)) {
      return wear;
    }
    if (now.levels() == 0) {
      if (before.rises() != now.rises()) {
        throw new Refusal("Its limits are for a measure that moves the other way.");
      }
      return now.wearOf(before.measureOf(wear));
    }
    double level = wear / before.span() * now.levels();
    if (Math.abs(level - Math.rint(level)) > 1e-6) {
      throw otherLevels();
    }
    return Math.rint(level) * (now.span() / now.levels());
  }

  private double time(double time) {
    if (!to.steps().fit(time)) {
      throw new Refusal(
          "Its time of "
              + Numerals.brief(time)
              + " is not a whole number of steps of "
              + Numerals.brief(to.steps().length())
              + ".");
    }
    return to.steps().floor(time);
  }

  private Remedy remedy(Remedy old) {
    return to.remedies().stream()
        .filter(it -> it.name().equals(old.name()))
        .findFirst()
        .orElseThrow();
  }

  private Inspection inspection(Inspection old) {
    return to.inspections().stream()
        .filter(it -> it.name().equals(old.name()))
        .findFirst()
        .orElseThrow();
  }
}

package org.patina.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.system.Assembly;
import org.patina.engine.system.GroupPolicy;
import org.patina.model.CountBound;
import org.patina.model.Part;
import org.patina.model.PartRule;
import org.patina.model.PartTest;
import org.patina.model.Perform;
import org.patina.model.Policy;
import org.patina.model.State;

/** Makes a system's {@link GroupPolicy} from the user's rules, or from one under other values. */
final class PartRules {
  private PartRules() {}

  static GroupPolicy compile(Policy policy, SystemVariant variant) {
    List<GroupPolicy.Rule> rules = new ArrayList<>();
    for (PartRule line :
        policy.getRules().stream()
            .filter(PartRule.class::isInstance)
            .map(PartRule.class::cast)
            .toList()) {
      List<Integer> states = states(line.getParts(), line.getStates(), variant);
      List<GroupPolicy.Census> tests =
          line.getTests().stream().map(it -> census(it, variant)).toList();
      for (int part : states.isEmpty() ? List.<Integer>of() : places(line.getParts(), variant)) {
        Blueprint blueprint = variant.question().assembly().parts().get(part).blueprint();
        Optional<Remedy> remedy =
            line.getDecision() instanceof Perform perform
                ? Optional.of(remedy(blueprint, perform.getCalls().get(0).getAction().getName()))
                : Optional.empty();
        rules.add(new GroupPolicy.Rule(part, states, line.isWhenStopped(), tests, remedy));
      }
    }
    return new GroupPolicy(rules);
  }

  /** The same card, by names. A state that is out of reach now drops out. */
  static GroupPolicy transferred(Result.SystemSubject kept, Assembly to) {
    List<GroupPolicy.Rule> rules = new ArrayList<>();
    for (GroupPolicy.Rule rule : kept.policy().rules()) {
      List<GroupPolicy.Census> tests =
          rule.tests().stream()
              .map(
                  it ->
                      new GroupPolicy.Census(
                          it.parts(),
                          renumbered(it.states(), it.parts().get(0), kept.assembly(), to),
                          it.fewest(),
                          it.most()))
              .toList();
      Blueprint blueprint = to.parts().get(rule.part()).blueprint();
      rules.add(
          new GroupPolicy.Rule(
              rule.part(),
              renumbered(rule.states(), rule.part(), kept.assembly(), to),
              rule.whenStopped(),
              tests,
              rule.remedy().map(it -> remedy(blueprint, it.name()))));
    }
    return new GroupPolicy(rules);
  }

  private static List<Integer> renumbered(
      List<Integer> states, int part, Assembly from, Assembly to) {
    var before = (Wearing.States) from.parts().get(part).blueprint().wearing();
    var now = (Wearing.States) to.parts().get(part).blueprint().wearing();
    return states.stream()
        .map(before.states()::get)
        .map(now.states()::indexOf)
        .filter(at -> at >= 0)
        .toList();
  }

  private static GroupPolicy.Census census(PartTest test, SystemVariant variant) {
    List<Integer> parts = places(test.getParts(), variant);
    int count =
        test.getCount() == null
            ? parts.stream()
                .mapToInt(at -> variant.question().assembly().parts().get(at).count())
                .sum()
            : (int) Math.rint(variant.values().number(test.getCount()));
    return new GroupPolicy.Census(
        parts,
        states(test.getParts(), test.getStates(), variant),
        test.getBound() == CountBound.AT_MOST ? 0 : count,
        test.getBound() == CountBound.AT_MOST || test.getBound() == CountBound.EXACTLY
            ? count
            : Integer.MAX_VALUE);
  }

  private static List<Integer> places(List<Part> parts, SystemVariant variant) {
    return parts.stream().map(variant.source().getParts()::indexOf).distinct().toList();
  }

  private static List<Integer> states(List<Part> parts, List<State> states, SystemVariant variant) {
    return states.stream()
        .map(variant.statesOf(parts.get(0))::indexOf)
        .filter(at -> at >= 0)
        .distinct()
        .toList();
  }

  private static Remedy remedy(Blueprint blueprint, String name) {
    return blueprint.remedies().stream()
        .filter(it -> it.name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}

package org.patina.editing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.patina.engine.Refusal;
import org.patina.lang.Document;
import org.patina.lang.edit.Stretch;
import org.patina.model.Action;
import org.patina.model.Assembly;
import org.patina.model.Component;
import org.patina.model.ConditionRule;
import org.patina.model.Otherwise;
import org.patina.model.Policy;
import org.patina.model.Remedy;
import org.patina.model.Replacement;
import org.patina.model.Rule;
import org.patina.model.Study;

/** Adds policies, and adds, moves and deletes their rules. */
final class Policies {
  private final Plan plan;

  Policies(Plan plan) {
    this.plan = plan;
  }

  static Rule rule(Policy policy, int index) {
    if (index < 0 || index >= policy.getRules().size()) {
      throw new Refusal("The policy `" + policy.getName() + "` no longer has this rule.");
    }
    return policy.getRules().get(index);
  }

  /** An annotation must not vouch for rules that the solver did not write. */
  static void checkOwn(Policy policy) {
    if (policy.getSolved() != null) {
      throw new Refusal("A solver wrote this policy. Make it your own before you change it.");
    }
  }

  /** Starts as running to failure, which every component with a replacement can do. */
  Change add(Address address) {
    Study study = plan.find(address, Study.class);
    String name = FreeNames.in(plan, study).like("Today");
    List<String> lines = Additions.braced("policy " + name, runningToFailure(study));
    Optional<Policy> lastOwn =
        study.getPolicies().stream().filter(it -> it.getSolved() == null).reduce((a, b) -> b);
    if (lastOwn.isPresent()) {
      plan.draft.linesAfter(plan.words.of(lastOwn.get()), lines, true);
    } else {
      plan.block(study).add(Line.POLICY, lines);
    }
    return plan.change("Add Policy", Optional.of(Address.policy(address.name(), name)));
  }

  private static List<String> runningToFailure(Study study) {
    if (study.getAsset() instanceof Assembly system) {
      return Systems.runningToFailure(system);
    }
    String renewal =
        actions(study)
            .filter(action -> action instanceof Remedy)
            .min(Comparator.comparing(action -> !(action instanceof Replacement)))
            .map(Action::getName)
            .orElseThrow(
                () ->
                    new Refusal(
                        "A policy must put a failure right. Add a replacement to the component first."));
    return List.of("on failure: " + renewal, "otherwise: wait");
  }

  private static Stream<Action> actions(Study study) {
    return study.getAsset() instanceof Component component
        ? component.getActions().stream()
        : Stream.empty();
  }

  /** Goes before {@code otherwise}, after which it would never fire. */
  Change addRule(Address address, String text) {
    Policy policy = own(address);
    Optional<Rule> last =
        policy.getRules().stream()
            .filter(
                rule -> rule instanceof ConditionRule it && it.getSelector() instanceof Otherwise)
            .findFirst();
    if (last.isPresent()) {
      plan.draft.linesBefore(plan.words.of(last.get()), List.of(text), false);
    } else {
      plan.block(policy).add(Line.RULE, text);
    }
    int index = last.map(policy.getRules()::indexOf).orElse(policy.getRules().size());
    Document outcome = plan.outcome();
    if (outcome.model().isEmpty() || !holds(new Plan(outcome), address, index, text)) {
      throw new Refusal(Filling.quoted(text) + " is not one rule, such as `in Worn: Renew`.");
    }
    return new Change("Add Rule", plan.draft.edits(), Optional.of(address));
  }

  private static boolean holds(Plan plan, Address address, int index, String text) {
    List<Rule> rules = plan.find(address, Policy.class).getRules();
    return index < rules.size() && plan.words.text(plan.words.of(rules.get(index))).equals(text);
  }

  Change raiseRule(Address address, int number) {
    Policy policy = own(address);
    Stretch rule = plan.words.of(rule(policy, number - 1));
    if (number > 1) {
      plan.draft.swap(plan.words.of(rule(policy, number - 2)), rule);
    }
    return plan.change("Move Rule", Optional.of(address));
  }

  Change deleteRule(Address address, int number) {
    plan.draft.drop(plan.words.of(rule(own(address), number - 1)));
    return plan.change("Delete Rule", Optional.of(address));
  }

  private Policy own(Address address) {
    Policy policy = plan.find(address, Policy.class);
    checkOwn(policy);
    return policy;
  }
}

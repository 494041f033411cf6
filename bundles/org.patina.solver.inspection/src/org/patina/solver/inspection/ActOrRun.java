package org.patina.solver.inspection;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.chain.Spread;
import org.patina.engine.component.Component;
import org.patina.engine.component.CountedRules;
import org.patina.engine.deterioration.Lifetime;
import org.patina.engine.evaluation.Evaluator;
import org.patina.engine.evaluation.Stages;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Policy;
import org.patina.engine.search.Enquiry;
import org.patina.engine.search.Menu;
import org.patina.engine.search.PolicyIteration;
import org.patina.engine.strategy.Option;
import org.patina.engine.strategy.Options;
import org.patina.engine.strategy.Proposal;

/**
 * The search that these strategies share: in each condition, repair, replace or run on. They differ
 * only in how they run on.
 */
final class ActOrRun {
  static final Option CONTROL_LIMIT =
      Option.ofSwitch(
          "control_limit", "Act in every condition from some wear on, and in none before it.");

  /** Each place of the limit is a search of its own. */
  private static final int MOST_LIMITS = 2000;

  private record Use(int condition, Remedy remedy) {}

  private final Stages stages;
  private final Component component;
  private final boolean controlLimit;
  private final PolicyIteration iteration;
  private final List<List<Remedy>> remedies;
  private final Dials dials = new Dials(Dials.THOROUGH);
  private final Enquiry question;
  private final List<Integer> wearOrder;
  private final int[] rank;
  private final Map<Use, Decision.Act> tuned = new HashMap<>();
  private boolean holding;

  ActOrRun(Enquiry question, Options options) {
    this.question = question;
    Evaluator evaluator = Counting.evaluator(question);
    stages = evaluator.stages();
    component = evaluator.component();
    controlLimit = options.isOn(CONTROL_LIMIT);
    iteration = new PolicyIteration(evaluator, question::price);
    remedies =
        IntStream.range(0, component.conditions().size()).mapToObj(component::remediesFor).toList();
    wearOrder = component.deterioration().wearOrder();
    rank = new int[remedies.size()];
    for (int place = 0; place < wearOrder.size(); place++) {
      rank[wearOrder.get(place)] = place;
    }
  }

  /** Why a component has nothing for these strategies to decide on. */
  static Optional<String> objection(Component component) {
    return component.deterioration() instanceof Lifetime
        ? Optional.of(
            "`"
                + component.name()
                + "` has a lifetime and no condition between new and failed to decide on."
                + " Describe it by states or by wear.")
        : Optional.empty();
  }

  /** The best policy that runs on as {@code running} offers. */
  PolicyIteration.Optimum optimise(Menu running) {
    return withLimit(running, iteration.optimise(menu(running, it -> true, it -> true)));
  }

  /**
   * The same, starting from a policy that is probably close, if it has a decision for every count.
   */
  PolicyIteration.Optimum optimise(Menu running, List<Decision> start) {
    if (start.size() != remedies.size()) {
      return optimise(running);
    }
    return iteration
        .optimise(menu(running, it -> true, it -> true), start)
        .map(free -> withLimit(running, free))
        .orElseGet(() -> optimise(running));
  }

  boolean hasSettings() {
    return component.remedies().stream().anyMatch(it -> !it.settings().isEmpty());
  }

  /** Does many searches quickly: each remedy has only a few settings, and those last tuned. */
  <T> T holdingSettings(Supplier<T> searches) {
    holding = true;
    T found = searches.get();
    holding = false;
    return found;
  }

  /** The decisions as rules for the component of the question, which does not count repairs. */
  Proposal propose(List<Decision> decisions, List<String> notes, boolean attainable) {
    Policy policy = CountedRules.folded(component, Policy.of(decisions).rules());
    return Shortening.of(
        new Proposal(policy, notes, attainable),
        question,
        component,
        () -> Regrets.of(stages, question::price, decisions));
  }

  String names(List<Integer> conditions) {
    return component.names(conditions);
  }

  /** Says whether the policy is a control limit, and whether theory promised one. */
  List<String> notes(Policy policy, Set<Integer> reachable) {
    List<String> notes = new ArrayList<>();
    Optional<Integer> first =
        wearOrder.stream()
            .filter(reachable::contains)
            .filter(at -> policy.decision(at, 0).orElseThrow() instanceof Decision.Act)
            .findFirst();
    if (first.isPresent() && component.counts().layers() == 1) {
      notes.add(
          policy.isControlLimit(wearOrder, reachable)
              ? "It is a control limit: act from " + component.names(List.of(first.get())) + " on."
              : "It is not a control limit: it runs on in a condition beyond one where it acts."
                  + " `control_limit = true` demands one.");
    }
    return notes;
  }

  Set<Integer> reachable(Policy policy) {
    Set<Integer> reached = new TreeSet<>(Set.of(0));
    Set<Integer> fated = new TreeSet<>();
    Deque<Integer> open = new ArrayDeque<>(reached);
    while (!open.isEmpty()) {
      int at = open.remove();
      Spread next =
          stages.follow(at, Double.POSITIVE_INFINITY, policy.decision(at, 0).orElseThrow()).next();
      for (int entry = 0; entry < next.size(); entry++) {
        int node = next.node(entry);
        if (node >= remedies.size()) {
          fated.addAll(stages.conditionsOf(node));
        } else if (reached.add(node)) {
          open.add(node);
        }
      }
    }
    reached.addAll(fated);
    return reached;
  }

  private PolicyIteration.Optimum withLimit(Menu running, PolicyIteration.Optimum free) {
    IntPredicate acting = at -> free.decisions().get(at) instanceof Decision.Act;
    if (!controlLimit || Counting.isControlLimit(component, acting, at -> true)) {
      return free;
    }
    if (component.counts().layers() > 1) {
      if (Counting.isControlLimit(
          component, acting, reachable(Policy.of(free.decisions()))::contains)) {
        return free;
      }
      throw Counting.noControlLimit();
    }
    if (wearOrder.size() > MOST_LIMITS) {
      throw new Refusal(
          "The best policy is not a control limit, and Patina tries every limit only up to "
              + MOST_LIMITS
              + " conditions. Leave out `control_limit`.");
    }
    List<PolicyIteration.Optimum> found = new ArrayList<>();
    for (int place = wearOrder.size(); place >= 0; place--) {
      int limit = place;
      Menu menu = menu(running, at -> rank[at] < limit, at -> rank[at] >= limit);
      iteration
          .optimise(menu, menu.firstOffers(remedies.size()))
          .filter(it -> keepsLimit(Policy.of(it.decisions())))
          .ifPresent(found::add);
    }
    return found.stream()
        .min(Comparator.comparingDouble(PolicyIteration.Optimum::rate))
        .orElseThrow();
  }

  private boolean keepsLimit(Policy policy) {
    return policy.isControlLimit(wearOrder, reachable(policy));
  }

  private List<Decision.Act> acts(Use use, Menu.Appraisal appraisal) {
    if (use.remedy().settings().isEmpty()) {
      return dials.samples(use.remedy());
    }
    if (holding) {
      return Stream.concat(Stream.ofNullable(tuned.get(use)), dials.samples(use.remedy()).stream())
          .toList();
    }
    Decision.Act best = dials.best(use.remedy(), appraisal.cost()::applyAsDouble);
    tuned.put(use, best);
    return List.of(best);
  }

  private Menu menu(Menu running, IntPredicate mayRun, IntPredicate mayAct) {
    return (condition, appraisal) -> {
      boolean failed = component.conditions().get(condition).failed();
      List<Decision> offers = new ArrayList<>();
      if (!failed && (mayRun.test(condition) || remedies.get(condition).isEmpty())) {
        offers.addAll(running.offers(condition, appraisal));
      }
      if (failed || mayAct.test(condition)) {
        remedies
            .get(condition)
            .forEach(remedy -> offers.addAll(acts(new Use(condition, remedy), appraisal)));
      }
      return offers;
    };
  }
}

package org.patina.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Refusal;
import org.patina.engine.chain.Cancelling;
import org.patina.engine.chain.Spread;
import org.patina.engine.chain.Structure;
import org.patina.engine.component.Component;
import org.patina.engine.evaluation.Evaluator;
import org.patina.engine.evaluation.Stage;
import org.patina.engine.evaluation.StageChain;
import org.patina.engine.evaluation.Stages;
import org.patina.engine.policy.Decision;

/**
 * Finds the best decision for every condition, among the policies that keep the component in
 * service. The age must play no part.
 */
public final class PolicyIteration {
  /** One decision for each condition, and its price per time unit from new. */
  public record Optimum(List<Decision> decisions, double rate) {}

  private record Choice(int condition, Decision decision) {

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Choice it
          && condition == it.condition
          && decision.equals(it.decision);
    }

    @Override
    public int hashCode() {
      return 31 * condition + decision.hashCode();
    }
  }

  private static final int MOST_ROUNDS = 500;
  private static final int MOST_BRANCHES = 2000;

  /** Links of the stages kept for the next round: some hundred megabytes at most. */
  private static final long MOST_KEPT = 8_000_000;

  private final Component component;
  private final Stages stages;
  private final ToDoubleFunction<Stage> price;
  private final List<Stage> fates;
  private final List<Integer> worstFirst = new ArrayList<>();
  private final Map<Choice, Stage> kept = new HashMap<>();
  private long keptLinks;
  private int branches;

  public PolicyIteration(Evaluator evaluator, ToDoubleFunction<Stage> price) {
    component = evaluator.component();
    stages = evaluator.stages();
    this.price = price;
    fates = stages.fates();
    worstFirst.addAll(component.deterioration().wearOrder());
    IntStream.range(0, component.conditions().size())
        .filter(condition -> component.conditions().get(condition).failed())
        .forEach(worstFirst::add);
    Collections.reverse(worstFirst);
  }

  /** The best policy on the menu. */
  public Optimum optimise(Menu menu) {
    return optimise(menu, menu.firstOffers(component.conditions().size()))
        .orElseThrow(
            () ->
                new Refusal(
                    "No policy of this kind gets the component back to work. Check where each"
                        + " repair and replacement is allowed."));
  }

  /**
   * Improves on {@code start} until nothing on the menu is better.
   *
   * @return empty if every policy on the menu leaves the component stopped for good
   */
  public Optional<Optimum> optimise(Menu menu, List<Decision> start) {
    branches = 0;
    return search(menu, start, Set.of());
  }

  private Optional<Optimum> search(Menu menu, List<Decision> start, Set<Choice> banned) {
    List<Decision> policy = new ArrayList<>(start);
    List<Integer> changed = List.of();
    for (int round = 0; round < MOST_ROUNDS + policy.size(); round++) {
      List<Stage> followed = follow(policy);
      Optional<int[]> standstill = standstill(policy, followed);
      if (standstill.isPresent()) {
        return branch(menu, policy, banned, standstill.get());
      }
      List<Spread> links = new ArrayList<>(followed.size());
      followed.forEach(stage -> links.add(stage.next()));
      var chain = new StageChain(followed, links, stages.discount());
      var outlook = new Outlook(chain, price, stages.discount(), policy.size());
      changed = improve(menu, policy, banned, outlook);
      if (changed.isEmpty()) {
        return Optional.of(new Optimum(List.copyOf(policy), outlook.gainFromNew()));
      }
    }
    throw new Refusal(
        "The search does not settle: the best decision keeps changing in "
            + component.names(changed)
            + ". Look there for rates or costs that are extremely far apart.");
  }

  private List<Stage> follow(List<Decision> policy) {
    List<Stage> followed = new ArrayList<>();
    long links = 0;
    for (int condition = 0; condition < policy.size(); condition++) {
      followed.add(stage(condition, policy.get(condition)));
      links += followed.get(condition).next().size();
      if (links > StageChain.MOST_LINKS) {
        throw StageChain.tooLarge();
      }
    }
    followed.addAll(fates);
    return followed;
  }

  /** Returns the conditions whose decision has changed. */
  private List<Integer> improve(
      Menu menu, List<Decision> policy, Set<Choice> banned, Outlook outlook) {
    List<Integer> changed = new ArrayList<>();
    Optional<Glance> glance = outlook.glance(stages);
    for (int condition : worstFirst) {
      Cancelling.check();
      Decision own = policy.get(condition);
      Decision best = own;
      Outlook.Trial bestTrial = outlook.attempt(condition, stage(condition, own));
      double ownCost = bestTrial.cost();
      var appraisal =
          new Menu.Appraisal(
              offer ->
                  isOpen(new Choice(condition, offer), banned)
                      ? appraise(condition, offer, outlook, glance)
                      : Double.POSITIVE_INFINITY,
              bestTrial.size());
      for (Decision offer : menu.offers(condition, appraisal)) {
        if (!offer.equals(own) && isOpen(new Choice(condition, offer), banned)) {
          Outlook.Trial trial = outlook.attempt(condition, stage(condition, offer));
          // An inspection that gains nothing over waiting is not worth a planner's time.
          boolean simpler = offer instanceof Decision.Wait && best instanceof Decision.Inspect;
          if (simpler ? !bestTrial.beats(trial) : trial.beats(bestTrial)) {
            best = offer;
            bestTrial = trial;
          } else if (isRetimed(own, offer) && trial.cost() < ownCost) {
            // Too small a gain for another round, but it settles the interval's last digits.
            policy.set(condition, offer);
          }
        }
      }
      outlook.adopt(condition, bestTrial);
      if (!best.equals(own)) {
        policy.set(condition, best);
        changed.add(condition);
      }
    }
    return changed;
  }

  private double appraise(int condition, Decision offer, Outlook outlook, Optional<Glance> glance) {
    double cost =
        glance.isPresent() && offer instanceof Decision.Inspect inspect
            ? glance.get().cost(condition, inspect)
            : Double.NaN;
    return Double.isNaN(cost) ? outlook.attempt(condition, stage(condition, offer)).cost() : cost;
  }

  private static boolean isRetimed(Decision one, Decision other) {
    return one instanceof Decision.Inspect before
        && other instanceof Decision.Inspect after
        && before.inspection().equals(after.inspection())
        && Math.abs(after.after() - before.after()) < 1e-3 * before.after();
  }

  /** Whether a choice is neither banned nor a standstill all by itself. */
  private boolean isOpen(Choice choice, Set<Choice> banned) {
    if (!(choice.decision() instanceof Decision.Act)) {
      return true;
    }
    Stage stage = stage(choice.condition(), choice.decision());
    boolean movesOn = stage.uptime() > 0;
    for (int entry = 0; entry < stage.next().size() && !movesOn; entry++) {
      movesOn = stage.next().node(entry) != choice.condition();
    }
    return movesOn && !banned.contains(choice);
  }

  /** Conditions in which one action follows another for ever, if there are any. */
  private static Optional<int[]> standstill(List<Decision> policy, List<Stage> followed) {
    IntPredicate stopped =
        node ->
            node < policy.size()
                && policy.get(node) instanceof Decision.Act
                && followed.get(node).uptime() == 0;
    if (!followsItself(stopped, followed)) {
      return Optional.empty();
    }
    Spread[] links = new Spread[followed.size()];
    Arrays.setAll(links, node -> stopped.test(node) ? followed.get(node).next() : Spread.EMPTY);
    return new Structure(links)
        .closedGroups().stream().filter(group -> stopped.test(group[0])).findFirst();
  }

  /** Whether some node of a kind leads only to its kind, as each in a closed group of them does. */
  private static boolean followsItself(IntPredicate kind, List<Stage> followed) {
    for (int node = 0; node < followed.size(); node++) {
      Spread next = followed.get(node).next();
      boolean only = kind.test(node);
      for (int entry = 0; only && entry < next.size(); entry++) {
        only = kind.test(next.node(entry));
      }
      if (only) {
        return true;
      }
    }
    return false;
  }

  /** A policy in service differs from this one somewhere in the loop, so try each place. */
  private Optional<Optimum> branch(
      Menu menu, List<Decision> policy, Set<Choice> banned, int[] loop) {
    List<Optimum> found = new ArrayList<>();
    for (int condition : loop) {
      if (++branches > MOST_BRANCHES) {
        throw new Refusal(
            "Repairing over and over in "
                + component.names(Arrays.stream(loop).boxed().toList())
                + " costs less than running, in too many ways to rule out. Raise the `downtime"
                + " cost`, or the cost of those repairs.");
      }
      Set<Choice> more = new HashSet<>(banned);
      more.add(new Choice(condition, policy.get(condition)));
      var anyOpen =
          new Menu.Appraisal(
              offer -> isOpen(new Choice(condition, offer), more) ? 0 : Double.POSITIVE_INFINITY,
              0);
      for (Decision other : menu.offers(condition, anyOpen)) {
        if (isOpen(new Choice(condition, other), more)) {
          List<Decision> start = new ArrayList<>(policy);
          start.set(condition, other);
          search(menu, start, more).ifPresent(found::add);
          break;
        }
      }
    }
    return found.stream().min(Comparator.comparingDouble(Optimum::rate));
  }

  private Stage stage(int condition, Decision decision) {
    Choice choice = new Choice(condition, decision);
    Stage stage = kept.get(choice);
    if (stage == null) {
      double age = component.deterioration().ages() ? 0 : Double.POSITIVE_INFINITY;
      stage = stages.follow(condition, age, decision);
      if (keptLinks < MOST_KEPT) {
        kept.put(choice, stage);
        keptLinks += 20 + stage.next().size();
      }
    }
    return stage;
  }
}

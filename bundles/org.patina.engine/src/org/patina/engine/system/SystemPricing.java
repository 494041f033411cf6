package org.patina.engine.system;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Refusal;
import org.patina.engine.chain.Activity;
import org.patina.engine.constraint.Compliance;
import org.patina.engine.constraint.Requirement;
import org.patina.engine.evaluation.Evaluation;

/**
 * Says what a system's policy achieves: exactly where that is quick, and else by a simulation with
 * a fixed seed. One thread at a time may use it.
 */
public final class SystemPricing {
  private static final long SEED = 0x5eed;

  /** A search has other luck than the final price, which it would otherwise flatter. */
  private static final long SEARCH_SEED = 0xfeed;

  private static final double FIRST_CHANGES = 1.5e6;
  private static final double MOST_CHANGES = 8e6;

  /** A simulation grows until its interval is within this share of the costs. */
  private static final double PRECISE = 0.003;

  private static final double EXACT = 1e-7;

  private final Plant plant;
  private final List<Requirement> requirements;
  private final Sampling sampling;
  private @Nullable JointSpace last;

  /** Refuses a question that a system cannot be asked. */
  public SystemPricing(SystemQuestion question) {
    plant = new Plant(question.assembly(), question.objective());
    requirements = question.requirements();
    sampling = new Sampling(plant);
    for (Requirement requirement : requirements) {
      if (Ledger.prices(requirement.indicator()).isEmpty()) {
        throw new Refusal(
            "A system has no `"
                + requirement.indicator().key()
                + "`. Require its `failure_rate`, its `average_cost` or a part of that cost.");
      }
    }
  }

  /**
   * Prices a policy from new. Its figures are {@code setup_cost} and {@code stops} per time unit,
   * {@code joint_states} and {@code exact}.
   *
   * @throws Refusal if the policy can leave a unit failed, or use an action where it is not allowed
   */
  public static SystemSolution price(GroupPolicy policy, SystemQuestion question) {
    return new SystemPricing(question).price(policy);
  }

  public SystemSolution price(GroupPolicy policy) {
    return price(policy, false);
  }

  /** With {@code patient}, the price is exact wherever it can be, however long that takes. */
  public SystemSolution price(GroupPolicy policy, boolean patient) {
    var rules = new GroupRules(plant, policy);
    boolean exact = patient ? JointSpace.fit(rules.groups()) : prefersExact(rules.groups(), 1);
    Activity.tell(exact ? "pricing exactly" : "pricing by simulation");
    Account account = exact ? exactly(rules, true, true) : sampled(rules);
    Evaluation evaluation = account.evaluation(plant);
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("setup_cost", account.longRun()[Ledger.SETUP] / plant.step());
    figures.put("stops", account.longRun()[Ledger.STOPS] / plant.step());
    figures.put("joint_states", JointSpace.count(rules.groups()));
    figures.put("exact", exact ? 1.0 : 0.0);
    List<String> notes = exact ? List.of() : List.of("Priced by simulation.");
    return new SystemSolution(
        policy,
        evaluation,
        notes,
        Collections.unmodifiableMap(figures),
        Compliance.of(requirements, evaluation));
  }

  /**
   * The exact value for a search, with no bounds; the indicators hold only if some are required.
   */
  public Account quickly(GroupPolicy policy) {
    return exactly(new GroupRules(plant, policy), !requirements.isEmpty(), false);
  }

  /** An estimate for a search, from about so many changes of state. */
  public Account roughly(GroupPolicy policy, double changes) {
    return sampling.account(new GroupRules(plant, policy), SEARCH_SEED, changes, true);
  }

  /** Whether so many exact solves are quick, or else the only way to an answer. */
  public boolean prefersExact(List<Group> groups, int solves) {
    return sampling.isPossible() ? JointSpace.areQuick(groups, solves) : JointSpace.fit(groups);
  }

  /** The fewest changes of state that {@link #roughly} will sample. */
  public double leastChanges() {
    return 2 * sampling.leastChanges();
  }

  public Plant plant() {
    return plant;
  }

  /** The space of some groups that fit. The latest is kept, since it takes a while to lay out. */
  public JointSpace space(List<Group> groups) {
    if (last == null || !last.groups().equals(groups)) {
      last = new JointSpace(groups);
    }
    return last;
  }

  private Account sampled(GroupRules rules) {
    // The interval is that of the cost, and a required indicator may need more.
    if (!requirements.isEmpty()) {
      return sampling.account(rules, SEED, MOST_CHANGES, false);
    }
    Account first = sampling.account(rules, SEED, FIRST_CHANGES, false);
    double excess = first.error() / (PRECISE * scale(first.weighted()));
    double taken = Math.max(FIRST_CHANGES, sampling.leastChangesOfPrice());
    return excess > 1 && taken < MOST_CHANGES
        ? sampling.account(
            rules, SEED, Math.min(MOST_CHANGES, 1.5 * taken * excess * excess), false)
        : first;
  }

  /** The size of the costs, even if some are gains. */
  private static double scale(double[] amounts) {
    return Arrays.stream(amounts, 0, Ledger.SETUP + 1).map(Math::abs).sum();
  }

  private Account exactly(GroupRules rules, boolean withLongRun, boolean bounded) {
    var chain = new JointChain(space(rules.groups()), plant.assembly().setupCost(), rules::decide);
    double[] weighted = chain.amounts(chain.shares(plant.loss(), plant.span()), true);
    double[] longRun =
        plant.loss() > 0 && withLongRun
            ? chain.amounts(chain.shares(0, plant.span()), false)
            : weighted;
    if (!bounded) {
      return new Account(longRun, weighted, 0, List.of());
    }
    Bracket bracket = chain.bracket(plant.loss(), plant.span());
    double cost = Ledger.worth(weighted, Ledger.costs());
    double error = Math.max(cost - bracket.lower(), bracket.upper() - cost);
    return new Account(
        longRun,
        weighted,
        error <= EXACT * scale(weighted) + 1e-12 ? 0 : error,
        bracket.split()
            ? List.of(
                "The long-run cost per time unit depends on chance, since the system can end up in different sets of states for good. The figure shown is the mean.")
            : List.of());
  }
}

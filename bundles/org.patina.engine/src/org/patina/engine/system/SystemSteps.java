package org.patina.engine.system;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.patina.engine.chain.Spread;
import org.patina.engine.evaluation.Indicator;
import org.patina.engine.evaluation.Objective;

/** What is to be expected of a system under a policy, step by step from new. */
public final class SystemSteps {
  /**
   * The actions at the start of a step, and the running that follows.
   *
   * @param costs by kind; the set-up cost is in none of them
   * @param worth the same, discounted to the start of the step
   * @param damage the part of the failure cost that is paid with the actions
   * @param failures that are put right at this step, and so happened during the last
   * @param shares for each part, the share of its units in each state after the actions
   */
  public record Step(
      Map<Indicator, Double> costs,
      Map<Indicator, Double> worth,
      double damage,
      double setupCost,
      double stops,
      double failures,
      double repairs,
      double replacements,
      List<List<Double>> shares) {}

  private final Assembly assembly;
  private final GroupRules rules;
  private final JointChain chain;
  private double[] mass;

  private SystemSteps(Assembly assembly, GroupRules rules) {
    this.assembly = assembly;
    this.rules = rules;
    chain = new JointChain(new JointSpace(rules.groups()), assembly.setupCost(), rules::decide);
    mass = new double[chain.reached().length];
    mass[0] = 1;
  }

  /** Empty if the system has too many joint states under this policy. */
  public static Optional<SystemSteps> of(
      Assembly assembly, Objective objective, GroupPolicy policy) {
    var rules = new GroupRules(new Plant(assembly, objective), policy);
    return JointSpace.fit(rules.groups())
        ? Optional.of(new SystemSteps(assembly, rules))
        : Optional.empty();
  }

  /** The joint states that each step goes through: a measure of its work. */
  public int size() {
    return mass.length;
  }

  /** The first call gives step 0, which finds all parts new. */
  public Step next() {
    List<Group> groups = rules.groups();
    double[] amounts = new double[Ledger.SIZE];
    double[] acts = new double[Ledger.SIZE];
    double[] interest = new double[Ledger.SIZE];
    double[][] shares =
        groups.stream()
            .map(
                it ->
                    new double
                        [assembly
                            .parts()
                            .get(it.parts().get(0))
                            .blueprint()
                            .wearing()
                            .conditions()])
            .toArray(double[][]::new);
    for (int at = 0; at < mass.length; at++) {
      if (mass[at] == 0) {
        continue;
      }
      Situation situation = chain.decided(chain.reached()[at]);
      situation.book(acts, mass[at], assembly.setupCost());
      situation.bookRunning(amounts, mass[at], false);
      situation.bookRunning(interest, mass[at], true);
      situation.bookRunning(interest, -mass[at], false);
      for (int group = 0; group < shares.length; group++) {
        Bag bag = situation.found(group);
        for (int run = 0; run < bag.size(); run++) {
          Unit unit = groups.get(group).unit();
          Spread mix = unit.mix(unit.slot(bag.bin(run), situation.move(group, bag.bin(run))));
          double share = mass[at] * bag.count(run) / groups.get(group).count();
          for (int entry = 0; entry < mix.size(); entry++) {
            shares[group][unit.state(mix.node(entry))] += share * mix.weight(entry);
          }
        }
      }
    }
    Ledger.add(amounts, acts, 1);
    mass = chain.step(mass);
    double[] worth = amounts.clone();
    Ledger.add(worth, interest, 1);
    return new Step(
        Ledger.parts(amounts, 1),
        Ledger.parts(worth, 1),
        acts[Ledger.FAILURE],
        amounts[Ledger.SETUP],
        amounts[Ledger.STOPS],
        amounts[Ledger.FAILURES],
        amounts[Ledger.REPAIRS],
        amounts[Ledger.REPLACEMENTS],
        IntStream.range(0, assembly.parts().size())
            .mapToObj(part -> Arrays.stream(shares[rules.groupOf(part)]).boxed().toList())
            .toList());
  }
}

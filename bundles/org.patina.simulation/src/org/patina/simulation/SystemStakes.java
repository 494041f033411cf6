package org.patina.simulation;

import java.util.EnumMap;
import java.util.Map;

/** What one event of the dearest kind would add to each account of a system. */
final class SystemStakes {
  private final Map<Account, Double> stakes = new EnumMap<>(Account.class);

  SystemStakes(SystemHistory system, double setupCost, Sample sample) {
    double step = system.step();
    double longest = system.ledger().annuity(sample.total(Account.TIME) / sample.size());
    for (int part = 0; part < system.parts().size(); part++) {
      Units.Node[] nodes = system.parts().get(part).nodes;
      for (int state = 0; state < nodes.length; state++) {
        Units.Node node = nodes[state];
        double stay =
            node.failed() || system.foreman().alwaysActs(part, state)
                ? step
                : Math.min(longest, step + step / node.hazard());
        double running = Math.abs(node.running()) * stay;
        raise(node.failed() ? Account.FAILURE_COST : Account.RUNNING_COST, running);
        raise(Account.FAILURES, node.failed() ? 1 : 0);
        for (Foreman.Job job : system.foreman().jobs(part, state)) {
          raise(
              job.remedy().replaces() ? Account.REPLACEMENT_COST : Account.REPAIR_COST, job.cost());
          raise(Account.FAILURE_COST, node.failed() ? running + Math.abs(job.damage()) : 0);
          raise(Account.SETUP_COST, setupCost);
        }
      }
    }
    double cost = stakes.values().stream().mapToDouble(it -> it).sum() - of(Account.FAILURES);
    raise(Account.COST, cost);
    raise(Account.PRESENT_VALUE, cost);
    raise(Account.DRIFT, cost);
    raise(Account.STOPS, 1);
  }

  double of(Account account) {
    return stakes.getOrDefault(account, 0.0);
  }

  private void raise(Account account, double stake) {
    stakes.merge(account, Math.abs(stake), Math::max);
  }
}

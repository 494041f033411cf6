package org.patina.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.patina.engine.evaluation.Indicator;

/** Prices a machine's policies, given as one decision per state, without the engine. */
final class Oracle {
  private final Machine machine;
  private final Journeys plain;
  private final Journeys discounted;

  Oracle(Machine machine) {
    this.machine = machine;
    plain = new Journeys(machine, 0);
    discounted = new Journeys(machine, Goal.FORCE_OF_INTEREST);
  }

  /** NaN where time stops, or the machine ends up out of service. */
  double value(List<String> policy, Goal goal) {
    double[] rates = longRun(policy);
    if (!(rates[Journeys.UP] > 1e-4)) {
      return Double.NaN;
    }
    return switch (goal) {
      case AVERAGE -> cost(rates);
      case AVAILABILITY -> rates[Journeys.UP];
      case DISCOUNTED -> startValues(policy)[0];
    };
  }

  double[] startValues(List<String> policy) {
    double[][] rows = rows(policy, discounted);
    double[][] system = Matrices.identity(machine.states);
    for (int i = 0; i < machine.states; i++) {
      for (int j = 0; j < machine.states; j++) {
        system[i][j] -= rows[i][Journeys.KNOWN + j];
      }
    }
    var solver = new LUDecomposition(new Array2DRowRealMatrix(system)).getSolver();
    double[] costs = Arrays.stream(rows).mapToDouble(Oracle::cost).toArray();
    return solver.isNonSingular()
        ? solver.solve(new ArrayRealVector(costs)).toArray()
        : Arrays.stream(costs).map(cost -> Double.NaN).toArray();
  }

  Map<Indicator, Double> indicators(List<String> policy) {
    double[] rates = longRun(policy);
    Map<Indicator, Double> figures = new EnumMap<>(Indicator.class);
    figures.put(Indicator.AVAILABILITY, rates[Journeys.UP]);
    figures.put(Indicator.AVERAGE_COST, cost(rates));
    figures.put(Indicator.RUNNING_COST, rates[Journeys.RUNNING]);
    figures.put(Indicator.INSPECTION_COST, rates[Journeys.INSPECTING]);
    figures.put(Indicator.REPAIR_COST, rates[Journeys.REPAIRING]);
    figures.put(Indicator.REPLACEMENT_COST, rates[Journeys.REPLACING]);
    figures.put(Indicator.FAILURE_COST, rates[Journeys.FAILING]);
    figures.put(Indicator.DOWNTIME_COST, rates[Journeys.STOPPED]);
    figures.put(Indicator.FAILURE_RATE, rates[Journeys.FAILURES]);
    double renewals = rates[Journeys.RENEWALS];
    if (renewals > 1e-12) {
      figures.put(Indicator.CYCLE_LENGTH, 1 / renewals);
      figures.put(Indicator.EXPECTED_LIFE, rates[Journeys.AGE] / renewals);
      figures.put(Indicator.UPTIME, rates[Journeys.UP] / renewals);
      figures.put(Indicator.INSPECTIONS, rates[Journeys.INSPECTIONS] / renewals);
      figures.put(Indicator.FAILURE_CHANCE, rates[Journeys.FAILED_RENEWALS] / renewals);
    }
    return figures;
  }

  /** The ledger per time unit, in the mean over the ways in which a new machine may end up. */
  private double[] longRun(List<String> policy) {
    double[][] rows = rows(policy, plain);
    double[][] limit =
        Matrices.limit(
            Arrays.stream(rows)
                .map(row -> Arrays.copyOfRange(row, Journeys.KNOWN, Journeys.KNOWN + rows.length))
                .toArray(double[][]::new));
    double[] rates = new double[Journeys.KNOWN];
    for (int i = 0; i < rows.length; i++) {
      double[] ledger = Matrices.times(limit[i], rows);
      for (int entry = 0; limit[0][i] > 1e-30 && entry < rates.length; entry++) {
        double time = ledger[Journeys.TIME];
        rates[entry] += time > 1e-12 ? limit[0][i] * ledger[entry] / time : Double.NaN;
      }
    }
    return rates;
  }

  /** A state with no decision is never reached, so any will do. */
  private double[][] rows(List<String> policy, Journeys journeys) {
    return IntStream.range(0, machine.states)
        .mapToObj(i -> journeys.after(i, isAllowed(i, policy.get(i)) ? policy.get(i) : "Swap"))
        .toArray(double[][]::new);
  }

  private boolean isAllowed(int state, String decision) {
    return machine.remedies(state).contains(decision)
        || (state < machine.working && decision.matches("wait|monitor|.* after .*"));
  }

  private static double cost(double[] ledger) {
    return Arrays.stream(ledger, 0, Journeys.TIME).sum();
  }

  /** Every policy whose working states get one of these decisions, or else a remedy. */
  List<List<String>> policies(List<String> carryOn) {
    List<List<String>> policies = List.of(List.of());
    for (int state = 0; state < machine.states; state++) {
      List<String> menu = new ArrayList<>(state < machine.working ? carryOn : List.of());
      menu.addAll(machine.remedies(state));
      policies =
          policies.stream()
              .flatMap(
                  head ->
                      menu.stream().map(it -> Stream.concat(head.stream(), Stream.of(it)).toList()))
              .toList();
    }
    return policies;
  }
}

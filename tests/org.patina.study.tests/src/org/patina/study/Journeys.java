package org.patina.study;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * What follows one decision on a machine, by dense matrices. A row holds a ledger, then the chances
 * of each state as known, then the chances of each state unseen. Interest thins out the chances.
 */
final class Journeys {
  static final int RUNNING = 0;
  static final int INSPECTING = 1;
  static final int REPAIRING = 2;
  static final int REPLACING = 3;
  static final int FAILING = 4;
  static final int STOPPED = 5;
  static final int TIME = 6;
  static final int UP = 7;
  static final int AGE = 8;
  static final int INSPECTIONS = 9;
  static final int FAILURES = 10;
  static final int RENEWALS = 11;
  static final int FAILED_RENEWALS = 12;
  static final int KNOWN = 13;

  /** Who is looking while the machine runs. */
  private enum Watch {
    FAILURES_SHOW,
    SENSORS,
    NOBODY
  }

  private final Machine machine;
  private final double interest;
  private final int unseen;
  private final int size;
  private final Map<String, double[]> rows = new HashMap<>();

  Journeys(Machine machine, double interest) {
    this.machine = machine;
    this.interest = interest;
    unseen = KNOWN + machine.states;
    size = unseen + machine.states;
  }

  double[] after(int state, String decision) {
    return rows.computeIfAbsent(state + decision, key -> follow(state, decision));
  }

  private double[] follow(int state, String decision) {
    double[] row = new double[size];
    row[unseen + state] = 1;
    if (decision.equals("wait") || decision.equals("monitor")) {
      return run(row, 1 << 17, decision.equals("wait") ? Watch.FAILURES_SHOW : Watch.SENSORS);
    }
    for (Machine.Check check : machine.checks) {
      if (decision.startsWith(check.name())) {
        double interval = Double.parseDouble(decision.substring(decision.lastIndexOf(' ')));
        return inspect(run(row, interval, Watch.FAILURES_SHOW), check);
      }
    }
    return remedy(
        row,
        machine.fixes.stream().filter(fix -> fix.name().equals(decision)).findAny().orElseThrow());
  }

  private double[] inspect(double[] due, Machine.Check check) {
    for (int i = unseen; i < size; i++) {
      due[INSPECTING] += due[i] * check.cost();
      due[INSPECTIONS] += due[i];
    }
    double[] row =
        check.online() ? run(due, check.takes(), Watch.FAILURES_SHOW) : stop(due, check.takes());
    for (int i = 0; i < machine.states; i++) {
      row[KNOWN + i] += row[unseen + i];
    }
    return row;
  }

  private double[] remedy(double[] ordered, Machine.Fix fix) {
    double[] row =
        fix.idle() ? stop(ordered, fix.delay()) : run(ordered, fix.delay(), Watch.NOBODY);
    for (int i = 0; i < machine.states; i++) {
      if (!fix.from().contains(i)) {
        row[KNOWN + i] += row[unseen + i];
        row[unseen + i] = 0;
      }
      double chance = row[unseen + i];
      double failed = i >= machine.working ? chance : 0;
      row[fix.renews() ? REPLACING : REPAIRING] += chance * fix.costs().get(i);
      row[FAILING] += failed * machine.damage;
      row[FAILURES] += failed;
      row[RENEWALS] += fix.renews() ? chance : 0;
      row[FAILED_RENEWALS] += fix.renews() ? failed : 0;
    }
    double done = Arrays.stream(stop(row, fix.takes()), unseen, size).sum();
    fix.to().forEach((state, chance) -> row[KNOWN + state] += done * chance);
    return row;
  }

  private double[] stop(double[] row, double time) {
    double worth = interest == 0 ? time : -Math.expm1(-interest * time) / interest;
    for (int i = unseen; i < size; i++) {
      row[STOPPED] += row[i] * worth * machine.downtime;
      row[TIME] += row[i] * time;
      row[i] *= Math.exp(-interest * time);
    }
    return row;
  }

  private double[] run(double[] row, double time, Watch watch) {
    if (machine.step == 0) {
      return Matrices.times(row, flow(time, watch));
    }
    long steps = (long) (time / machine.step + 1e-9);
    double[][] step = Matrices.product(flow(machine.step, watch), move(watch));
    // Only a failure from an earlier step may show itself later.
    for (int i = machine.working; watch == Watch.FAILURES_SHOW && i < machine.states; i++) {
      step[unseen + i][KNOWN + i] = step[unseen + i][unseen + i] * machine.noticedLater;
      step[unseen + i][unseen + i] *= 1 - machine.noticedLater;
    }
    double[] stepped = Matrices.times(row, Matrices.power(step, steps));
    double rest = watch == Watch.NOBODY ? time - steps * machine.step : 0;
    return Matrices.times(stepped, flow(rest, watch));
  }

  /** The time between two moves. */
  private double[][] flow(double time, Watch watch) {
    double[][] flow = machine.hasRates ? new double[size][size] : Matrices.identity(size);
    for (int i = 0; i < machine.states; i++) {
      double[] row = flow[unseen + i];
      double span = machine.hasRates ? 1 : time;
      boolean works = i < machine.working;
      row[works ? RUNNING : FAILING] = span * (works ? machine.running[i] : machine.failedRunning);
      row[INSPECTING] = watch == Watch.SENSORS ? span * machine.monitoring : 0;
      row[TIME] = span;
      row[AGE] = span;
      row[UP] = works ? span : 0;
      row[unseen + i] = machine.hasRates ? -interest : Math.exp(-interest * time);
      for (int j = 0; j < machine.states; j++) {
        row[unseen + i] -= machine.rates[i][j];
        arrive(row, j, machine.rates[i][j], watch, machine.step == 0);
      }
    }
    return machine.hasRates ? Matrices.exponential(flow, time) : flow;
  }

  private double[][] move(Watch watch) {
    double[][] move = Matrices.identity(size);
    for (int i = 0; i < machine.states; i++) {
      double[] row = move[unseen + i];
      double stays = 1 - Arrays.stream(machine.chances[i]).sum();
      double seen = watch == Watch.SENSORS ? 1 : 0;
      row[unseen + i] = stays * (1 - seen);
      row[KNOWN + i] = stays * seen;
      for (int j = 0; j < machine.states; j++) {
        arrive(row, j, machine.chances[i][j], watch, true);
        if (machine.fromStepStart && j >= machine.working && i < machine.working) {
          double lost = machine.chances[i][j] * machine.step;
          double atStart = Math.exp(interest * machine.step);
          row[UP] -= lost;
          row[RUNNING] -= lost * atStart * machine.running[i];
          row[FAILING] += lost * atStart * machine.failedRunning;
        }
      }
    }
    return move;
  }

  private void arrive(double[] row, int state, double mass, Watch watch, boolean sensorsRead) {
    double shows = state >= machine.working && watch != Watch.NOBODY ? machine.noticed : 0;
    double seen = watch == Watch.SENSORS && sensorsRead ? 1 : shows;
    row[KNOWN + state] += mass * seen;
    row[unseen + state] += mass * (1 - seen);
  }
}

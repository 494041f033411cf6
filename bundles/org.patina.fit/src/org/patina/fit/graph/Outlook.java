package org.patina.fit.graph;

import java.util.List;

/** What becomes of an asset that works now, over some passages. */
final class Outlook {
  /** The chance of each state, given that it still works; all 0 if it cannot. */
  final double[] working;

  /** The chance of each failed state. */
  final double[] failed;

  /** Minus the logarithm of the chance that it still works. */
  final double hazard;

  Outlook(Graph graph, double[] chances, List<Passage> route) {
    double[] now = chances.clone();
    for (Passage passage : route) {
      double[] next = new double[graph.size];
      passage.forward(now, next, graph.all);
      now = next;
    }
    working = now;
    failed = new double[graph.size];
    double surviving = 0;
    double failing = 0;
    for (int state = 0; state < graph.size; state++) {
      if (!graph.working[state]) {
        failed[state] = now[state];
        working[state] = 0;
      }
      surviving += working[state];
      failing += failed[state];
    }
    if (surviving < Logs.TINY) {
      hazard = inLogs(graph, chances, route);
      return;
    }
    hazard = failing < 0.5 ? -Math.log1p(-failing) : -Math.log(surviving);
    for (int state = 0; state < graph.size; state++) {
      working[state] /= surviving;
    }
  }

  double failing() {
    double total = 0;
    for (double chance : failed) {
      total += chance;
    }
    return total;
  }

  private double inLogs(Graph graph, double[] chances, List<Passage> route) {
    double[] logs = new double[graph.size];
    for (int state = 0; state < graph.size; state++) {
      logs[state] = Math.log(chances[state]);
    }
    logs = Logs.through(logs, route, graph);
    for (int state = 0; state < graph.size; state++) {
      logs[state] = graph.working[state] ? logs[state] : Logs.NEVER;
    }
    double total = Logs.total(logs);
    for (int state = 0; state < graph.size; state++) {
      working[state] = total == Logs.NEVER ? 0 : Math.exp(logs[state] - total);
    }
    return -total;
  }
}

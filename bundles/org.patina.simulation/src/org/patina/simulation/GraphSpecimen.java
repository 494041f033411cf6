package org.patina.simulation;

import org.patina.engine.blueprint.Wearing;

/** A component in a state graph. The next jump by a rate races the next move at a step's end. */
final class GraphSpecimen implements Specimen {
  private static final int MOST_TABULATED_STEPS = 1_000_000;

  /** Stands for the infinite hazard of a sure move: no exponential draw gets this far. */
  private static final double SURE = 60;

  /** One state; {@code stays} sums minus the logarithm of the chance to stay, step by step. */
  private record Node(
      boolean failed, Exits rates, RateIntegral hazard, Exits moves, Series stays) {}

  private final Node[] nodes;
  private final double step;
  private final Dice dice;
  private int state;
  private int next;

  /** Whether it has been drawn never to move again, which must not be drawn twice. */
  private boolean still;

  GraphSpecimen(Wearing.States graph, double step, Dice dice) {
    this.step = step;
    this.dice = dice;
    nodes = new Node[graph.conditions()];
    for (int at = 0; at < nodes.length; at++) {
      Exits rates = Exits.rates(graph, at);
      nodes[at] =
          new Node(
              graph.isFailed(at),
              rates,
              new RateIntegral(rates::total),
              Exits.probabilities(graph, at),
              new Series(0));
    }
  }

  @Override
  public int condition() {
    return state;
  }

  @Override
  public boolean failed() {
    return nodes[state].failed();
  }

  @Override
  public void begin(int condition, double wear, double age) {
    renew();
    state = condition;
  }

  @Override
  public void renew() {
    state = 0;
    still = false;
  }

  @Override
  public void repair(double outcome, double age) {
    state = (int) outcome;
  }

  @Override
  public double plan(double startAge, double from, double until) {
    Node node = nodes[state];
    next = -1;
    if (node.failed() || still) {
      return until;
    }
    double jump = from + untilJump(node, startAge + from, startAge + until);
    double end = Math.min(jump, until);
    if (node.moves().count() > 0) {
      double done = Specimen.stepsBy(from, step);
      double room = Specimen.stepsBy(end, step) - done;
      double age = startAge + done * step;
      boolean singly = node.moves().ageing() && !isTabulated(age);
      double steps = singly ? 1 : stepsToMove(node, age, room);
      if (steps <= room && Double.isFinite(steps)) {
        double moveAge = age + (steps - 1) * step;
        boolean sure = !singly && !(node.moves().ageing() && !isTabulated(moveAge));
        if (sure || dice.chance(node.moves().total(moveAge))) {
          next = node.moves().pick(moveAge, dice);
        }
        return Math.min(until, (done + steps) * step);
      }
    }
    if (jump < until) {
      next = node.rates().pick(startAge + jump, dice);
    }
    still = Double.isInfinite(end);
    return end;
  }

  @Override
  public boolean aboutToFail() {
    return next >= 0 && nodes[next].failed();
  }

  @Override
  public boolean commit() {
    if (next >= 0) {
      state = next;
    }
    return next >= 0;
  }

  private double untilJump(Node node, double age, double latest) {
    if (node.rates().count() == 0) {
      return Double.POSITIVE_INFINITY;
    }
    if (node.rates().ageing()) {
      return Math.max(0, node.hazard().reach(age, dice.exponential(), latest) - age);
    }
    double rate = node.rates().total(age);
    return rate > 0 ? dice.exponential() / rate : Double.POSITIVE_INFINITY;
  }

  private boolean isTabulated(double age) {
    double steps = Math.rint(age / step);
    return steps < MOST_TABULATED_STEPS && Math.abs(age / step - steps) < SLACK;
  }

  /** The steps up to the one that moves it, or else up to the first that is beyond the table. */
  private double stepsToMove(Node node, double age, double room) {
    if (!node.moves().ageing()) {
      return dice.tries(node.moves().total(age));
    }
    Series stays = node.stays();
    int first = (int) Math.rint(age / step);
    while (stays.size() <= first) {
      tabulate(node);
    }
    double total = stays.get(first) + dice.exponential();
    while (stays.last() <= total && stays.size() <= Math.min(first + room, MOST_TABULATED_STEPS)) {
      tabulate(node);
    }
    return stays.firstAbove(total) - first;
  }

  private void tabulate(Node node) {
    double chance = Math.min(1, node.moves().total((node.stays().size() - 1) * step));
    node.stays().add(node.stays().last() + Math.min(SURE, -Math.log1p(-chance)));
  }
}

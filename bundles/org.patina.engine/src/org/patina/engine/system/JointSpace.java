package org.patina.engine.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.patina.engine.chain.Cancelling;
import org.patina.engine.chain.Spread;

/**
 * The joint states of some groups, as found and as left by a decision, with one axis for each
 * group. The joint matrix is never built: each group's wear acts along its own axis. All new is
 * number 0. One thread at a time may use it.
 */
public final class JointSpace {
  public static final int MOST_STATES = 1_000_000;

  private static final double LONGEST_ARRAY = 1.2e7;
  private static final double MOST_ENTRIES = 3e7;
  private static final double MOST_WORK = 3e9;

  /** A solve takes many hundred steps, which is a minute or two at this size. */
  private static final double QUICK_WORK = 1e8;

  private static final double USUAL_GRADES = 5;

  /** A stencil in its place: the faster axes run over grades, and the slower ones over slots. */
  record Layer(Stencil stencil, int group, int stage, int inner, int outer) {}

  private final List<Group> groups;
  private final Bags[] bags;
  private final int[] found;
  private final int[] left;
  private final List<Layer> wear;
  private final double[][] buffers = new double[2][0];
  private final Bag moved = new Bag();

  /** The groups must {@link #fit}. */
  public JointSpace(List<Group> groups) {
    this.groups = groups;
    bags =
        groups.stream()
            .map(it -> new Bags(Math.max(it.unit().grades(), it.unit().slots()), it.count()))
            .toArray(Bags[]::new);
    found = new int[bags.length];
    left = new int[bags.length];
    Arrays.setAll(found, group -> bags[group].size(groups.get(group).unit().grades()));
    Arrays.setAll(left, group -> bags[group].size(groups.get(group).unit().slots()));
    wear = layers(groups.stream().map(JointSpace::wearOf).toList(), false);
  }

  /** The number of joint states, with like units counted; at most the largest double. */
  public static double count(List<Group> groups) {
    return Math.min(
        Double.MAX_VALUE,
        groups.stream()
            .mapToDouble(it -> Bags.count(it.unit().grades(), it.count()))
            .reduce(1, (a, b) -> a * b));
  }

  /**
   * Whether the states are few enough, and so are the cases that a step goes through on its way.
   */
  public static boolean fit(List<Group> groups) {
    return count(groups) <= MOST_STATES && work(groups) <= MOST_WORK;
  }

  /** Whether they {@link #fit}, and nobody has to wait long for so many exact solves. */
  public static boolean areQuick(List<Group> groups, int solves) {
    return count(groups) <= MOST_STATES && solves * effort(groups) <= QUICK_WORK;
  }

  /** The {@link #work}, scaled up for units with many grades, whose solves take more steps. */
  public static double effort(List<Group> groups) {
    int grades = groups.stream().mapToInt(it -> it.unit().grades()).max().orElseThrow();
    double beyond = Math.max(0, grades - USUAL_GRADES);
    // More steps also make the basis of GMRES longer. The factors err on the slow side.
    return work(groups) * (1 + beyond / USUAL_GRADES)
        + 0.15 * count(groups) * beyond * Math.min(beyond, 100);
  }

  /** The products that one step takes; infinite if it would need too much memory. */
  public static double work(List<Group> groups) {
    double inner = 1;
    double outer =
        groups.stream()
            .mapToDouble(it -> Bags.count(it.unit().slots(), it.count()))
            .reduce(1, (a, b) -> a * b);
    double work = 0;
    double memory = 0;
    for (Group group : groups) {
      outer /= Bags.count(group.unit().slots(), group.count());
      for (Transfer transfer : List.of(wearOf(group), choicesOf(group, Ledger.costs()))) {
        work += inner * outer * transfer.work();
        memory += transfer.memory();
        if (!(inner * outer * transfer.widest() <= LONGEST_ARRAY) || memory > MOST_ENTRIES) {
          return Double.POSITIVE_INFINITY;
        }
      }
      inner *= Bags.count(group.unit().grades(), group.count());
    }
    return work;
  }

  private static Transfer wearOf(Group group) {
    Unit unit = group.unit();
    List<List<Transfer.Way>> ways = new ArrayList<>();
    for (int slot = 0; slot < unit.slots(); slot++) {
      Spread next = unit.wear(slot);
      // The least worn comes first: those units keep their bin.
      ways.add(
          IntStream.range(0, next.size())
              .mapToObj(entry -> new Transfer.Way(next.node(entry), next.weight(entry)))
              .sorted(Comparator.comparingInt(Transfer.Way::target))
              .toList());
    }
    return new Transfer(ways, unit.grades(), group.count(), true);
  }

  /** Waiting is the first way out of a working grade, and the acts follow. */
  static Transfer choicesOf(Group group, double[] prices) {
    Unit unit = group.unit();
    List<List<Transfer.Way>> ways = new ArrayList<>();
    for (int grade = 0; grade < unit.grades(); grade++) {
      List<Transfer.Way> out = new ArrayList<>();
      if (grade < unit.working()) {
        out.add(new Transfer.Way(grade, 0));
      }
      unit.acts(grade)
          .forEach(
              act -> out.add(new Transfer.Way(act.slot(), Ledger.worth(act.amounts(), prices))));
      ways.add(out);
    }
    return new Transfer(ways, unit.slots(), group.count(), false);
  }

  /** The stencils in the order of time: from grades to slots if {@code deciding}, else back. */
  List<Layer> layers(List<Transfer> transfers, boolean deciding) {
    List<Layer> layers = new ArrayList<>();
    int inner = 1;
    int outer = slots();
    for (int group = 0; group < bags.length; group++) {
      outer /= left[group];
      List<Layer> own = new ArrayList<>();
      for (Stencil stencil : transfers.get(group).stencils()) {
        own.add(new Layer(stencil, group, own.size(), inner, outer));
      }
      layers.addAll(deciding ? 0 : layers.size(), own);
      inner *= found[group];
    }
    return layers;
  }

  public List<Group> groups() {
    return groups;
  }

  public int states() {
    return Arrays.stream(found).reduce(1, (a, b) -> a * b);
  }

  int slots() {
    return Arrays.stream(left).reduce(1, (a, b) -> a * b);
  }

  /** One of two arrays that every pass overwrites, and never {@code taken}. */
  double[] spare(double[] taken, int length) {
    int which = buffers[0] == taken ? 1 : 0;
    if (buffers[which].length < length) {
      buffers[which] = new double[length];
    }
    return buffers[which];
  }

  /**
   * For each joint slot, the mean value of the state found next. The result is a {@link #spare}.
   */
  double[] expect(double[] values) {
    double[] from = values;
    for (int at = wear.size() - 1; at >= 0; at--) {
      Cancelling.check();
      Layer layer = wear.get(at);
      double[] to = spare(from, layer.inner() * layer.outer() * layer.stencil().rows);
      layer.stencil().pull(from, to, layer.inner(), layer.outer());
      from = to;
    }
    return from;
  }

  /** Where some mass on the joint slots is found next. The result is a {@link #spare}. */
  double[] advance(double[] mass) {
    double[] from = mass;
    for (Layer layer : wear) {
      Cancelling.check();
      double[] to = spare(from, layer.inner() * layer.outer() * layer.stencil().columns);
      layer.stencil().push(from, to, layer.inner(), layer.outer());
      from = to;
    }
    return from;
  }

  /** The price of a step in each joint slot. */
  double[] running(double[] prices) {
    double[] sums = new double[slots()];
    int filled = 1;
    var bag = new Bag();
    for (int group = 0; group < bags.length; group++) {
      for (int number = left[group] - 1; number >= 0; number--) {
        bags[group].fill(number, bag);
        double price = 0;
        for (int at = 0; at < bag.size(); at++) {
          price +=
              bag.count(at)
                  * Ledger.worth(groups.get(group).unit().running(bag.bin(at), true), prices);
        }
        for (int faster = 0; faster < filled; faster++) {
          sums[number * filled + faster] = sums[faster] + price;
        }
      }
      filled *= left[group];
    }
    return sums;
  }

  /** For each state the joint slot in which waiting leaves it; negative if a unit has failed. */
  int[] waiting() {
    int[] slots = new int[states()];
    int filled = 1;
    int stride = 1;
    for (int group = 0; group < bags.length; group++) {
      int working = bags[group].size(groups.get(group).unit().working());
      for (int number = 1; number < found[group]; number++) {
        for (int faster = 0; faster < filled; faster++) {
          slots[number * filled + faster] =
              number < working && slots[faster] >= 0 ? slots[faster] + number * stride : -1;
        }
      }
      filled *= found[group];
      stride *= left[group];
    }
    return slots;
  }

  /** Shows a joint state in a situation. */
  public void look(int state, Situation situation) {
    int rest = state;
    for (int group = 0; group < bags.length; group++) {
      int number = rest % found[group];
      rest /= found[group];
      if (situation.numbers[group] != number) {
        situation.numbers[group] = number;
        bags[group].fill(number, situation.found(group));
      }
    }
  }

  /** The reverse of {@link #look}. */
  int state(Situation situation) {
    int state = 0;
    for (int group = bags.length - 1; group >= 0; group--) {
      state = state * found[group] + situation.numbers[group];
    }
    return state;
  }

  /** The joint slot in which a situation's moves leave it. */
  int slot(Situation situation) {
    int slot = 0;
    for (int group = bags.length - 1; group >= 0; group--) {
      Bag bag = situation.found(group);
      Unit unit = groups.get(group).unit();
      moved.clear();
      for (int at = 0; at < bag.size(); at++) {
        moved.add(unit.slot(bag.bin(at), situation.move(group, bag.bin(at))), bag.count(at));
      }
      slot = slot * left[group] + bags[group].number(moved);
    }
    return slot;
  }
}

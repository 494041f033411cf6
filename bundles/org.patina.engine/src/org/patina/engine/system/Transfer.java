package org.patina.engine.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.patina.engine.chain.Cancelling;

/**
 * Takes every unit of a group from its source bin to a target bin, by chance or by choice, as a
 * product of {@link Stencil}s on bags. A few units get one stencil that lists all combinations.
 * Many get one for each way out of each bin: of those still in the bin, so many take this way.
 */
final class Transfer {
  private static final int MOST_COMBINATIONS = 4096;

  /** Binomial chances below this are dropped, so that a row grows with the root of the count. */
  private static final double NEGLIGIBLE = 1e-22;

  /** A way out of a source bin, with its chance or its cost. */
  record Way(int target, double weight) {}

  /**
   * One stencil. Bins are labelled by their source's number, or the complement of their target's.
   *
   * @param way its place among the source's ways; the first takes all units that are left
   */
  private record Stage(List<Integer> before, List<Integer> after, int source, int way) {}

  private final List<List<Way>> ways;
  private final int targets;
  private final int units;
  private final boolean byChance;
  private final List<Stage> stages = new ArrayList<>();
  private final boolean listed;
  private int mostBins;
  private double work;
  private double memory;

  Transfer(List<List<Way>> ways, int targets, int units, boolean byChance) {
    this.ways = ways;
    this.targets = targets;
    this.units = units;
    this.byChance = byChance;
    mostBins = Math.max(ways.size(), targets);
    double[] combinations = new double[units + 1];
    combinations[0] = 1;
    for (List<Way> out : ways) {
      for (int count = 1; count <= units; count++) {
        combinations[count] += out.size() * combinations[count - 1];
      }
    }
    int widest = ways.stream().mapToInt(List::size).max().orElseThrow();
    int all = ways.stream().mapToInt(List::size).sum();
    listed =
        units == 1
            || (Math.pow(widest, units) <= MOST_COMBINATIONS
                && combinations[units] <= all * Bags.count(mostBins, units));
    if (listed) {
      work = combinations[units];
      memory = work;
    } else {
      plan();
    }
  }

  /** The products in one pass along the axis. */
  double work() {
    return work;
  }

  /** The entries that the stencils hold. */
  double memory() {
    return memory;
  }

  /** The greatest length that the axis has on the way. */
  double widest() {
    return Bags.count(mostBins, units);
  }

  /**
   * Empties first the sources that open the fewest new bins, which keeps the axis short. Of those
   * the most worn comes first, so that wear leads into bins that are open already.
   */
  private void plan() {
    List<Integer> live = IntStream.range(0, ways.size()).boxed().toList();
    Set<Integer> waiting = new TreeSet<>(live).descendingSet();
    var opened = new BitSet();
    while (!waiting.isEmpty()) {
      Cancelling.check();
      int source =
          Collections.min(
              waiting,
              Comparator.comparingLong(
                  it -> ways.get(it).stream().filter(way -> !opened.get(way.target())).count()));
      waiting.remove(source);
      for (int way = ways.get(source).size() - 1; way >= 0; way--) {
        int target = ways.get(source).get(way).target();
        List<Integer> after = new ArrayList<>(live);
        if (way == 0) {
          after.remove(Integer.valueOf(source));
        }
        if (!opened.get(target)) {
          after.add(way == 0 ? live.indexOf(source) : after.size(), ~target);
          opened.set(target);
        }
        boolean renames =
            way == 0
                && after.size() == live.size()
                && (byChance || ways.get(source).get(0).weight() == 0);
        if (!renames) {
          add(new Stage(live, after, source, way));
        }
        live = after;
      }
    }
    List<Integer> sorted = IntStream.range(0, targets).mapToObj(target -> ~target).toList();
    if (!live.equals(sorted)) {
      add(new Stage(live, sorted, ways.size(), 0));
    }
  }

  private void add(Stage stage) {
    stages.add(stage);
    mostBins = Math.max(mostBins, stage.after().size());
    double rows = Bags.count(stage.before().size(), units);
    memory += rows + (stage.way() == 0 ? 0 : units * Math.min(units / 2.0, longestRow()));
    work += rows * (stage.way() == 0 ? 1 : 1 + (double) units / stage.before().size());
  }

  /** No more binomial chances than this are kept. */
  private double longestRow() {
    return byChance ? 10 * Math.sqrt(units) : units;
  }

  /** The stencils, from the sources' side to the targets'. */
  List<Stencil> stencils() {
    var bags = new Bags(mostBins, units);
    return listed
        ? List.of(combinations(bags))
        : stages.stream()
            .map(stage -> stage.way() == 0 ? move(stage, bags) : split(stage, bags))
            .toList();
  }

  /**
   * Reads the entry chosen in a row of a stencil. Where like units part ways, most of them decide.
   *
   * @param taken for each source the way of its units so far, which starts as 0
   */
  void read(int stencil, int entry, int entries, Bag found, int[] taken) {
    if (listed) {
      int rest = entry;
      for (int at = 0; at < found.size(); at++) {
        for (int unit = 0; unit < found.count(at); unit++) {
          taken[found.bin(at)] = rest % ways.get(found.bin(at)).size();
          rest /= ways.get(found.bin(at)).size();
        }
      }
    } else if (2 * entry >= entries && taken[stages.get(stencil).source()] == 0) {
      taken[stages.get(stencil).source()] = stages.get(stencil).way();
    }
  }

  private Stencil combinations(Bags bags) {
    var stencil = new Stencil(bags.size(ways.size()), bags.size(targets), (int) work);
    Bag bag = bags.first();
    var moved = new Bag();
    int filled = 0;
    for (int row = 0; row < stencil.rows; row++, bag.advance()) {
      int entries = 1;
      for (int at = 0; at < bag.size(); at++) {
        entries *= (int) Math.pow(ways.get(bag.bin(at)).size(), bag.count(at));
      }
      stencil.starts[row] = filled;
      stencil.weights[row] = new double[entries];
      for (int entry = 0; entry < entries; entry++) {
        moved.clear();
        double weight = byChance ? 1 : 0;
        int rest = entry;
        for (int at = 0; at < bag.size(); at++) {
          List<Way> out = ways.get(bag.bin(at));
          for (int unit = 0; unit < bag.count(at); unit++) {
            Way way = out.get(rest % out.size());
            rest /= out.size();
            moved.add(way.target(), 1);
            weight = byChance ? weight * way.weight() : weight + way.weight();
          }
        }
        stencil.weights[row][entry] = weight;
        stencil.targets[filled++] = bags.number(moved);
      }
    }
    return stencil;
  }

  /** All that are left in the source take its first way; with no source, the bins are sorted. */
  private Stencil move(Stage stage, Bags bags) {
    Cancelling.check();
    int rows = bags.size(stage.before().size());
    var stencil = new Stencil(rows, bags.size(stage.after().size()), rows);
    int source = stage.before().indexOf(stage.source());
    Way way = source < 0 ? new Way(0, 0) : ways.get(stage.source()).get(0);
    int[] places =
        stage.before().stream()
            .mapToInt(
                label -> stage.after().indexOf(label == stage.source() ? ~way.target() : label))
            .toArray();
    double[][] weights = new double[units + 1][];
    Arrays.setAll(weights, count -> new double[] {byChance ? 1 : count * way.weight()});
    Bag bag = bags.first();
    var moved = new Bag();
    for (int row = 0; row < rows; row++, bag.advance()) {
      moved.clear();
      for (int at = 0; at < bag.size(); at++) {
        moved.add(places[bag.bin(at)], bag.count(at));
      }
      stencil.starts[row] = row;
      stencil.targets[row] = bags.number(moved);
      stencil.weights[row] = weights[bag.within(source, source + 1)];
    }
    return stencil;
  }

  /**
   * Bags that differ only in how source and target share their units lie on one list of columns.
   */
  private Stencil split(Stage stage, Bags bags) {
    Cancelling.check();
    int columns = bags.size(stage.after().size());
    var stencil = new Stencil(bags.size(stage.before().size()), columns, columns);
    List<Way> out = ways.get(stage.source());
    int source = stage.before().indexOf(stage.source());
    int target = stage.after().indexOf(~out.get(stage.way()).target());
    int[] skipped = new int[units + 1];
    double[][] weights = weights(out, stage.way(), skipped);
    Bag bag = bags.first();
    int filled = 0;
    for (int row = 0; row < stencil.rows; row++, bag.advance()) {
      if (bag.within(target, target + 1) > 0) {
        continue;
      }
      int shared = bag.within(source, source + 1);
      for (int left = shared; left >= 0; left--) {
        int number = bags.number(bag);
        if (number < stencil.rows) {
          stencil.starts[number] = filled + skipped[left];
          stencil.weights[number] = weights[left];
        }
        stencil.targets[filled++] = number;
        int moving = left > 0 ? 1 : -shared;
        bag.add(source, -moving);
        bag.add(target, moving);
      }
    }
    return stencil;
  }

  /** For each number of units in the source, the chance or cost that so many take the way. */
  private double[][] weights(List<Way> out, int way, int[] skipped) {
    double[][] weights = new double[units + 1][];
    double weight = out.get(way).weight();
    if (!byChance) {
      Arrays.setAll(
          weights,
          count -> IntStream.rangeClosed(0, count).mapToDouble(it -> it * weight).toArray());
      return weights;
    }
    double others = out.subList(0, way).stream().mapToDouble(Way::weight).sum();
    weights[0] = new double[] {1};
    for (int count = 1; count <= units; count++) {
      double[] fewer = weights[count - 1];
      double[] row = new double[fewer.length + 1];
      for (int at = 0; at < fewer.length; at++) {
        row[at] += fewer[at] * others / (others + weight);
        row[at + 1] += fewer[at] * weight / (others + weight);
      }
      int first = row[0] < NEGLIGIBLE ? 1 : 0;
      skipped[count] = skipped[count - 1] + first;
      weights[count] =
          Arrays.copyOfRange(row, first, row.length - (row[fewer.length] < NEGLIGIBLE ? 1 : 0));
    }
    return weights;
  }
}

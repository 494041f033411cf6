package org.patina.engine.chain;

import java.util.Arrays;

/** Weights on a few of many numbered nodes. Immutable. */
public final class Spread {
  public static final Spread EMPTY = new Spread(new int[0], new double[0]);

  private final int[] nodes;
  private final double[] weights;

  /** Whether the nodes are known to follow each other without a gap. */
  private final boolean unbroken;

  private Spread(int[] nodes, double[] weights) {
    this(nodes, weights, false);
  }

  private Spread(int[] nodes, double[] weights, boolean unbroken) {
    this.unbroken = unbroken;
    this.nodes = nodes;
    this.weights = weights;
  }

  public static Spread of(int node, double weight) {
    return weight > 0 ? new Spread(new int[] {node}, new double[] {weight}) : EMPTY;
  }

  public int size() {
    return nodes.length;
  }

  public int node(int entry) {
    return nodes[entry];
  }

  public double weight(int entry) {
    return weights[entry];
  }

  public double total() {
    double total = 0;
    for (double weight : weights) {
      total += weight;
    }
    return total;
  }

  /** The weighted sum of a value for each node. */
  public double dot(double[] values) {
    double sum = 0;
    for (int entry = 0; entry < nodes.length; entry++) {
      sum += weights[entry] * values[nodes[entry]];
    }
    return sum;
  }

  public Spread times(double factor) {
    if (factor == 0) {
      return EMPTY;
    }
    double[] scaled = new double[weights.length];
    for (int entry = 0; entry < scaled.length; entry++) {
      scaled[entry] = weights[entry] * factor;
    }
    return new Spread(nodes, scaled, unbroken);
  }

  /** Lists entries as they come; a node may appear more than once. */
  public static final class Builder {
    private int[] nodes;
    private double[] weights;
    private int size;

    public Builder() {
      this(4);
    }

    /** Makes room at once for about so many entries. */
    public Builder(int expected) {
      nodes = new int[expected + 1];
      weights = new double[expected + 1];
    }

    public void add(int node, double weight) {
      if (weight == 0) {
        return;
      }
      if (size == nodes.length) {
        nodes = Arrays.copyOf(nodes, 2 * size);
        weights = Arrays.copyOf(weights, 2 * size);
      }
      nodes[size] = node;
      weights[size++] = weight;
    }

    /** Adds to the last entry if that is the node's, and says whether it was. */
    public boolean merge(int node, double weight) {
      boolean same = size > 0 && nodes[size - 1] == node;
      if (same) {
        weights[size - 1] += weight;
      }
      return same;
    }

    public void add(Spread spread, double factor) {
      for (int entry = 0; entry < spread.size(); entry++) {
        add(spread.nodes[entry], spread.weights[entry] * factor);
      }
    }

    public Spread build() {
      return new Spread(Arrays.copyOf(nodes, size), Arrays.copyOf(weights, size));
    }
  }

  /** Adds up weights by node. It can be used again after each {@link #drain}. */
  public static final class Sum {
    /** Dropping weights this small keeps long chains sparse, and no printed digit can show it. */
    private static final double NEGLIGIBLE = 1e-35;

    private static final int CROWD = 32;

    private final double[] sums;
    private final int[] touched;
    private int count;

    /** Whether so many nodes have weight that {@link #touched} is no longer kept up. */
    private boolean crowded;

    public Sum(int nodes) {
      sums = new double[nodes];
      touched = new int[nodes];
    }

    public void add(int node, double weight) {
      if (weight > 0) {
        if (sums[node] == 0) {
          touched[count++] = node;
        }
        sums[node] += weight;
      }
    }

    public void add(Spread spread, double factor) {
      for (int entry = 0; entry < spread.nodes.length; entry++) {
        add(spread.nodes[entry], spread.weights[entry] * factor);
      }
    }

    /** The same where no weight is negative, and quicker if the spread covers many of the nodes. */
    public void addChances(Spread spread, double factor) {
      double[] weights = spread.weights;
      if (weights.length < CROWD || weights.length < sums.length / 8) {
        add(spread, factor);
        return;
      }
      crowded = true;
      int first = spread.nodes[0];
      if (spread.unbroken && first == 0) {
        // The compiler does several entries at once only where both arrays share their index.
        for (int entry = 0; entry < weights.length; entry++) {
          sums[entry] += weights[entry] * factor;
        }
      } else {
        for (int entry = 0; entry < weights.length; entry++) {
          sums[spread.nodes[entry]] += weights[entry] * factor;
        }
      }
    }

    public Spread drain() {
      boolean inOrder = crowded;
      if (crowded) {
        crowded = false;
        count = 0;
        for (int node = 0; node < sums.length; node++) {
          if (sums[node] != 0) {
            touched[count++] = node;
          }
        }
      }
      int[] nodes = new int[count];
      double[] weights = new double[count];
      int kept = 0;
      for (int entry = 0; entry < count; entry++) {
        int node = touched[entry];
        if (sums[node] > NEGLIGIBLE) {
          nodes[kept] = node;
          weights[kept++] = sums[node];
        }
        sums[node] = 0;
      }
      count = 0;
      boolean unbroken = inOrder && kept > 0 && nodes[kept - 1] - nodes[0] == kept - 1;
      return kept == nodes.length
          ? new Spread(nodes, weights, unbroken)
          : new Spread(Arrays.copyOf(nodes, kept), Arrays.copyOf(weights, kept), unbroken);
    }
  }
}

package org.patina.engine.evaluation;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.patina.engine.chain.Spread;
import org.patina.engine.deterioration.Exposure;

/**
 * Everything between one moment at which the condition is known and the next. Under discounting
 * every figure carries the weight of its moment.
 */
@SuppressWarnings("EnumOrdinal") // An EnumMap would box every figure in the innermost loop.
public final class Stage {
  private final double[] tallies;
  private final Spread next;
  private final double[] ages;
  private final @Nullable BitSet cutShort;

  private Stage(double[] tallies, Spread next, double[] ages, @Nullable BitSet cutShort) {
    this.cutShort = cutShort;
    this.tallies = tallies;
    this.next = next;
    this.ages = ages;
  }

  /** The conditions, or beyond them the fates, that may be known next. */
  public Spread next() {
    return next;
  }

  public double cost() {
    return get(Tally.RUNNING_COST)
        + get(Tally.INSPECTION_COST)
        + get(Tally.REPAIR_COST)
        + get(Tally.REPLACEMENT_COST)
        + get(Tally.FAILURE_COST)
        + get(Tally.DOWNTIME_COST)
        + get(Tally.END_COST);
  }

  public double time() {
    return uptime() + downtime();
  }

  public double uptime() {
    return get(Tally.UPTIME);
  }

  /** Time failed or stopped. */
  public double downtime() {
    return get(Tally.FAILED_TIME) + get(Tally.STOPPED_TIME);
  }

  public double get(Tally tally) {
    return tallies[tally.ordinal()];
  }

  /** The age at an entry of {@link #next}; NaN after a failure at a random time. */
  public double ageAt(int entry) {
    return ages[entry];
  }

  /**
   * Whether an entry of {@link #next} is a change that came before the stage had run its course.
   */
  public boolean isCutShort(int entry) {
    return cutShort != null && cutShort.get(entry);
  }

  /** Adds up the parts of a stage. */
  public static final class Builder {
    // Many stages are only sums of figures, and lead nowhere.
    private static final double[] NO_AGES = {};

    private final double[] tallies = new double[Tally.COUNT];
    private Spread.@Nullable Builder next;
    private double[] ages = NO_AGES;
    private int arrivals;
    private @Nullable BitSet cutShort;

    public void count(Tally tally, double amount) {
      tallies[tally.ordinal()] += amount;
    }

    public void expose(Exposure exposure, double weight) {
      count(Tally.UPTIME, weight * exposure.uptime());
      count(Tally.RUNNING_COST, weight * exposure.runningCost());
      count(Tally.FAILED_TIME, weight * exposure.failedTime());
      count(Tally.FAILURE_COST, weight * exposure.failedCost());
    }

    public void arrive(int condition, double age, double weight) {
      // After a lead time, every condition that a replacement meets leads to the same start.
      boolean likeLast =
          arrivals > 0
              && ages[arrivals - 1] == age
              && (cutShort == null || !cutShort.get(arrivals - 1));
      if (weight != 0 && !(likeLast && next != null && next.merge(condition, weight))) {
        append(condition, age, weight);
      }
    }

    private void append(int condition, double age, double weight) {
      if (next == null) {
        next = new Spread.Builder();
        ages = new double[4];
      } else if (arrivals == ages.length) {
        ages = Arrays.copyOf(ages, 2 * arrivals);
      }
      ages[arrivals++] = age;
      next.add(condition, weight);
    }

    /** Arrives ahead of the plan, at an age that is known or is a mean. */
    void cutShort(int condition, double age, double weight) {
      if (weight != 0) {
        if (cutShort == null) {
          cutShort = new BitSet();
        }
        cutShort.set(arrivals);
        append(condition, age, weight);
      }
    }

    /** Books the figures of another stage, but not where it leads. */
    public void include(Stage other, double weight) {
      for (int tally = 0; tally < Tally.COUNT; tally++) {
        tallies[tally] += weight * other.tallies[tally];
      }
    }

    public Stage build() {
      return new Stage(tallies, next == null ? Spread.EMPTY : next.build(), ages, cutShort);
    }
  }
}

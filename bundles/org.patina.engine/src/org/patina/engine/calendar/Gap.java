package org.patina.engine.calendar;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Refusal;
import org.patina.engine.chain.Keys;
import org.patina.engine.component.Work;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.law.Law;

/** The stops and lead times before a component next runs freely: a fixed time plus random ones. */
record Gap(double fixed, List<Work> random) {
  static final Gap NONE = new Gap(0, List.of());

  /** The tail that is left out. It only misplaces a restart: its time and cost count in full. */
  private static final double NEGLIGIBLE = 1e-7;

  private static final int MOST_LENGTHS = 400_000;

  /** A length that stands for those near it, with their discounted chance. */
  record Length(double time, double weight) {}

  Gap plus(double time) {
    return time == 0 ? this : new Gap(fixed + time, random);
  }

  Gap plus(Work work) {
    if (work.law().isEmpty() || work.duration() == 0) {
      return plus(work.duration());
    }
    var stop = new Work(0, work.duration(), work.law());
    return new Gap(fixed, Stream.concat(random.stream(), Stream.of(stop)).toList());
  }

  /** The law of the whole gap, in lengths none of which stands for more than one cell. */
  List<Length> lengths(double cell, Discount discount) {
    List<Length> sums = List.of(new Length(fixed, 1));
    for (Work work : random) {
      List<Length> parts = lengths(work.law().orElseThrow(), work.duration(), cell);
      if ((long) sums.size() * parts.size() > MOST_LENGTHS) {
        throw tooSpread();
      }
      List<Length> longer = new ArrayList<>();
      for (Length sum : sums) {
        for (Length part : parts) {
          double weight = sum.weight() * part.weight() * discount.at(part.time());
          longer.add(new Length(sum.time() + part.time(), weight));
        }
      }
      sums = longer;
    }
    return sums;
  }

  private List<Length> lengths(Law law, double mean, double cell) {
    double end = mean;
    while (law.survival(end) > NEGLIGIBLE && end / cell <= MOST_LENGTHS) {
      end *= 1.1;
    }
    if (end / cell > MOST_LENGTHS) {
      throw tooSpread();
    }
    Law bare = law;
    double offset = 0;
    while (bare instanceof Law.Shifted shifted) {
      offset += shifted.offset();
      bare = shifted.law();
    }
    return bare instanceof Law.Poisson ? counts(bare, offset, end) : slices(law, mean, cell, end);
  }

  private static List<Length> counts(Law law, double offset, double end) {
    if (end - offset > MOST_LENGTHS) {
      throw tooSpread();
    }
    List<Length> lengths = new ArrayList<>();
    for (int count = 0; count + offset <= end; count++) {
      double chance = law.cdf(count + 0.5) - (count == 0 ? 0 : law.cdf(count - 0.5));
      lengths.add(new Length(Math.max(0, count + offset), chance));
    }
    return lengths;
  }

  /** Cuts at every cell's end, and finely enough between them for Simpson's rule. */
  private List<Length> slices(Law law, double mean, double cell, double end) {
    List<Length> lengths = new ArrayList<>(List.of(new Length(0, law.cdf(0))));
    double from = 0;
    while (from < end) {
      double cellEnd = (Math.floor((fixed + from) / cell + 1e-6) + 1) * cell - fixed;
      double to = Math.min(cellEnd, from + Math.max(mean / 1024, from / 8));
      double left = law.survival(to);
      double chance = law.survival(from) - left;
      if (chance > 0) {
        double share = (chance + 4 * (law.survival((from + to) / 2) - left)) / (6 * chance);
        lengths.add(new Length(from + share * (to - from), chance));
      }
      from = to;
    }
    return lengths;
  }

  private static Refusal tooSpread() {
    return new Refusal(
        "The random durations are too long, or too many in a row, to follow beside the `every`"
            + " timer. Use a longer period, or give the actions fixed durations.");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Gap it
        && Double.compare(fixed, it.fixed) == 0
        && random.equals(it.random);
  }

  @Override
  public int hashCode() {
    return 31 * Keys.of(fixed) + random.hashCode();
  }
}

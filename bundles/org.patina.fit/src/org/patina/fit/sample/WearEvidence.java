package org.patina.fit.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.patina.engine.Numerals;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.law.Law;
import org.patina.fit.Candidates;
import org.patina.fit.Evidence;
import org.patina.fit.Histories;
import org.patina.fit.Likelihood.Cell;
import org.patina.fit.Likelihood.Forbidden;
import org.patina.fit.Likelihood.Tally;

/** The likelihood of the wear gained between visits. */
public final class WearEvidence implements Evidence {
  private static final int SHARES = 10;

  private final Candidates candidates;
  private final Gains gains;
  private final boolean rises;
  private final Kind kind;

  /** The gain from one visit to the next under one kind of wear. */
  interface Kind {
    double logLikelihood(Wearing.Wear wear);

    /** The law of each gain; empty where the gain is certain. */
    IntFunction<Optional<Law>> laws(Wearing.Wear wear);

    /** The lower end of what a gain as recorded stands for. */
    double least(double amount);

    double most(double amount);

    boolean mayFall();

    List<String> caveats();
  }

  /** The kind of wear, and whether the measure rises, are those of {@code wear}. */
  public WearEvidence(Histories histories, Candidates candidates, Wearing.Wear wear) {
    this.candidates = candidates;
    rises = wear.scale().rises();
    gains = new Gains(histories, rises);
    kind = wear.isGamma() ? new GammaProcess(gains) : new NormalProcess(gains);
  }

  private Optional<Wearing.Wear> wear(double[] parameters) {
    return candidates
        .at(parameters)
        .map(it -> (Wearing.Wear) it.wearing())
        .filter(it -> it.scale().rises() == rises);
  }

  @Override
  public double at(double[] parameters) {
    try {
      return wear(parameters).map(kind::logLikelihood).orElse(Double.NEGATIVE_INFINITY);
    } catch (RuntimeException noValue) {
      // A formula with no value at some age throws an exception of the language's.
      return Double.NEGATIVE_INFINITY;
    }
  }

  @Override
  public List<Forbidden> forbidden(double[] parameters) {
    List<Forbidden> found = new ArrayList<>();
    IntFunction<Optional<Law>> laws = wear(parameters).map(kind::laws).orElse(null);
    for (int gain = 0; laws != null && gain < gains.count(); gain++) {
      String objection = objection(gains.amount(gain), laws.apply(gain).isEmpty());
      if (!objection.isEmpty()) {
        String change =
            "The measure goes from "
                + Numerals.brief(gains.before(gain))
                + " at age "
                + Numerals.brief(gains.from(gain))
                + " to "
                + Numerals.brief(gains.after(gain))
                + " at age "
                + Numerals.brief(gains.to(gain));
        found.add(new Forbidden(gains.asset(gain), gains.row(gain), change + objection));
      }
    }
    return found;
  }

  private String objection(double amount, boolean certain) {
    if (kind.mayFall()) {
      return certain
          ? ", but the `sd` does not grow there, or the `mean` never gets so far. Let both grow"
              + " with `age`."
          : "";
    }
    if (amount < 0) {
      return ", but gamma wear never recovers. If that was a repair, add `split at repairs`; if"
          + " the measure is noisy, use `normal` wear.";
    }
    return certain && amount > 0
        ? ", but the `shape` does not grow between those ages. Let it grow there."
        : "";
  }

  /** At a true maximum the gains stray by about one standard deviation, however small that is. */
  @Override
  public boolean collapses(double[] parameters) {
    IntFunction<Optional<Law>> laws = wear(parameters).map(kind::laws).orElse(null);
    for (int gain = 0; laws != null && gain < gains.count(); gain++) {
      double amount = gains.amount(gain);
      Law law = laws.apply(gain).orElse(null);
      if (law != null
          && (law.cdf(1.001 * amount) - law.cdf(0.999 * amount) < 0.3
              || (Math.abs(law.cdf(amount) - 0.5) > 0.3
                  && law.cdf((1 + 1e-6) * amount) - law.cdf((1 - 1e-6) * amount) < 0.3))) {
        return false;
      }
    }
    return laws != null && gains.count() > 0 && !gains.anyZero();
  }

  @Override
  public List<String> caveats(double[] parameters) {
    return kind.caveats();
  }

  @Override
  public List<Tally> tallies(double[] parameters) {
    IntFunction<Optional<Law>> laws = wear(parameters).map(kind::laws).orElse(null);
    if (laws == null || gains.count() == 0) {
      return List.of();
    }
    var ages =
        new AgeClasses(IntStream.range(0, gains.count()).mapToDouble(gains::to).max().orElse(1));
    double[] shares = new double[SHARES];
    int counted = 0;
    for (int gain = 0; gain < gains.count(); gain++) {
      Law law = laws.apply(gain).orElse(null);
      if (law != null) {
        double low = law.cdf(kind.least(gains.amount(gain)));
        double high = law.cdf(kind.most(gains.amount(gain)));
        for (int share = 0; share < SHARES; share++) {
          shares[share] +=
              below((share + 1.0) / SHARES, low, high) - below((double) share / SHARES, low, high);
        }
        ages.add(ages.of(gains.to(gain)), 1 - below(0.5, low, high), 0.5);
        counted++;
      }
    }
    List<Cell> cells = new ArrayList<>();
    for (int share = 0; share < SHARES; share++) {
      String name = 100 * share / SHARES + " to " + 100 * (share + 1) / SHARES + "%";
      cells.add(new Cell(name, shares[share], (double) counted / SHARES));
    }
    return List.of(
        new Tally("Wear between visits, from least to most", "Percentile", List.copyOf(cells)),
        ages.tally("Wear between visits above its median"));
  }

  /** How much of a gain lies below a percentile. A rounded one is spread evenly over its range. */
  private static double below(double percentile, double low, double high) {
    return percentile <= 0
        ? 0
        : percentile >= high ? 1 : percentile <= low ? 0 : (percentile - low) / (high - low);
  }
}

package org.patina.fit.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Numerals;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.law.Law;
import org.patina.fit.Candidates;
import org.patina.fit.Evidence;
import org.patina.fit.Likelihood.Forbidden;
import org.patina.fit.Likelihood.Tally;
import org.patina.fit.Lives;

/**
 * The likelihood of lifetimes. Each is conditional on having lasted until its records begin, which
 * also cuts off a law that reaches below 0.
 */
public final class LifeEvidence implements Evidence {
  private final Lives lives;
  private final Candidates candidates;
  private final Ties failures = new Ties();
  private final Ties spells = new Ties();

  /** Survivors count for, and entries against. */
  private final Ties survivals = new Ties();

  private double firstFailure = Double.POSITIVE_INFINITY;
  private double lastFailure = Double.NEGATIVE_INFINITY;
  private double firstSpellEnd = Double.POSITIVE_INFINITY;
  private double lastSurvival;
  private @Nullable WeibullSums weibull;

  /** What the exact failures and the survivals come to under any Weibull law. */
  private record WeibullSums(PowerSum failed, PowerSum survived, int count, double logAges) {}

  public LifeEvidence(Lives lives, Candidates candidates) {
    this.lives = lives;
    this.candidates = candidates;
    for (int life = 0; life < lives.count(); life++) {
      double working = lives.lastWorking(life);
      double failed = lives.firstFailed(life);
      survivals.add(lives.entry(life), 0, -1);
      if (working == failed) {
        failures.add(failed, 0, 1);
        firstFailure = Math.min(firstFailure, failed);
        lastFailure = Math.max(lastFailure, failed);
        continue;
      }
      lastSurvival = Math.max(lastSurvival, working);
      if (Double.isInfinite(failed)) {
        survivals.add(working, 0, 1);
      } else {
        spells.add(working, failed, 1);
        firstSpellEnd = Math.min(firstSpellEnd, failed);
      }
    }
  }

  private Optional<Law> law(double[] parameters) {
    return candidates.at(parameters).map(it -> ((Wearing.Life) it.wearing()).law());
  }

  @Override
  public double at(double[] parameters) {
    Law law = law(parameters).orElse(null);
    if (law == null || !supports(law)) {
      return Double.NEGATIVE_INFINITY;
    }
    try {
      return at(law);
    } catch (ArithmeticException tooExtreme) {
      // The series of the gamma law give up, far from any values that fit.
      return Double.NEGATIVE_INFINITY;
    }
  }

  private double at(Law law) {
    var sum = new Sum();
    if (law instanceof Law.Weibull plain) {
      sum.add(weibull(plain.shape(), plain.scale()));
    } else {
      for (int i = 0; i < failures.size(); i++) {
        sum.add(failures.count(i) * Logs.density(law, failures.first(i)));
      }
      for (int i = 0; i < survivals.size(); i++) {
        if (survivals.count(i) != 0) {
          sum.add(survivals.count(i) * Logs.survival(law, survivals.first(i)));
        }
      }
    }
    for (int i = 0; i < spells.size(); i++) {
      sum.add(spells.count(i) * Logs.between(law, spells.first(i), spells.second(i)));
    }
    return sum.logLikelihood();
  }

  private double weibull(double shape, double scale) {
    if (weibull == null) {
      int count = 0;
      double logAges = 0;
      for (int i = 0; i < failures.size(); i++) {
        count += (int) failures.count(i);
        logAges += failures.count(i) * Math.log(failures.first(i));
      }
      weibull = new WeibullSums(new PowerSum(failures), new PowerSum(survivals), count, logAges);
    }
    return weibull.count * Math.log(shape)
        + shape * (weibull.logAges - weibull.count * Math.log(scale))
        - weibull.logAges
        - weibull.failed.at(shape, scale)
        - weibull.survived.at(shape, scale);
  }

  @Override
  public boolean supports(double[] parameters) {
    return law(parameters).map(this::supports).orElse(true);
  }

  private boolean supports(Law law) {
    Support support = Support.of(law);
    return (failures.size() == 0
            || (support.letsFailAt(firstFailure) && support.letsFailAt(lastFailure)))
        && firstSpellEnd > support.start()
        && lastSurvival < support.end();
  }

  @Override
  public List<Forbidden> forbidden(double[] parameters) {
    List<Forbidden> found = new ArrayList<>();
    Support support = law(parameters).map(Support::of).orElse(null);
    for (int life = 0; support != null && life < lives.count(); life++) {
      String reason = objection(support, lives.lastWorking(life), lives.firstFailed(life));
      if (!reason.isEmpty()) {
        found.add(new Forbidden("", lives.row(life), reason));
      }
    }
    return found;
  }

  private static String objection(Support support, double working, double failed) {
    boolean exact = working == failed;
    if (exact ? working > support.end() : working >= support.end()) {
      return "It still worked at age "
          + Numerals.brief(working)
          + ", but the lifetime ends by "
          + Numerals.brief(support.end())
          + ". Raise that end, or fit it.";
    }
    if (exact ? support.letsFailAt(failed) : failed > support.start()) {
      return "";
    }
    return support.start() == 0
        ? "It failed at age 0, which this law rules out. Give its age more exactly, or leave out"
            + " what never worked."
        : "It had failed by age "
            + Numerals.brief(failed)
            + ", but the lifetime only starts at "
            + Numerals.brief(support.start())
            + ". Lower that start, or fit it.";
  }

  @Override
  public boolean collapses(double[] parameters) {
    return failures.size() == 1
        && law(parameters)
            .filter(law -> law.cdf(1.001 * firstFailure) - law.cdf(0.999 * firstFailure) > 0.3)
            .isPresent();
  }

  @Override
  public List<String> caveats(double[] parameters) {
    Support support = law(parameters).map(Support::of).orElse(null);
    if (support == null || failures.size() == 0 || !startMoves(parameters, support.start())) {
      return List.of();
    }
    double shape =
        support.bare() instanceof Law.Weibull law
            ? law.shape()
            : support.bare() instanceof Law.Gamma law ? law.shape() : Double.POSITIVE_INFINITY;
    return shape > 2
        ? List.of()
        : List.of(
            "The start of the lifetime is fitted, and its shape is 2 or less. The start then rests"
                + " on the first few failures, and the intervals are only rough.");
  }

  private boolean startMoves(double[] parameters, double start) {
    for (int i = 0; i < parameters.length; i++) {
      double[] moved = parameters.clone();
      moved[i] += 1e-6 * Math.max(Math.abs(moved[i]), 1e-3);
      if (law(moved).filter(law -> Support.of(law).start() != start).isPresent()) {
        return true;
      }
    }
    return false;
  }

  @Override
  public List<Tally> tallies(double[] parameters) {
    return law(parameters).map(law -> List.of(LifeTally.of(lives, law))).orElse(List.of());
  }
}

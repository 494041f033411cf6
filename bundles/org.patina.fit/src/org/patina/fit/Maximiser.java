package org.patina.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.patina.fit.Estimate.Verdict;
import org.patina.fit.Maximum.Ending;

/** Finds the values that explain some records best, and how well the records pin them down. */
public final class Maximiser {
  private static final int MOST_ROUNDS = 8;

  /** A gain in log-likelihood that one step of Newton's method can be left to collect. */
  private static final double SETTLED = 1e-6;

  /** On a logarithmic axis: four hundred times the guess. */
  private static final double FAR = 6;

  /** On a logarithmic axis: close to the largest number there is. */
  private static final double OVERFLOWING = 600;

  private final Evidence evidence;
  private final List<String> names;
  private final double[] guess;
  private final Consumer<String> progress;
  private final Surface surface;
  private double[] widths = {};
  private double[] origin = {};
  private int steps;

  private Maximiser(
      Evidence evidence,
      Predicate<double[]> valid,
      List<String> names,
      double[] guess,
      Consumer<String> progress) {
    this.evidence = evidence;
    this.names = names;
    this.guess = guess;
    this.progress = progress;
    Axis[] axes = new Axis[guess.length];
    Arrays.setAll(axes, i -> Axis.of(guess[i], value -> valid.test(with(guess, i, value))));
    surface = new Surface(evidence, valid, axes);
  }

  /**
   * Searches from a guess that makes a valid model.
   *
   * @param candidates from which each parameter's possible values are learnt
   * @param progress is told what is being done
   * @throws java.util.concurrent.CancellationException if the thread is interrupted meanwhile
   */
  public static Maximum maximise(
      Evidence evidence,
      Candidates candidates,
      List<String> names,
      double[] guess,
      Consumer<String> progress) {
    Predicate<double[]> valid = values -> candidates.at(values).isPresent();
    return new Maximiser(evidence, valid, names, guess.clone(), progress).run();
  }

  /**
   * The guess if it makes a valid model, or else one that does and differs by powers of ten. A
   * guess may be valid in the file, and yet overflow at the ages of the records.
   */
  public static Optional<double[]> validNear(double[] guess, Candidates candidates) {
    List<double[]> trials = new ArrayList<>();
    trials.add(guess);
    for (double factor : new double[] {0.1, 10, 0.01, 100, 1e-3, 1e3, 1e-4, 1e4}) {
      for (int i = 0; i < guess.length; i++) {
        trials.add(with(guess, i, guess[i] * factor));
      }
      trials.add(Arrays.stream(guess).map(it -> it * factor).toArray());
    }
    return trials.stream().filter(trial -> candidates.at(trial).isPresent()).findFirst();
  }

  private static double[] with(double[] values, int index, double value) {
    double[] changed = values.clone();
    changed[index] = value;
    return changed;
  }

  private Maximum run() {
    progress.accept("searching");
    Point first = first();
    if (first.isPossible()) {
      var climb = new Climb(surface, first, Widths.guessed(surface, first), -1, this::step);
      origin = first.place();
      Optional<Maximum> plain = climb.nearTop().flatMap(top -> plain(top, climb.widths()));
      if (plain.isPresent()) {
        return plain.get();
      }
    }
    double[] values = surface.values(first.place());
    Point start = !first.isPossible() && isRuledOut(values) ? first : new Scan(surface).from(first);
    if (!start.isPossible()) {
      return new Maximum(Ending.NO_START, List.of(), start.height(), evidence.forbidden(values));
    }
    origin = start.place();
    Point top = climb(start, -1);
    return judged(retried(top, start));
  }

  /** The result, if a good guess has led to a top that leaves no doubt. Most fits end here. */
  private Optional<Maximum> plain(Point top, double[] guessedWidths) {
    var information = new Information(surface, top, guessedWidths);
    return information.doubtful().isEmpty() && information.promise() < SETTLED && !isEndless(top)
        ? Optional.of(
            converged(new Judgement(surface, newton(information, top), information, names)))
        : Optional.empty();
  }

  private Maximum converged(Judgement judgement) {
    List<Estimate> estimates = judgement.estimates(guess);
    double[] values = estimates.stream().mapToDouble(Estimate::value).toArray();
    return new Maximum(Ending.CONVERGED, estimates, surface.heightOf(values), List.of());
  }

  private void step() {
    progress.accept("searching (step " + ++steps + ")");
  }

  /** Whether the model's very structure forbids an observation, so that no other guess can help. */
  private boolean isRuledOut(double[] values) {
    try {
      return evidence.supports(values) && !evidence.forbidden(values).isEmpty();
    } catch (RuntimeException overflow) {
      // A formula has no value here. It is asked again, and heard, if no other guess does better.
      return false;
    }
  }

  /** The guess, moved inward where it is at the very end of an axis. */
  private Point first() {
    double[] place = new double[guess.length];
    for (double inward = 4; ; inward *= 2) {
      for (int i = 0; i < place.length; i++) {
        double exact = surface.axis(i).place(guess[i]);
        place[i] = Double.isInfinite(exact) ? Math.signum(exact) * inward : exact;
      }
      if (inward > 16 || surface.allows(place)) {
        return surface.at(place);
      }
    }
  }

  private Point climb(Point from, int held) {
    var climb = new Climb(surface, from, Widths.guessed(surface, from), held, this::step);
    Point top = climb.run();
    widths = climb.widths();
    return top;
  }

  /** A poor guess may lead to a lesser top, so other starts get their turn. */
  private Point retried(Point top, Point start) {
    List<Point> starts = new ArrayList<>();
    if (surface.size() > 2) {
      starts.add(new Scan(surface).from(surface.at(evened(start))));
    }
    for (int parameter = 0; parameter < surface.size(); parameter++) {
      if (isSpike(top, parameter)) {
        for (double back : new double[] {0.1, 1}) {
          double inside = inside(top, parameter, back);
          starts.add(climb(surface.at(top.with(parameter, inside)), parameter));
        }
      }
    }
    Point best = top;
    for (Point other : starts) {
      double[] bestWidths = widths;
      Point found = climb(other, -1);
      boolean higher = found.height() > best.height() + Profile.FLAT;
      if (found.isPossible() && (isSpike(best) == isSpike(found) ? higher : isSpike(best))) {
        best = found;
      } else {
        widths = bestWidths;
      }
    }
    return best;
  }

  /** All positive parameters alike, and every chance a tenth from its nearer end. */
  private double[] evened(Point start) {
    double[] place = start.place().clone();
    double mean =
        IntStream.range(0, place.length)
            .filter(i -> surface.axis(i) == Axis.POSITIVE)
            .mapToDouble(i -> place[i])
            .average()
            .orElse(0);
    for (int i = 0; i < place.length; i++) {
      if (surface.axis(i) == Axis.POSITIVE) {
        place[i] = mean;
      } else if (surface.axis(i) == Axis.CHANCE) {
        place[i] = Math.copySign(Math.log(9), guess[i] - 0.5);
      }
    }
    return place;
  }

  private double inside(Point point, int parameter, double back) {
    return point.place()[parameter]
        - point.walls()[parameter] * back * surface.unit(parameter, point.place());
  }

  private boolean isSpike(Point point) {
    return IntStream.range(0, surface.size()).anyMatch(parameter -> isSpike(point, parameter));
  }

  /** Whether the surface rises without bound at a wall, as a density may at the start of a law. */
  private boolean isSpike(Point point, int parameter) {
    if (point.walls()[parameter] == 0) {
      return false;
    }
    double[] place = point.with(parameter, inside(point, parameter, 1e-11));
    return point.height() - surface.at(place, point.leaning(parameter, 0)).height() > 0.01;
  }

  private Maximum judged(Point from) {
    Point top = from;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      if (isEndless(top)) {
        break;
      }
      var information = new Information(surface, top, widths);
      widths = information.widths();
      Point next = newton(information, top);
      double promise = information.promise();
      if (!(promise < SETTLED)) {
        next = climb(next, -1);
        if (next.height() > top.height() + SETTLED) {
          top = next;
          continue;
        } else if (!(promise < 1e-3)) {
          break;
        }
      }
      var judgement = new Judgement(surface, next, information, names);
      if (judgement.holds(origin, i -> progress.accept("bounding " + names.get(i)))) {
        return converged(judgement);
      }
      top = climb(judgement.highest(), -1);
    }
    return unfinished(isEndless(top) ? Ending.ENDLESS : Ending.STALLED, top);
  }

  private static Point newton(Information information, Point top) {
    // Close to the top, the gain is lost in the rounding of the height.
    double noise = 1e-13 * Math.abs(top.height());
    for (double share = 1; share > 1e-3; share /= 4) {
      Point next = information.stepped(share);
      if (next.height() >= top.height() - noise) {
        return next;
      }
    }
    return top;
  }

  private boolean isEndless(Point top) {
    return isSpike(top)
        || evidence.collapses(surface.values(top.place()))
        || IntStream.range(0, surface.size())
            .anyMatch(i -> ranOff(top, i) != 0 && Math.abs(top.place()[i]) > OVERFLOWING);
  }

  /** The direction in which a parameter has run far from its guess, or 0. */
  private int ranOff(Point top, int parameter) {
    Axis axis = surface.axis(parameter);
    double way = top.place()[parameter] - axis.place(guess[parameter]);
    return axis.isLogarithmic() && Double.isFinite(way) && Math.abs(way) > FAR
        ? (int) Math.signum(way)
        : 0;
  }

  private Maximum unfinished(Ending ending, Point top) {
    double[] values = surface.values(top.place());
    List<Estimate> estimates = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      Verdict verdict = Verdict.NOT_CONVERGED;
      int direction = ranOff(top, i);
      if (ending == Ending.ENDLESS && (direction != 0 || isSpike(top, i))) {
        boolean endless = direction != 0 && Double.isInfinite(surface.axis(i).end(direction));
        verdict = endless ? Verdict.UNBOUNDED : Verdict.BOUNDARY;
      }
      OptionalDouble none = OptionalDouble.empty();
      estimates.add(new Estimate(names.get(i), values[i], verdict, none, none, List.of()));
    }
    return new Maximum(ending, estimates, top.height(), List.of());
  }
}

package org.patina.fit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.patina.engine.Numerals;
import org.patina.fit.Estimate.Verdict;

/**
 * Gives each parameter its interval or its verdict at a top. Where the information is in doubt, the
 * profile likelihood decides.
 */
final class Judgement {
  private static final double Z_95 = 1.959963984540054;
  private static final OptionalDouble NONE = OptionalDouble.empty();

  private final Surface surface;
  private final Point top;
  private final Information information;
  private final List<String> names;
  private final double[] values;
  private final Finding[] findings;
  private final BitSet[] companions;
  private Point highest;

  /**
   * What holds for one parameter.
   *
   * @param end where it is pressed to, if that is a boundary
   */
  private record Finding(
      Verdict verdict, OptionalDouble low, OptionalDouble high, OptionalDouble end) {}

  Judgement(Surface surface, Point top, Information information, List<String> names) {
    this.surface = surface;
    this.top = top;
    this.information = information;
    this.names = names;
    highest = top;
    values = surface.values(top.place());
    findings = IntStream.range(0, names.size()).mapToObj(this::usual).toArray(Finding[]::new);
    companions = names.stream().map(name -> new BitSet()).toArray(BitSet[]::new);
  }

  private Finding usual(int parameter) {
    Axis axis = surface.axis(parameter);
    double place = top.place()[parameter];
    double reach = Z_95 * information.error(parameter);
    return new Finding(
        Verdict.ESTIMATED,
        OptionalDouble.of(axis.value(place - reach)),
        OptionalDouble.of(axis.value(place + reach)),
        NONE);
  }

  /**
   * Looks into every doubt.
   *
   * @return false if that turned up a clearly higher point, from which the search must go on
   */
  boolean holds(double[] origin, IntConsumer onStep) {
    BitSet pending = information.doubtful();
    BitSet done = new BitSet();
    while (!pending.isEmpty()) {
      int parameter = pending.nextSetBit(0);
      List<Profile> sides = new ArrayList<>();
      for (int direction : new int[] {-1, 1}) {
        Runnable tell = () -> onStep.accept(parameter);
        var side = new Profile(surface, top, information, parameter, direction, tell);
        sides.add(side.walk(origin[parameter]));
        highest = highest.orHigher(side.highest());
        if (highest.height() > top.height() + 10 * Profile.FLAT) {
          return false;
        }
      }
      findings[parameter] = profiled(parameter, sides.get(0), sides.get(1));
      if (findings[parameter].verdict != Verdict.ESTIMATED) {
        sides.forEach(side -> companions[parameter].or(side.companions()));
      }
      done.set(parameter);
      pending.or(companions[parameter]);
      pending.andNot(done);
    }
    tie();
    return true;
  }

  Point highest() {
    return highest;
  }

  private Finding profiled(int parameter, Profile down, Profile up) {
    int wall = top.walls()[parameter];
    if (wall != 0) {
      Profile inward = wall > 0 ? down : up;
      Verdict verdict = inward.startsFlat() ? Verdict.UNIDENTIFIED : Verdict.BOUNDARY;
      return oneSided(verdict, down, up, NONE);
    }
    boolean low = down.falls(Profile.TWO_SIDED);
    boolean high = up.falls(Profile.TWO_SIDED);
    if (low && high) {
      return down.startsFlat() || up.startsFlat()
          ? new Finding(Verdict.UNIDENTIFIED, NONE, NONE, NONE)
          : new Finding(
              Verdict.ESTIMATED, down.bound(Profile.TWO_SIDED), up.bound(Profile.TWO_SIDED), NONE);
    }
    boolean sinksDown = down.falls(10 * Profile.FLAT);
    boolean sinksUp = up.falls(10 * Profile.FLAT);
    if (sinksDown != sinksUp) {
      return pressed(parameter, sinksUp ? -1 : 1, down, up);
    }
    // It has a best value, but the interval may reach the end of its axis.
    double end = surface.axis(parameter).end(low ? 1 : -1);
    if (low != high && isPossible(parameter, end) && !down.startsFlat() && !up.startsFlat()) {
      OptionalDouble open = OptionalDouble.of(end);
      return new Finding(
          Verdict.ESTIMATED,
          low ? down.bound(Profile.TWO_SIDED) : open,
          high ? up.bound(Profile.TWO_SIDED) : open,
          NONE);
    }
    return oneSided(Verdict.UNIDENTIFIED, down, up, NONE);
  }

  /** The profile falls on one side only. */
  private Finding pressed(int parameter, int direction, Profile down, Profile up) {
    double end = surface.axis(parameter).end(direction);
    if (Double.isInfinite(end)) {
      return oneSided(Verdict.UNBOUNDED, down, up, NONE);
    }
    // Of two rates that only count as a sum, each is as good anywhere from 0 to that sum.
    Profile inward = direction > 0 ? down : up;
    OptionalDouble bound = inward.bound(Profile.ONE_SIDED);
    boolean ridge =
        bound.isPresent() && inward.isFlatUpTo(end + 0.02 * (bound.getAsDouble() - end));
    return ridge
        ? oneSided(Verdict.UNIDENTIFIED, down, up, NONE)
        : oneSided(Verdict.BOUNDARY, down, up, OptionalDouble.of(end));
  }

  private static Finding oneSided(Verdict verdict, Profile down, Profile up, OptionalDouble end) {
    return new Finding(verdict, down.bound(Profile.ONE_SIDED), up.bound(Profile.ONE_SIDED), end);
  }

  private boolean isPossible(int parameter, double value) {
    double[] trial = values.clone();
    trial[parameter] = value;
    return Double.isFinite(value) && surface.heightOf(trial) > Double.NEGATIVE_INFINITY;
  }

  /** Whatever moves along with a parameter that has no best value has none either. */
  private void tie() {
    for (int one = 0; one < findings.length; one++) {
      boolean loose = findings[one].verdict == Verdict.UNIDENTIFIED;
      for (int other : companions[one].stream().toArray()) {
        companions[other].set(one);
        if (loose || findings[other].verdict == Verdict.ESTIMATED) {
          findings[other] = new Finding(Verdict.UNIDENTIFIED, NONE, NONE, NONE);
          findings[one] = findings[other];
        }
      }
    }
  }

  /** The estimates, with those on a boundary put exactly there. */
  List<Estimate> estimates(double[] guess) {
    for (int parameter = 0; parameter < values.length; parameter++) {
      Finding finding = findings[parameter];
      if (finding.end.isPresent()) {
        moves(parameter, finding.end.getAsDouble());
      } else if (top.walls()[parameter] != 0) {
        int digits = 8;
        while (digits < 16 && !moves(parameter, Numerals.rounded(values[parameter], digits))) {
          digits++;
        }
      } else if (finding.verdict == Verdict.UNIDENTIFIED && companions[parameter].isEmpty()) {
        moves(parameter, guess[parameter]);
      }
    }
    return IntStream.range(0, values.length)
        .mapToObj(
            i ->
                new Estimate(
                    names.get(i),
                    values[i],
                    findings[i].verdict,
                    findings[i].low,
                    findings[i].high,
                    companions[i].stream().mapToObj(names::get).toList()))
        .toList();
  }

  /** Takes a value if it is as good as the one found. */
  private boolean moves(int parameter, double value) {
    double before = values[parameter];
    values[parameter] = value;
    if (surface.heightOf(values) > top.height() - 1e-6) {
      return true;
    }
    values[parameter] = before;
    return false;
  }
}

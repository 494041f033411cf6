package org.patina.fit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The profile likelihood of one parameter on one side of the top: it is moved step by step, and the
 * others are fitted again each time.
 */
final class Profile {
  /** A fall in log-likelihood that counts as none. */
  static final double FLAT = 1e-4;

  /** Half the 95% point of chi-squared with one degree of freedom: an end of an interval. */
  static final double TWO_SIDED = 1.9207294103470618;

  /**
   * A one-sided bound. It is exact for a rate with no event and for the end of a uniform law, and
   * on the safe side where the surface is a parabola.
   */
  static final double ONE_SIDED = Math.log(20);

  private final Surface surface;
  private final Point top;
  private final Information information;
  private final int parameter;
  private final int direction;
  private final Runnable onStep;

  /** By rising distance, from the top itself. */
  private final List<Point> walked = new ArrayList<>();

  Profile(
      Surface surface,
      Point top,
      Information information,
      int parameter,
      int direction,
      Runnable onStep) {
    this.surface = surface;
    this.top = top;
    this.information = information;
    this.parameter = parameter;
    this.direction = direction;
    this.onStep = onStep;
    walked.add(top);
  }

  /** Walks until the surface has clearly fallen or risen, or it is far from where it began. */
  Profile walk(double origin) {
    boolean logarithmic = surface.axis(parameter).isLogarithmic();
    double distance = logarithmic ? 0.5 : 2 * information.pace(parameter);
    for (int steps = 0; steps < 20 && top.walls()[parameter] != direction; steps++) {
      Point next = at(top.place()[parameter] + direction * distance);
      boolean far = logarithmic && distance >= 2 && direction * (place(next) - origin) > 12;
      if (far || fall(next) > ONE_SIDED || fall(next) < -10 * FLAT) {
        break;
      }
      distance += logarithmic ? Math.min(distance, 3) : distance;
    }
    return this;
  }

  Point highest() {
    return walked.stream().reduce(Point::orHigher).orElseThrow();
  }

  /** Whether it loses nothing for a good part of the way to where it has clearly fallen. */
  boolean startsFlat() {
    if (!falls(TWO_SIDED)) {
      return !falls(10 * FLAT);
    }
    double way = surface.axis(parameter).place(bound(TWO_SIDED).orElseThrow()) - place(top);
    return fall(at(place(top) + way / 10)) < FLAT;
  }

  /** Whether it loses nothing on the way to a value, as is so if that lies behind the top. */
  boolean isFlatUpTo(double value) {
    double place = surface.axis(parameter).place(value);
    return direction * (place - place(top)) <= 0 || fall(at(place)) < FLAT;
  }

  /** The other parameters that move while nothing is lost. */
  BitSet companions() {
    BitSet moved = new BitSet();
    for (Point point : walked) {
      for (int other = 0; other < surface.size() && fall(point) < FLAT; other++) {
        // So small a fall lets a sound parameter stray by a seventieth of its error at most.
        double stray = Math.abs(point.place()[other] - top.place()[other]);
        if (other != parameter
            && !information.isIdle(other)
            && stray > 0.05 * information.pace(other)) {
          moved.set(other);
        }
      }
    }
    return moved;
  }

  boolean falls(double by) {
    return walked.stream().anyMatch(point -> fall(point) > by);
  }

  /** The value at which the profile has fallen by so much, if it does. */
  OptionalDouble bound(double by) {
    if (!falls(by)) {
      return OptionalDouble.empty();
    }
    Point outer = walked.stream().filter(point -> fall(point) > by).findFirst().orElseThrow();
    Point inner = walked.get(walked.indexOf(outer) - 1);
    for (int tries = 0; tries < 40 && by - fall(inner) > 1e-4; tries++) {
      // The root of the fall is nearly a straight line.
      double low = Math.sqrt(Math.max(0, fall(inner)));
      double share = (Math.sqrt(by) - low) / (Math.sqrt(fall(outer)) - low);
      share = tries % 3 == 2 || !outer.isPossible() ? 0.5 : Math.max(0.01, Math.min(0.99, share));
      Point next = at(place(inner) + share * (place(outer) - place(inner)));
      if (fall(next) > by + 1e-4) {
        outer = next;
      } else {
        inner = next;
      }
    }
    return OptionalDouble.of(surface.axis(parameter).value(place(inner)));
  }

  /** Starts from the point before, or from the line through two, since a ridge may be narrow. */
  private Point at(double where) {
    int index = 1;
    while (index < walked.size() && direction * (where - place(walked.get(index))) > 0) {
      index++;
    }
    Point near = walked.get(index - 1);
    int[] walls = near.leaning(parameter, 0);
    Point start = surface.at(near.with(parameter, where), walls);
    for (int neighbour : new int[] {index - 2, index}) {
      if (neighbour >= 0 && neighbour < walked.size() && walked.get(neighbour).isPossible()) {
        start = start.orHigher(surface.at(between(near, walked.get(neighbour), where), walls));
      }
    }
    Point found = new Climb(surface, start, information.widths(), parameter, onStep).run();
    walked.add(index, found);
    return found;
  }

  private double[] between(Point one, Point other, double where) {
    double share = (where - place(one)) / (place(other) - place(one));
    double[] place = one.with(parameter, where);
    for (int i = 0; i < place.length && Double.isFinite(share); i++) {
      if (i != parameter && !information.isIdle(i)) {
        place[i] += share * (other.place()[i] - one.place()[i]);
      }
    }
    return place;
  }

  private double place(Point point) {
    return point.place()[parameter];
  }

  private double fall(Point point) {
    return top.height() - point.height();
  }
}

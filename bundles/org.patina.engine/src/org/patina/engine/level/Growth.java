package org.patina.engine.level;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.deterioration.TimeScale;
import org.patina.engine.law.Law;

/** How wear grows, whatever the grid. It keeps what it has worked out, for one thread at a time. */
final class Growth {
  static final double EXTINCT = 1e-16;

  /** Where some never fail, the rest count as failed below this survival. */
  static final double CUT_OFF = 1e-4;

  /** After this many time constants of discounting, nothing weighs anything. */
  static final double FORGOTTEN = 37;

  static final int MOST_STEPS = 1_000_000;

  /** So small a shape that the law is that of a single jump, times the shape. */
  static final double INSTANT = 1e-12;

  private static final int MOST_KEPT = 2000;
  private static final int SLOT_BITS = 12;
  private static final int MOST_DOUBLINGS = 200;

  private final Wearing.Wear wear;
  private final Steps steps;
  private final boolean gamma;
  private final double span;
  private final double crossingAge;
  private final double jump;
  private final boolean steady;
  private final Map<Double, Increment> byShape = new HashMap<>();
  private final double[] shapeAges = new double[1 << SLOT_BITS];
  private final double[] shapes = new double[1 << SLOT_BITS];
  private final Map<Double, Law> laws = new HashMap<>();
  private final Map<Double, String> names = new HashMap<>();
  private final Map<Double, Double> agesAtMean = new HashMap<>();
  private final Map<Discount, TimeScale> timeScales = new HashMap<>();

  Growth(Blueprint blueprint) {
    Arrays.fill(shapeAges, Double.NaN);
    wear = (Wearing.Wear) blueprint.wearing();
    steps = blueprint.steps();
    gamma = wear.isGamma();
    span = wear.scale().span();
    crossingAge = ageAtMean(span);
    jump = wear.at(crossingAge) instanceof Law.Gamma law ? law.scale() : 0;
    if (gamma && shape(0) > 0) {
      throw wear.sinceNew().fault("A new component has no wear, so the shape must be 0 at age 0.");
    }
    steady = gamma && hasLinearShape();
  }

  boolean isGamma() {
    return gamma;
  }

  /** Whether what is added depends on the age, and not only on the wear so far. */
  boolean ages() {
    return gamma && !steady;
  }

  /** The scale of gamma wear: the size of its larger jumps. */
  double jump() {
    return jump;
  }

  /** The age at which the mean wear reaches the failure level. */
  double crossingAge() {
    return crossingAge;
  }

  /** The standard deviation of the wear at the {@link #crossingAge}. */
  double spread() {
    return gamma ? Math.sqrt(span * jump) : normal(crossingAge).sd();
  }

  /** What to call a cell that begins at some wear. Most cells recur from grid to grid. */
  String nameOf(double worn) {
    if (names.size() > MOST_KEPT) {
      names.clear();
    }
    return names.computeIfAbsent(
        worn, it -> "wear " + Numerals.significant(wear.scale().measureOf(it), 4));
  }

  /** What {@code time} adds to a component with some wear at some age. */
  Increment over(double time, double worn, double age) {
    if (gamma) {
      return withShape(shapeOver(time, age));
    }
    double start = agesAtMean.computeIfAbsent(worn, this::ageAtMean);
    Law.Normal total = normal(start + time);
    double variance = Math.pow(total.sd(), 2) - Math.pow(normal(start).sd(), 2);
    return Increment.normal(total.mean() - worn, Math.sqrt(Math.max(0, variance)));
  }

  Increment withShape(double shape) {
    if (byShape.size() > MOST_KEPT) {
      byShape.clear();
    }
    return byShape.computeIfAbsent(shape, it -> Increment.gamma(it, jump, Math.scalb(span, -48)));
  }

  double shapeOver(double time, double age) {
    if (steady) {
      return span / jump / crossingAge * time;
    }
    double before = shape(age);
    double added = shape(age + time) - before;
    if (added < -1e-12 * before) {
      throw wear.sinceNew()
          .fault("The mean wear falls after age " + Numerals.brief(age) + ". It may only rise.");
    }
    return Math.max(0, added);
  }

  /** The first of some ever longer times at which fewer than {@code chance} survive. */
  OptionalDouble timeToFall(DoubleUnaryOperator survival, double chance) {
    double unit = steps.exist() ? steps.length() : crossingAge / 64;
    for (int count = 1; count < MOST_STEPS; count += 1 + count / 8) {
      if (survival.applyAsDouble(count * unit) < chance) {
        return OptionalDouble.of(count * unit);
      }
    }
    return OptionalDouble.empty();
  }

  /** A time after which nothing works any more, or nothing weighs anything. */
  double horizon(DoubleUnaryOperator survival, Discount discount) {
    OptionalDouble end = timeToFall(survival, EXTINCT);
    if (end.isEmpty() && steps.exist()) {
      end = timeToFall(survival, CUT_OFF);
    }
    if (end.isEmpty() && !discount.applies()) {
      throw new Refusal(
          steps.exist()
              ? "Some components outlive a million steps, which is more than Patina follows. Use a longer `step`. If the wear slows down so much that some never fail, let the mean wear keep rising, or minimize discounted cost."
              : "The wear slows down so much that some components never fail, so there is no long run to"
                  + " average over. Let the mean wear keep rising, or minimize discounted cost.");
    }
    return end.orElseGet(() -> steps.floor(FORGOTTEN / discount.force()) + steps.length());
  }

  List<String> caveats() {
    return steps.exist()
            && timeToFall(this::survival, EXTINCT).isEmpty()
            && timeToFall(this::survival, CUT_OFF).isPresent()
        ? List.of(
            "A few components would never fail. They count as failed once fewer than 1 in 10,000"
                + " survive.")
        : List.of();
  }

  TimeScale timeScale(Discount discount) {
    return timeScales.computeIfAbsent(discount, this::measureTimes);
  }

  private TimeScale measureTimes(Discount discount) {
    double longest = horizon(this::survival, discount);
    double stride = Math.max(steps.length(), longest / 400);
    double life = 0;
    for (int count = 0; count * stride < longest; count++) {
      life += stride * survival((count + (steps.exist() ? 0 : 0.5)) * stride);
    }
    return new TimeScale(steps.exist() ? steps.length() : 1e-6 * life, life, longest, List.of());
  }

  private double survival(double time) {
    return over(time, 0, 0).below(span, span);
  }

  private boolean hasLinearShape() {
    for (double share = 1e-3; share < 50; share *= 1.2) {
      double linear = share * span / jump;
      if (Math.abs(shape(share * crossingAge) - linear) > 1e-9 * linear) {
        return false;
      }
    }
    return true;
  }

  /** The same ages come round again and again, and a formula is slow to read. */
  private Law lawAt(double age) {
    if (laws.size() > MOST_KEPT) {
      laws.clear();
    }
    return laws.computeIfAbsent(age, wear::at);
  }

  /** Asked for at every moment of every course, so the latest answers are kept unboxed. */
  private double shape(double age) {
    int slot =
        (int) ((Double.doubleToRawLongBits(age) * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SLOT_BITS));
    if (shapeAges[slot] != age) {
      shapes[slot] = readShape(age);
      shapeAges[slot] = age;
    }
    return shapes[slot];
  }

  private double readShape(double age) {
    if (wear.at(age) instanceof Law.Gamma law && Math.abs(law.scale() - jump) <= 1e-12 * jump) {
      return law.shape();
    }
    throw wear.sinceNew()
        .fault(
            "Gamma wear must have one `scale` at every age, or its increments would not add up to"
                + " it. Let only the `shape` depend on `age`.");
  }

  private Law.Normal normal(double age) {
    if (lawAt(age) instanceof Law.Normal law) {
      return law;
    }
    throw wear.sinceNew().fault("The wear must be `normal(...)` at every age.");
  }

  private double mean(double age) {
    return wear.at(age) instanceof Law.Gamma law ? law.shape() * law.scale() : normal(age).mean();
  }

  private double ageAtMean(double worn) {
    if (mean(0) >= worn) {
      return 0;
    }
    double high = steps.exist() ? steps.length() : 1e-9;
    for (int doubling = 0; mean(high) < worn; doubling++) {
      high *= 2;
      if (doubling > MOST_DOUBLINGS) {
        throw new Refusal(
            "The mean wear never reaches the level at which the component `fails at`. Let it rise"
                + " that far.");
      }
    }
    return new BrentSolver(1e-15, 1e-15 * high, 0)
        .solve(10_000, age -> mean(age) / worn - 1, 0, high);
  }
}

package org.patina.engine.level;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Circumstances;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Figure;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.blueprint.Scale;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.law.Law;
import org.patina.engine.policy.Decision;

/** Chooses the cells of a grid, so that nothing changes abruptly inside one. */
final class Layout {
  /** Edges closer than this share of the span are one. */
  static final double SAME = 1e-12;

  private static final int FEWEST_CELLS = 12;
  private static final int MOST_CELLS = 48;
  private static final int POINTS = 8;
  private static final double REACH = 128;
  private static final int PROBES = 64;
  private static final int HALVINGS = 44;

  private final Blueprint blueprint;
  private final Growth growth;
  private final Scale scale;
  private final double span;
  private final double stepWear;
  private final double[] jumps;
  private final boolean mindsOvershoot;

  Layout(Blueprint blueprint, Growth growth) {
    this(blueprint, growth, Figure.constant(0));
  }

  /** Also does justice to what is charged at a horizon. */
  Layout(Blueprint blueprint, Growth growth, Figure endCost) {
    this.blueprint = blueprint;
    this.growth = growth;
    scale = ((Wearing.Wear) blueprint.wearing()).scale();
    span = scale.span();
    stepWear = span * blueprint.steps().length() / growth.crossingAge();
    mindsOvershoot =
        growth.isGamma()
            && Stream.concat(figuresPastFailure(), Stream.of(endCost))
                .anyMatch(it -> it.dependsOn(Factor.LEVEL) || it.dependsOn(Factor.RECOVERY));
    jumps =
        Stream.concat(figures(), Stream.of(endCost))
            .filter(it -> it.dependsOn(Factor.LEVEL))
            .flatMapToDouble(this::jumps)
            .toArray();
  }

  /** The edges of the coarsest equal cells that do the wear justice. */
  DoubleStream lattice() {
    double spread =
        growth.spread() * (stepWear > 0 ? Math.min(1, Math.sqrt(stepWear / span)) : 0.5);
    return lattice((int) Math.max(FEWEST_CELLS, Math.min(MOST_CELLS, 2 * span / spread)));
  }

  DoubleStream lattice(int count) {
    return IntStream.range(1, count).mapToDouble(edge -> span * edge / count);
  }

  /**
   * Cells with all these edges, each of them halved {@code fineness} times.
   *
   * @param exact edges that are kept as they are
   * @param others edges that give way to one that is as good as the same
   */
  Cells cells(double[] exact, DoubleStream others, int fineness, int points) {
    TreeSet<Double> kept = new TreeSet<>(List.of(0.0, span));
    DoubleStream.concat(DoubleStream.concat(Arrays.stream(exact), Arrays.stream(jumps)), others)
        .filter(edge -> edge > 0 && edge < span)
        .forEachOrdered(
            edge -> {
              Double near = kept.ceiling(edge - SAME * span);
              if (near == null || near > edge + SAME * span) {
                kept.add(edge);
              }
            });
    DoubleStream.Builder edges = DoubleStream.builder().add(0);
    double low = 0;
    for (double high : kept.tailSet(0.0, false)) {
      int parts = high - low < 1e-8 * span ? 1 : 1 << fineness;
      for (int part = 1; part < parts; part++) {
        edges.add(low + (high - low) * part / parts);
      }
      edges.add(high);
      low = high;
    }
    return new Cells(edges.build().toArray(), points(POINTS << points));
  }

  /**
   * Where the law of a repair's outcome begins and ends, and the wear from which a sure outcome
   * lies on a rule's edge.
   *
   * @param used whether the repair is done at some wear
   */
  DoubleStream landmarks(Decision.Act act, double limit, double[] ruleEdges, DoublePredicate used) {
    if (!(act.remedy().effect() instanceof Remedy.ToLevel to)) {
      return DoubleStream.empty();
    }
    DoubleFunction<Law> landing =
        wear -> to.measure().law(at(wear).withLimit(limit).withSettings(act.settings()));
    if (!to.measure().dependsOn(Factor.LEVEL)) {
      return landing.apply(span) instanceof Law.Uniform range
          ? DoubleStream.of(
              scale.wearOf(range.low()),
              scale.wearOf(range.high()) + (range.low() == range.high() ? 1e-9 * span : 0))
          : DoubleStream.empty();
    }
    if (to.measure().isRandom()) {
      return DoubleStream.empty();
    }
    DoubleUnaryOperator after = wear -> scale.wearOf(((Law.Uniform) landing.apply(wear)).low());
    double first = Math.max(SAME * span, scale.wearOf(limit));
    return Arrays.stream(ruleEdges).flatMap(edge -> source(after, edge, first)).filter(used);
  }

  private DoubleStream source(DoubleUnaryOperator after, double edge, double first) {
    double low = first;
    double high = span;
    if (after.applyAsDouble(low) >= edge || after.applyAsDouble(high) <= edge) {
      return DoubleStream.empty();
    }
    for (int halving = 0; halving < HALVINGS; halving++) {
      double middle = (low + high) / 2;
      if (after.applyAsDouble(middle) < edge) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return DoubleStream.of(high);
  }

  /** Ever wider apart past failure; only one if nothing depends on how far the wear has gone. */
  private double[] points(int count) {
    if (!mindsOvershoot) {
      return new double[] {span};
    }
    double usual = growth.jump() + stepWear;
    double range = Math.log1p(REACH * (span + usual) / usual);
    return IntStream.rangeClosed(0, count)
        .mapToDouble(
            point -> span + usual * Math.expm1(range * Math.pow((double) point / count, 2)))
        .toArray();
  }

  /** A repair of wear is not among them: it is for a component that still works. */
  private Stream<Figure> figuresPastFailure() {
    return Stream.of(
            Stream.of(blueprint.costs().failure(), blueprint.costs().failedRunning()),
            blueprint.inspections().stream().flatMap(it -> Stream.of(it.cost(), it.duration())),
            blueprint.remedies().stream()
                .filter(it -> it.isAllowedIn(blueprint.wearing(), 1, true))
                .map(Remedy::terms)
                .flatMap(it -> Stream.of(it.cost(), it.duration(), it.delay())))
        .flatMap(some -> some);
  }

  private Stream<Figure> figures() {
    return Stream.of(
            Stream.of(blueprint.costs().running()),
            blueprint.inspections().stream().flatMap(it -> Stream.of(it.cost(), it.duration())),
            blueprint.remedies().stream()
                .filter(it -> it.settings().isEmpty())
                .map(Remedy::terms)
                .flatMap(it -> Stream.of(it.cost(), it.duration(), it.delay())))
        .flatMap(some -> some)
        .filter(it -> !it.isRandom());
  }

  /** The wear at which a figure leaps, as with {@code if level > 1 then ...}. */
  private DoubleStream jumps(Figure figure) {
    DoubleUnaryOperator value = wear -> figure.at(at(wear).recovering(wear));
    DoubleStream.Builder found = DoubleStream.builder();
    for (int probe = 0; probe < PROBES; probe++) {
      double low = span * Math.max(1e-6, (double) probe / PROBES);
      double high = span * Math.min(1 - 1e-6, (probe + 1.0) / PROBES);
      double left = value.applyAsDouble(low);
      double right = value.applyAsDouble(high);
      double change = Math.abs(right - left);
      int halving = 0;
      for (; halving < HALVINGS && Math.abs(right - left) > change / 16; halving++) {
        double middle = (low + high) / 2;
        double between = value.applyAsDouble(middle);
        if (Math.abs(between - left) > Math.abs(right - between)) {
          high = middle;
          right = between;
        } else {
          low = middle;
          left = between;
        }
      }
      if (halving == HALVINGS) {
        found.add(high);
      }
    }
    return found.build();
  }

  private Circumstances at(double wear) {
    return new Circumstances(
        0, false, growth.crossingAge(), scale.measureOf(wear), Double.NaN, scale.end(), Map.of());
  }
}

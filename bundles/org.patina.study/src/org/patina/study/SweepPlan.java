package org.patina.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.lang.value.Values;
import org.patina.model.Expression;
import org.patina.model.Model;
import org.patina.model.NumberLiteral;
import org.patina.model.Parameter;
import org.patina.model.Study;

/**
 * What a sweep of one study varies, worked out before anything is solved for it.
 *
 * @param idle the parameters that were to be varied, but have no say in the study
 */
public record SweepPlan(List<SweepAxis> axes, boolean grid, List<Idle> idle) {
  /** A parameter that is left alone, and a clause that says why. */
  public record Idle(String name, String reason) {}

  /**
   * Plans a sweep of a study that has a result.
   *
   * @throws Refusal if the request cannot be met, or makes too many points
   */
  public static SweepPlan of(PatinaModel model, StudyResult solved, SweepRequest request) {
    Study study = model.study(solved.name());
    Model source = (Model) study.eContainer();
    List<SweepRequest.Varied> varied = new ArrayList<>(request.varied());
    if (varied.isEmpty()) {
      source.getParameters().stream()
          .filter(parameter -> parameter.getLow() != null)
          .forEach(parameter -> varied.add(new SweepRequest.Declared(parameter.getName())));
    }
    Set<String> given = new HashSet<>(model.set().keySet());
    if (request.grid()) {
      varied.forEach(it -> given.add(it.name()));
    }
    var use = new ParameterUse(study, given);
    Values values = Values.of(source, model.set());
    double step = step(study, model);
    List<SweepAxis> axes = new ArrayList<>();
    List<Idle> idle = new ArrayList<>();
    for (SweepRequest.Varied wish : varied) {
      Parameter parameter =
          source.getParameters().stream()
              .filter(it -> it.getName().equals(wish.name()))
              .findFirst()
              .orElseThrow(() -> new Refusal("There is no parameter `" + wish.name() + "`."));
      double base = values.value(parameter);
      double grain = use.grain(parameter, base, step, model.strategies());
      boolean percent = parameter.getValue() instanceof NumberLiteral it && it.isPercent();
      List<Double> tried = values(wish, parameter, values, request.points(), grain);
      boolean fixed = wish instanceof SweepRequest.Declared && tried.equals(List.of(base));
      use.idleness(parameter)
          .or(() -> Optional.of("its range holds no other value").filter(it -> fixed))
          .ifPresentOrElse(
              reason -> idle.add(new Idle(wish.name(), reason)),
              () ->
                  axes.add(
                      new SweepAxis(wish.name(), Optional.empty(), base, tried, grain, percent)));
    }
    if (axes.isEmpty() && request.varied().isEmpty()) {
      axes.addAll(stresses(solved, request.points()));
    }
    SweepRequest.requireFew(axes.stream().mapToDouble(it -> it.values().size()), request.grid());
    return new SweepPlan(List.copyOf(axes), request.grid(), List.copyOf(idle));
  }

  private static List<SweepAxis> stresses(StudyResult solved, int points) {
    List<Double> factors = SweepAxis.spread(1 - Stress.SHARE, 1 + Stress.SHARE, points, 0);
    return Stream.of(Stress.values())
        .filter(stress -> stress.bearsOn(solved))
        .map(stress -> new SweepAxis(stress.key(), Optional.of(stress), 1, factors, 0, true))
        .toList();
  }

  public boolean isOfStresses() {
    return axes.stream().anyMatch(axis -> axis.stress().isPresent());
  }

  /** The base value of each axis. */
  public List<Double> base() {
    return axes.stream().map(SweepAxis::base).toList();
  }

  /** Every point, as a value for each axis. On a grid the last axis varies fastest. */
  List<List<Double>> places() {
    if (!grid || axes.isEmpty()) {
      return IntStream.range(0, axes.size())
          .boxed()
          .flatMap(axis -> line(axis, base()).stream())
          .distinct()
          .toList();
    }
    List<List<Double>> places = List.of(base());
    for (int axis = 0; axis < axes.size(); axis++) {
      int along = axis;
      places = places.stream().flatMap(place -> line(along, place).stream()).toList();
    }
    return places;
  }

  /** The points along one axis through a place. One at a time, the base is among them if inside. */
  List<List<Double>> line(int axis, List<Double> through) {
    SweepAxis along = axes.get(axis);
    var values = new TreeSet<>(along.values());
    if (!grid && along.low() < along.base() && along.base() < along.high()) {
      values.add(along.base());
    }
    return values.stream().map(value -> moved(through, axis, value)).toList();
  }

  static List<Double> moved(List<Double> place, int axis, double value) {
    List<Double> moved = new ArrayList<>(place);
    moved.set(axis, value);
    return List.copyOf(moved);
  }

  /** 0 unless the study has one step. */
  private static double step(Study study, PatinaModel model) {
    Expression step = Assets.components(study).get(0).getStep();
    if (step == null) {
      return 0;
    }
    double[] steps =
        Values.forStudy(study, model.set()).stream()
            .mapToDouble(values -> values.number(step))
            .distinct()
            .toArray();
    return steps.length == 1 ? steps[0] : 0;
  }

  private static List<Double> values(
      SweepRequest.Varied wish, Parameter parameter, Values values, int points, double grain) {
    if (wish instanceof SweepRequest.Listed listed) {
      return listed.values().stream().sorted().distinct().toList();
    }
    if (wish instanceof SweepRequest.Between range) {
      return SweepAxis.spread(range.low(), range.high(), range.points().orElse(points), grain);
    }
    String name = parameter.getName();
    if (wish instanceof SweepRequest.Around around) {
      double base = values.value(parameter);
      double reach = Math.abs(base) * around.share();
      if (reach == 0 || !Double.isFinite(Math.abs(base) + reach)) {
        throw new Refusal(
            "`"
                + name
                + "` is "
                + Numerals.brief(base)
                + ", so a share of it gives no range. Give both ends, as in "
                + name
                + "=0..10.");
      }
      return SweepAxis.spread(
          Numerals.rounded(base - reach, 12),
          Numerals.rounded(base + reach, 12),
          around.points().orElse(points),
          grain);
    }
    if (parameter.getLow() == null) {
      throw new Refusal(
          "`"
              + name
              + "` has no range. Give one, as in "
              + name
              + "=1..5, or add `in [1, 5]` to its `param` line.");
    }
    return SweepAxis.spread(
        values.number(parameter.getLow()), values.number(parameter.getHigh()), points, grain);
  }
}

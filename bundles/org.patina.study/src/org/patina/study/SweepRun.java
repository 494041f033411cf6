package org.patina.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.patina.engine.chain.Allowance;
import org.patina.engine.chain.Crew;

/** Works through a plan's points, and then narrows down each change between neighbours. */
final class SweepRun {
  private final Crew<SweepBench> crew;
  private final SweepPlan plan;
  private final Sweep.Effort effort;
  private final Consumer<String> progress;
  private final Map<List<Double>, SweepPoint> points = new HashMap<>();

  SweepRun(Crew<SweepBench> crew, SweepPlan plan, Sweep.Effort effort, Consumer<String> progress) {
    this.crew = crew;
    this.plan = plan;
    this.effort = effort;
    this.progress = progress;
  }

  Sweep run(StudyResult base, Result kept) {
    List<List<Double>> places = plan.places();
    List<List<Double>> open = places.stream().filter(it -> !it.equals(plan.base())).toList();
    if (open.size() < places.size()) {
      points.put(plan.base(), SweepBench.atBase(plan, base.best().orElseThrow(), kept));
    }
    if (open.size() > effort.searches()) {
      visit(open, false);
      open = weightiest(kept);
    }
    visit(open, true);
    return new Sweep(
        base, plan, places.stream().map(points::get).toList(), narrowed(changes(places)));
  }

  private void visit(List<List<Double>> places, boolean search) {
    crew.each(
            places,
            (bench, place) -> search ? searched(bench, place) : bench.at(place, false),
            done -> progress.accept("point " + done + " of " + places.size()))
        .forEach(point -> points.put(point.at(), point));
  }

  private SweepPoint searched(SweepBench bench, List<Double> place) {
    return Allowance.within(effort.links(), () -> bench.at(place, true))
        .orElseGet(() -> bench.at(place, false));
  }

  /** Whole axes, from the one that moves the value most, as far as the effort allows. */
  private List<List<Double>> weightiest(Result kept) {
    List<List<List<Double>>> lines =
        IntStream.range(0, plan.axes().size())
            .mapToObj(
                axis ->
                    plan.line(axis, plan.base()).stream()
                        .filter(it -> !it.equals(plan.base()))
                        .toList())
            .sorted(Comparator.comparingDouble(line -> -swing(line, kept.value())))
            .toList();
    List<List<Double>> places = new ArrayList<>();
    for (List<List<Double>> line : lines) {
      if (places.size() + line.size() <= effort.searches()) {
        places.addAll(line);
      }
    }
    return places;
  }

  private double swing(List<List<Double>> line, double base) {
    return line.stream()
        .map(points::get)
        .filter(Objects::nonNull)
        .mapToDouble(point -> Math.abs(point.kept().orElse(base) - base))
        .sum();
  }

  private List<Sweep.Change> changes(List<List<Double>> places) {
    List<Sweep.Change> changes = new ArrayList<>();
    for (int axis = 0; axis < plan.axes().size(); axis++) {
      int along = axis;
      double first = plan.axes().get(axis).low();
      List<List<Double>> starts =
          plan.grid()
              ? places.stream().filter(place -> place.get(along) == first).toList()
              : List.of(plan.base());
      for (List<Double> start : starts) {
        changes.addAll(
            between(
                axis,
                plan.line(axis, start).stream()
                    .map(points::get)
                    .filter(Objects::nonNull)
                    .toList()));
      }
    }
    return changes;
  }

  /** The changes between neighbours on a line, passing over the points that have no answer. */
  private static List<Sweep.Change> between(int axis, List<SweepPoint> line) {
    List<SweepPoint> answered = line.stream().filter(point -> point.best().isPresent()).toList();
    return IntStream.range(1, answered.size())
        .mapToObj(at -> new Sweep.Change(axis, answered.get(at - 1), answered.get(at)))
        .filter(change -> change.before().kind().differsFrom(change.after().kind()))
        .toList();
  }

  /** Bisects all changes in rounds, so that the work does not depend on the number of threads. */
  private List<Sweep.Change> narrowed(List<Sweep.Change> found) {
    List<Sweep.Change> changes = found;
    Map<List<Double>, SweepPoint> probes = new HashMap<>();
    while (true) {
      List<List<Double>> middles =
          changes.stream()
              .flatMap(it -> middle(it).stream())
              .filter(it -> !probes.containsKey(it))
              .distinct()
              .toList();
      if (middles.isEmpty() || probes.size() + middles.size() > effort.probes()) {
        return changes;
      }
      progress.accept(
          "locating " + changes.size() + (changes.size() == 1 ? " change" : " changes"));
      crew.each(middles, this::searched, done -> {})
          .forEach(point -> probes.put(point.at(), point));
      changes = changes.stream().flatMap(change -> halves(change, probes).stream()).toList();
    }
  }

  private List<Sweep.Change> halves(Sweep.Change change, Map<List<Double>, SweepPoint> probes) {
    List<Sweep.Change> halves =
        middle(change)
            .map(probes::get)
            .map(probe -> between(change.axis(), List.of(change.below(), probe, change.above())))
            .orElse(List.of());
    // A probe that does not reach the state in question is like both ends.
    return halves.isEmpty() ? List.of(change) : halves;
  }

  private Optional<List<Double>> middle(Sweep.Change change) {
    SweepAxis axis = plan.axes().get(change.axis());
    return axis.areClose(change.low(), change.high(), effort.closeness())
        ? Optional.empty()
        : axis.between(change.low(), change.high()).stream()
            .mapToObj(value -> SweepPlan.moved(change.below().at(), change.axis(), value))
            .findFirst();
  }
}

package org.patina.engine.component;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.patina.engine.Names;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Circumstances;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.deterioration.Condition;
import org.patina.engine.deterioration.Deterioration;
import org.patina.engine.deterioration.Deteriorations;

/**
 * A blueprint on a list of conditions: what each action costs and does in each of them. It keeps
 * what it has worked out, so one thread at a time may use it.
 */
public final class Component {
  private record Occasion(Object action, int condition, Map<String, Double> settings) {}

  private final Blueprint blueprint;
  private final Deterioration deterioration;
  private final List<Condition> conditions;
  private final double limit;
  private final boolean ageless;
  private final Map<Occasion, Work> works = new HashMap<>();
  private final Map<Occasion, Job> jobs = new HashMap<>();

  /**
   * Lays a blueprint on conditions of the caller's choice, such as a grid of wear.
   *
   * @param limit the least worn measure at which the policy at hand repairs or replaces
   */
  public Component(Blueprint blueprint, Deterioration deterioration, double limit) {
    this.blueprint = blueprint;
    this.deterioration = deterioration;
    this.limit = limit;
    conditions = deterioration.conditions();
    ageless = !blueprint.dependsOn(Factor.AGE);
  }

  /** Lays a blueprint on its own conditions. */
  public static Component of(Blueprint blueprint) {
    double limit =
        blueprint.wearing() instanceof Wearing.Wear wear ? wear.scale().end() : Double.NaN;
    return new Component(blueprint, Deteriorations.of(blueprint), limit);
  }

  public Blueprint blueprint() {
    return blueprint;
  }

  public String name() {
    return blueprint.name();
  }

  public Deterioration deterioration() {
    return deterioration;
  }

  public List<Condition> conditions() {
    return conditions;
  }

  /** The inspections that reveal the condition itself. */
  public List<Inspection> inspections() {
    return blueprint.inspections().stream().filter(Inspection::isExact).toList();
  }

  public List<Remedy> remedies() {
    return blueprint.remedies();
  }

  public List<Remedy> remediesFor(int condition) {
    return remedies().stream().filter(remedy -> allows(remedy, condition)).toList();
  }

  public boolean allows(Remedy remedy, int condition) {
    return remedy.isAllowedIn(blueprint.wearing(), condition, conditions.get(condition).failed());
  }

  public double downtimeCost() {
    return blueprint.costs().downtime();
  }

  public OptionalDouble monitoringCost() {
    return blueprint.costs().monitoring();
  }

  /** The names of conditions, quoted for a sentence. */
  public String names(Collection<Integer> some) {
    return Names.quoted(some.stream().map(at -> conditions.get(at).name()).toList());
  }

  public Component withMonitoringCost(double cost) {
    return new Component(blueprint.withMonitoringCost(cost), deterioration, limit);
  }

  public Circumstances circumstances(int condition, double age) {
    return new Circumstances(
        condition,
        conditions.get(condition).failed(),
        age,
        deterioration.level(condition),
        Double.NaN,
        limit,
        Map.of());
  }

  /** An inspection that meets a condition at an age. */
  public Work work(Inspection inspection, int condition, double age) {
    Supplier<Work> work =
        () -> Work.of(inspection.cost(), inspection.duration(), circumstances(condition, age));
    return ageless
        ? works.computeIfAbsent(new Occasion(inspection, condition, Map.of()), it -> work.get())
        : work.get();
  }

  /** A remedy in a condition in which it is allowed. */
  public Job job(Remedy remedy, Map<String, Double> settings, int condition, double age) {
    Supplier<Job> job = () -> plan(remedy, circumstances(condition, age).withSettings(settings));
    return ageless
        ? jobs.computeIfAbsent(new Occasion(remedy, condition, settings), it -> job.get())
        : job.get();
  }

  /** The same at age 0 and the lowest settings: for describing a model, not for pricing it. */
  public Job sampleJob(Remedy remedy, int condition) {
    return job(
        remedy,
        remedy.settings().stream()
            .collect(Collectors.toMap(Remedy.Setting::name, Remedy.Setting::low)),
        condition,
        0);
  }

  private Job plan(Remedy remedy, Circumstances here) {
    Map<Integer, Double> chances = new TreeMap<>();
    if (remedy.effect() instanceof Remedy.ToStates to) {
      to.chances().forEach((state, chance) -> chances.put(state, chance.at(here)));
    } else if (remedy.effect() instanceof Remedy.ToLevel to) {
      chances.putAll(deterioration.landing(to.measure().law(here)));
    } else {
      chances.put(0, 1.0);
    }
    chances.values().removeIf(chance -> chance <= 0);
    double total = chances.values().stream().mapToDouble(chance -> chance).sum();
    Remedy.Terms terms = remedy.terms();
    List<Job.Outcome> outcomes = new ArrayList<>();
    chances.forEach(
        (next, chance) -> {
          Circumstances during = here;
          if (blueprint.wearing() instanceof Wearing.Wear wear) {
            double left = remedy.replaces() ? 0 : wear.scale().wearOf(deterioration.level(next));
            during = here.recovering(Math.max(0, wear.scale().wearOf(here.level()) - left));
          }
          Work work = Work.of(terms.cost(), terms.duration(), during);
          outcomes.add(new Job.Outcome(next, chance / total, work));
        });
    return new Job(terms.delay().at(here), outcomes);
  }
}

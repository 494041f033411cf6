package org.patina.engine.component;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Names;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Circumstances;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Figure;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.deterioration.Condition;
import org.patina.engine.deterioration.Deterioration;
import org.patina.engine.deterioration.Deteriorations;
import org.patina.engine.deterioration.Layered;

/**
 * A blueprint on a list of conditions: what each action costs and does in each of them. It keeps
 * what it has worked out, so one thread at a time may use it.
 */
public final class Component {
  private static final int MOST_COUNTED = 20_000;

  /**
   * Some 150 MB. A repair to a random level has an outcome for each level and each setting tried.
   */
  private static final int MOST_TUNED_OUTCOMES = 2_000_000;

  private record Occasion(Remedy remedy, int condition, Map<String, Double> settings) {}

  private final Blueprint blueprint;
  private final Deterioration deterioration;
  private final List<Condition> conditions;
  private final double limit;
  private final boolean ageless;
  private final RepairCounts counts;
  private final int layerSize;
  private final Map<Inspection, @Nullable Work[]> works = new HashMap<>();
  private final Map<Remedy, @Nullable Job[]> jobs = new HashMap<>();
  private final Map<Occasion, Job> tunedJobs = new HashMap<>();
  private int tunedOutcomes;

  /**
   * Lays a blueprint on conditions of the caller's choice, such as a grid of wear.
   *
   * @param limit the least worn measure at which the policy at hand repairs or replaces
   */
  public Component(Blueprint blueprint, Deterioration deterioration, double limit) {
    this(blueprint, deterioration, limit, RepairCounts.NONE);
  }

  private Component(
      Blueprint blueprint, Deterioration deterioration, double limit, RepairCounts counts) {
    this.counts = counts;
    this.blueprint = blueprint;
    this.deterioration = deterioration;
    this.limit = limit;
    conditions = deterioration.conditions();
    layerSize = conditions.size() / (int) counts.layers();
    ageless = !blueprint.dependsOn(Factor.AGE);
  }

  /** Lays a blueprint on its own conditions. */
  public static Component of(Blueprint blueprint) {
    double limit =
        blueprint.wearing() instanceof Wearing.Wear wear ? wear.scale().end() : Double.NaN;
    return new Component(blueprint, Deteriorations.of(blueprint), limit);
  }

  /** The same with a layer of conditions for each way in which the counted repairs may stand. */
  public Component counting(RepairCounts wanted) {
    if (wanted.layers() == 1) {
      return this;
    }
    if (wanted.layers() * conditions.size() > MOST_COUNTED) {
      throw new Refusal(
          "Counting "
              + Names.quoted(wanted.counted().stream().map(it -> it.repair().name()).toList())
              + " in every condition makes over "
              + MOST_COUNTED
              + " cases. Lower `at most`, or leave it out.");
    }
    return new Component(
        blueprint, new Layered(deterioration, (int) wanted.layers()), limit, wanted);
  }

  public RepairCounts counts() {
    return counts;
  }

  /** The number that a condition has where no repairs are counted. */
  public int uncounted(int condition) {
    return condition % layerSize;
  }

  public int timesDone(Remedy repair, int condition) {
    return counts.done(repair, condition / layerSize);
  }

  public boolean isUsedUp(Remedy repair, int condition) {
    return repair.mostTimes().isPresent()
        && timesDone(repair, condition) >= repair.mostTimes().getAsInt();
  }

  /** Whether the age has a say in what happens or what it costs. */
  public boolean ages() {
    return !ageless || deterioration.ages();
  }

  /** Whether the cost of a failure that gets this remedy, or what follows, depends on its age. */
  public boolean mindsAgeAtFailure(Remedy remedy) {
    return !remedy.replaces()
        || termsAge(remedy)
        || blueprint.costs().failure().dependsOn(Factor.AGE)
        || blueprint.costs().failedRunning().dependsOn(Factor.AGE);
  }

  /** The cost of putting a failure right, on top of the remedy's. */
  public double failureCost(int condition, double age) {
    Figure cost = blueprint.costs().failure();
    requireAge(cost.dependsOn(Factor.AGE), "failure", age);
    return cost.at(circumstances(condition, age));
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
    return remedy.isAllowedIn(
            blueprint.wearing(), uncounted(condition), conditions.get(condition).failed())
        && !isUsedUp(remedy, condition);
  }

  /** Refuses a policy that uses a remedy where it cannot. */
  public void requireAllowed(Remedy remedy, int condition) {
    if (!allows(remedy, condition)) {
      throw new Refusal(
          "The policy uses `"
              + remedy.name()
              + "` in "
              + names(List.of(condition))
              + (isUsedUp(remedy, condition)
                  ? " when it has been done as often as it may be. Raise its `at most`, or use another action."
                  : ", where it is not allowed. Use another action there."));
    }
  }

  /** The refusal of a policy that lets a known failure run on. */
  public Refusal leftFailed(int condition) {
    return new Refusal(
        "A known failure must be put right at once, but the policy lets "
            + names(List.of(condition))
            + " run on. Give it a repair or a replacement.");
  }

  public double downtimeCost() {
    return blueprint.costs().downtime();
  }

  public OptionalDouble monitoringCost() {
    return blueprint.costs().monitoring();
  }

  /** The names of conditions, quoted for a sentence. */
  public String names(Collection<Integer> some) {
    return Names.quoted(some.stream().map(at -> conditions.get(at).name()).distinct().toList());
  }

  public Component withMonitoringCost(double cost) {
    return new Component(blueprint.withMonitoringCost(cost), deterioration, limit, counts);
  }

  public Circumstances circumstances(int condition, double age) {
    return new Circumstances(
        uncounted(condition),
        conditions.get(condition).failed(),
        age,
        deterioration.level(condition),
        Double.NaN,
        limit,
        Map.of());
  }

  /** An inspection that meets a condition at an age. */
  public Work work(Inspection inspection, int condition, double age) {
    @Nullable Work[] known = works.computeIfAbsent(inspection, it -> new Work[conditions.size()]);
    Work work = known[condition];
    if (work == null) {
      boolean ages =
          inspection.cost().dependsOn(Factor.AGE) || inspection.duration().dependsOn(Factor.AGE);
      requireAge(ages, inspection.name(), age);
      work = Work.of(inspection.cost(), inspection.duration(), circumstances(condition, age));
      if (!ages) {
        known[condition] = work;
      }
    }
    return work;
  }

  /** A remedy in a condition in which it is allowed. */
  public Job job(Remedy remedy, Map<String, Double> settings, int condition, double age) {
    boolean ages = !ageless && termsAge(remedy);
    requireAge(ages, remedy.name(), age);
    if (ages) {
      return plan(remedy, settings, condition, age);
    }
    if (!settings.isEmpty()) {
      return tunedJob(new Occasion(remedy, condition, settings), age);
    }
    @Nullable Job[] known = jobs.computeIfAbsent(remedy, it -> new Job[conditions.size()]);
    Job job = known[condition];
    if (job == null) {
      job = plan(remedy, settings, condition, age);
      known[condition] = job;
    }
    return job;
  }

  private Job tunedJob(Occasion occasion, double age) {
    Job job = tunedJobs.get(occasion);
    if (job == null) {
      if (tunedOutcomes > MOST_TUNED_OUTCOMES) {
        tunedJobs.clear();
        tunedOutcomes = 0;
      }
      job = plan(occasion.remedy(), occasion.settings(), occasion.condition(), age);
      tunedJobs.put(occasion, job);
      tunedOutcomes += job.outcomes().size();
    }
    return job;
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

  private static boolean termsAge(Remedy remedy) {
    Remedy.Terms terms = remedy.terms();
    return terms.cost().dependsOn(Factor.AGE)
        || terms.duration().dependsOn(Factor.AGE)
        || terms.delay().dependsOn(Factor.AGE)
        || (remedy.effect() instanceof Remedy.ToLevel to && to.measure().dependsOn(Factor.AGE));
  }

  private static void requireAge(boolean needed, String what, double age) {
    if (needed && !Double.isFinite(age)) {
      throw new Refusal(
          "`"
              + what
              + "` depends on `age`, which Patina does not follow under this kind of policy. Use a figure that is free of `age`, or another policy.");
    }
  }

  private Job plan(Remedy remedy, Map<String, Double> settings, int condition, double age) {
    Circumstances here = circumstances(condition, age).withSettings(settings);
    // The outcomes lie in the layer that begins with this condition.
    int first = counts.after(remedy, condition / layerSize) * layerSize;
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
          outcomes.add(new Job.Outcome(first + next, chance / total, work));
        });
    return new Job(Work.time(terms.delay(), here), outcomes);
  }
}

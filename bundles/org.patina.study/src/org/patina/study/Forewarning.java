package org.patina.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.system.Assembly;
import org.patina.lang.problem.Problem;
import org.patina.lang.scoping.Spans;
import org.patina.lang.validation.Validator;
import org.patina.lang.value.ValueException;
import org.patina.lang.value.Values;
import org.patina.model.Component;
import org.patina.model.Study;

/** Says before the work starts that it will be long, what makes it so, and how to cut it. */
public final class Forewarning {
  /** Low enough that work of an hour is announced even if the guess is five times too small. */
  private static final double LONG = 10 * 60_000;

  /** Of the {@code choose} combinations, so many stand for all. */
  private static final int SAMPLES = 5;

  private static final int SOLVES_FOR_A_POINT_OF_A_FRONT = 5;

  /** One entrant under one combination, and what to tell of it if it is the slowest. */
  private record Piece(String entrant, double millis, String size, String remedy) {}

  private record Guess(double millis, int combinations, Piece slowest) {}

  private Forewarning() {}

  /** For solving a study of a model that has no errors. */
  public static Optional<Problem> ofSolving(PatinaModel model, String name) {
    Study study = model.study(name);
    return guess(model, study).filter(it -> it.millis() >= LONG).map(it -> explain(study, it));
  }

  /** For a sweep on so many threads. */
  public static Optional<Problem> ofSweep(
      PatinaModel model, StudyResult solved, SweepPlan plan, int threads) {
    int points = plan.places().size();
    return ofRepeating(
        model,
        solved,
        Workload.of(solved) * points / Math.max(1, Math.min(points, threads)),
        "Sweeping",
        "it is solved at " + points + " points. Vary fewer parameters or fewer values");
  }

  /** For tracing up to so many points of each strategy's front. */
  public static Optional<Problem> ofFront(PatinaModel model, StudyResult solved, int points) {
    double once =
        solved.results().stream()
            .filter(it -> it.search().isPresent() && it.priced() instanceof Result.Subject)
            .mapToDouble(
                it ->
                    Workload.of(it)
                        * Math.max(1, it.choices().size())
                        / (it.compliance().checks().isEmpty() ? 1 : Workload.SOLVES_IF_REQUIRED))
            .sum();
    return ofRepeating(
        model,
        solved,
        once * points * SOLVES_FOR_A_POINT_OF_A_FRONT,
        "Tracing the front of",
        "it is solved several times for each of " + points + " points. Lower `--points`");
  }

  private static Optional<Problem> ofRepeating(
      PatinaModel model, StudyResult solved, double millis, String doing, String why) {
    if (millis < LONG) {
      return Optional.empty();
    }
    String slowest =
        solved.results().stream()
            .max(Comparator.comparingDouble(Workload::of))
            .orElseThrow()
            .name();
    String more =
        solved.results().size() > 1
            ? ", or leave out `" + slowest + "`, which is the slowest."
            : ", or make the model smaller.";
    Study study = model.study(solved.name());
    return Optional.of(
        Obstacle.SLOW.at(
            Spans.of(study), opening(doing, study, millis) + ", because " + why + more));
  }

  /** The guess in milliseconds; 0 for a study that will be refused. */
  static double millis(PatinaModel model, String name) {
    return guess(model, model.study(name)).map(Guess::millis).orElse(0.0);
  }

  private static Optional<Guess> guess(PatinaModel model, Study study) {
    List<Piece> pieces = new ArrayList<>();
    try {
      List<Values> all = Values.forStudy(study, model.set());
      List<Entrant> entrants = Entrant.of(study, model.strategies());
      int samples = Math.min(SAMPLES, all.size());
      for (int sample = 0; sample < samples; sample++) {
        Values values = all.get(sample * (all.size() - 1) / Math.max(1, samples - 1));
        Validator.requireSolvable(study, values);
        pieces.addAll(
            study.getAsset() instanceof Component component
                ? ofComponent(study, component, values, entrants)
                : ofSystem(study, values, entrants));
      }
      double millis = pieces.stream().mapToDouble(Piece::millis).sum() * all.size() / samples;
      return pieces.stream()
          .max(Comparator.comparingDouble(Piece::millis))
          .map(it -> new Guess(millis, all.size(), it));
    } catch (ValueException | Refusal toldWhenSolving) {
      return Optional.empty();
    }
  }

  private static List<Piece> ofComponent(
      Study study, Component source, Values values, List<Entrant> entrants) {
    var compiler = new BlueprintCompiler(source, values, ReachableStates.of(source, values));
    Blueprint blueprint = compiler.compile();
    Objective objective =
        new Goals(study, source, values).objective(endCost -> compiler.figure(endCost, 0));
    boolean signals = blueprint.inspections().stream().anyMatch(it -> !it.isExact());
    List<Piece> pieces = new ArrayList<>();
    for (Entrant entrant : entrants) {
      Assignment task = task(study, values, objective, entrant);
      boolean onBelief = signals && task.strategy().equals("belief_replacement");
      pieces.add(
          describe(
              entrant, new ComponentWork(blueprint, task).millis(onBelief), blueprint, objective));
    }
    return pieces;
  }

  private static List<Piece> ofSystem(Study study, Values values, List<Entrant> entrants) {
    SystemVariant system = SystemVariant.compile(study, values, UnaryOperator.identity());
    Assembly assembly = system.question().assembly();
    return entrants.stream()
        .map(
            it ->
                new Piece(
                    it.name(),
                    Workload.ofSystem(assembly, task(study, values, system.objective(), it)),
                    assembly.parts().size() + " parts",
                    "use fewer parts or states, or give `exact = false`"))
        .toList();
  }

  private static Assignment task(Study study, Values values, Objective objective, Entrant entrant) {
    boolean required = !study.getRequirements().isEmpty();
    return entrant instanceof Entrant.Searched searched
        ? new Assignment(
            objective,
            searched.strategy().declaration().name(),
            searched.call().map(values::options).orElse(Map.of()),
            required)
        : new Assignment(objective, "", Map.of(), required);
  }

  private static Piece describe(
      Entrant entrant, double millis, Blueprint blueprint, Objective objective) {
    String size = "this component";
    String remedy = "leave that out";
    if (blueprint.wearing() instanceof Wearing.States graph) {
      size = graph.conditions() + " states";
      remedy = "merge states";
    } else if (blueprint.wearing() instanceof Wearing.Wear wear) {
      size = wear.isGraded() ? wear.scale().levels() + " levels" : "this wear";
      remedy = wear.isGraded() ? "use fewer `levels` or a longer `step`" : "use a longer `step`";
    }
    if (blueprint.remedies().stream().anyMatch(it -> !it.settings().isEmpty())) {
      size += ", with a `setting` to tune";
    } else if (blueprint.dependsOn(Factor.AGE)) {
      size += ", at every `age`";
    }
    if (objective instanceof Objective.TotalCost total) {
      size += ", over " + total.steps() + " steps";
      remedy = "use a shorter horizon or a longer `step`";
    }
    return new Piece(entrant.name(), millis, size, remedy);
  }

  private static Problem explain(Study study, Guess guess) {
    List<String> remedies = new ArrayList<>();
    String cause =
        "The slowest part is `" + guess.slowest().entrant() + "` on " + guess.slowest().size();
    if (guess.combinations() > 1) {
      cause += ", for each of " + guess.combinations() + " combinations";
      remedies.add("`choose` among fewer values");
    }
    if (!study.getRequirements().isEmpty()) {
      cause += ", and many times over if a requirement binds";
      remedies.add("try it without `require` first");
    }
    if (study.getStrategies().isEmpty() && study.getAsset() instanceof Component) {
      remedies.add("name the strategies that you need");
    }
    remedies.add(guess.slowest().remedy());
    return Obstacle.SLOW.at(
        Spans.of(study),
        opening("Solving", study, guess.millis())
            + ". "
            + cause
            + ". To cut it, "
            + String.join(", or ", remedies)
            + ".");
  }

  private static String opening(String doing, Study study, double millis) {
    double hours = millis / 3_600_000;
    String time =
        hours < 1.5
            ? Numerals.significant(60 * hours, 1) + " minutes"
            : hours < 36
                ? Numerals.significant(hours, 1) + " hours"
                : Numerals.significant(hours / 24, 1) + " days";
    return doing + " `" + study.getName() + "` may take some " + time;
  }
}

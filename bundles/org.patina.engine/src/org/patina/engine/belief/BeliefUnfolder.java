package org.patina.engine.belief;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.chain.Spread;
import org.patina.engine.component.Component;
import org.patina.engine.evaluation.Stage;
import org.patina.engine.evaluation.Stages;
import org.patina.engine.evaluation.Unfolded;
import org.patina.engine.evaluation.Unfolder;
import org.patina.engine.policy.Policy;

/**
 * Unfolds a policy that acts on signals. Each stage runs from one known condition to the next,
 * through the whole tree of signals between them. Where that tree is too wide, close beliefs are
 * merged, and the evaluator refines the merging as it does a grid.
 */
public final class BeliefUnfolder implements Unfolder {
  /** Why a failure that shows cannot be priced if what follows depends on its age. */
  public static final String AGE_AT_FAILURE =
      "What a failure costs or how it is put right depends on the `age`, and beside a belief Patina"
          + " does not follow the age at which a failure shows. Keep `age` out of `failure` and of"
          + " the actions that follow one, and replace on failure.";

  /** The most beliefs that are kept for one age at first; each refinement keeps four times more. */
  private static final int FIRST_WIDTH = 400;

  /** After two refinements, merging is refined no further once it has met so many beliefs. */
  private static final long MOST_TO_REFINE = 300_000;

  /** Merging histories of less weight than this in all cannot show in a figure. */
  private static final double NO_BLUR = 1e-12;

  private static final int MOST_ANCHORS = 2_000;
  private static final int MOST_KEPT_STAGES = 100_000;

  private record Occasion(int condition, double age, Course course) {}

  private record Request(int fineness, int starts) {}

  private record Tree(Unfolded unfolded, long beliefs) {}

  private final Stages stages;
  private final Component component;
  private final Map<Occasion, Stage> followed = new HashMap<>();

  /** A solver's policy is priced several times over, so what is known of the latest is kept. */
  private final Map<Request, Tree> latest = new HashMap<>();

  private @Nullable Policy latestPolicy;

  public BeliefUnfolder(Stages stages) {
    this.stages = stages;
    component = stages.component();
  }

  /** Why an inspection's signals cannot be followed under discounting, if they cannot. */
  public static Optional<String> objection(Stages stages, Inspection inspection, double age) {
    Component component = stages.component();
    boolean varies =
        stages.discount().applies()
            && !inspection.isExact()
            && component.deterioration().wearOrder().stream()
                    .map(at -> component.work(inspection, at, age).weightAtEnd(stages.discount()))
                    .distinct()
                    .count()
                > 1;
    return varies
        ? Optional.of(
            "How long `"
                + inspection.name()
                + "` takes depends on the working state, which its signals do not reveal. Patina"
                + " cannot discount that: give it one duration for all working states.")
        : Optional.empty();
  }

  @Override
  public Unfolded unfold(Policy policy, int fineness, boolean fromEveryCondition) {
    if (!policy.equals(latestPolicy)) {
      latest.clear();
      latestPolicy = policy;
    }
    if (fineness > 2 && tree(policy, new Request(fineness - 1, 1)).beliefs() > MOST_TO_REFINE) {
      throw new Refusal("Telling more beliefs apart would take too long.");
    }
    Unfolded fromNew = tree(policy, new Request(fineness, 1)).unfolded();
    // Each further start is a tree of its own, and only a discounted cost is shown for them.
    if (fromEveryCondition && fineness == 0 && stages.discount().applies() && !fromNew.onGrid()) {
      Unfolded fromAll =
          tree(policy, new Request(fineness, component.conditions().size())).unfolded();
      return fromAll.onGrid() ? fromNew : fromAll;
    }
    return fromNew;
  }

  private Tree tree(Policy policy, Request request) {
    return latest.computeIfAbsent(request, it -> sweepAll(new Rulebook(component, policy), it));
  }

  private Tree sweepAll(Rulebook rulebook, Request request) {
    int conditions = component.conditions().size();
    List<Sweep.Anchor> anchors = new ArrayList<>();
    Map<Sweep.Anchor, Integer> numbers = new HashMap<>();
    ToIntFunction<Sweep.Anchor> number =
        anchor ->
            numbers.computeIfAbsent(
                anchor,
                fresh -> {
                  anchors.add(fresh);
                  return anchors.size() - 1;
                });
    for (int start = 0; start < request.starts(); start++) {
      anchors.add(new Sweep.Anchor(start, rulebook.newLife()));
      numbers.put(anchors.get(start), start);
    }
    List<Stage> found = new ArrayList<>();
    List<Spread> links = new ArrayList<>();
    double blurred = 0;
    long beliefs = 0;
    for (int at = 0; at < anchors.size(); at++) {
      if (anchors.size() > MOST_ANCHORS) {
        throw new Refusal(
            "The policy tells too many counts of repairs apart. Count fewer repairs, or lower"
                + " the counts.");
      }
      Sweep.Anchor anchor = anchors.get(at);
      if (anchor.condition() >= conditions) {
        found.add(stages.fates().get(anchor.condition() - conditions));
        links.add(Spread.of(at, 1));
      } else {
        int width = FIRST_WIDTH << (2 * request.fineness());
        var sweep = new Sweep(component, rulebook, this::follow, width, anchor);
        var next = new Spread.Builder();
        sweep.ends().forEach((end, weight) -> next.add(number.applyAsInt(end), weight));
        found.add(sweep.stage());
        links.add(next.build());
        blurred += sweep.blurred();
        beliefs += sweep.beliefs();
      }
    }
    return new Tree(
        new Unfolded(
            found,
            links,
            node -> stages.conditionsOf(anchors.get(node).condition()),
            request.starts() > 1,
            blurred > NO_BLUR,
            0),
        beliefs);
  }

  private Stage follow(int condition, double age, Course course) {
    if (followed.size() > MOST_KEPT_STAGES) {
      followed.clear();
    }
    return followed.computeIfAbsent(
        new Occasion(condition, age, course),
        it -> {
          Optional<String> objection =
              course.reading().flatMap(inspection -> objection(stages, inspection, age));
          if (objection.isPresent()) {
            throw new Refusal(objection.get());
          }
          if (Double.isNaN(age)
              && course.remedy().filter(component::mindsAgeAtFailure).isPresent()) {
            throw new Refusal(AGE_AT_FAILURE);
          }
          return course.timer().isPresent()
              ? stages.followTimer(condition, age, course.timer().get())
              : stages.follow(condition, age, course.decision());
        });
  }
}

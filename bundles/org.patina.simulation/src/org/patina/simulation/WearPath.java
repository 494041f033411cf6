package org.patina.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.blueprint.Scale;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.policy.Policy;

/** One history of measured wear, at the moments when something happens to it. */
public record WearPath(List<Mark> marks) {
  private static final int INSPECTIONS = 14;
  private static final int REMEDIES = 3;
  private static final int MOST_EVENTS = 400;
  private static final int SEEDS = 12;

  /** A diary has four digits, which tell wear apart only on a scale not too far from 0. */
  private static final double FARTHEST = 50;

  /** What happens. A repair or replacement is marked where it ends. */
  public enum Kind {
    INSPECTION,
    REPAIR,
    REPLACEMENT,
    FAILURE,
    OTHER
  }

  /** The measure is on the user's scale, and stays at the failure level after a failure. */
  public record Mark(double time, double measure, Kind kind) {}

  /** Of a few fixed seeds, the first history with the most kinds of event. */
  public static WearPath varied(Blueprint blueprint, Policy policy) {
    WearPath best = of(blueprint, policy, 1);
    for (int seed = 2; seed <= SEEDS; seed++) {
      WearPath next = of(blueprint, policy, seed);
      best = next.variety() > best.variety() ? next : best;
    }
    return best;
  }

  public static WearPath of(Blueprint blueprint, Policy policy, long seed) {
    Scale scale = ((Wearing.Wear) blueprint.wearing()).scale();
    if (Math.max(Math.abs(scale.start()), Math.abs(scale.end())) > FARTHEST * scale.span()) {
      throw new Refusal("The measure changes too little beside its size to be traced.");
    }
    var history = new History(blueprint, policy, new Objective.AverageCost());
    history.dice().reseed(seed);
    history.diary().open(MOST_EVENTS);
    history.start();
    while (history.diary().isOpen()
        && !history.isSettled()
        && (history.ledger().get(Account.INSPECTIONS) < INSPECTIONS
            || history.ledger().get(Account.REMEDIES) < REMEDIES)) {
      history.proceed();
    }
    List<Mark> marks = new ArrayList<>();
    for (Event event : history.diary().events()) {
      boolean failed = event.condition().equals("failed");
      double measure = failed ? scale.end() : Double.parseDouble(event.condition());
      marks.add(new Mark(event.time(), measure, kindOf(event.what(), blueprint)));
    }
    return new WearPath(marks);
  }

  public List<Mark> marksOf(Kind kind) {
    return marks.stream().filter(mark -> mark.kind() == kind).toList();
  }

  private long variety() {
    return marks.stream().map(Mark::kind).distinct().count();
  }

  private static Kind kindOf(String what, Blueprint blueprint) {
    Optional<Remedy> remedy =
        blueprint.remedies().stream().filter(it -> what.equals(it.name() + " is done")).findFirst();
    if (remedy.isPresent()) {
      return remedy.get().replaces() ? Kind.REPLACEMENT : Kind.REPAIR;
    }
    for (Inspection inspection : blueprint.inspections()) {
      if (what.equals(inspection.name() + " finds the condition")) {
        return Kind.INSPECTION;
      }
    }
    return what.equals("fails") || what.equals("fails unnoticed") ? Kind.FAILURE : Kind.OTHER;
  }
}

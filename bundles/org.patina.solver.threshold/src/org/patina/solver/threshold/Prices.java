package org.patina.solver.threshold;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.level.MeasuredWear;
import org.patina.engine.level.SearchGrid;
import org.patina.engine.policy.Policy;
import org.patina.engine.policy.Timer;
import org.patina.engine.search.Enquiry;

/** The price per time unit of any zones, each worked out once. */
final class Prices {
  /** After this many time constants of discounting, too little is left to move the best zones. */
  private static final double FADED = 8;

  private static final double FEWEST_LIVES = 5;

  /** Where the age matters, the work that one descent may take: a few seconds at most. */
  private static final long ROUGH_EFFORT = 6_000_000;

  private static final long FINE_EFFORT = 15_000_000;

  /** With fewer, a descent would end before it had improved on the coarse grid's. */
  private static final int FEWEST_TRIALS = 40;

  private final Enquiry question;
  private final Enquiry onCells;
  private final Family family;
  private final boolean rough;
  private final boolean followsAges;
  private final Map<Policy, Double> known = new HashMap<>();
  private long dearest;

  private Prices(Enquiry question, Family family, boolean rough) {
    this.question = question;
    this.family = family;
    this.rough = rough;
    boolean measured = question.component().deterioration() instanceof MeasuredWear;
    onCells = measured ? question.about(SearchGrid.of(question.blueprint()).component()) : question;
    followsAges = measured && onCells.component().ages();
  }

  static Prices fine(Enquiry question, Family family) {
    return new Prices(question, family, false);
  }

  /** On the coarsest grid alone: good enough to tell the valleys apart. */
  static Prices rough(Enquiry question, Family family) {
    return new Prices(question, family, true);
  }

  double of(Zones zones) {
    long before = question.evaluator().effort();
    double price =
        known.computeIfAbsent(family.policy(zones), policy -> rate(ended(policy, zones)));
    dearest = Math.max(dearest, question.evaluator().effort() - before);
    return price;
  }

  /** Says whether a descent that begins now has used up its work. */
  BooleanSupplier budget() {
    if (!followsAges) {
      return () -> false;
    }
    if (!rough && FEWEST_TRIALS * dearest > FINE_EFFORT) {
      return () -> true;
    }
    long end = question.evaluator().effort() + (rough ? ROUGH_EFFORT : FINE_EFFORT);
    return () -> question.evaluator().effort() > end;
  }

  private double rate(Policy policy) {
    return rough ? question.evaluator().rate(policy, question::price, 0) : question.rate(policy);
  }

  /** Repairs can carry a component through hundreds of ages that weigh next to nothing. */
  private Policy ended(Policy policy, Zones zones) {
    Discount discount = question.objective().discount();
    if (!followsAges || !zones.repairs() || !discount.applies()) {
      return policy;
    }
    double age = Math.max(FADED / discount.force(), FEWEST_LIVES * onCells.meanLife());
    var timer =
        new Timer(
            question.blueprint().steps().floor(age),
            Optional.empty(),
            Optional.of(zones.actions().corrective()));
    return new Policy(policy.rules(), List.of(timer));
  }
}

package org.patina.lang.validation;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.patina.engine.Numerals;
import org.patina.engine.law.Law;
import org.patina.lang.scoping.Spans;
import org.patina.lang.scoping.VariableKind;
import org.patina.lang.value.Formula;
import org.patina.lang.value.Mistake;
import org.patina.lang.value.Situation;
import org.patina.lang.value.Values;
import org.patina.model.Action;
import org.patina.model.Expression;
import org.patina.model.Inspection;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.Reading;
import org.patina.model.Remedy;
import org.patina.model.Repair;
import org.patina.model.RepairOutcome;
import org.patina.model.Setting;

/** Checks the values of one action. */
final class ActionCheck {
  private final Action action;
  private final Values values;
  private final Occasions occasions;
  private final Findings findings;

  ActionCheck(Action action, Values values, Occasions occasions, Findings findings) {
    this.action = action;
    this.values = values;
    this.occasions = occasions;
    this.findings = findings;
  }

  /** The values with each setting of an action at the same share of its range. */
  static Values tuned(Action action, Values values, double share) {
    Map<String, Double> settings = new HashMap<>();
    if (action instanceof Repair repair) {
      for (Setting setting : repair.getSettings()) {
        Ends ends = Ends.of(setting.getLow(), setting.getHigh(), values);
        settings.put(setting.getName(), ends.low() * (1 - share) + ends.high() * share);
      }
    }
    return values.withSettings(settings);
  }

  void run() {
    if (action instanceof Inspection inspection) {
      Occasion met =
          occasions.in(
              all -> all.hidesFailures() ? all.all() : all.working(),
              VariableKind.FAILED,
              VariableKind.LIMIT);
      price(new Quantities(values, findings), met);
      inspection.getReadings().forEach(this::reading);
      return;
    }
    boolean hasSettings = action instanceof Repair repair && !repair.getSettings().isEmpty();
    // A solver may try any value of a setting, the ends included.
    for (double share : hasSettings ? List.of(0.5, 0.0, 1.0) : List.of(0.0)) {
      findings.passes(() -> remedy((Remedy) action, tuned(action, values, share)));
    }
  }

  private void price(Quantities quantities, Occasion occasion) {
    quantities.cost(action.getCost(), "This `cost`", occasion);
    quantities.duration(action.getDuration(), "`takes`", occasion);
  }

  private void reading(Reading row) {
    Quantities quantities = new Quantities(values, findings);
    double sum = 0;
    for (Expression chance : row.getChances()) {
      sum += quantities.fixed(chance, "A chance", Bound.CHANCE).orElse(Double.NaN);
    }
    if (Math.abs(sum - 1) > Bound.SLACK && findings.isClean(row)) {
      findings.add(
          Mistake.CHANCES_NOT_ONE, row, Literals.READING__STATE, notOne("in this row", sum, ""));
    }
  }

  private void remedy(Remedy remedy, Values tuned) {
    Quantities quantities = new Quantities(tuned, findings);
    Occasion before =
        occasions.in(all -> all.allowed(remedy), VariableKind.FAILED, VariableKind.LIMIT);
    quantities.duration(remedy.getDelay(), "`delay`", before);
    if (!(remedy instanceof Repair repair)) {
      price(quantities, before);
      return;
    }
    price(
        quantities,
        occasions.in(
            all -> all.allowed(remedy),
            VariableKind.FAILED,
            VariableKind.LIMIT,
            VariableKind.RECOVERY));
    new Quantities(values, findings).fixed(repair.getMaxTimes(), "`at most`", Bound.COUNT);
    if (findings.isClean(repair)) {
      outcomes(repair, tuned, before);
      if (repair.getTargetLevel() != null) {
        target(repair.getTargetLevel(), tuned, before);
      }
    }
  }

  private void outcomes(Repair repair, Values tuned, Occasion occasion) {
    List<Expression> written =
        repair.getOutcomes().stream()
            .map(RepairOutcome::getChance)
            .filter(Objects::nonNull)
            .toList();
    if (written.isEmpty()) {
      return;
    }
    Set<VariableKind> variables = Set.of(VariableKind.STATE, VariableKind.FAILED);
    List<Formula> chances =
        written.stream()
            .map(
                chance ->
                    Quantities.restricted(
                        tuned.compileNumber(chance), "The chance of an outcome", variables))
            .toList();
    Formula widest =
        Collections.max(
            chances,
            Comparator.comparing((Formula chance) -> chance.uses(VariableKind.STATE))
                .thenComparing(Formula::varies));
    Quantities quantities = new Quantities(tuned, findings);
    for (Situation at : occasion.situations(widest)) {
      double sum = 0;
      for (int i = 0; i < chances.size(); i++) {
        sum += quantities.bounded(written.get(i), chances.get(i), at, "A chance", Bound.CHANCE);
      }
      if (Math.abs(sum - 1) > Bound.SLACK) {
        throw Mistake.CHANCES_NOT_ONE.raise(
            Spans.of(repair), notOne("of the outcomes", sum, widest.describe(at)));
      }
      if (Double.isNaN(sum)) {
        return;
      }
    }
  }

  private void target(Expression target, Values tuned, Occasion occasion) {
    Formula formula =
        Quantities.restricted(tuned.compile(target), "`to level`", occasion.variables());
    for (Situation at : occasion.situations(formula)) {
      Law law = formula.law(at);
      Optional<Ends> missed = occasions.scale().filter(scale -> strays(law, scale));
      if (missed.isPresent()) {
        throw Mistake.BAD_REPAIR.raise(
            Spans.of(target),
            "This level may lie outside "
                + missed.get().text()
                + formula.describe(at)
                + ". Keep it between the level of a new component and the failure level.");
      }
    }
  }

  private static boolean strays(Law law, Ends scale) {
    double slack = Bound.SLACK * (scale.high() - scale.low());
    return law.cdf(scale.low() - slack) + law.survival(scale.high() + slack) >= Bound.STRAY_SHARE;
  }

  private static String notOne(String which, double sum, String where) {
    return "The chances "
        + which
        + " add up to "
        + Numerals.significant(sum, 10)
        + where
        + ". Make them add up to 1.";
  }
}

package org.patina.lang.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.xtext.EcoreUtil2;
import org.patina.engine.Numerals;
import org.patina.lang.scoping.VariableKind;
import org.patina.lang.value.Formula;
import org.patina.lang.value.Mistake;
import org.patina.lang.value.Situation;
import org.patina.lang.value.StateIndex;
import org.patina.lang.value.Values;
import org.patina.model.Component;
import org.patina.model.Repair;
import org.patina.model.RepairOutcome;
import org.patina.model.State;
import org.patina.model.Transition;
import org.patina.model.TransitionKind;

/**
 * Checks the rates and probabilities of a state graph. Those that depend on age are sampled, for as
 * long as the component may still be in their state.
 */
final class GraphCheck {
  /** Below this chance, a state has surely been left. */
  private static final double GONE = 1e-12;

  private static final double OLDEST = 1e9;
  private static final int SAMPLE_BUDGET = 1_000_000;

  private record Exit(Transition line, Formula formula, int target) {
    boolean isRate() {
      return line.getKind() == TransitionKind.RATE;
    }
  }

  private final Component component;
  private final Values values;
  private final Findings findings;
  private final Quantities quantities;
  private final BitSet failed = new BitSet();
  private final List<List<Exit>> exits = new ArrayList<>();
  private final Set<Exit> taken = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Double> ages = new ArrayList<>();

  GraphCheck(Component component, Values values, Findings findings) {
    this.component = component;
    this.values = values;
    this.findings = findings;
    quantities = new Quantities(values, findings);
    for (State state : component.getStates()) {
      failed.set(exits.size(), state.isFailed());
      exits.add(new ArrayList<>(2));
    }
  }

  /** Checks each line by itself. */
  void checkLines() {
    StateIndex states = values.states(component);
    for (Transition line : component.getTransitions()) {
      findings.passes(
          () -> {
            Formula formula = values.compileNumber(line.getValue());
            Quantities.restricted(formula, "A transition", Set.of(VariableKind.AGE));
            Exit exit = new Exit(line, formula, states.of(line.getTarget()));
            if (!formula.uses(VariableKind.AGE)) {
              value(exit, Double.NaN);
            }
            if (!line.getSource().eIsProxy()) {
              exits.get(states.of(line.getSource())).add(exit);
            }
          });
    }
  }

  /** Checks the lines together, once each is known to be sound. */
  Drift checkTogether(OptionalDouble step) {
    boolean aging =
        exits.stream().flatMap(List::stream).anyMatch(exit -> exit.formula.uses(VariableKind.AGE));
    if (aging) {
      followAges(step);
    } else {
      double[] chances = new double[exits.size()];
      for (int state = 0; state < exits.size(); state++) {
        int from = state;
        findings.passes(() -> move(from, new Stretch(0, 1, 1), chances, chances));
      }
      typicalAges(step);
    }
    return new Drift(
        failed,
        exits.stream()
            .map(row -> row.stream().filter(taken::contains).map(Exit::target).toList())
            .toList(),
        taken.stream().noneMatch(Exit::isRate),
        ages,
        null);
  }

  /** Ages up to the mean stay in the first state, which every such component may well reach. */
  private void typicalAges(OptionalDouble step) {
    double pace = 0;
    for (Exit exit : exits.get(0)) {
      pace += exit.formula.number(Situation.UNKNOWN) / (exit.isRate() ? 1 : step.orElse(1));
    }
    for (double share : List.of(0.01, 0.1, 1.0, 3.0)) {
      ages.add(Math.max(step.orElse(0), pace > 0 ? share / pace : share));
    }
  }

  /** A stretch of ages, over which the values are taken to be constant. */
  private record Stretch(double start, double length, double steps) {}

  private void followAges(OptionalDouble step) {
    int size = exits.size() + component.getTransitions().size();
    int singleSteps = Math.max(10, Math.min(10_000, SAMPLE_BUDGET / size));
    double growth = size > 1000 ? 1 : 0.05;
    List<Repair> repairs = EcoreUtil2.typeSelect(component.getActions(), Repair.class);
    double unit = step.orElse(1);
    // For each state, a generous estimate of the chance of being in it.
    double[] chances = new double[exits.size()];
    Arrays.setAll(chances, state -> 1);
    int errors = findings.errors();
    double elapsed = 0;
    while (elapsed < OLDEST && findings.errors() == errors && anyLeft(chances)) {
      double steps =
          step.isEmpty()
              ? Math.max(1e-6, elapsed * growth)
              : elapsed < singleSteps ? 1 : Math.ceil(elapsed * growth);
      Stretch stretch = new Stretch(elapsed * unit, steps * unit, steps);
      ages.add(stretch.start + stretch.length / 2);
      double[] next = new double[chances.length];
      for (int state = 0; state < chances.length; state++) {
        if (chances[state] > GONE && !failed.get(state)) {
          move(state, stretch, chances, next);
        }
      }
      repairs.forEach(repair -> reenter(repair, next));
      chances = next;
      elapsed += steps;
    }
  }

  private boolean anyLeft(double[] chances) {
    return IntStream.range(0, chances.length).anyMatch(i -> !failed.get(i) && chances[i] > GONE);
  }

  /** Age goes on after a repair, so its outcomes can be met for as long as its origins. */
  private void reenter(Repair repair, double[] chances) {
    StateIndex states = values.states(component);
    IntStream origins =
        repair.getAllowedFrom().isEmpty()
            ? IntStream.range(0, chances.length).filter(state -> !failed.get(state))
            : repair.getAllowedFrom().stream().mapToInt(states::of);
    double chance = origins.mapToDouble(state -> chances[state]).max().orElse(0);
    for (RepairOutcome outcome : repair.getOutcomes()) {
      int target = states.of(outcome.getState());
      chances[target] = Math.max(chances[target], chance);
    }
  }

  private void move(int state, Stretch stretch, double[] before, double[] after) {
    List<Exit> row = exits.get(state);
    double[] sizes = new double[row.size()];
    Outflow all = new Outflow();
    Outflow failing = new Outflow();
    for (int i = 0; i < sizes.length; i++) {
      Exit exit = row.get(i);
      // A falling hazard is infinite at age 0, so a rate is read inside the stretch.
      sizes[i] = value(exit, stretch.start + (exit.isRate() ? stretch.length / 2 : 0));
      all.add(exit, sizes[i]);
      failing.add(exit, failed.get(exit.target) ? sizes[i] : 0);
    }
    if (all.probability > 1 + Bound.SLACK) {
      reportSum(state, all.probability, stretch.start);
    }
    double chance = before[state];
    for (int i = 0; i < sizes.length; i++) {
      if (sizes[i] > 0) {
        int target = row.get(i).target;
        taken.add(row.get(i));
        after[target] =
            Math.max(after[target], failed.get(target) ? chance : chance * failing.spares(stretch));
      }
    }
    after[state] = Math.max(after[state], chance * all.spares(stretch));
  }

  private static final class Outflow {
    private double rate;
    private double probability;

    void add(Exit exit, double size) {
      rate += exit.isRate() ? size : 0;
      probability += exit.isRate() ? 0 : size;
    }

    double spares(Stretch stretch) {
      return Math.exp(-rate * stretch.length)
          * Math.pow(Math.max(0, 1 - probability), stretch.steps);
    }
  }

  private double value(Exit exit, double age) {
    return quantities.bounded(
        exit.line.getValue(),
        exit.formula,
        Situation.UNKNOWN.atAge(age),
        exit.isRate() ? "A rate" : "A probability",
        exit.isRate() ? Bound.NOT_NEGATIVE : Bound.CHANCE);
  }

  private void reportSum(int number, double sum, double age) {
    State state = component.getStates().get(number);
    boolean aging =
        exits.get(number).stream()
            .anyMatch(exit -> !exit.isRate() && exit.formula.uses(VariableKind.AGE));
    findings.add(
        Mistake.PROBABILITIES_ABOVE_ONE,
        state,
        "The probabilities out of "
            + Phrases.quoted(state)
            + " add up to "
            + Numerals.significant(sum, 10)
            + (aging ? " at age " + Numerals.brief(age) : "")
            + ". Lower them, so that their sum is at most 1.");
  }
}

package org.patina.lang.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Numerals;
import org.patina.lang.problem.Span;
import org.patina.lang.scoping.Spans;
import org.patina.lang.value.CalendarUnit;
import org.patina.lang.value.Mistake;
import org.patina.lang.value.Reliance;
import org.patina.lang.value.Values;
import org.patina.model.Assembly;
import org.patina.model.Component;
import org.patina.model.Expression;
import org.patina.model.Part;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.Remedy;
import org.patina.model.Repair;
import org.patina.model.Transition;

/** Checks that the parts of a system can be solved together. */
final class SystemCheck {
  private static final int MOST_UNITS = 10_000;

  private final Assembly system;
  private final Values values;
  private final Findings findings;
  private boolean solvable = true;

  SystemCheck(Assembly system, Values values, Findings findings) {
    this.system = system;
    this.values = values;
    this.findings = findings;
  }

  /** The system's own lines, which must be sound even if no study uses it. */
  void checkLines() {
    if (system.getParts().isEmpty()) {
      findings.add(
          Mistake.MISSING_LINE,
          system,
          "This system has no parts. Add a line such as `part Head: Roller`.");
    }
    var quantities = new Quantities(values, findings);
    quantities.fixed(system.getSetupCost(), "`setup cost`", Bound.ANY);
    for (Part part : system.getParts()) {
      double units =
          quantities.fixed(part.getCount(), "The number of units", Bound.COUNT).orElse(1.0);
      if (units > MOST_UNITS) {
        findings.add(
            Mistake.BAD_COUNT,
            part.getCount(),
            "A part may have at most 10,000 units, but this has "
                + Numerals.significant(units, 10)
                + ". Model the units that share one stop.");
      }
    }
  }

  /**
   * Whether the parts meet what a study demands. A fault stops only that study, so it is a warning.
   *
   * @param sound the components that have no errors of their own
   */
  boolean checkParts(Map<Component, Conditions> sound) {
    Set<Component> seen = new HashSet<>();
    Conditions first = null;
    for (Part part : system.getParts()) {
      if (CalendarUnit.named(part.getName()).isPresent()) {
        reject(
            Spans.of(part),
            Phrases.quoted(part)
                + " is a unit of time, so no rule could start with it. Give the part another name.");
      }
      Conditions own = sound.get(part.getComponent());
      if (own != null && seen.add(own.component()) && hasKind(part, own)) {
        first = first == null ? own : first;
        checkClock(part, own, first);
        checkComponent(own);
      }
    }
    return solvable;
  }

  private void reject(Span place, String message) {
    solvable = false;
    findings.add(Mistake.BAD_PART.at(place, message));
  }

  private boolean hasKind(Part part, Conditions own) {
    String name = Phrases.quoted(own.component());
    if (own.kind() != Kind.GRAPH) {
      reject(
          place(part),
          "A part of a system needs states, but "
              + name
              + " has "
              + own.kind().phrase()
              + ". Describe it by states, or study it alone.");
    } else if (own.step().isEmpty()) {
      reject(
          place(part),
          "A system is looked at step by step, but "
              + name
              + " has no step. Add a line such as `step 1` to it.");
    }
    return own.kind() == Kind.GRAPH && own.step().isPresent();
  }

  private void checkClock(Part part, Conditions own, Conditions first) {
    String name = Phrases.quoted(own.component());
    String other = Phrases.quoted(first.component());
    double step = own.step().orElseThrow();
    double shared = first.step().orElseThrow();
    if (differ(step, shared)) {
      reject(
          place(part),
          "The parts of a system share one step, but "
              + (name + " has " + Numerals.significant(step, 10))
              + (" and " + other + " has " + Numerals.significant(shared, 10))
              + ". Give them the same `step`, with the probabilities that go with it.");
    } else if (differ(perYear(own), perYear(first))) {
      reject(
          place(part),
          "The parts of a system run together, but "
              + (name + " and " + other)
              + " are used for different times in a year. Give them the same `used` line.");
    }
  }

  private double perYear(Conditions conditions) {
    return values.units().perYear(conditions.component()).orElse(0);
  }

  private static boolean differ(double one, double other) {
    return Math.abs(one - other) > 1e-12 * Math.max(one, other);
  }

  private static Span place(Part part) {
    return Spans.of(part, Literals.PART__COMPONENT);
  }

  private void checkComponent(Conditions own) {
    Component component = own.component();
    List<EObject> counted = new ArrayList<>(component.eContents());
    counted.removeAll(component.getActions());
    for (Remedy remedy : EcoreUtil2.typeSelect(component.getActions(), Remedy.class)) {
      ignored(remedy.getDuration(), 0, "actions take no time, so `takes`");
      ignored(remedy.getDelay(), 0, "actions start at once, so `delay`");
      Stream.ofNullable(remedy.getCost()).forEach(counted::add);
      if (remedy instanceof Repair repair) {
        checkRepair(repair, own);
      }
    }
    ignored(
        component.getMonitoringCost(), 0, "every state is known for free, so `monitoring cost`");
    if (component.getFailure() != null) {
      ignored(component.getFailure().getNoticed(), 1, "every state is known, so `noticed`");
    }
    counted.stream()
        .filter(line -> Reliance.usesAge(List.of(line)))
        .map(line -> line instanceof Transition it ? it.getValue() : line)
        .findFirst()
        .ifPresent(
            line ->
                refuse(
                    line,
                    "depend on `age`, since only their states are followed. Add states for the stages of life"));
  }

  private void checkRepair(Repair repair, Conditions own) {
    if (!repair.getSettings().isEmpty()) {
      refuse(
          repair.getSettings().get(0),
          "have a repair with a `setting`. Write a repair for each value worth trying");
    } else if (repair.getMaxTimes() != null) {
      refuse(
          repair.getMaxTimes(),
          "have a repair with `at most`, since repairs are not counted. Let it lead to a state of its own");
    } else if (own.allowed(repair).stream()
        .mapToObj(own.outcomes(repair, values))
        .flatMap(List::stream)
        .anyMatch(outcome -> outcome.meets(own.drift().failed()))) {
      refuse(
          repair,
          "have a repair that may end in a failed state, since a unit gets one action in a step. Let it lead to working states");
    }
  }

  private void refuse(EObject place, String causeAndFix) {
    reject(
        Spans.of(place),
        "The parts of the system "
            + Phrases.quoted(system)
            + " cannot "
            + causeAndFix
            + ", or study the component alone.");
  }

  private void ignored(@Nullable Expression value, double harmless, String cause) {
    if (value != null
        && !new Findings().attempt(() -> values.number(value) == harmless).orElse(false)) {
      findings.add(
          Mistake.IGNORED_IN_SYSTEM,
          value,
          "In the system "
              + Phrases.quoted(system)
              + " "
              + cause
              + " does not count there. Put what it is worth into the costs.");
    }
  }
}

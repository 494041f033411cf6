package org.patina.editing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.patina.model.Action;
import org.patina.model.Band;
import org.patina.model.ByState;
import org.patina.model.ChanceOf;
import org.patina.model.Choice;
import org.patina.model.Code;
import org.patina.model.ConditionRule;
import org.patina.model.Dataset;
import org.patina.model.Expression;
import org.patina.model.Failure;
import org.patina.model.InStates;
import org.patina.model.Model;
import org.patina.model.NumberLiteral;
import org.patina.model.OnSignal;
import org.patina.model.ParameterOverride;
import org.patina.model.PatinaFactory;
import org.patina.model.Perform;
import org.patina.model.Policy;
import org.patina.model.Reading;
import org.patina.model.Reference;
import org.patina.model.Remedy;
import org.patina.model.Repair;
import org.patina.model.RepairOutcome;
import org.patina.model.Rule;
import org.patina.model.State;
import org.patina.model.StateCase;
import org.patina.model.Study;
import org.patina.model.Transition;
import org.patina.model.Variable;

/**
 * What a gesture should mean, worked out on a copy of the model's objects. It never sees the text,
 * and shares no code with the editing layer.
 */
final class Shadow {
  static final PatinaFactory MAKE = PatinaFactory.eINSTANCE;

  final Model model;
  private final EcoreUtil.Copier copies = new EcoreUtil.Copier();

  Shadow(Model original) {
    model = (Model) copies.copy(original);
    copies.copyReferences();
  }

  @SuppressWarnings("unchecked") // A copy has the class of its original.
  <T extends EObject> T of(T original) {
    return (T) copies.get(original);
  }

  boolean hasLost(EObject original) {
    return copies.containsKey(original) && isGone(of(original));
  }

  static Expression number(int value) {
    NumberLiteral literal = MAKE.createNumberLiteral();
    literal.setValue(value);
    return literal;
  }

  <T extends EObject> List<T> all(Class<T> type) {
    return EcoreUtil2.getAllContentsOfType(model, type);
  }

  /** Returns whether it should be allowed. */
  boolean delete(List<EObject> parts) {
    parts.forEach(EcoreUtil::remove);
    removeIf(Study.class, it -> isGone(it.getAsset()));
    removeIf(Dataset.class, it -> isGone(it.getComponent()));
    removeIf(Transition.class, it -> isGone(it.getSource()) || isGone(it.getTarget()));
    removeIf(Remedy.class, it -> isEmptied(it.getAllowedFrom()));
    removeIf(
        Repair.class,
        it ->
            !it.getOutcomes().isEmpty()
                && it.getOutcomes().stream().allMatch(to -> isGone(to.getState())));
    removeIf(Reading.class, it -> isGone(it.getState()));
    removeIf(StateCase.class, it -> isEmptied(it.getStates()));
    removeIf(Band.class, it -> isGone(it.getFinding()));
    removeIf(Code.class, it -> isGone(it.getFinding()));
    removeIf(ParameterOverride.class, it -> isGone(it.getParameter()));
    removeIf(Choice.class, it -> isGone(it.getParameter()));
    all(Dataset.class).forEach(it -> isEmptied(it.getFitted()));
    removeIf(Rule.class, this::isMeaningless);
    List<EObject> stuck = new ArrayList<>();
    all(ChanceOf.class).stream().filter(it -> isEmptied(it.getStates())).forEach(stuck::add);
    all(Reference.class).stream().filter(it -> isGone(it.getSymbol())).forEach(stuck::add);
    all(RepairOutcome.class).stream().filter(it -> isGone(it.getState())).forEach(stuck::add);
    removeIf(
        Policy.class,
        it ->
            it.getSolved() != null && stuck.stream().anyMatch(at -> EcoreUtil.isAncestor(it, at)));
    for (ByState table : all(ByState.class)) {
      if (table.getCases().isEmpty() && table.getFallback() == null) {
        stuck.add(table);
      }
    }
    return stuck.stream().allMatch(this::isGone);
  }

  /** A table with nothing but its {@code else} means the same as that value. */
  void simplify() {
    for (ByState table : all(ByState.class)) {
      if (table.getCases().isEmpty()) {
        EcoreUtil.replace(table, table.getFallback());
      }
    }
  }

  /** A cost in one state; none for the usual one. */
  void setCost(Action action, State state, Optional<Expression> cost) {
    if (!(action.getCost() instanceof ByState)) {
      if (cost.isEmpty()) {
        return;
      }
      ByState table = MAKE.createByState();
      table.setFallback(action.getCost() == null ? number(0) : action.getCost());
      action.setCost(table);
    }
    ByState table = (ByState) action.getCost();
    table.getCases().forEach(row -> row.getStates().remove(state));
    table.getCases().removeIf(row -> row.getStates().isEmpty());
    if (cost.isPresent()) {
      StateCase row = MAKE.createStateCase();
      row.getStates().add(state);
      row.setValue(cost.get());
      table.getCases().add(row);
    } else if (table.getCases().isEmpty() && table.getFallback() == null) {
      action.setCost(null);
    }
  }

  /** Leaves one way to say each thing that the language can say in several. */
  void normalise() {
    simplify();
    for (ByState table : all(ByState.class)) {
      List<StateCase> rows = new ArrayList<>(table.getCases());
      rows.sort(Comparator.comparing(row -> row.getStates().get(0).getName()));
      table.getCases().clear();
      table.getCases().addAll(rows);
    }
    removeIf(Failure.class, it -> it.eContents().isEmpty() && !it.isCountedFromStepStart());
  }

  private boolean isMeaningless(Rule rule) {
    if (rule.getDecision() instanceof Perform perform
        && perform.getCalls().stream().anyMatch(call -> isGone(call.getAction()))) {
      return true;
    }
    return rule instanceof ConditionRule it
        && ((it.getAfterRepair() != null && isGone(it.getAfterRepair()))
            || (it.getSelector() instanceof InStates in && isEmptied(in.getStates()))
            || (it.getSelector() instanceof OnSignal on && isEmptied(on.getSignals())));
  }

  private boolean isEmptied(List<? extends EObject> listed) {
    return listed.removeIf(this::isGone) && listed.isEmpty();
  }

  private <T extends EObject> void removeIf(Class<T> type, Predicate<T> test) {
    all(type).stream().filter(test).toList().forEach(EcoreUtil::remove);
  }

  private boolean isGone(EObject part) {
    return !(part instanceof Variable) && !EcoreUtil.isAncestor(model, part);
  }
}

package org.patina.editing;

import java.util.List;
import java.util.Optional;
import org.patina.lang.edit.Stretch;
import org.patina.lang.edit.Words;
import org.patina.model.Action;
import org.patina.model.ActionCall;
import org.patina.model.ByState;
import org.patina.model.Component;
import org.patina.model.Expression;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.Requirement;
import org.patina.model.Rule;
import org.patina.model.Selector;
import org.patina.model.State;
import org.patina.model.StateCase;

/** An action's cost or duration as a value for each state, whether or not it is written so yet. */
final class StateTable {
  private final Plan plan;
  private final Action action;
  private final Line kind;
  private final Block block;

  StateTable(Plan plan, Action action, Line kind) {
    this.plan = plan;
    this.action = action;
    this.kind = kind;
    block = plan.block(action);
  }

  /** Leaves only the value for {@code else}, where that needs no brackets. The cases are gone. */
  static void unwrap(Plan plan, ByState table) {
    if (!(table.eContainer() instanceof Expression)
        && !(table.eContainer() instanceof Selector)
        && !(table.eContainer() instanceof ActionCall)
        && !(table.eContainer() instanceof Rule)
        && !(table.eContainer() instanceof Requirement)) {
      Stretch all = bare(plan.words, table);
      int fallback = plan.words.only(table, Literals.BY_STATE__FALLBACK).first();
      plan.draft.dropWords(new Stretch(all.first(), all.first() + 2));
      plan.draft.dropWords(new Stretch(fallback - 2, fallback - 1));
      plan.draft.dropWords(Stretch.of(all.last()));
    }
  }

  /** Without any brackets round it. */
  private static Stretch bare(Words words, ByState table) {
    Stretch all = words.of(table);
    while (words.is(all.first(), "(")) {
      all = all.widened(-1, -1);
    }
    return all;
  }

  /** The value for a state, or for {@code else}. */
  Spot of(String name) {
    Object value = action.eGet(kind.feature);
    if (name.equals("else")) {
      return value instanceof ByState table ? fallback(table) : Spot.line(plan, block, kind);
    }
    State state = plan.state(((Component) action.eContainer()).getName(), name);
    if (!(value instanceof ByState table)) {
      return Spot.absent(typed -> wrap("by state { " + name + ": " + typed + ", else: "));
    }
    return table.getCases().stream()
        .filter(it -> it.getStates().contains(state))
        .findFirst()
        .map(it -> listed(table, it, state))
        .orElseGet(() -> Spot.absent(typed -> add(table, state, typed)));
  }

  private void wrap(String head) {
    Optional<Stretch> old = block.value(kind);
    if (old.isEmpty()) {
      block.add(kind, kind.with(head + "0 }"));
    } else {
      plan.draft.before(old.get().first(), head);
      plan.draft.after(old.get().last(), " }");
    }
  }

  private Spot fallback(ByState table) {
    List<StateCase> cases = table.getCases();
    if (table.getFallback() == null) {
      return Spot.absent(
          typed ->
              plan.draft.entryAfter(plan.words.of(cases.get(cases.size() - 1)), "else: " + typed));
    }
    Stretch value = plan.words.only(table, Literals.BY_STATE__FALLBACK);
    // An action that states no value has 0.
    return Spot.optional(plan, value, () -> plan.draft.replace(value, "0"));
  }

  private Spot listed(ByState table, StateCase row, State state) {
    Stretch value = plan.words.only(row, Literals.STATE_CASE__VALUE);
    if (row.getStates().size() == 1) {
      return Spot.optional(plan, value, () -> remove(table, row));
    }
    return new Spot(
        plan.words.text(value),
        Optional.of(value),
        typed -> {
          plan.draft.dropEntry(
              plan.words.of(row, Literals.STATE_CASE__STATES).get(row.getStates().indexOf(state)));
          if (!typed.isEmpty()) {
            plan.draft.entryAfter(plan.words.of(row), state.getName() + ": " + typed);
          }
        });
  }

  private void remove(ByState table, StateCase row) {
    boolean last = table.getCases().size() == 1;
    if (last && table.getFallback() == null) {
      block.remove(block.lines(kind));
      return;
    }
    plan.draft.dropEntry(plan.words.of(row));
    if (last) {
      unwrap(plan, table);
    }
  }

  /** In the order of the states. */
  private void add(ByState table, State state, String typed) {
    List<State> order = ((Component) action.eContainer()).getStates();
    String entry = state.getName() + ": " + typed;
    Optional<StateCase> above =
        table.getCases().stream()
            .filter(row -> order.indexOf(row.getStates().get(0)) < order.indexOf(state))
            .reduce((first, second) -> second);
    if (above.isPresent()) {
      plan.draft.entryAfter(plan.words.of(above.get()), entry);
    } else {
      plan.draft.entryBefore(Stretch.of(bare(plan.words, table).first() + 3), entry);
    }
  }
}

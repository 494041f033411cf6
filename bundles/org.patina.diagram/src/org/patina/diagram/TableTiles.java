package org.patina.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.patina.diagram.scene.Colour;
import org.patina.editing.Property;
import org.patina.editing.Slot;
import org.patina.model.Action;
import org.patina.model.ByState;
import org.patina.model.Component;
import org.patina.model.Expression;
import org.patina.model.Failure;
import org.patina.model.Remedy;
import org.patina.model.Replacement;
import org.patina.model.State;
import org.patina.model.StateCase;

/** A component's states against its costs and actions. */
record TableTiles(Source source) {
  private static final Palette PALETTE = Palette.LIGHT;
  private static final String RUNNING = "running";

  List<Tile> columns(Component component) {
    String money = source.currency().strip();
    List<Tile> columns = new ArrayList<>();
    columns.add(column(Tile.DECISION, "Stored policy"));
    columns.add(
        column(RUNNING, "Running cost\n" + (money + " per ").stripLeading() + source.timeUnit()));
    for (Action action : actions(component)) {
      columns.add(
          column(
              "cost." + action.getName(),
              action.getName() + "\ncost" + (money.isEmpty() ? "" : ", " + money)));
      columns.add(
          column("takes." + action.getName(), action.getName() + "\ntakes, " + source.timeUnits()));
    }
    return columns;
  }

  List<Tile> cells(State state, Optional<Tile> decision) {
    var component = (Component) state.eContainer();
    List<Tile> cells = new ArrayList<>();
    cells.add(running(component, state));
    for (Action action : actions(component)) {
      cells.add(cell("cost.", action, state, Property.COST, action.getCost()));
      cells.add(cell("takes.", action, state, Property.DURATION, action.getDuration()));
    }
    String key = Tile.CELL + Tile.DECISION;
    cells.add(
        decision
            .map(
                it ->
                    Tile.of(key, Caption.loose(it.text().replace('\n', ' '), ""), pale(it.paint())))
            .orElseGet(() -> cell(Tile.DECISION, Caption.loose("–", "").fainter())));
    return cells;
  }

  private static Tile.Paint pale(Tile.Paint tag) {
    return new Tile.Paint(PALETTE.tint(tag.rim(), 0.12), tag.rim(), tag.rim());
  }

  /** Of two with one name, which is an error, the first. */
  private List<Action> actions(Component component) {
    return component.getActions().stream().filter(it -> source.address(it).twin() == 0).toList();
  }

  private Tile running(Component component, State state) {
    Expression own = state.getRunningCost();
    if (state.isFailed() && own == null) {
      return whileFailed(component, state);
    }
    var slot = new Slot(source.address(state), Property.RUNNING_COST);
    return cell(RUNNING, slot, inState(own, state), inState(component.getRunningCost(), state));
  }

  /**
   * A failed state may have no cost of its own, so the cell can change only one that is not shared.
   */
  private Tile whileFailed(Component component, State state) {
    Expression all =
        Optional.ofNullable(component.getFailure()).map(Failure::getRunningCost).orElse(null);
    if (all instanceof ByState
        || component.getStates().stream().filter(State::isFailed).count() > 1) {
      Expression shown = inState(all, state);
      return cell(RUNNING, Caption.loose(shown == null ? "0" : Source.text(shown), "").fainter());
    }
    var slot = new Slot(source.address(component), Property.FAILURE_RUNNING_COST);
    return cell(RUNNING, slot, all, null);
  }

  private Tile cell(
      String kind, Action action, State state, Property property, @Nullable Expression formula) {
    String key = kind + action.getName();
    if (!isAllowed(action, state)) {
      return cell(key, Caption.loose("not allowed", "").fainter());
    }
    var slot = new Slot(source.address(action), property, state.getName());
    return cell(key, slot, caseOf(formula, state), inState(formula, state));
  }

  /** What the state merely shares with the others is faint. */
  private static Tile cell(
      String key, Slot slot, @Nullable Expression own, @Nullable Expression general) {
    Expression shown = own == null ? general : own;
    Caption text = Caption.of(shown == null ? "0" : Source.text(shown), slot, "");
    return cell(key, own == null ? text.fainter() : text);
  }

  private static Tile cell(String key, Caption text) {
    Colour ink = text.faint() ? PALETTE.tint(PALETTE.muted(), 0.85) : PALETTE.ink();
    Colour fill = text.faint() ? PALETTE.panel() : PALETTE.paper();
    return Tile.of(Tile.CELL + key, text, new Tile.Paint(fill, ink, PALETTE.hairline()));
  }

  private static Tile column(String key, String heading) {
    var paint = new Tile.Paint(PALETTE.paper(), PALETTE.ink(), PALETTE.hairline());
    return Tile.of(Tile.COLUMN + key, Caption.loose(heading, ""), paint);
  }

  /** A table that lacks the state is shown whole, since its value there is not 0 but an error. */
  private static @Nullable Expression inState(@Nullable Expression formula, State state) {
    Expression own = caseOf(formula, state);
    return own != null
        ? own
        : formula instanceof ByState table && table.getFallback() != null
            ? table.getFallback()
            : formula;
  }

  private static @Nullable Expression caseOf(@Nullable Expression formula, State state) {
    return formula instanceof ByState table
        ? table.getCases().stream()
            .filter(it -> it.getStates().contains(state))
            .findFirst()
            .map(StateCase::getValue)
            .orElse(null)
        : null;
  }

  private static boolean isAllowed(Action action, State state) {
    return !(action instanceof Remedy remedy)
        || (remedy.getAllowedFrom().isEmpty()
            ? remedy instanceof Replacement || !state.isFailed()
            : remedy.getAllowedFrom().contains(state));
  }
}

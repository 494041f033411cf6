package org.patina.editing;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.patina.lang.edit.Stretch;
import org.patina.model.Action;
import org.patina.model.Assembly;
import org.patina.model.Component;
import org.patina.model.Failure;
import org.patina.model.Named;
import org.patina.model.Parameter;
import org.patina.model.Part;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.Policy;
import org.patina.model.State;
import org.patina.model.Study;
import org.patina.model.Transition;

/** Finds slots in the text. Those of actions, studies and policies have classes of their own. */
final class Spots {
  private final Plan plan;
  private final Slot slot;

  private Spots(Plan plan, Slot slot) {
    this.plan = plan;
    this.slot = slot;
  }

  static Spot find(Plan plan, Slot slot) {
    EObject part = plan.find(slot.owner(), EObject.class);
    if (slot.property() == Property.NAME && part instanceof Named named) {
      return new Spot(named.getName(), new Renaming(plan, named)::to);
    }
    var spots = new Spots(plan, slot);
    return switch (slot.owner().kind()) {
      case MODEL -> spots.ofFile();
      case PARAMETER -> spots.of((Parameter) part);
      case COMPONENT -> spots.of((Component) part);
      case STATE -> spots.of((State) part);
      case TRANSITION -> spots.of((Transition) part);
      case ACTION -> new ActionSpots(plan, (Action) part).find(slot);
      case SYSTEM -> new Systems(plan).find((Assembly) part, slot);
      case PART -> new Systems(plan).find((Part) part, slot);
      case STUDY -> new StudySpots(plan, (Study) part).find(slot);
      case POLICY -> new RuleSpots(plan, (Policy) part).find(slot);
    };
  }

  private Spot ofFile() {
    return switch (slot.property()) {
      case TITLE -> quoted(Line.TITLE, plan.model.getTitle());
      case CURRENCY -> quoted(Line.CURRENCY, plan.model.getCurrency());
      case TIME_UNIT -> line(plan.model, Line.TIME_UNIT);
      default -> throw Spot.missing(slot);
    };
  }

  private Spot quoted(Line kind, @Nullable String value) {
    Consumer<String> write = line(plan.model, kind).write();
    return new Spot(
        Objects.requireNonNullElse(value, ""),
        typed -> write.accept(typed.isEmpty() ? "" : '"' + typed.replace("\"", "\"\"") + '"'));
  }

  private Spot of(Parameter parameter) {
    Stretch value = plan.words.only(parameter, Literals.PARAMETER__VALUE);
    return switch (slot.property()) {
      case VALUE -> Spot.required(plan, value);
      case RANGE -> {
        if (parameter.getLow() == null) {
          yield Spot.absent(typed -> plan.draft.after(value.last(), " in [" + typed + "]"));
        }
        var range = new Stretch(value.last() + 1, plan.words.of(parameter).last());
        yield Spot.optional(plan, range.widened(-2, -1), () -> plan.draft.dropWords(range));
      }
      default -> throw Spot.missing(slot);
    };
  }

  private Spot of(Component component) {
    return switch (slot.property()) {
      case STEP -> line(component, Line.STEP);
      case USAGE -> line(component, Line.USAGE);
      case WEAR -> line(component, Line.WEAR);
      case STARTS_AT -> line(component, Line.STARTS_AT);
      case FAILS_AT -> line(component, Line.FAILS_AT);
      case LEVELS -> line(component, Line.LEVELS);
      case LIFETIME -> line(component, Line.LIFETIME);
      case LAW, LAW_ARGUMENT -> Laws.find(plan, component, slot);
      case RUNNING_COST -> line(component, Line.RUNNING_COST);
      case DOWNTIME_COST -> line(component, Line.DOWNTIME_COST);
      case MONITORING_COST -> line(component, Line.MONITORING_COST);
      case FAILURE_COST -> ofFailure(component, Line.FAILURE_COST);
      case FAILURE_RUNNING_COST -> ofFailure(component, Line.FAILURE_RUNNING_COST);
      case NOTICED -> ofFailure(component, Line.NOTICED);
      case NOTICED_LATER -> ofFailure(component, Line.NOTICED_LATER);
      case COUNTED_FROM_STEP_START -> ofFailure(component, Line.COUNTED);
      default -> throw Spot.missing(slot);
    };
  }

  private Spot ofFailure(Component component, Line kind) {
    Failure failure = component.getFailure();
    if (failure != null) {
      return kind == Line.COUNTED ? Spot.flag(plan.block(failure), kind) : line(failure, kind);
    }
    return Spot.absent(
        typed -> {
          String line = kind == Line.COUNTED ? kind.keywords : kind.with(typed);
          plan.block(component).add(Line.FAILURE, Additions.braced("failure", List.of(line)));
        });
  }

  private Spot of(State state) {
    int first = plan.words.of(state).first();
    return switch (slot.property()) {
      case RUNNING_COST -> line(state, Line.STATE_RUNNING_COST);
      case FAILED ->
          state.isFailed()
              ? Spot.ticked(() -> plan.draft.dropWords(Stretch.of(first)))
              : Spot.unticked(() -> plan.draft.before(first, "failed "));
      default -> throw Spot.missing(slot);
    };
  }

  private Spot of(Transition line) {
    Address address = slot.owner();
    var graph = new Graph(plan);
    return switch (slot.property()) {
      case VALUE -> Spot.required(plan, plan.words.only(line, Literals.TRANSITION__VALUE));
      case KIND -> Spot.required(plan, plan.words.only(line, Literals.TRANSITION__KIND));
      case SOURCE -> new Spot(address.name(), to -> graph.reconnect(address, to, address.target()));
      case TARGET -> new Spot(address.target(), to -> graph.reconnect(address, address.name(), to));
      default -> throw Spot.missing(slot);
    };
  }

  private Spot line(EObject holder, Line kind) {
    return Spot.line(plan, plan.block(holder), kind);
  }
}

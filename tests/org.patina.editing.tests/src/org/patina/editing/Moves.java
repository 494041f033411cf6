package org.patina.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.patina.model.Action;
import org.patina.model.Component;
import org.patina.model.Model;
import org.patina.model.Named;
import org.patina.model.Parameter;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.RecordedValue;
import org.patina.model.Reference;
import org.patina.model.Remedy;
import org.patina.model.Repair;
import org.patina.model.State;
import org.patina.model.Study;
import org.patina.model.Symbol;
import org.patina.model.Transition;

/** Picks gestures at random, each with what it should do to a shadow. */
final class Moves {
  /**
   * A gesture and its meaning.
   *
   * @param effect is given the part that the gesture reports as added, for its name and starting
   *     values; the gesture should be refused if it is not {@code allowed}
   */
  record Move(Gesture gesture, boolean allowed, Consumer<EObject> effect) {}

  private static final List<String> NAMES =
      List.of(
          "A", "Zoë", "x_1", "inspect", "on", "failure", "at", "value", "most", "over", "rate",
          "1st");
  private static final Map<EReference, Property> VALUES = values();

  private final Random random;
  private final Model model;
  private final Addresses addresses;
  private final Shadow shadow;

  Moves(Random random, Model model, Shadow shadow) {
    this.random = random;
    this.model = model;
    this.shadow = shadow;
    addresses = new Addresses(model);
  }

  private static Map<EReference, Property> values() {
    Map<EReference, Property> values = new LinkedHashMap<>();
    values.put(Literals.COMPONENT__STEP, Property.STEP);
    values.put(Literals.COMPONENT__RUNNING_COST, Property.RUNNING_COST);
    values.put(Literals.COMPONENT__DOWNTIME_COST, Property.DOWNTIME_COST);
    values.put(Literals.COMPONENT__MONITORING_COST, Property.MONITORING_COST);
    values.put(Literals.STATE__RUNNING_COST, Property.RUNNING_COST);
    values.put(Literals.ACTION__COST, Property.COST);
    values.put(Literals.ACTION__DURATION, Property.DURATION);
    values.put(Literals.REMEDY__DELAY, Property.DELAY);
    values.put(Literals.REPAIR__MAX_TIMES, Property.AT_MOST);
    values.put(Literals.TRANSITION__VALUE, Property.VALUE);
    values.put(Literals.PARAMETER__VALUE, Property.VALUE);
    return values;
  }

  Move next() {
    Optional<Move> move = Optional.empty();
    while (move.isEmpty()) {
      move =
          switch (random.nextInt(16)) {
            case 0 -> Optional.of(addAtTop());
            case 1 -> any(Component.class).map(this::addState);
            case 2 -> any(State.class).map(this::connect);
            case 3 -> any(Transition.class).map(this::reconnect);
            case 4 -> any(Component.class).map(this::addAction);
            case 5, 6, 7 -> any(Named.class).filter(this::isPart).map(this::rename);
            case 8, 9 -> Optional.of(delete()).filter(any -> !model.eContents().isEmpty());
            case 10 -> any(Action.class).flatMap(this::costInState);
            case 11 -> any(Remedy.class).flatMap(this::allow);
            case 12 -> any(Component.class).map(this::failureCost);
            default -> fill(pick(List.copyOf(VALUES.keySet())));
          };
    }
    return move.get();
  }

  private Move addAtTop() {
    Optional<Component> component = any(Component.class);
    if (component.isPresent() && random.nextBoolean()) {
      Study study = Shadow.MAKE.createStudy();
      study.setAsset(shadow.of(component.get()));
      study.setObjective(Shadow.MAKE.createAverageCost());
      return adding(
          new Gesture.AddStudy(component.get().getName()),
          true,
          study,
          shadow.model.getStudies()::add);
    }
    if (random.nextBoolean()) {
      Parameter parameter = Shadow.MAKE.createParameter();
      parameter.setValue(Shadow.number(1));
      return adding(new Gesture.AddParameter(), true, parameter, shadow.model.getParameters()::add);
    }
    return new Move(
        new Gesture.AddComponent(pick(List.of(Gesture.Wearing.values()))),
        true,
        added -> {
          if (model.getTimeUnit() == null && model.getComponents().isEmpty()) {
            shadow.model.setTimeUnit("day");
          }
          shadow.model.getComponents().add((Component) EcoreUtil.copy(added));
        });
  }

  private Move addState(Component component) {
    State state = Shadow.MAKE.createState();
    state.setFailed(random.nextInt(3) == 0);
    List<State> states = shadow.of(component).getStates();
    int working = (int) states.stream().filter(it -> !it.isFailed()).count();
    return adding(
        new Gesture.AddState(component.getName(), state.isFailed()),
        component.getWear() == null && component.getLifetime() == null,
        state,
        it -> states.add(it.isFailed() ? states.size() : working, it));
  }

  private Move addAction(Component component) {
    boolean inspect = random.nextBoolean();
    Action action = inspect ? Shadow.MAKE.createInspection() : Shadow.MAKE.createReplacement();
    action.setCost(Shadow.number(inspect ? 50 : 1000));
    Gesture gesture =
        new Gesture.AddAction(
            component.getName(), inspect ? Gesture.Work.INSPECT : Gesture.Work.REPLACE);
    List<Action> actions = shadow.of(component).getActions();
    if (component.getStates().isEmpty() || random.nextBoolean()) {
      return adding(gesture, true, action, actions::add);
    }
    State from = pick(component.getStates());
    State to = pick(component.getStates());
    Repair repair = Shadow.MAKE.createRepair();
    repair.setCost(Shadow.number(300));
    repair.getAllowedFrom().add(shadow.of(from));
    repair.getOutcomes().add(Shadow.MAKE.createRepairOutcome());
    repair.getOutcomes().get(0).setState(shadow.of(to));
    return adding(
        new Gesture.AddRepair(component.getName(), from.getName(), to.getName()),
        !to.isFailed() && !from.equals(to),
        repair,
        actions::add);
  }

  private <T extends Named> Move adding(Gesture gesture, boolean allowed, T part, Consumer<T> add) {
    return new Move(
        gesture,
        allowed,
        added -> {
          String name = ((Named) added).getName();
          add.accept(part);
          assertThat(isTaken(part, name)).isFalse();
          part.setName(name);
        });
  }

  private Move connect(State from) {
    Component component = (Component) from.eContainer();
    State to = pick(component.getStates());
    return new Move(
        new Gesture.Connect(component.getName(), from.getName(), to.getName()),
        canJoin(from, to),
        added -> {
          Transition line = Shadow.MAKE.createTransition();
          line.setSource(shadow.of(from));
          line.setTarget(shadow.of(to));
          line.setKind(((Transition) added).getKind());
          line.setValue(EcoreUtil.copy(((Transition) added).getValue()));
          shadow.of(component).getTransitions().add(line);
        });
  }

  private Move reconnect(Transition line) {
    List<State> states = ((Component) line.eContainer()).getStates();
    State from = pick(states);
    State to = pick(states);
    return new Move(
        new Gesture.Reconnect(addresses.of(line), from.getName(), to.getName()),
        canJoin(from, to) || (from.equals(line.getSource()) && to.equals(line.getTarget())),
        moved -> {
          shadow.of(line).setSource(shadow.of(from));
          shadow.of(line).setTarget(shadow.of(to));
        });
  }

  private static boolean canJoin(State from, State to) {
    return !from.isFailed()
        && !from.equals(to)
        && ((Component) from.eContainer())
            .getTransitions().stream()
                .noneMatch(it -> it.getSource().equals(from) && it.getTarget().equals(to));
  }

  private Move rename(Named part) {
    String name = pick(NAMES);
    boolean allowed =
        name.equals(part.getName())
            || !(Set.of("rate", "1st").contains(name)
                || isTaken(part, name)
                || isCaptured(part, name));
    return new Move(
        filling(part, Property.NAME, "", name),
        allowed,
        renamed -> {
          shadow.all(RecordedValue.class).stream()
              .filter(it -> part instanceof Parameter && it.getName().equals(part.getName()))
              .forEach(it -> it.setName(name));
          shadow.of(part).setName(name);
        });
  }

  private static boolean isTaken(Named part, String name) {
    return ((List<?>) part.eContainer().eGet(part.eContainingFeature()))
        .stream().anyMatch(other -> name.equals(((Named) other).getName()));
  }

  /** By an input of a function or a setting of a repair, in a formula that uses the part. */
  private boolean isCaptured(Named part, String name) {
    return EcoreUtil2.getAllContentsOfType(model, Symbol.class).stream()
        .filter(local -> !(local instanceof Parameter) && local.getName().equals(name))
        .flatMap(
            local -> EcoreUtil2.getAllContentsOfType(local.eContainer(), Reference.class).stream())
        .anyMatch(use -> use.getSymbol().equals(part));
  }

  private Move delete() {
    List<EObject> all = EcoreUtil2.eAllContentsAsList(model).stream().filter(this::isPart).toList();
    List<EObject> parts = new ArrayList<>();
    for (int count = all.isEmpty() ? 0 : 1 + random.nextInt(2); count > 0; count--) {
      EObject part = pick(all);
      // Seldom a whole component, or little would be left to edit.
      parts.add(part instanceof Component ? pick(all) : part);
    }
    boolean allowed = shadow.delete(parts.stream().map(shadow::of).toList());
    return new Move(
        new Gesture.Delete(parts.stream().map(addresses::of).toList()), allowed, none -> {});
  }

  private Optional<Move> fill(EReference feature) {
    Optional<Integer> value = value();
    Property property = VALUES.get(feature);
    return any(feature.getEContainingClass().getInstanceClass().asSubclass(EObject.class))
        .map(
            part ->
                new Move(
                    filling(part, property, "", text(value)),
                    value.isPresent() || property != Property.VALUE,
                    filled -> {
                      shadow.of(part).eSet(feature, value.map(Shadow::number).orElse(null));
                      if (property == Property.DELAY && value.isEmpty()) {
                        ((Remedy) shadow.of(part)).setIdle(false);
                      }
                    }));
  }

  private Move failureCost(Component component) {
    Optional<Integer> value = value();
    return new Move(
        filling(component, Property.FAILURE_COST, "", text(value)),
        true,
        filled -> {
          if (component.getFailure() == null) {
            shadow.of(component).setFailure(Shadow.MAKE.createFailure());
          }
          shadow.of(component).getFailure().setCost(value.map(Shadow::number).orElse(null));
        });
  }

  private Optional<Move> costInState(Action action) {
    Optional<Integer> value = value();
    return stateOf(action)
        .map(
            state ->
                new Move(
                    filling(action, Property.COST, state.getName(), text(value)),
                    true,
                    filled ->
                        shadow.setCost(
                            shadow.of(action), shadow.of(state), value.map(Shadow::number))));
  }

  private Optional<Move> allow(Remedy remedy) {
    return stateOf(remedy)
        .map(
            state ->
                new Move(
                    filling(
                        remedy,
                        Property.FROM,
                        state.getName(),
                        remedy.getAllowedFrom().contains(state) ? "" : Gestures.TICKED),
                    true,
                    filled -> {
                      if (!shadow.of(remedy).getAllowedFrom().remove(shadow.of(state))) {
                        shadow.of(remedy).getAllowedFrom().add(shadow.of(state));
                      }
                    }));
  }

  private Gesture filling(EObject part, Property property, String detail, String text) {
    return new Gesture.Fill(new Slot(addresses.of(part), property, detail), text);
  }

  private Optional<Integer> value() {
    return Optional.of(random.nextInt(1000)).filter(value -> value % 3 > 0);
  }

  private static String text(Optional<Integer> value) {
    return value.map(String::valueOf).orElse("");
  }

  private boolean isPart(EObject part) {
    return addresses.find(addresses.of(part)).orElseThrow().equals(part);
  }

  private Optional<State> stateOf(Action action) {
    return Optional.of(((Component) action.eContainer()).getStates())
        .filter(states -> !states.isEmpty())
        .map(this::pick);
  }

  private <T extends EObject> Optional<T> any(Class<T> type) {
    return Optional.of(EcoreUtil2.getAllContentsOfType(model, type))
        .filter(all -> !all.isEmpty())
        .map(this::pick);
  }

  private <T> T pick(List<T> all) {
    return all.get(random.nextInt(all.size()));
  }
}

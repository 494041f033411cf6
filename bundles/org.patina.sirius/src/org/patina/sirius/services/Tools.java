package org.patina.sirius.services;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.patina.diagram.Tile;
import org.patina.editing.Address;
import org.patina.editing.Gesture;
import org.patina.editing.Gestures;
import org.patina.editing.Property;
import org.patina.editing.Slot;
import org.patina.engine.Refusal;
import org.patina.model.Assembly;
import org.patina.model.Component;
import org.patina.sirius.resource.LiveText;
import org.patina.sirius.resource.Piece;
import org.patina.sirius.resource.Snapshot;

/** What the tools do: each is a gesture of the built-in editor, and so a small edit of the text. */
public final class Tools {
  /** The way is {@code STATES}, {@code WEAR} or {@code LIFETIME}. */
  public EObject addComponent(EObject model, String way) {
    return Edit.on(model, it -> it.apply(new Gesture.AddComponent(Gesture.Wearing.valueOf(way))));
  }

  public EObject addState(EObject component, Boolean failed) {
    return Edit.on(
        component, it -> it.apply(new Gesture.AddState(it.component(component), failed)));
  }

  /** The work is {@code INSPECT}, {@code REPAIR} or {@code REPLACE}. */
  public EObject addAction(EObject component, String work) {
    return Edit.on(
        component,
        it -> it.apply(new Gesture.AddAction(it.component(component), Gesture.Work.valueOf(work))));
  }

  public EObject addSystem(EObject model) {
    return Edit.on(model, it -> it.apply(new Gesture.AddSystem()));
  }

  /** Adds a part of the same component as the last, or else of the first that has states. */
  public EObject addPart(EObject system) {
    return Edit.on(
        system, it -> it.apply(new Gesture.AddPart(it.asset(system), likelyComponent(system))));
  }

  private static String likelyComponent(EObject system) {
    List<Component> likely = new ArrayList<>();
    if (system instanceof Assembly assembly) {
      assembly.getParts().forEach(it -> likely.add(0, it.getComponent()));
    }
    likely.addAll(LiveText.of(system).orElseThrow().model().getComponents());
    return likely.stream()
        .filter(it -> it != null && !it.getStates().isEmpty())
        .map(Component::getName)
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    "A part needs a component with states. Add one in the model overview."));
  }

  public EObject addPartOf(EObject system, EObject component) {
    return Edit.on(
        system, it -> it.apply(new Gesture.AddPart(it.asset(system), it.component(component))));
  }

  public EObject addStudy(EObject asset) {
    return Edit.on(asset, it -> it.apply(new Gesture.AddStudy(it.asset(asset))));
  }

  public EObject addParameter(EObject anywhere) {
    return Edit.on(anywhere, it -> it.apply(new Gesture.AddParameter()));
  }

  /** Adds a transition. Either end may be a piece of its state. */
  public EObject connect(EObject source, EObject target) {
    return Edit.on(
        source,
        it ->
            it.apply(
                new Gesture.Connect(
                    it.component(source), it.address(source).name(), it.address(target).name())));
  }

  /** Adds a repair that leads from one state to another. */
  public EObject addRepair(EObject source, EObject target) {
    return Edit.on(
        source,
        it ->
            it.apply(
                new Gesture.AddRepair(
                    it.component(source), it.address(source).name(), it.address(target).name())));
  }

  /** Moves the start of a transition, or else its end. */
  public EObject reconnect(EObject transition, EObject state, Boolean start) {
    return Edit.on(
        transition,
        it -> {
          Address line = it.address(transition);
          String name = it.address(state).name();
          it.apply(
              new Gesture.Reconnect(
                  line, start ? name : line.name(), start ? line.target() : name));
        });
  }

  /** Has a new component start in a state. */
  public EObject startIn(EObject state) {
    return Edit.on(state, it -> it.apply(new Gesture.MakeFirst(it.address(state))));
  }

  public EObject setFailed(EObject state, Boolean failed) {
    return Edit.on(
        state,
        it ->
            it.apply(
                new Gesture.Fill(
                    new Slot(it.address(state), Property.FAILED), failed ? Gestures.TICKED : "")));
  }

  /** Whether a figure stands for a whole part, rather than for one of its values. */
  public boolean isErasable(EObject object) {
    return LiveText.of(object).flatMap(it -> whole(it.snapshot(), object)).isPresent();
  }

  /**
   * Deletes a part with what refers to it. Sirius asks for one selected part at a time, so a part
   * that could not go alone is tried again with each later one.
   */
  public EObject erase(EObject object) {
    List<EObject> parts = new ArrayList<>(List.of(object));
    LiveText.of(object).ifPresent(it -> parts.addAll(it.takeUndeleted()));
    return Edit.on(
        object,
        parts,
        it ->
            it.apply(
                new Gesture.Delete(
                    parts.stream().flatMap(part -> whole(it.snapshot(), part).stream()).toList())));
  }

  private static Optional<Address> whole(Snapshot snapshot, EObject object) {
    if (!(object instanceof Piece piece)) {
      return snapshot.address(object).filter(it -> !it.equals(Address.MODEL));
    }
    Optional<Address> holder = snapshot.address(piece.holder());
    if (piece.key().startsWith(Tile.ARROW)) {
      return holder;
    }
    return snapshot
        .tile(piece)
        .filter(tile -> tile.key().startsWith(Tile.LINE))
        .flatMap(tile -> tile.about().stream().findFirst())
        .filter(it -> !it.equals(Address.MODEL) && !holder.equals(Optional.of(it)));
  }
}

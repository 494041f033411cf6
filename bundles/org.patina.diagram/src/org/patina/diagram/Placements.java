package org.patina.diagram;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.patina.diagram.scene.Point;
import org.patina.model.Assembly;
import org.patina.model.Component;
import org.patina.model.Model;
import org.patina.model.Part;
import org.patina.model.State;

/**
 * The places that a user has given to the states and parts of a model that is being edited. A state
 * keeps its place when it is renamed, and gets it back when its deletion is undone. Any thread may
 * use it.
 */
public final class Placements {
  private LayoutFile all = LayoutFile.EMPTY;
  private LayoutFile stored = LayoutFile.EMPTY;

  /** By component or system, in the order of the text; absent until the text has been read. */
  private Optional<Map<String, List<String>>> states = Optional.empty();

  /** Starts afresh from a file. */
  public synchronized void reset(LayoutFile file) {
    all = file;
    stored = file;
    states = Optional.empty();
  }

  /** Says what the file holds now. */
  public synchronized void compareWith(LayoutFile file) {
    stored = inUse(file);
  }

  /** With the places of states that are gone. */
  public synchronized LayoutFile all() {
    return all;
  }

  public synchronized void set(LayoutFile places) {
    all = places;
  }

  /** What a file should hold. */
  public synchronized LayoutFile inUse() {
    return inUse(all);
  }

  public synchronized boolean isChanged() {
    return !inUse().equals(stored);
  }

  /** Takes note of the model as it is now. */
  public synchronized void follow(Model model) {
    Map<String, List<String>> now = new LinkedHashMap<>();
    for (Component component : model.getComponents()) {
      now.putIfAbsent(
          component.getName(), component.getStates().stream().map(State::getName).toList());
    }
    for (Assembly system : model.getAssemblies()) {
      now.putIfAbsent(system.getName(), system.getParts().stream().map(Part::getName).toList());
    }
    if (states.isEmpty()) {
      states = Optional.of(now);
      stored = inUse(stored);
      return;
    }
    Map<String, List<String>> before = states.get();
    Map<String, String> formerly = renamed(List.copyOf(now.keySet()), List.copyOf(before.keySet()));
    now.forEach(
        (component, names) -> {
          String old = formerly.getOrDefault(component, component);
          Positions known = all.of(component).with(all.of(old).byState());
          all = all.with(component, carried(known, before.getOrDefault(old, List.of()), names));
        });
    states = Optional.of(now);
  }

  /** The same places, with those of renamed states under their new names too. */
  public static Positions carried(Positions places, List<String> before, List<String> after) {
    Map<String, Point> added = new HashMap<>();
    renamed(before, after)
        .forEach(
            (old, name) ->
                Optional.ofNullable(places.byState().get(old))
                    .ifPresent(place -> added.put(name, place)));
    return places.with(added);
  }

  /** A name that has gone, where a new one stands in the list, has been typed over. */
  private static Map<String, String> renamed(List<String> before, List<String> after) {
    Set<String> old = new HashSet<>(before);
    Set<String> kept = new HashSet<>(after);
    Map<String, String> names = new HashMap<>();
    for (int at = 0; before.size() == after.size() && at < before.size(); at++) {
      if (!kept.contains(before.get(at)) && !old.contains(after.get(at))) {
        names.put(before.get(at), after.get(at));
      }
    }
    return names;
  }

  private LayoutFile inUse(LayoutFile places) {
    if (states.isEmpty()) {
      return places;
    }
    Map<String, Positions> used = new HashMap<>();
    states
        .get()
        .forEach(
            (component, names) -> {
              Map<String, Point> own = new HashMap<>(places.of(component).byState());
              own.keySet().retainAll(new HashSet<>(names));
              if (!own.isEmpty()) {
                used.put(component, new Positions(own));
              }
            });
    return new LayoutFile(used);
  }
}

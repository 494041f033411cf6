package org.patina.workbench.canvas;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.patina.diagram.Diagram;
import org.patina.diagram.Look;
import org.patina.diagram.Overlay;
import org.patina.diagram.Placements;
import org.patina.diagram.Positions;
import org.patina.editing.Address;
import org.patina.model.Assembly;
import org.patina.model.Component;
import org.patina.model.Model;
import org.patina.model.Study;
import org.patina.workbench.Reading;

/** Turns each reading into a picture, on the model's thread. */
final class Draughtsman {
  /** Up to this many states, arranging is quick enough to follow every keystroke. */
  private static final int FEW_STATES = 30;

  /**
   * What the user wants to see.
   *
   * @param focus a part whose component is to be shown, if it has one
   * @param steady whether states must stay where they are, because the user is drawing
   */
  record Wish(Optional<Address> focus, Look look, Optional<Overlay> overlay, boolean steady) {}

  private final Placements placements;
  private Optional<Picture> last = Optional.empty();
  private List<Object> lastGraph = List.of();
  private boolean lastPlaced;

  Draughtsman(Placements placements) {
    this.placements = placements;
  }

  /** Empty if the text has a syntax error. */
  Optional<Picture> draw(Reading reading, Wish wish) {
    if (reading.document().model().isEmpty()) {
      return Optional.empty();
    }
    Model model = reading.document().model().get();
    placements.follow(model);
    List<String> names = Diagram.assets(model);
    String name = choose(names, wish.focus.flatMap(part -> componentOf(part, reading)));
    Optional<Component> component =
        model.getComponents().stream().filter(it -> it.getName().equals(name)).findFirst();
    Diagram diagram =
        Diagram.of(
            reading.document(),
            name,
            reading.problems(),
            wish.overlay.filter(it -> it.study().asset().equals(name)),
            wish.look);
    List<Object> graph =
        List.of(diagram.states(), component.map(it -> it.getTransitions().size()).orElse(0));
    Positions placed = placements.all().of(name);
    boolean isPlaced = diagram.states().stream().anyMatch(placed.byState()::containsKey);
    Optional<Picture> before = last.filter(it -> it.component().equals(name) && !lastPlaced);
    Positions positions;
    if (isPlaced) {
      positions = diagram.completed(placed);
    } else if (before.isPresent()
        && component.isPresent()
        && (wish.steady || (diagram.states().size() > FEW_STATES && graph.equals(lastGraph)))) {
      positions =
          diagram.completed(
              Placements.carried(
                  before.get().positions(), before.get().diagram().states(), diagram.states()));
    } else {
      positions = diagram.arranged();
    }
    Optional<Assembly> system =
        model.getAssemblies().stream()
            .filter(it -> component.isEmpty() && it.getName().equals(name))
            .findFirst();
    Picture.Sort sort =
        system.isPresent()
            ? Picture.Sort.SYSTEM
            : component.filter(it -> it.getWear() != null || it.getLifetime() != null).isPresent()
                ? Picture.Sort.CURVE
                : Picture.Sort.GRAPH;
    last =
        Optional.of(
            new Picture(
                name,
                names,
                sort,
                system.map(Draughtsman::kinds).orElse(Map.of()),
                offered(model),
                diagram,
                positions,
                diagram.scene(positions)));
    lastGraph = graph;
    lastPlaced = isPlaced;
    return last;
  }

  private static Map<String, String> kinds(Assembly system) {
    Map<String, String> kinds = new HashMap<>();
    system.getParts().stream()
        .filter(part -> !part.getComponent().eIsProxy())
        .forEach(part -> kinds.putIfAbsent(part.getName(), part.getComponent().getName()));
    return kinds;
  }

  /** Only a component of states can be a part. */
  private static List<String> offered(Model model) {
    return model.getComponents().stream()
        .filter(it -> it.getWear() == null && it.getLifetime() == null)
        .map(Component::getName)
        .distinct()
        .toList();
  }

  /** The wanted component, or else the one shown last, even under a new name. */
  private String choose(List<String> names, Optional<String> wanted) {
    return wanted
        .filter(names::contains)
        .or(() -> last.map(Picture::component).filter(names::contains))
        .orElseGet(
            () -> {
              int place = last.map(it -> it.components().indexOf(it.component())).orElse(0);
              return names.isEmpty()
                  ? ""
                  : names.get(Math.max(0, Math.min(place, names.size() - 1)));
            });
  }

  private static Optional<String> componentOf(Address part, Reading reading) {
    return switch (part.kind()) {
      case MODEL, PARAMETER -> Optional.empty();
      case COMPONENT, SYSTEM -> Optional.of(part.name());
      case STATE, TRANSITION, ACTION, PART -> Optional.of(part.owner());
      case POLICY -> componentOf(Address.study(part.owner()), reading);
      case STUDY ->
          reading
              .addresses()
              .flatMap(all -> all.find(part))
              .map(study -> ((Study) study).getAsset().getName());
    };
  }
}

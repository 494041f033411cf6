package org.patina.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.patina.diagram.scene.Colour;
import org.patina.editing.Address;
import org.patina.editing.Property;
import org.patina.editing.Slot;
import org.patina.lang.value.Mistake;
import org.patina.lang.value.Values;
import org.patina.model.Assembly;
import org.patina.model.Asset;
import org.patina.model.Component;
import org.patina.model.Inspection;
import org.patina.model.Model;
import org.patina.model.Repair;
import org.patina.model.State;
import org.patina.model.Study;
import org.patina.study.PatinaModel;

/**
 * What the built-in diagram says of a model, as a tile for each part. One thread at a time may use
 * it.
 */
public final class Tiles {
  private static final Palette PALETTE = Palette.LIGHT;
  private static final int MOST_ACTIONS = 6;
  private static final Look LOOK = new Look(false, true);

  private final PatinaModel checked;
  private final Source source;
  private final Cards cards;
  private final List<String> alerts;
  private final Predicate<Address> picked;
  private final Map<Address, Tile> tiles = new HashMap<>();
  private final Map<String, Graph> graphs = new HashMap<>();

  /**
   * Reads a model, which may have errors, but not of syntax.
   *
   * @param alerts what every heading must say
   * @param picked the stored policies to show in place of the best
   */
  public Tiles(Model model, PatinaModel checked, List<String> alerts, Predicate<Address> picked) {
    this.checked = checked;
    this.alerts = alerts;
    this.picked = picked;
    source = new Source(model, Values.of(model, Map.of()), checked.problems());
    cards = new Cards(source, PALETTE);
    List<Tile> parts = new ArrayList<>();
    parts.add(heading(Optional.empty(), List.of()));
    cards.parameters().ifPresent(it -> parts.add(CardTiles.of(Tile.PARAMETERS, it)));
    tiles.put(Address.MODEL, parts.get(0).holding(parts));
    model.getStudies().forEach(it -> put(it, study(it)));
    model.getComponents().forEach(this::read);
    model.getAssemblies().forEach(this::readSystem);
  }

  /** Empty for a part that is not drawn. */
  public Optional<Tile> of(Address part) {
    return Optional.ofNullable(tiles.get(part));
  }

  /** The columns of a component's table, or the cells of a state. */
  public List<Tile> table(EObject part) {
    var table = new TableTiles(source);
    return part instanceof State state
        ? table.cells(state, of(source.address(state)).flatMap(it -> it.part(Tile.DECISION)))
        : part instanceof Component component ? table.columns(component) : List.of();
  }

  /** Where a component's states and arrows would go. */
  public Geometry geometry(String component) {
    return new Geometry(graphs.getOrDefault(component, Graph.EMPTY));
  }

  private void put(EObject part, Tile tile) {
    tiles.put(source.address(part), tile);
  }

  private Tile study(Study study) {
    List<Tile> best =
        PolicyTiles.of(checked.stored(study.getName()), any -> false).stream()
            .map(PolicyTiles::gist)
            .toList();
    // That a policy is stale is said where it is listed.
    Card card = cards.study(study);
    List<Card.Row> rows = card.rows().stream().filter(it -> !isStale(it)).toList();
    return CardTiles.of("", new Card(card.name(), card.kind(), card.accent(), rows, card.fault()))
        .holding(best);
  }

  private static boolean isStale(Card.Row row) {
    return row.fault().stream()
        .flatMap(it -> it.problems().stream())
        .anyMatch(it -> it.code().equals(Mistake.STALE_POLICY.code()));
  }

  /** How it wears out, and what can be done. */
  private static List<Tile> gist(Component component) {
    String wearing =
        component.getWear() != null
            ? "wear " + Source.text(component.getWear())
            : component.getLifetime() != null
                ? "lifetime " + Source.text(component.getLifetime())
                : count(component.getStates(), "state")
                    + ", "
                    + count(component.getTransitions(), "transition");
    Stream<String> actions =
        component.getActions().stream()
            .limit(MOST_ACTIONS)
            .map(
                it ->
                    (it instanceof Inspection
                            ? "inspect "
                            : it instanceof Repair ? "repair " : "replace ")
                        + it.getName());
    int more = component.getActions().size() - MOST_ACTIONS;
    return Stream.of(
            Stream.of(Type.PLAIN.shortened(wearing, 220)),
            actions,
            Stream.of("and " + more + " more").filter(any -> more > 0))
        .flatMap(lines -> lines)
        .map(
            it ->
                CardTiles.line(
                        Caption.loose(it, "Double-click to open the diagram."), PALETTE.ink())
                    .keyed(Tile.GIST))
        .toList();
  }

  private static String count(List<?> things, String noun) {
    return things.size() + " " + noun + (things.size() == 1 ? "" : "s");
  }

  private Optional<PolicyTiles> policies(Asset asset) {
    return PolicyTiles.of(
        source.model().getStudies().stream()
            .filter(study -> asset.equals(study.getAsset()))
            .map(Study::getName)
            .distinct()
            .flatMap(study -> checked.stored(study).stream())
            .toList(),
        picked);
  }

  private void readSystem(Assembly system) {
    Optional<PolicyTiles> policies = policies(system);
    var reader = new SystemReader(source, system, policies.flatMap(PolicyTiles::duties));
    int count = system.getParts().size();
    boolean drawable = count <= Diagram.MOST_PARTS;
    List<Tile> parts = new ArrayList<>();
    parts.add(
        heading(
            Optional.of(system),
            drawable ? List.of() : List.of(Notice.tooManyParts(count).advice())));
    if (drawable) {
      reader
          .faces()
          .forEach(it -> tiles.put(it.name().address().orElseThrow(), SystemTiles.part(it)));
      cards.strays(reader.strays()).ifPresent(it -> parts.add(CardTiles.of(Tile.STRAYS, it)));
    }
    parts.add(policies.map(it -> it.card(false)).orElseGet(PolicyTiles::unsolved));
    policies.ifPresent(it -> parts.add(it.ranking(source)));
    put(system, SystemTiles.system(source, system, reader).holding(parts));
  }

  private void read(Component component) {
    Optional<PolicyTiles> policies = policies(component);
    component.getActions().forEach(it -> put(it, CardTiles.of("", cards.action(it))));
    int states = component.getStates().size();
    int transitions = component.getTransitions().size();
    boolean drawable = states <= Diagram.MOST_STATES && transitions <= Diagram.MOST_TRANSITIONS;
    List<Tile> parts = new ArrayList<>();
    parts.add(
        heading(
            Optional.of(component),
            drawable ? List.of() : List.of(Notice.tooLarge(states, transitions).advice())));
    if (drawable) {
      var reader = new GraphReader(source, component, policies.flatMap(PolicyTiles::verdicts));
      read(component.getName(), reader);
      cards.strays(reader.strays()).ifPresent(it -> parts.add(CardTiles.of(Tile.STRAYS, it)));
    }
    parts.add(policies.map(it -> it.card(drawable && states > 0)).orElseGet(PolicyTiles::unsolved));
    policies.ifPresent(it -> parts.add(it.ranking(source)));
    parts.addAll(gist(component));
    Card own = cards.own(component);
    List<Card.Row> rows = new ArrayList<>(cards.laws(component));
    rows.addAll(own.rows());
    Card whole = new Card(own.name(), own.kind(), own.accent(), rows, own.fault());
    put(component, CardTiles.of("", whole).holding(parts));
  }

  private void read(String component, GraphReader reader) {
    Graph graph = reader.graph(LOOK);
    graphs.putIfAbsent(component, graph);
    reader.faces().forEach(it -> tiles.put(it.name().address().orElseThrow(), state(it)));
    var plain = new Tile.Paint(PALETTE.paper(), PALETTE.ink(), PALETTE.arrow());
    for (Graph.Link link : graph.links()) {
      Caption label = link.label();
      tiles.put(label.address().orElseThrow(), Tile.of("", label, plain).with(link.fault()));
    }
    for (Graph.Lane lane : graph.lanes()) {
      tiles.computeIfPresent(
          lane.label().address().orElseThrow(),
          (action, card) -> card.holding(arrows(component, graph, lane)));
    }
  }

  private static Tile state(NodeFace face) {
    Colour fill = face.failed() ? PALETTE.failed() : PALETTE.worn(face.wear());
    Colour ink = face.failed() ? PALETTE.paper() : PALETTE.ink();
    var paint = new Tile.Paint(fill, ink, Palette.mix(fill, PALETTE.ink(), 0.3));
    List<Tile> parts = new ArrayList<>(List.of(Tile.of(Tile.COST, face.cost(), paint)));
    face.verdict().ifPresent(it -> parts.add(PolicyTiles.decision(it)));
    return Tile.of("", face.name(), paint).with(face.fault()).holding(parts);
  }

  /** Arrows that run together need one label. One from a failed state mostly runs alone. */
  private static List<Tile> arrows(String component, Graph graph, Graph.Lane lane) {
    Colour colour = lane.replaces() ? PALETTE.replace() : PALETTE.repair();
    var paint =
        new Tile.Paint(PALETTE.paper(), colour, PALETTE.tint(colour, lane.replaces() ? 0.7 : 1));
    String target = graph.nodes().get(lane.target()).name();
    List<Tile> arrows = new ArrayList<>();
    for (int source : lane.sources()) {
      Graph.Node node = graph.nodes().get(source);
      Caption label = arrows.isEmpty() || node.failed() ? lane.label() : lane.label().saying("");
      arrows.add(
          Tile.of(Geometry.key(node.name(), target), label, paint)
              .between(Address.state(component, node.name()), Address.state(component, target)));
    }
    return arrows;
  }

  private Tile heading(Optional<Asset> asset, List<String> notices) {
    Heading heading = Heading.of(source, asset);
    List<Tile> lines = new ArrayList<>();
    heading.title().ifPresent(it -> lines.add(CardTiles.line(it, PALETTE.brand())));
    if (!heading.units().isEmpty()) {
      lines.add(CardTiles.remark(heading.units(), PALETTE.muted()));
    }
    Stream.concat(alerts.stream(), notices.stream())
        .forEach(it -> lines.add(CardTiles.remark(Source.printable(it), PALETTE.error())));
    Caption name = heading.name();
    if (asset.isEmpty() && name.slot().isEmpty()) {
      name = Caption.of("Untitled model", new Slot(Address.MODEL, Property.TITLE), "");
    }
    var paint = new Tile.Paint(PALETTE.paper(), PALETTE.ink(), PALETTE.hairline());
    return Tile.of(Tile.HEADING, name, paint).with(heading.fault()).holding(lines);
  }
}

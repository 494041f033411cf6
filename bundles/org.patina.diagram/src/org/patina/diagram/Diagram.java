package org.patina.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.patina.diagram.scene.Figure;
import org.patina.diagram.scene.Scene;
import org.patina.engine.Refusal;
import org.patina.lang.Document;
import org.patina.lang.problem.Problem;
import org.patina.lang.value.ValueException;
import org.patina.lang.value.Values;
import org.patina.model.Assembly;
import org.patina.model.Component;
import org.patina.model.Model;
import org.patina.model.Named;
import org.patina.study.Result;

/**
 * One component or system, with its studies and the parameters, ready to be laid out. It holds
 * nothing of the EMF model, and any thread may use it.
 */
public final class Diagram {
  /** A larger graph could be neither read nor dragged, and gets a notice instead. */
  static final int MOST_STATES = 500;

  static final int MOST_TRANSITIONS = 2000;

  static final int MOST_PARTS = 500;

  private static final Nodes NONE = new Nodes.OfStates(Graph.EMPTY);

  private final Page page;
  private final Nodes nodes;

  /** What is shown where there is no graph. */
  private final List<Figure> still;

  private final Optional<Notice> excess;

  private Diagram(Page page, Nodes nodes, List<Figure> still, Optional<Notice> excess) {
    this.excess = excess;
    this.page = page;
    this.nodes = nodes;
    this.still = still;
  }

  /**
   * Reads what is to be shown. The model may have errors, but not of syntax.
   *
   * @param component its name, or a system's; empty if the model has none yet
   * @param problems each is shown on the part that has it
   */
  public static Diagram of(
      Document document,
      String component,
      List<Problem> problems,
      Optional<Overlay> overlay,
      Look look) {
    return of(document, component, problems, overlay, look, Map.of());
  }

  /**
   * The same with other values for some parameters.
   *
   * @param set they win over the file's, but not over those of the overlay's study
   */
  public static Diagram of(
      Document document,
      String component,
      List<Problem> problems,
      Optional<Overlay> overlay,
      Look look,
      Map<String, Double> set) {
    Model model = document.model().orElseThrow();
    Optional<Overlay> own = overlay.filter(it -> it.study().asset().equals(component));
    Values values =
        own.flatMap(it -> valuesOf(it, model, set)).orElseGet(() -> Values.of(model, set));
    var source = new Source(model, values, problems);
    Palette palette = Palette.of(look);
    Optional<Component> shown =
        model.getComponents().stream().filter(it -> it.getName().equals(component)).findFirst();
    Optional<Assembly> system =
        model.getAssemblies().stream().filter(it -> it.getName().equals(component)).findFirst();
    if (shown.isEmpty() && system.isPresent()) {
      return ofSystem(source, system.get(), own, palette);
    }
    if (shown.isEmpty()) {
      List<Card> cards = new Cards(source, palette).parameters().stream().toList();
      return new Diagram(
          new Page(palette, Heading.of(source, shown), Optional.empty(), cards),
          NONE,
          List.of(Notice.NO_COMPONENT.figure(palette)),
          Optional.empty());
    }
    return of(
        source,
        shown.get(),
        own.filter(it -> it.result().priced() instanceof Result.Subject),
        look);
  }

  private static Diagram ofSystem(
      Source source, Assembly system, Optional<Overlay> overlay, Palette palette) {
    Optional<Duties> duties =
        overlay.flatMap(
            it ->
                it.result().priced() instanceof Result.SystemSubject solved
                    ? Optional.of(new Duties(it, solved))
                    : Optional.empty());
    var parts = new SystemReader(source, system, duties);
    var reader = new Cards(source, palette);
    List<Card> cards = new ArrayList<>();
    reader.strays(parts.strays()).ifPresent(cards::add);
    reader.parameters().ifPresent(cards::add);
    cards.addAll(reader.studies(system));
    int count = system.getParts().size();
    Optional<Notice> excess =
        Optional.of(Notice.tooManyParts(count)).filter(any -> count > MOST_PARTS);
    // A small tag names no action, and a shared box may hide a change, so the rules are listed.
    Optional<PolicyCard> policy =
        overlay.filter(any -> duties.isPresent()).map(it -> PolicyCard.of(it, false));
    return new Diagram(
        new Page(palette, Heading.of(source, Optional.of(system)), policy, cards),
        excess.isPresent()
            ? NONE
            : new SystemDrawing(parts.faces(), parts.setupCost(), source.fault(system), palette),
        excess.map(it -> it.figure(palette)).stream().toList(),
        excess);
  }

  private static Diagram of(
      Source source, Component component, Optional<Overlay> overlay, Look look) {
    Optional<Verdicts> verdicts = overlay.map(Verdicts::new);
    Palette palette = Palette.of(look);
    var reader = new Cards(source, palette);
    List<Card> cards = new ArrayList<>();
    int states = component.getStates().size();
    int transitions = component.getTransitions().size();
    Graph graph = Graph.EMPTY;
    List<Figure> still = List.of();
    boolean policyDrawn = false;
    Optional<Notice> excess = Optional.empty();
    if (states > MOST_STATES || transitions > MOST_TRANSITIONS) {
      excess = Optional.of(Notice.tooLarge(states, transitions));
      still = List.of(excess.get().figure(palette));
    } else if (states == 0 && component.getWear() != null) {
      still = new WearChart(source, palette, verdicts).figures(component);
      int zones = verdicts.map(it -> it.zones().size()).orElse(0);
      policyDrawn = zones > 0 && zones <= ZoneKey.MOST_LABELS;
    } else if (states == 0 && component.getLifetime() != null) {
      still = new SurvivalChart(source, palette, verdicts).figures(component);
    } else {
      var graphs = new GraphReader(source, component, verdicts);
      graph = graphs.graph(look);
      reader.strays(graphs.strays()).ifPresent(cards::add);
      still = states == 0 ? List.of(Notice.NO_STATES.figure(palette)) : still;
      policyDrawn = states > 0;
    }
    cards.addAll(reader.of(component));
    reader.parameters().ifPresent(cards::add);
    cards.addAll(reader.studies(component));
    Optional<PolicyCard> policy =
        overlay.isPresent()
            ? Optional.of(PolicyCard.of(overlay.get(), policyDrawn))
            : Optional.empty();
    return new Diagram(
        new Page(palette, Heading.of(source, Optional.of(component)), policy, cards),
        new Nodes.OfStates(graph),
        still,
        excess);
  }

  /** The names of what can be drawn. Systems come first, since they show the whole. */
  public static List<String> assets(Model model) {
    return Stream.concat(model.getAssemblies().stream(), model.getComponents().stream())
        .map(Named::getName)
        .toList();
  }

  /** The values under which a result was found, unless its study has gone or is faulty. */
  private static Optional<Values> valuesOf(Overlay overlay, Model model, Map<String, Double> set) {
    try {
      return model.getStudies().stream()
          .filter(study -> study.getName().equals(overlay.study().name()))
          .flatMap(study -> Values.forStudy(study, set).stream())
          .filter(values -> values.chosen().equals(overlay.result().chosen()))
          .findFirst();
    } catch (ValueException faulty) {
      return Optional.empty();
    }
  }

  /**
   * For a caller that has no use for a notice in place of the graph.
   *
   * @throws Refusal if the graph is too large to draw
   */
  public void requireDrawable() {
    if (excess.isPresent()) {
      throw new Refusal(excess.get().advice());
    }
  }

  /** The same with no cards, for a document that tells their contents itself. */
  public Diagram withoutCards() {
    return new Diagram(
        new Page(page.palette(), page.heading(), Optional.empty(), List.of()),
        nodes,
        still,
        excess);
  }

  /** The names of the states or parts that are drawn, in the order of the text. */
  public List<String> states() {
    return nodes.names();
  }

  /** A place for every state, found afresh. */
  public Positions arranged() {
    return nodes.arranged();
  }

  /** Keeps the known places of this diagram's states, and finds free ones for the others. */
  public Positions completed(Positions known) {
    return nodes.completed(known);
  }

  /** The picture, for a place for every state. It is quick enough for each frame of a drag. */
  public Scene scene(Positions positions) {
    return page.around(still.isEmpty() ? nodes.figures(positions, page.palette()) : still);
  }
}

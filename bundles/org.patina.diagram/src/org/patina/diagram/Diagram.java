package org.patina.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.patina.diagram.scene.Figure;
import org.patina.diagram.scene.Scene;
import org.patina.lang.Document;
import org.patina.lang.problem.Problem;
import org.patina.lang.value.Values;
import org.patina.model.Component;
import org.patina.model.Model;

/**
 * One component, with its actions, its studies and the parameters, ready to be laid out. It holds
 * nothing of the EMF model, and any thread may use it.
 */
public final class Diagram {
  /** A larger graph could be neither read nor dragged, and gets a notice instead. */
  static final int MOST_STATES = 500;

  static final int MOST_TRANSITIONS = 2000;

  private final Page page;
  private final Graph graph;

  /** What is shown where there is no graph. */
  private final List<Figure> still;

  private Diagram(Page page, Graph graph, List<Figure> still) {
    this.page = page;
    this.graph = graph;
    this.still = still;
  }

  /**
   * Reads what is to be shown. The model may have errors, but not of syntax.
   *
   * @param component its name; empty if the model has none yet
   * @param problems each is shown on the part that has it
   */
  public static Diagram of(
      Document document,
      String component,
      List<Problem> problems,
      Optional<Overlay> overlay,
      Look look) {
    Model model = document.model().orElseThrow();
    Optional<Component> shown =
        model.getComponents().stream().filter(it -> it.getName().equals(component)).findFirst();
    Palette palette = Palette.of(look);
    var source = new Source(model, Values.of(model, Map.of()), problems);
    var reader = new Cards(source, palette);
    List<Card> cards = new ArrayList<>();
    Graph graph = Graph.EMPTY;
    if (shown.isPresent()) {
      var graphs = new GraphReader(source, shown.get());
      graph = graphs.graph(look);
      reader.strays(graphs.strays()).ifPresent(cards::add);
      cards.addAll(reader.of(shown.get()));
    }
    reader.parameters().ifPresent(cards::add);
    shown.ifPresent(it -> cards.addAll(reader.studies(it)));
    return new Diagram(
        new Page(palette, Heading.of(source, shown), cards),
        graph,
        (shown.isEmpty() ? Notice.NO_COMPONENT : Notice.NO_STATES).figures(palette));
  }

  /** The names of the states that are drawn, in the order of the text. */
  public List<String> states() {
    return graph.nodes().stream().map(Graph.Node::name).toList();
  }

  /** A place for every state, found afresh. */
  public Positions arranged() {
    return Arranger.arrange(graph);
  }

  /** Keeps the known places of this diagram's states, and finds free ones for the others. */
  public Positions completed(Positions known) {
    return Vacancies.complete(graph, known);
  }

  /** The picture, for a place for every state. It is quick enough for each frame of a drag. */
  public Scene scene(Positions positions) {
    return page.around(
        graph.nodes().isEmpty() ? still : GraphDrawing.of(graph, positions, page.palette()));
  }
}

package org.patina.sirius.services;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.patina.diagram.Tile;
import org.patina.model.Assembly;
import org.patina.model.Asset;
import org.patina.model.Component;
import org.patina.model.Model;
import org.patina.model.Part;
import org.patina.sirius.resource.LiveText;
import org.patina.sirius.resource.Piece;

/** Says what a diagram or a table shows. */
public final class Contents {
  /** The piece with this key, such as a state's {@code cost}, if there is one. */
  public List<EObject> piece(EObject holder, String key) {
    return pieces(holder, key).stream().filter(it -> ((Piece) it).key().equals(key)).toList();
  }

  /** The pieces whose keys start so, such as a card's lines. */
  public List<EObject> pieces(EObject holder, String start) {
    return LiveText.of(holder).stream()
        .flatMap(
            text ->
                text.snapshot().parts(holder, start).stream()
                    .<EObject>map(tile -> text.piece(holder, tile.key())))
        .toList();
  }

  public List<EObject> drawnStates(Component component) {
    return drawn(component.getStates());
  }

  public List<EObject> drawnTransitions(Component component) {
    return drawn(component.getTransitions());
  }

  public List<EObject> drawnParts(Assembly system) {
    return drawn(system.getParts());
  }

  /** Whether a figure belongs to a part whose component exists. */
  public boolean hasComponent(EObject figure) {
    return componentOf(figure) != null;
  }

  /** The component of the part that a figure belongs to. */
  public @Nullable Component componentOf(EObject figure) {
    if (figure instanceof Piece piece) {
      return componentOf(piece.holder());
    }
    Component component = figure instanceof Part part ? part.getComponent() : null;
    return LiveText.of(component).isPresent() ? component : null;
  }

  /** The cards below the graph, or below the parts. */
  public List<EObject> cards(Asset asset) {
    var model = (Model) asset.eContainer();
    return Stream.of(
            piece(asset, Tile.STRAYS),
            List.<EObject>of(asset),
            drawn(asset instanceof Component component ? component.getActions() : List.of()),
            piece(model, Tile.PARAMETERS),
            drawn(Solving.studiesOf(asset)))
        .flatMap(List::stream)
        .toList();
  }

  /** The cards of the policy layer. */
  public List<EObject> policyCards(EObject asset) {
    return Stream.of(Tile.POLICY, Tile.RANKING).flatMap(key -> piece(asset, key).stream()).toList();
  }

  /** The arrows of all repairs and replacements. */
  public List<EObject> actionArrows(Component component) {
    return component.getActions().stream().flatMap(it -> pieces(it, Tile.ARROW).stream()).toList();
  }

  /** The state where an action's arrow starts, or else where it ends. */
  public @Nullable EObject arrowEnd(EObject arrow, Boolean start) {
    return LiveText.of(arrow)
        .map(LiveText::snapshot)
        .flatMap(it -> it.tile(arrow).flatMap(tile -> it.find(tile.about().get(start ? 0 : 1))))
        .orElse(null);
  }

  /** What a piece belongs to, such as a cell's state. Anything else stands for itself. */
  public EObject holder(EObject object) {
    return object instanceof Piece piece ? piece.holder() : object;
  }

  /**
   * What may be selected once a tool has made it. A stray line or arrow could be deleted unseen.
   */
  public List<EObject> selectable(EObject anywhere) {
    List<EObject> parts = new ArrayList<>();
    LiveText.of(anywhere)
        .map(LiveText::model)
        .ifPresent(
            model -> {
              model.eAllContents().forEachRemaining(parts::add);
              piece(model, Tile.PARAMETERS).forEach(card -> parts.addAll(pieces(card, Tile.LINE)));
            });
    return drawn(parts);
  }

  /** The cells of a component's table. */
  public List<EObject> cells(Component component) {
    return component.getStates().stream().flatMap(it -> pieces(it, Tile.CELL).stream()).toList();
  }

  /** The column of a cell. */
  public List<EObject> column(EObject cell) {
    return cell instanceof Piece piece && piece.holder().eContainer() != null
        ? piece(
            piece.holder().eContainer(), Tile.COLUMN + piece.key().substring(Tile.CELL.length()))
        : List.of();
  }

  private static List<EObject> drawn(List<? extends EObject> parts) {
    return parts.stream()
        .filter(it -> Looks.tile(it).isPresent())
        .map(EObject.class::cast)
        .toList();
  }
}

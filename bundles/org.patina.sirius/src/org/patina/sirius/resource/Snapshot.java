package org.patina.sirius.resource;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.patina.diagram.Tile;
import org.patina.diagram.Tiles;
import org.patina.editing.Address;
import org.patina.editing.Addresses;
import org.patina.editing.live.Revision;
import org.patina.engine.solving.Strategies;
import org.patina.lang.Document;
import org.patina.lang.problem.Problem;
import org.patina.model.Model;
import org.patina.study.PatinaModel;

/** One text of an open model, checked and put into tiles. */
public final class Snapshot {
  private final Revision revision;
  private final PatinaModel checked;
  private final Addresses addresses;
  private final Tiles tiles;
  private final Map<EObject, List<Tile>> tables = new HashMap<>();

  Snapshot(Revision revision, Strategies strategies, List<String> alerts, Set<Address> picked) {
    this.revision = revision;
    Model model = revision.document().model().orElseThrow();
    checked = PatinaModel.of(revision.document(), strategies, Map.of());
    addresses = new Addresses(model);
    tiles = new Tiles(model, checked, alerts, picked::contains);
  }

  public Document document() {
    return revision.document();
  }

  public List<Problem> problems() {
    return checked.problems();
  }

  public Tiles tiles() {
    return tiles;
  }

  /** Empty unless the object itself is a part that can be selected. */
  public Optional<Address> address(EObject live) {
    return revision
        .written(live)
        .flatMap(
            written ->
                Optional.of(addresses.of(written))
                    .filter(it -> addresses.find(it).equals(Optional.of(written))));
  }

  public Optional<EObject> find(Address address) {
    return addresses.find(address).flatMap(revision::live);
  }

  /** Empty for what is not drawn, or no longer is. */
  public Optional<Tile> tile(EObject live) {
    return live instanceof Piece piece
        ? parts(piece.holder(), piece.key()).stream()
            .filter(it -> it.key().equals(piece.key()))
            .findFirst()
        : address(live).flatMap(tiles::of);
  }

  /** The tiles of a holder whose keys start so. */
  public List<Tile> parts(EObject holder, String start) {
    if (start.startsWith(Tile.CELL) || start.startsWith(Tile.COLUMN)) {
      return tables
          .computeIfAbsent(holder, it -> revision.written(it).map(tiles::table).orElse(List.of()))
          .stream()
          .filter(it -> it.key().startsWith(start))
          .toList();
    }
    return tile(holder).map(it -> it.parts(start)).orElse(List.of());
  }
}

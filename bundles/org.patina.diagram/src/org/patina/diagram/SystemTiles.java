package org.patina.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.patina.editing.Property;
import org.patina.editing.Slot;
import org.patina.model.Assembly;

/** The tiles of a system's own figures and of its parts. */
final class SystemTiles {
  private static final Palette PALETTE = Palette.LIGHT;
  private static final int MOST_PARTS = 6;

  private SystemTiles() {}

  static Tile system(Source source, Assembly system, SystemReader reader) {
    Caption cost = reader.setupCost();
    var card =
        new Card(
            source.name(system, "System"),
            "system",
            PALETTE.brand(),
            List.of(Card.Row.of("set-up cost", cost)),
            source.fault(system));
    var paint = new Tile.Paint(PALETTE.tint(PALETTE.brand(), 0.07), PALETTE.ink(), PALETTE.brand());
    List<Tile> parts = new ArrayList<>();
    parts.add(Tile.of(Tile.SETUP, cost.saying("Shared set-up cost\n" + cost.text()), paint));
    int more = system.getParts().size() - MOST_PARTS;
    Stream.concat(
            system.getParts().stream().limit(MOST_PARTS).map(Source::text),
            Stream.of("and " + more + " more").filter(any -> more > 0))
        .map(
            it -> Caption.loose(Type.PLAIN.shortened(it, 220), "Double-click to open the diagram."))
        .forEach(it -> parts.add(CardTiles.line(it, PALETTE.ink()).keyed(Tile.GIST)));
    return CardTiles.of("", card).holding(parts);
  }

  static Tile part(PartFace face) {
    var paint = new Tile.Paint(PALETTE.panel(), PALETTE.ink(), PALETTE.tint(PALETTE.muted(), 0.4));
    List<Tile> parts = new ArrayList<>();
    parts.add(Tile.of(Tile.COUNT, face.count(), paint));
    Caption component = face.component();
    var slot = new Slot(component.address().orElseThrow(), Property.COMPONENT);
    parts.add(
        Tile.of(
            Tile.COMPONENT,
            Caption.of(component.text(), slot, component.tip()),
            new Tile.Paint(paint.fill(), PALETTE.brand(), paint.rim())));
    for (PartFace.Stop stop : face.chain()) {
      parts.add(
          Tile.of(Tile.STOP + stop.name().text(), stop.name(), stop.paint(PALETTE))
              .holding(stop.duty().map(PolicyTiles::decision).stream().toList()));
    }
    return Tile.of("", face.name(), paint).with(face.fault()).holding(parts);
  }
}

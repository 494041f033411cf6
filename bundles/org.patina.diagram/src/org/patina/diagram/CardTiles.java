package org.patina.diagram;

import java.util.ArrayList;
import java.util.List;
import org.patina.diagram.scene.Colour;

/** Turns cards into tiles, with one value on each line. */
final class CardTiles {
  private static final Palette PALETTE = Palette.LIGHT;

  private CardTiles() {}

  static Tile of(String key, Card card) {
    String kind = card.kind().isEmpty() ? "" : card.kind() + " ";
    Caption name = card.name().saying(kind + card.name().text());
    var paint = new Tile.Paint(PALETTE.panel(), card.accent(), PALETTE.tint(card.accent(), 0.35));
    return Tile.of(key, name, paint).with(card.fault()).holding(lines(card.rows()));
  }

  static List<Tile> lines(List<Card.Row> rows) {
    List<Tile> lines = new ArrayList<>();
    for (Card.Row row : rows) {
      String key = row.key().text();
      for (Card.Row one : row.cases()) {
        String where = one.key().text().equals("else") ? " otherwise" : " in " + one.key().text();
        lines.add(line(key + where + ": ", one.value()));
      }
      if (row.cases().isEmpty()) {
        boolean named = row.key().slot().isPresent();
        String lead = key.isEmpty() ? "" : key + (named ? " = " : ": ");
        lines.add(line(lead, row.value()).with(row.fault()));
      }
    }
    return lines;
  }

  private static Tile line(String lead, Caption value) {
    return line(value.saying(lead + value.text()), value.faint() ? PALETTE.muted() : PALETTE.ink());
  }

  static Tile line(Caption text, Colour ink) {
    return Tile.of(Tile.LINE, text, new Tile.Paint(PALETTE.panel(), ink, PALETTE.hairline()));
  }

  /** A line that only informs. */
  static Tile remark(String text, Colour ink) {
    return line(Caption.loose(text, text), ink);
  }
}

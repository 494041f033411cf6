package org.patina.diagram;

import java.util.List;
import java.util.stream.Stream;
import org.patina.diagram.scene.Colour;
import org.patina.study.Instruction;

/**
 * The colours of one theme. Wear runs steadily from the paper's lightness toward the ink's, so its
 * order shows without any hue.
 *
 * @param wear from new to most worn
 */
public record Palette(
    Colour paper,
    Colour panel,
    Colour hairline,
    Colour ink,
    Colour muted,
    Colour arrow,
    List<Colour> wear,
    Colour failed,
    Colour brand,
    Colour inspect,
    Colour repair,
    Colour replace,
    Colour error,
    Colour warning) {
  public static final Palette LIGHT =
      new Palette(
          new Colour(0xFFFFFF),
          new Colour(0xF6F8F9),
          new Colour(0xD9E0E4),
          new Colour(0x18242B),
          new Colour(0x56656E),
          new Colour(0x4A5A64),
          Stream.of(0xDDF5F0, 0xEEEBBE, 0xF7CF8A, 0xEFA36B).map(Colour::new).toList(),
          new Colour(0x96321C),
          new Colour(0x0B7268),
          new Colour(0x1769CF),
          new Colour(0x8F6400),
          new Colour(0x4A2166),
          new Colour(0xC4162A),
          new Colour(0x9A6200));

  public static final Palette DARK =
      new Palette(
          new Colour(0x1B2126),
          new Colour(0x242C32),
          new Colour(0x3A464E),
          new Colour(0xF1F5F7),
          new Colour(0xA3B1BA),
          new Colour(0xAEBCC5),
          Stream.of(0x123333, 0x36422A, 0x624E24, 0xA55A20).map(Colour::new).toList(),
          new Colour(0xF2947C),
          new Colour(0x56C9BA),
          new Colour(0x4FA0FA),
          new Colour(0xE0B23C),
          new Colour(0xEBD3FA),
          new Colour(0xFF7B86),
          new Colour(0xF2C14E));

  static Palette of(Look look) {
    return look.dark() ? DARK : LIGHT;
  }

  /** The shade of a working state, from 0 for new to 1 for the most worn. */
  Colour worn(double share) {
    double place = share * (wear.size() - 1);
    int below = Math.min((int) place, wear.size() - 2);
    return mix(wear.get(below), wear.get(below + 1), place - below);
  }

  Colour of(Instruction.Kind kind) {
    return switch (kind) {
      case WAIT, MONITOR -> muted;
      case INSPECT -> inspect;
      case REPAIR -> repair;
      case REPLACE -> replace;
    };
  }

  /** A colour thinned with the paper's. */
  public Colour tint(Colour colour, double strength) {
    return mix(paper, colour, strength);
  }

  public static Colour mix(Colour from, Colour to, double share) {
    return new Colour(
        mix(from.red(), to.red(), share) << 16
            | mix(from.green(), to.green(), share) << 8
            | mix(from.blue(), to.blue(), share));
  }

  private static int mix(int from, int to, double share) {
    return (int) Math.round(from + (to - from) * share);
  }
}

package org.patina.dossier.chart;

import java.util.List;
import org.patina.diagram.Palette;
import org.patina.diagram.scene.Colour;
import org.patina.engine.evaluation.Indicator;
import org.patina.study.Instruction;

/**
 * A colour for light and for dark paper. Neighbours in a stack differ in lightness as well as hue,
 * and actions and wear have the hues that they have in a diagram.
 */
public record Ink(Colour light, Colour dark) {
  /** For the one thing that a chart is about. */
  public static final Ink MAIN = new Ink(Palette.LIGHT.brand(), Palette.DARK.brand());

  /** For what it is set against. */
  public static final Ink SECOND = new Ink(0xD9822B, 0xF0A35E);

  public static final Ink GREY = new Ink(0x7C8B94, 0x8C9AA3);
  public static final Ink TEXT = new Ink(Palette.LIGHT.ink(), Palette.DARK.ink());
  public static final Ink RUNNING = new Ink(0xA9BAC2, 0x62747E);
  public static final Ink INSPECT = new Ink(Palette.LIGHT.inspect(), Palette.DARK.inspect());
  public static final Ink REPAIR = new Ink(0xDDA52B, 0xC99A26);
  public static final Ink REPLACE = new Ink(Palette.LIGHT.replace(), Palette.DARK.replace());
  public static final Ink FAILURE = new Ink(0xC8482A, 0xE8684A);
  public static final Ink DOWNTIME = new Ink(0xF2B9AC, 0x8A4A52);

  /** A failed condition, to go with {@link #worn}. */
  public static final Ink FAILED = new Ink(Palette.LIGHT.failed(), Palette.DARK.failed());

  private static final List<Ink> SERIES =
      List.of(MAIN, SECOND, REPLACE, INSPECT, FAILED, RUNNING, new Ink(0xCC79A7, 0xC06C9C));
  private static final List<Ink> WEAR =
      List.of(
          new Ink(0xBFE8DF, 0x1D524F),
          new Ink(0xDEDA94, 0x56693A),
          new Ink(0xF2B65A, 0x94732B),
          new Ink(0xDB7A38, 0xC9702A));

  Ink(int light, int dark) {
    this(new Colour(light), new Colour(dark));
  }

  /** For things that have no colour of their own, numbered from 0. */
  public static Ink series(int number) {
    Ink ink = SERIES.get(Math.floorMod(number, SERIES.size()));
    return number / SERIES.size() % 2 == 0 ? ink : ink.pale(0.55);
  }

  /** A working condition, from 0 for new to 1 for the most worn. */
  public static Ink worn(double share) {
    return along(WEAR, share);
  }

  /** A kind of cost; any other indicator gets {@link #MAIN}. */
  public static Ink of(Indicator cost) {
    return switch (cost) {
      case RUNNING_COST -> RUNNING;
      case INSPECTION_COST -> INSPECT;
      case REPAIR_COST -> REPAIR;
      case REPLACEMENT_COST -> REPLACE;
      case FAILURE_COST -> FAILURE;
      case DOWNTIME_COST -> DOWNTIME;
      default -> MAIN;
    };
  }

  public static Ink of(Instruction.Kind action) {
    return switch (action) {
      case WAIT, MONITOR -> RUNNING;
      case INSPECT -> INSPECT;
      case REPAIR -> REPAIR;
      case REPLACE -> REPLACE;
    };
  }

  /** Thinned with the paper's colour, from 0 for paper to 1 for itself. */
  public Ink pale(double strength) {
    return new Ink(Palette.LIGHT.tint(light, strength), Palette.DARK.tint(dark, strength));
  }

  static Ink along(List<Ink> ramp, double share) {
    double place = (share > 0 ? Math.min(1, share) : 0) * (ramp.size() - 1);
    int below = Math.min((int) place, ramp.size() - 2);
    Ink from = ramp.get(below);
    Ink to = ramp.get(below + 1);
    return new Ink(
        Palette.mix(from.light, to.light, place - below),
        Palette.mix(from.dark, to.dark, place - below));
  }
}

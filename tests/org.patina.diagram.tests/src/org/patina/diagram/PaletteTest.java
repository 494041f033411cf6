package org.patina.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.patina.diagram.scene.Colour;

/** Both themes, as readers with each kind of colour vision see them. */
class PaletteTest {
  private static final List<Palette> THEMES = List.of(Palette.LIGHT, Palette.DARK);

  @Test
  void theMeasuresAgreeWithKnownCases() {
    assertThat(Sight.NORMAL.contrast(new Colour(0), new Colour(0xFFFFFF)))
        .isCloseTo(21, within(1e-9));
    var red = new Colour(0xC04030);
    var green = new Colour(0x608020);
    assertThat(Sight.NORMAL.distance(red, green)).isGreaterThan(60);
    assertThat(Sight.DEUTERANOPIA.distance(red, green)).isLessThan(10);
  }

  @ParameterizedTest
  @EnumSource
  void wearStandsOutMoreWithEachShade(Sight sight) {
    for (Palette palette : THEMES) {
      List<Colour> shades = new ArrayList<>(palette.wear());
      shades.add(palette.failed());
      assertThat(shades.stream().map(it -> sight.contrast(it, palette.paper())).toList())
          .isSorted();
      requireApart(sight, shades, 10);
    }
  }

  @ParameterizedTest
  @EnumSource
  void decisionsAreToldApart(Sight sight) {
    for (Palette it : THEMES) {
      requireApart(sight, List.of(it.inspect(), it.repair(), it.replace(), it.muted()), 15);
    }
  }

  @ParameterizedTest
  @EnumSource
  void linesAndBadgesStandOut(Sight sight) {
    for (Palette it : THEMES) {
      assertThat(
              List.of(
                  it.arrow(),
                  it.repair(),
                  it.replace(),
                  it.brand(),
                  it.failed(),
                  it.error(),
                  it.warning()))
          .allSatisfy(colour -> assertThat(sight.contrast(colour, it.paper())).isGreaterThan(3));
    }
  }

  private static void requireApart(Sight sight, List<Colour> colours, double least) {
    for (int at = 0; at < colours.size(); at++) {
      for (Colour other : colours.subList(0, at)) {
        assertThat(sight.distance(colours.get(at), other))
            .as("%06X and %06X", colours.get(at).rgb(), other.rgb())
            .isGreaterThan(least);
      }
    }
  }
}

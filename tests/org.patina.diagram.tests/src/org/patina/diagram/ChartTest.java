package org.patina.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patina.diagram.scene.Point;
import org.patina.diagram.scene.Shape;
import org.patina.editing.Address;
import org.patina.editing.Property;
import org.patina.editing.Slot;

/** The curves, read off against the numbers on their axes. */
class ChartTest {
  /** The value at a pixel, from the first two numbers along an axis. */
  private static double read(
      Drawn drawn, Shape.Align axis, ToDoubleFunction<Point> pixel, Point at) {
    List<Shape.Words> ticks =
        drawn.words().stream()
            .filter(it -> it.align() == axis && it.text().matches("[\\d.]+%?"))
            .toList();
    double[] values =
        ticks.stream().mapToDouble(it -> Double.parseDouble(it.text().replace("%", ""))).toArray();
    double[] pixels =
        ticks.stream().mapToDouble(it -> pixel.applyAsDouble(it.box().centre())).toArray();
    return values[0]
        + (values[1] - values[0]) * (pixel.applyAsDouble(at) - pixels[0]) / (pixels[1] - pixels[0]);
  }

  /** The long lines and outlines in the order of painting, as ages and values. */
  private static List<List<Point>> curves(Drawn drawn) {
    return drawn.shapes().stream()
        .filter(shape -> shape instanceof Shape.Trace trace && trace.points().size() > 20)
        .map(
            shape ->
                ((Shape.Trace) shape)
                    .points().stream()
                        .map(
                            it ->
                                new Point(
                                    read(drawn, Shape.Align.CENTRE, Point::x, it),
                                    read(drawn, Shape.Align.RIGHT, Point::y, it)))
                        .toList())
        .toList();
  }

  @Test
  void survivalFollowsTheLaw() {
    Drawn drawn = Drawn.of(Drawn.example("bearing"));
    assertThat(curves(drawn).get(1))
        .allSatisfy(
            it ->
                assertThat(it.y())
                    .isCloseTo(
                        100 * Math.exp(-Math.pow(Math.abs(it.x()) / 1000, 2.5)), within(0.01)));
    assertThat(drawn.text()).contains("age (hours)", "median 864");
  }

  @ParameterizedTest
  @CsvSource({"0, 100, 1", "120, 20, -1"})
  void theBandsAreThoseOfTheLaw(double start, double end, double way) {
    List<List<Point>> curves =
        curves(
            Drawn.of(
                "component C { step 1 wear normal(10 * age, 2 * age) starts at "
                    + start
                    + " fails at "
                    + end
                    + " }"));
    List<Double> deviations = List.of(1.6449, 0.6745, 0.0);
    for (int at = 0; at < deviations.size(); at++) {
      double expected = deviations.get(at);
      assertThat(curves.get(at))
          .filteredOn(it -> it.x() > 1 && way * (end - it.y()) > 0)
          .hasSizeGreaterThan(20)
          .allSatisfy(
              it ->
                  assertThat(Math.abs(way * (it.y() - start) - 10 * it.x()) / (2 * it.x()))
                      .isCloseTo(expected, within(0.01)));
    }
  }

  @Test
  void theLawAndTheLevelCanBeTypedOverEvenWhenFaulty() {
    Drawn drawn = Drawn.of("component C { wear gamma(age, oops) fails at 2 }");
    assertThat(drawn.text()).contains("No curve can be drawn");
    assertThat(drawn.label(new Slot(Address.component("C"), Property.WEAR)).tip())
        .contains("Error");
    assertThat(drawn.label(new Slot(Address.component("C"), Property.FAILS_AT)).tip())
        .contains("Fails at: 2");
  }
}

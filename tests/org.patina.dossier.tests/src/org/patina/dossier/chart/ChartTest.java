package org.patina.dossier.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Path2D;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.patina.diagram.Shapes;
import org.patina.diagram.Svg;
import org.patina.diagram.scene.Colour;
import org.patina.diagram.scene.Point;
import org.patina.diagram.scene.Scene;
import org.patina.diagram.scene.Shape;
import org.patina.dossier.page.Block;
import org.w3c.dom.Document;

class ChartTest {
  private static final Axis PLAIN = Axis.of("plain");

  @Test
  void everyChartIsLegibleAtEveryWidth() {
    for (Block.Picture picture :
        Stream.concat(Samples.ordinary().stream(), Samples.awkward().stream()).toList()) {
      for (int width : new int[] {300, 340, 479, 480, 700, 1500}) {
        Scene scene = picture.at(width, width == 340);
        assertThat(scene.bounds().width()).isEqualTo(width);
        Legibility.check(scene);
      }
    }
  }

  @Test
  void rangesOfAnySizeAreLegibleAndHaveTicksThatDiffer() {
    var random = new Random(6);
    for (int trial = 0; trial < 120; trial++) {
      double low = (random.nextInt(4) == 0 ? -1 : 1) * Math.pow(10, 36 * random.nextDouble() - 18);
      double high = low + Math.abs(low) * Math.pow(10, 20 * random.nextDouble() - 15);
      Axis axis = List.of(PLAIN, PLAIN.percent(), PLAIN.fromZero()).get(trial % 3);
      double[] ends = {low, high};
      int width = 300 + random.nextInt(300);
      Legibility.check(
          new XyChart(axis, axis)
              .line("", Ink.MAIN, ends, ends)
              .point("Best", Ink.MAIN, high, high)
              .at(width, false));
      Legibility.check(
          new Tornado(axis, "Base", low).row("input", "1", low, "2", high).at(width, false));
      Legibility.check(
          new BarChart(axis).bar("one", "1", low).bar("two", "2", high).at(width, false));
      Legibility.check(
          HeatMap.of(axis, axis, ends, ends, axis, new double[][] {ends, ends}).at(width, false));
      assertThat(ticks(PLAIN, low, low + Math.max(high - low, 1e-10 * Math.abs(low))))
          .hasSizeGreaterThan(1)
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void ticksAreRoundAndHaveTheDigitsThatTheyNeed() {
    assertThat(ticks(PLAIN, 0, 23_000)).containsExactly("0", "5,000", "10,000", "15,000", "20,000");
    assertThat(ticks(PLAIN, -0.3, 0.1)).containsExactly("-0.3", "-0.2", "-0.1", "0", "0.1");
    assertThat(ticks(PLAIN, 0, 1.6e6)).containsExactly("0", "0.5M", "1.0M", "1.5M");
    assertThat(ticks(PLAIN, 0, 6e-9)).containsExactly("0", "2e-9", "4e-9", "6e-9");
    assertThat(ticks(PLAIN.whole(), 0.5, 2.5)).containsExactly("1", "2");
    assertThat(ticks(PLAIN.percent(), 0.99994, 1))
        .containsExactly("99.994%", "99.996%", "99.998%", "100.000%");
  }

  @Test
  void aCurvePassesThroughItsValuesAsTheAxesReadThem() {
    double[] xs = Samples.range(0, 1000, 5000);
    Scene scene =
        new XyChart(Axis.of("x"), Axis.of("y"))
            .line("", Ink.MAIN, xs, Samples.map(xs, it -> 0.06 * it))
            .at(700, false);
    List<Point> line = curves(scene).get(0).points();
    assertThat(line).hasSize(2);
    assertThat(line.get(1).x()).isCloseTo(middle(scene, "1,000").x(), within(0.11));
    assertThat(line.get(1).y()).isCloseTo(middle(scene, "60").y(), within(0.11));
    assertThat(line.get(0).y()).isCloseTo(middle(scene, "0").y(), within(0.11));
  }

  @Test
  void thinningKeepsASpikeAndAGapBreaksTheLine() {
    double[] xs = Samples.range(0, 10_000, 10_001);
    Scene scene =
        new XyChart(PLAIN, PLAIN)
            .line(
                "",
                Ink.MAIN,
                xs,
                Samples.map(xs, it -> it == 1234 ? 80 : it == 7000 ? Double.NaN : 1))
            .at(700, false);
    assertThat(curves(scene)).hasSize(2);
    assertThat(Shapes.around(curves(scene).get(0).points()).y())
        .isCloseTo(middle(scene, "80").y(), within(0.11));
  }

  @Test
  void aCurveThatLeavesThePlotIsCutWhereItLeaves() {
    Scene scene =
        new XyChart(PLAIN, PLAIN.between(0, 1))
            .line("", Ink.MAIN, new double[] {0, 100}, new double[] {0, 5})
            .at(700, false);
    Point end = curves(scene).get(0).points().get(1);
    assertThat(end.x()).isCloseTo(middle(scene, "20").x(), within(0.11));
    assertThat(end.y()).isCloseTo(middle(scene, "1.0").y(), within(0.11));
  }

  @Test
  void barsAndAreasStack() {
    double[] xs = {100, 200, 300};
    double[] first = {1, 3, 1};
    double[] second = {2, 2, 2};
    for (XyChart chart :
        List.of(
            new XyChart(PLAIN, PLAIN)
                .bars("", Ink.REPAIR, xs, first)
                .bars("", Ink.REPLACE, xs, second),
            new XyChart(PLAIN, PLAIN)
                .area("", Ink.REPAIR, xs, first)
                .area("", Ink.REPLACE, xs, second))) {
      Scene scene = chart.at(700, false);
      var joint = new Point(middle(scene, "200").x(), middle(scene, "3").y());
      assertThat(colourAt(scene, joint.plus(0, 2))).isEqualTo(Ink.REPAIR.light());
      assertThat(colourAt(scene, joint.plus(0, -2))).isEqualTo(Ink.REPLACE.light());
      assertThat(colourAt(scene, new Point(joint.x(), middle(scene, "5").y() + 2)))
          .isEqualTo(Ink.REPLACE.light());
    }
  }

  @Test
  void aTornadosBarsRunFromTheBaseToTheirResults() {
    Scene scene =
        new Tornado(PLAIN, "Base", 40).row("life", "short", 100, "long", 20).at(700, false);
    double y = middle(scene, "short").y();
    assertThat(colourAt(scene, new Point(middle(scene, "100").x() - 1, y)))
        .isEqualTo(Ink.MAIN.light());
    assertThat(colourAt(scene, new Point(middle(scene, "20").x() + 1, y)))
        .isEqualTo(Ink.SECOND.light());
    assertThat(middle(scene, "short").x()).isGreaterThan(middle(scene, "100").x());
    assertThat(middle(scene, "long").x()).isLessThan(middle(scene, "20").x());
  }

  @Test
  void aTornadoTellsNoResultFromNoEffect() {
    Scene scene =
        new Tornado(PLAIN, "Base", 40).row("life", "short", Double.NaN, "long", 40).at(700, false);
    assertThat(Legibility.texts(scene)).contains("*short", "long", "* No result at this value");
  }

  @Test
  void contoursGiveEachPointTheShadeOfItsOwnCell() {
    var random = new Random(3);
    double[] xs = Samples.range(1, 9, 9);
    double[] ys = Samples.range(10, 50, 5);
    for (int trial = 0; trial < 12; trial++) {
      double[][] values =
          Samples.grid(xs, ys, (x, y) -> random.nextInt(12) == 0 ? Double.NaN : random.nextInt(4));
      Scene smooth =
          HeatMap.of(PLAIN, PLAIN, xs, ys, PLAIN, values).levels(0.5, 1.5, 2.5).at(700, false);
      Scene cells =
          HeatMap.of(PLAIN, PLAIN, xs, ys, PLAIN, values)
              .levels(0.5, 1.5, 2.5)
              .cells()
              .at(700, false);
      Map<Double, Colour> shades = new HashMap<>();
      for (Scene scene : List.of(cells, smooth)) {
        for (int row = 0; row < ys.length; row++) {
          for (int column = 0; column < xs.length; column++) {
            var at =
                new Point(
                    middle(scene, "" + (column + 1)).x() + (column == 0 ? 1 : -1),
                    middle(scene, "" + 10 * (row + 1)).y() + (row == 0 ? -1 : 1));
            Colour seen = colourAt(scene, at);
            assertThat(seen).isEqualTo(shades.computeIfAbsent(values[row][column], any -> seen));
          }
        }
      }
      assertThat(shades.values()).doesNotHaveDuplicates();
    }
  }

  @Test
  void noLabelIsLostForWantOfRoom() {
    var chart =
        new XyChart(PLAIN, PLAIN).line("", Ink.MAIN, new double[] {0, 1}, new double[] {0, 1});
    chart.xZone("Narrow", Ink.MAIN, 0.5, 0.501).xLine("Upright", 1).yLine("Level", 1);
    IntStream.range(0, 6).forEach(at -> chart.point("Point " + at, Ink.MAIN, 1, 1));
    assertThat(Legibility.texts(chart.at(300, false)))
        .contains("Narrow", "Upright", "Level", "Point 0", "Point 3", "Point 5");
  }

  @Test
  void inlineSvgIsSmallAndKeepsTextAsText() throws Exception {
    Samples.ordinary()
        .forEach(it -> assertThat(Svg.inline(it.at(700, false), "").length()).isLessThan(10_000));
    for (Block.Picture picture : Samples.awkward()) {
      String svg = Svg.inline(picture.at(700, false), Samples.HOSTILE);
      assertThat(svg).startsWith("<svg ").doesNotContain(" id=", "\n", "\u202E");
      Document parsed =
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
      assertThat(parsed.getElementsByTagName("script").getLength()).isZero();
      assertThat(parsed.getDocumentElement().getAttribute("aria-label"))
          .startsWith("</svg><script>\"&'");
    }
  }

  private static List<String> ticks(Axis axis, double low, double high) {
    return Ticks.of(axis, low, high, 5).stream().map(Ticks.Tick::text).toList();
  }

  private static List<Shape.Trace> curves(Scene scene) {
    return Legibility.shapes(scene, Shape.Trace.class).stream()
        .filter(it -> it.pen().filter(pen -> pen.width() == 2).isPresent())
        .toList();
  }

  private static Point middle(Scene scene, String text) {
    return Legibility.shapes(scene, Shape.Words.class).stream()
        .filter(it -> it.text().equals(text))
        .findFirst()
        .orElseThrow()
        .box()
        .centre();
  }

  private static Colour colourAt(Scene scene, Point point) {
    Colour top = scene.background();
    for (Shape shape : Legibility.shapes(scene, Shape.class)) {
      if (shape instanceof Shape.Plate plate && plate.box().contains(point)) {
        top = plate.fill().orElse(top);
      } else if (shape instanceof Shape.Trace trace) {
        var path = new Path2D.Double();
        path.moveTo(trace.points().get(0).x(), trace.points().get(0).y());
        trace.points().forEach(it -> path.lineTo(it.x(), it.y()));
        top = path.contains(point.x(), point.y()) ? trace.fill().orElse(top) : top;
      }
    }
    return top;
  }
}

package org.patina.dossier.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.diagram.scene.Colour;
import org.patina.diagram.scene.Scene;
import org.patina.dossier.page.Block;

/** A value over a grid of two inputs. Rows go with y, and columns with x. */
public final class HeatMap implements Block.Picture {
  private static final List<Ink> RAMP =
      List.of(
          new Ink(0xF1F7D4, 0x1F3550),
          new Ink(0x9BD6B9, 0x1F6E80),
          new Ink(0x2E9AA6, 0x58B596),
          new Ink(0x1F3F77, 0xE9F2B0));
  private static final Ink NONE = Ink.GREY.pale(0.25);

  private final Axis across;
  private final Axis up;
  private final Axis measure;
  private final double[] xs;
  private final double[] ys;
  private final double[][] values;
  private final List<Labels.Spot> spots = new ArrayList<>();
  private List<Double> levels;
  private boolean cells;
  private String noValue = "No value";

  private HeatMap(Axis across, Axis up, double[] xs, double[] ys, Axis measure, double[][] values) {
    if (values.length != ys.length || Stream.of(values).anyMatch(row -> row.length != xs.length)) {
      throw new IllegalArgumentException(
          "A heat map needs a row for each y and a column for each x");
    }
    this.across = across;
    this.up = up;
    this.measure = measure;
    int[] columns = order(across, xs);
    int[] rows = order(up, ys);
    this.xs = IntStream.of(columns).mapToDouble(at -> xs[at]).toArray();
    this.ys = IntStream.of(rows).mapToDouble(at -> ys[at]).toArray();
    this.values =
        IntStream.of(rows)
            .mapToObj(
                row ->
                    IntStream.of(columns)
                        .mapToDouble(
                            at -> measure.holds(values[row][at]) ? values[row][at] : Double.NaN)
                        .toArray())
            .toArray(double[][]::new);
    cells = columns.length < 2 || rows.length < 2;
    levels = Levels.of(known());
  }

  /**
   * Shades between contour lines, which lie closer where the values crowd, as near an optimum.
   *
   * @param measure gives the legend its title and its manner of numbers
   * @param values by y, then x
   */
  public static HeatMap of(
      Axis across, Axis up, double[] xs, double[] ys, Axis measure, double[][] values) {
    return new HeatMap(across, up, xs, ys, measure, values);
  }

  /** The values at which the shade changes. They are written with all their digits. */
  HeatMap levels(double... bounds) {
    levels = DoubleStream.of(bounds).filter(measure::holds).sorted().distinct().boxed().toList();
    return this;
  }

  /** A cell around each point instead of contours, where values in between mean nothing. */
  public HeatMap cells() {
    cells = true;
    return this;
  }

  /** What the legend calls places that have no value. */
  public HeatMap noValue(String name) {
    noValue = name;
    return this;
  }

  /** A mark with a label, such as the optimum. */
  public HeatMap point(String label, double x, double y) {
    spots.add(new Labels.Spot(label, Ink.TEXT, x, y));
    return this;
  }

  private static int[] order(Axis axis, double[] places) {
    return IntStream.range(0, places.length)
        .filter(at -> axis.holds(places[at]))
        .boxed()
        .sorted(Comparator.comparingDouble(at -> places[at]))
        .mapToInt(at -> at)
        .toArray();
  }

  private double[] known() {
    return Stream.of(values)
        .flatMapToDouble(DoubleStream::of)
        .filter(it -> !Double.isNaN(it))
        .sorted()
        .toArray();
  }

  @Override
  public Scene at(double width, boolean dark) {
    var sheet = new Sheet(width, dark);
    String title = (measure.title() + " by " + across.title() + " and " + up.title()).strip();
    double[] known = known();
    if (known.length == 0) {
      return sheet.empty(title);
    }
    double[] columns = cells ? Cells.edges(across, xs) : xs;
    double[] rows = cells ? Cells.edges(up, ys) : ys;
    var frame =
        new Frame(
            sheet,
            Scale.tight(new Extent(across).add(columns)),
            Scale.tight(new Extent(up).add(rows)),
            Frame.height(sheet) + 30);
    List<Colour> shades = shades(sheet);
    if (cells) {
      int[][] kinds =
          Stream.of(values)
              .map(row -> DoubleStream.of(row).mapToInt(this::shade).toArray())
              .toArray(int[][]::new);
      Cells.draw(sheet, frame, columns, rows, kinds, shades);
    } else {
      sheet.plate(frame.box, shades.get(0));
      new Contours(frame, xs, ys, values).draw(sheet, levels, shades);
    }
    double bottom = frame.axes();
    var legend = new Legend(sheet);
    bottom =
        Levels.key(sheet, measure, levels, shades.subList(1, shades.size()), known[0], bottom + 8);
    if (known.length < xs.length * ys.length) {
      legend.patch(noValue, shades.get(0));
    }
    var labels = new Labels(sheet, frame.box);
    labels.onFills();
    labels.spots(spots, frame, legend);
    labels.draw();
    return sheet.scene(title, legend.draw(bottom));
  }

  /** The first is for places with no value. */
  private List<Colour> shades(Sheet sheet) {
    Stream<Ink> used =
        IntStream.rangeClosed(0, levels.size())
            .mapToObj(at -> Ink.along(RAMP, levels.isEmpty() ? 0.33 : (double) at / levels.size()));
    return Stream.concat(Stream.of(NONE), used).map(sheet::fill).toList();
  }

  private int shade(double value) {
    if (Double.isNaN(value)) {
      return 0;
    }
    return 1 + (int) levels.stream().filter(it -> it <= value).count();
  }
}

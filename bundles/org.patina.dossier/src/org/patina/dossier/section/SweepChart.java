package org.patina.dossier.section;

import java.util.List;
import java.util.stream.Stream;
import org.patina.dossier.chart.Axis;
import org.patina.dossier.chart.HeatMap;
import org.patina.dossier.chart.Tornado;
import org.patina.dossier.page.Block;
import org.patina.report.SweepWords;
import org.patina.study.Sweep;
import org.patina.study.SweepAxis;

/** The pictures of a sweep. */
public final class SweepChart {
  private static final int MOST_BARS = 12;

  private SweepChart() {}

  /** The best value as a tornado; for a grid of two, what keeping the recommendation loses. */
  public static Block.Picture of(Sweep sweep) {
    var words = new SweepWords(sweep);
    double base = sweep.base().best().orElseThrow().value();
    return sweep.plan().grid()
        ? losses(words)
        : tornado(words, words.swings(SweepWords::best, base), base);
  }

  static Block.Picture tornado(SweepWords words, List<SweepWords.Swing> swings, double base) {
    var measure = new ValueAxis(words.figures());
    var tornado = new Tornado(measure.axis(), "Base: " + measure.bare(base), measure.shown(base));
    for (SweepWords.Swing swing : swings.subList(0, Math.min(MOST_BARS, swings.size()))) {
      tornado.row(
          words.name(swing.axis()),
          words.value(swing.axis(), swing.low()),
          measure.shown(swing.atLow()),
          words.value(swing.axis(), swing.high()),
          measure.shown(swing.atHigh()));
    }
    return tornado;
  }

  private static Block.Picture losses(SweepWords words) {
    Sweep sweep = words.sweep();
    SweepAxis across = sweep.plan().axes().get(0);
    SweepAxis up = sweep.plan().axes().get(1);
    int rows = up.values().size();
    double[][] shares = new double[rows][across.values().size()];
    for (int at = 0; at < sweep.points().size(); at++) {
      shares[at % rows][at / rows] = sweep.lossShare(sweep.points().get(at)).orElse(Double.NaN);
    }
    HeatMap map =
        HeatMap.of(
                axis(words, 0),
                axis(words, 1),
                places(across),
                places(up),
                Axis.of("Loss from keeping the recommendation").percent(),
                shares)
            .cells()
            .noValue("No answer");
    boolean inside =
        Stream.of(across, up).allMatch(it -> it.low() <= it.base() && it.base() <= it.high());
    return inside ? map.point("Base", across.base(), up.base()) : map;
  }

  private static Axis axis(SweepWords words, int at) {
    Axis axis = Axis.of(words.name(at));
    return words.sweep().plan().axes().get(at).percent() ? axis.percent() : axis;
  }

  private static double[] places(SweepAxis axis) {
    return axis.values().stream().mapToDouble(it -> it).toArray();
  }
}

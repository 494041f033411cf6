package org.patina.dossier.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.patina.dossier.chart.Axis;
import org.patina.dossier.chart.Ink;
import org.patina.dossier.chart.XyChart;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.deterioration.Curve;
import org.patina.engine.deterioration.Deteriorations;
import org.patina.engine.deterioration.LifeCurves;

/** The chance of each state as a new component ages (Pricopie et al., figure 8). */
final class StatePicture {
  private static final int MOST_WORKING = 7;
  private static final int MOST_FAILED = 2;

  @SuppressWarnings("ArrayRecordComponent") // Never compared, and charts take arrays.
  private record Layer(String name, Ink ink, double[] chances) {}

  private final Wearing.States graph;
  private final List<Integer> working;
  private final List<Curve> states;
  private final boolean stairs;
  private final Words words;

  StatePicture(Blueprint blueprint, Wearing.States graph, LifeCurves curves, Words words) {
    this.graph = graph;
    this.words = words;
    working = Deteriorations.of(blueprint).wearOrder();
    states = curves.states(graph.conditions());
    stairs = curves.isStaircase();
  }

  void hang(Gallery gallery) {
    if (working.size() < 2 && graph.conditions() < 3) {
      // The reliability says it all.
      return;
    }
    List<Layer> layers = new ArrayList<>();
    int count = Math.min(MOST_WORKING, working.size());
    for (int at = 0; at < count; at++) {
      List<Integer> some =
          working.subList(at * working.size() / count, (at + 1) * working.size() / count);
      String name =
          name(some.get(0)) + (some.size() > 1 ? " to " + name(some.get(some.size() - 1)) : "");
      layers.add(layer(name, Ink.worn(at / Math.max(1, count - 1.0)), some));
    }
    List<Integer> failed =
        IntStream.range(0, graph.conditions()).filter(graph::isFailed).boxed().toList();
    if (failed.size() > MOST_FAILED) {
      layers.add(layer("Failed", Ink.FAILED, failed));
    } else {
      failed.forEach(
          state ->
              layers.add(
                  layer(
                      name(state),
                      Ink.FAILED.pale(failed.indexOf(state) == 0 ? 1 : 0.6),
                      List.of(state))));
    }
    double[] ages = Words.array(states.get(0).ages());
    var chart = new XyChart(words.timeAxis("Age"), Axis.of("Chance").percent().between(0, 1));
    layers.forEach(
        it -> chart.area(it.name(), it.ink(), doubled(ages, 1), doubled(it.chances(), 0)));
    gallery.hang("The chance of each state", finding(layers, count, ages), chart);
  }

  /**
   * Describes the last age at which about the most are worn but working, so can be found in time.
   */
  private String finding(List<Layer> layers, int workingLayers, double[] ages) {
    double[] worn = new double[ages.length];
    for (Layer layer : layers.subList(1, workingLayers)) {
      Arrays.setAll(worn, at -> worn[at] + layer.chances()[at]);
    }
    double most = Arrays.stream(worn).max().orElseThrow();
    int place =
        IntStream.range(0, ages.length).filter(at -> worn[at] >= 0.999 * most).max().orElseThrow();
    List<String> shares =
        layers.stream()
            .filter(it -> it.chances()[place] >= 0.005)
            .map(it -> it.name() + " " + Words.share(it.chances()[place]))
            .toList();
    return "After %s left alone, the chances are: %s."
        .formatted(words.time(ages[place]), Words.list(shares));
  }

  private Layer layer(String name, Ink ink, List<Integer> some) {
    return new Layer(
        name,
        ink,
        IntStream.range(0, states.get(0).size())
            .mapToDouble(
                at -> some.stream().mapToDouble(state -> states.get(state).value(at)).sum())
            .toArray());
  }

  private String name(int state) {
    return graph.states().get(state).name();
  }

  /** For a staircase every value comes twice, the ages one place ahead of the chances. */
  private double[] doubled(double[] values, int lead) {
    return stairs
        ? IntStream.range(0, 2 * values.length - 1)
            .mapToDouble(at -> values[(at + lead) / 2])
            .toArray()
        : values;
  }
}

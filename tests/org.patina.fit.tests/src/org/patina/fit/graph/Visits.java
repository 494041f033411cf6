package org.patina.fit.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.patina.fit.Histories;

/** Histories, as a test writes them down. Rows count from 1 and assets from "1". */
final class Visits {
  private final List<String> assets = new ArrayList<>();
  private final List<Integer> starts = new ArrayList<>();
  private final List<Double> ages = new ArrayList<>();
  private final List<Double> findings = new ArrayList<>();

  /** One history: an age and a finding, and so on. */
  static Visits of(double... pairs) {
    return new Visits().and(pairs);
  }

  /** Another asset. */
  Visits and(double... pairs) {
    return history(String.valueOf(assets.size() + 1), pairs);
  }

  /** The same asset, after a repair. */
  Visits resumed(double... pairs) {
    return history(assets.get(assets.size() - 1), pairs);
  }

  void add(double age, double finding) {
    ages.add(age);
    findings.add(finding);
  }

  Histories histories() {
    return new Histories(
        assets,
        IntStream.rangeClosed(0, starts.size())
            .map(at -> at < starts.size() ? starts.get(at) : ages.size())
            .toArray(),
        ages.stream().mapToDouble(it -> it).toArray(),
        findings.stream().mapToDouble(it -> it).toArray(),
        IntStream.rangeClosed(1, ages.size()).toArray());
  }

  /** For a graph with no parameters. */
  GraphLikelihood under(Sketch sketch, boolean exactFailures) {
    return GraphLikelihood.of(
        histories(), Sketch.candidates(none -> sketch), new double[0], exactFailures);
  }

  double logUnder(Sketch sketch, boolean exactFailures) {
    return under(sketch, exactFailures).at(new double[0]);
  }

  private Visits history(String asset, double... pairs) {
    assets.add(asset);
    starts.add(ages.size());
    for (int at = 0; at < pairs.length; at += 2) {
      add(pairs[at], pairs[at + 1]);
    }
    return this;
  }
}

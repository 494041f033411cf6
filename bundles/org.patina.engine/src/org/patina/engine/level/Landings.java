package org.patina.engine.level;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.patina.engine.chain.Spread;
import org.patina.engine.evaluation.Stage;
import org.patina.engine.evaluation.Unfolded;

/**
 * Leads repairs that land alike through one extra stage, which takes no time and costs nothing.
 *
 * <p>The figures stay the same. But each cell that a loop leads back to fills a column when the
 * chain is solved, and this leaves one such place where there were hundreds.
 */
final class Landings {
  /** With fewer cells to land in, there is nothing to gain. */
  private static final int WIDE = 16;

  private static final double SAME = 1e-13;

  private Landings() {}

  static Unfolded shared(Unfolded plain) {
    int size = plain.stages().size();
    List<Stage> stages = new ArrayList<>(plain.stages());
    List<Spread> links = new ArrayList<>(plain.links());
    Map<Integer, List<Integer>> byFirstNode = new LinkedHashMap<>();
    for (int node = 0; node < size; node++) {
      if (stages.get(node).uptime() == 0 && links.get(node).size() >= WIDE) {
        byFirstNode.computeIfAbsent(links.get(node).node(0), it -> new ArrayList<>()).add(node);
      }
    }
    for (List<Integer> repairs : byFirstNode.values()) {
      Spread model = links.get(repairs.get(0));
      List<Integer> alike = repairs.stream().filter(it -> isAlike(links.get(it), model)).toList();
      if (alike.size() > 1) {
        alike.forEach(it -> links.set(it, Spread.of(stages.size(), links.get(it).total())));
        stages.add(new Stage.Builder().build());
        links.add(model.times(1 / model.total()));
      }
    }
    if (stages.size() == size) {
      return plain;
    }
    // The solver follows links in their order. Worst first, it comes to a repair before it comes to
    // the cells that the repair lands in, so that the loops close at the extra stage.
    links.replaceAll(Landings::reversed);
    return new Unfolded(
        stages,
        links,
        node -> node < size ? plain.conditionsAt().apply(node) : List.of(),
        plain.fromEveryCondition(),
        plain.onGrid(),
        plain.error());
  }

  private static boolean isAlike(Spread one, Spread other) {
    double ratio = one.total() / other.total();
    return one.size() == other.size()
        && IntStream.range(0, one.size())
            .allMatch(
                at ->
                    one.node(at) == other.node(at)
                        && Math.abs(one.weight(at) - ratio * other.weight(at))
                            <= SAME * one.weight(at));
  }

  private static Spread reversed(Spread row) {
    var reversed = new Spread.Builder(row.size());
    for (int entry = row.size() - 1; entry >= 0; entry--) {
      reversed.add(row.node(entry), row.weight(entry));
    }
    return reversed.build();
  }
}

package org.patina.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.patina.engine.forecast.Conditions;
import org.patina.engine.forecast.Projection;
import org.patina.study.ForecastStudy;

/** Neighbouring conditions that a table or a chart shows as one. */
public record ForecastBand(String name, boolean failed, List<Integer> conditions) {
  /** At most so many: the working conditions in their order, and then the failed. */
  public static List<ForecastBand> of(ForecastStudy.Part part, int most) {
    Conditions all = part.conditions();
    List<String> names = all.names();
    List<Integer> working =
        IntStream.range(0, all.count()).filter(it -> !all.isFailed(it)).boxed().toList();
    List<Integer> failed = IntStream.range(0, all.count()).filter(all::isFailed).boxed().toList();
    boolean few = all.count() <= most;
    int size = few ? 1 : (working.size() + most - 2) / (most - 1);
    // Twenty levels read better in fours than in threes.
    size += size > 1 && working.size() % size != 0 && working.size() % (size + 1) == 0 ? 1 : 0;
    List<ForecastBand> bands = new ArrayList<>();
    for (int first = 0; first < working.size(); first += size) {
      List<Integer> some = working.subList(first, Math.min(working.size(), first + size));
      String from = names.get(some.get(0));
      String to = names.get(some.get(some.size() - 1));
      String name =
          some.size() == 1
              ? from
              : from.replace("level ", "levels ") + " to " + to.replace("level ", "");
      bands.add(band(part, name, false, some));
    }
    if (!part.name().isEmpty()) {
      // A failed part is put right at once.
      return bands;
    }
    if (few || failed.size() < 2) {
      failed.forEach(it -> bands.add(band(part, names.get(it), true, List.of(it))));
    } else {
      bands.add(band(part, "failed", true, failed));
    }
    return bands;
  }

  private static ForecastBand band(
      ForecastStudy.Part part, String name, boolean failed, List<Integer> own) {
    return new ForecastBand(name, failed, own.stream().map(it -> part.first() + it).toList());
  }

  public double chance(Projection expected, int period) {
    return conditions.stream().mapToDouble(it -> expected.chance(it, period)).sum();
  }
}

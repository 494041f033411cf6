package org.patina.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;
import org.patina.engine.forecast.Forecast;
import org.patina.engine.forecast.Item;
import org.patina.engine.forecast.Projection;
import org.patina.study.ForecastStudy;

/** A forecast for a spreadsheet: one row for each period. The conditions' columns come last. */
public final class ForecastCsv {
  private static final List<Item> ITEMS = List.of(Item.values());

  private ForecastCsv() {}

  public static String of(List<ForecastStudy> studies) {
    List<String> conditions =
        studies.stream().flatMap(it -> names(it).stream()).distinct().toList();
    List<String> headings =
        new ArrayList<>(List.of("study", "name", "method", "currency", "time_unit", "from", "to"));
    ITEMS.forEach(item -> headings.add(item.key()));
    ITEMS.forEach(item -> headings.add(item.key() + "_so_far"));
    headings.addAll(
        List.of("present_value", "present_value_so_far", "spend_so_far_error", "stopped"));
    if (studies.stream().anyMatch(ForecastStudy::isOfSystem)) {
      headings.addAll(List.of("stops", "setup_cost", "stops_so_far", "setup_cost_so_far"));
    }
    if (studies.stream().anyMatch(it -> it.ending().isPresent())) {
      headings.addAll(List.of("end_cost", "end_cost_present_value"));
    }
    StringBuilder csv = new StringBuilder();
    CsvReport.append(
        csv,
        Stream.concat(
            headings.stream(), conditions.stream().map(it -> "chance_" + it.replace(' ', '_'))));
    for (ForecastStudy study : studies) {
      List<String> own = names(study);
      for (int period = 0; period < study.forecast().periods().count(); period++) {
        Map<String, String> cells = cells(study, period);
        Map<String, String> chances = new HashMap<>();
        for (int at = 0; at < own.size(); at++) {
          chances.put(
              own.get(at), CsvReport.number(study.forecast().expected().chance(at, period)));
        }
        CsvReport.append(
            csv,
            Stream.concat(
                headings.stream().map(it -> cells.getOrDefault(it, "")),
                conditions.stream().map(it -> chances.getOrDefault(it, ""))));
      }
    }
    return csv.toString();
  }

  /** In a system, as in "Head.Worn". */
  private static List<String> names(ForecastStudy study) {
    return study.parts().stream()
        .flatMap(
            part ->
                part.conditions().names().stream()
                    .map(it -> part.name().isEmpty() ? it : part.name() + "." + it))
        .toList();
  }

  private static Map<String, String> cells(ForecastStudy study, int period) {
    Forecast forecast = study.forecast();
    Projection expected = forecast.expected();
    Map<String, String> cells = new HashMap<>();
    cells.put("study", study.solved().name());
    cells.put("name", study.result().name());
    cells.put("method", forecast.histories() > 0 ? "simulated" : "computed");
    cells.put("currency", CsvReport.text(study.terms().currency()));
    cells.put("time_unit", study.terms().timeUnit());
    ObjDoubleConsumer<String> put = (name, value) -> cells.put(name, CsvReport.number(value));
    put.accept("from", forecast.periods().start(period));
    put.accept("to", forecast.periods().end(period));
    for (Item item : ITEMS) {
      put.accept(study.key(item), expected.in(item, period));
      put.accept(study.key(item) + "_so_far", expected.total(item, period));
    }
    if (study.isDiscounted()) {
      put.accept("present_value", expected.presentIn(Item.SPEND, period));
      put.accept("present_value_so_far", expected.presentTotal(Item.SPEND, period));
    }
    put.accept("spend_so_far_error", forecast.error().total(Item.SPEND, period));
    put.accept("stopped", expected.stopped(period));
    if (study.ending().isPresent() && period == expected.periods() - 1) {
      put.accept("end_cost", study.ending().get().cost());
      if (study.isDiscounted()) {
        put.accept("end_cost_present_value", study.ending().get().presentValue());
      }
    }
    return cells;
  }
}

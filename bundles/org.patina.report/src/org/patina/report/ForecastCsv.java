package org.patina.report;

import java.util.ArrayList;
import java.util.List;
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
        studies.stream().flatMap(it -> it.conditions().names().stream()).distinct().toList();
    List<String> headings =
        new ArrayList<>(List.of("study", "name", "method", "currency", "time_unit", "from", "to"));
    ITEMS.forEach(item -> headings.add(item.key()));
    ITEMS.forEach(item -> headings.add(item.key() + "_so_far"));
    headings.addAll(
        List.of("present_value", "present_value_so_far", "spend_so_far_error", "stopped"));
    conditions.forEach(name -> headings.add("chance_" + name.replace(' ', '_')));
    StringBuilder csv = new StringBuilder();
    CsvReport.append(csv, headings.stream());
    for (ForecastStudy study : studies) {
      List<String> own = study.conditions().names();
      List<Integer> places = conditions.stream().map(own::indexOf).toList();
      for (int period = 0; period < study.forecast().periods().count(); period++) {
        CsvReport.append(csv, row(study, places, period).stream());
      }
    }
    return csv.toString();
  }

  private static List<String> row(ForecastStudy study, List<Integer> places, int period) {
    Forecast forecast = study.forecast();
    Projection expected = forecast.expected();
    List<String> cells =
        new ArrayList<>(
            List.of(
                study.solved().name(),
                study.result().name(),
                forecast.histories() > 0 ? "simulated" : "computed",
                CsvReport.text(study.terms().currency()),
                study.terms().timeUnit(),
                CsvReport.number(forecast.periods().start(period)),
                CsvReport.number(forecast.periods().end(period))));
    ITEMS.forEach(item -> cells.add(CsvReport.number(expected.in(item, period))));
    ITEMS.forEach(item -> cells.add(CsvReport.number(expected.total(item, period))));
    cells.add(study.isDiscounted() ? CsvReport.number(expected.presentIn(Item.SPEND, period)) : "");
    cells.add(
        study.isDiscounted() ? CsvReport.number(expected.presentTotal(Item.SPEND, period)) : "");
    cells.add(CsvReport.number(forecast.error().total(Item.SPEND, period)));
    cells.add(CsvReport.number(expected.stopped(period)));
    places.forEach(
        place -> cells.add(place < 0 ? "" : CsvReport.number(expected.chance(place, period))));
    return cells;
  }
}

package org.patina.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.patina.engine.evaluation.Indicator;
import org.patina.lang.problem.Lines;
import org.patina.study.Front;
import org.patina.study.Requirements;

/** Fronts for a program. Members are only ever added to this format. */
public final class FrontJson {
  private FrontJson() {}

  /** The lines are those of the model's text, to which the problems point. */
  public static String of(Optional<String> title, List<Front> fronts, Lines lines) {
    return JsonReport.of(title, fronts, lines, FrontJson::study);
  }

  private static void study(JsonReport report, Front front) throws IOException {
    JsonWriter json = report.json();
    report.begin(front.base());
    json.name("cost_kind").value(front.terms().goal().key());
    json.name("against").value(front.against().key());
    report.strings("required", front.required().stream().map(Requirements::text).toList());
    points(report, "front", front, front.overall());
    json.name("strategies").beginArray();
    for (Front.Curve curve : front.curves()) {
      json.beginObject().name("name").value(curve.name());
      points(report, "front", front, curve.points());
      json.endObject();
    }
    json.endArray();
    points(report, "policies", front, front.own());
    report.strings("notes", front.notes());
    report.problems(front.base().problems());
    json.endObject();
  }

  private static void points(JsonReport report, String name, Front front, List<Front.Point> points)
      throws IOException {
    JsonWriter json = report.json();
    json.name(name).beginArray();
    for (Front.Point point : points) {
      json.beginObject().name("name").value(point.name());
      report.number("cost", point.cost());
      report.number("figure", point.figure());
      json.name("bound").value(point.bound()).name("meets").value(front.meets(point));
      report.strings("policy", point.rules());
      if (!point.chosen().isEmpty()) {
        report.numbers("chosen", point.chosen(), it -> it);
      }
      report.numbers("indicators", point.indicators(), Indicator::key);
      json.endObject();
    }
    json.endArray();
  }
}

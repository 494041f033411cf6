package org.patina.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import org.patina.lang.problem.Lines;
import org.patina.lang.problem.Problem;
import org.patina.study.Terms;

/** Members that several JSON documents write alike. */
final class JsonMembers {
  private JsonMembers() {}

  static void number(JsonWriter json, String name, double value) throws IOException {
    json.name(name).jsonValue(CsvReport.number(value));
  }

  static void strings(JsonWriter json, String name, List<String> strings) throws IOException {
    json.name(name).beginArray();
    for (String string : strings) {
      json.value(string);
    }
    json.endArray();
  }

  static void problems(JsonWriter json, List<Problem> problems, Lines lines) throws IOException {
    json.name("problems").beginArray();
    for (Problem problem : problems) {
      json.beginObject().name("severity").value(ProblemText.severity(problem));
      json.name("code").value(problem.code()).name("message").value(problem.message());
      json.name("line").value(lines.line(problem.span().offset()));
      json.name("column").value(lines.column(problem.span().offset())).endObject();
    }
    json.endArray();
  }

  static void terms(JsonWriter json, Terms terms) throws IOException {
    json.name("objective").value(terms.goal().key()).name("time_unit").value(terms.timeUnit());
    if (!terms.currency().isEmpty()) {
      json.name("currency").value(terms.currency());
    }
    if (terms.unitsPerYear().isPresent()) {
      number(json, "units_per_year", terms.unitsPerYear().getAsDouble());
    }
    if (terms.horizon().isPresent()) {
      number(json, "horizon", terms.horizon().getAsDouble());
    }
  }
}

package org.patina.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.patina.engine.constraint.Compliance;
import org.patina.engine.evaluation.Indicator;
import org.patina.lang.problem.Lines;
import org.patina.lang.problem.Problem;
import org.patina.study.Result;
import org.patina.study.StudyResult;

/** The answer for a program. Members are only ever added to this format. */
public final class JsonReport {
  private static final int FORMAT = 1;

  private final StringWriter text = new StringWriter();
  private final JsonWriter json = new JsonWriter(text);
  private final Lines lines;

  /** Writes what a command has to say about one study, or one of whatever else it lists. */
  public interface Part<T> {
    void write(JsonReport report, T study) throws IOException;
  }

  private JsonReport(Lines lines) {
    this.lines = lines;
    json.setIndent("  ");
  }

  /** The lines are those of the model's text, to which the problems point. */
  public static String of(Optional<String> title, List<StudyResult> studies, Lines lines) {
    return of(title, studies, lines, JsonReport::study);
  }

  static <T> String of(Optional<String> title, List<T> studies, Lines lines, Part<T> part) {
    return of(title, "studies", studies, lines, part);
  }

  /** A document whose list has another name than {@code studies}. */
  public static <T> String of(
      Optional<String> title, String member, List<T> items, Lines lines, Part<T> part) {
    var report = new JsonReport(lines);
    try {
      report.document(title, member, items, part);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return report.text + "\n";
  }

  public JsonWriter json() {
    return json;
  }

  private <T> void document(Optional<String> title, String member, List<T> items, Part<T> part)
      throws IOException {
    json.beginObject().name("format").value(FORMAT);
    if (title.isPresent()) {
      json.name("model").value(title.get());
    }
    json.name(member).beginArray();
    for (T item : items) {
      part.write(this, item);
    }
    json.endArray().endObject();
  }

  /** Opens a study's object, with its name and units. */
  void begin(StudyResult study) throws IOException {
    json.beginObject().name("name").value(study.name()).name("of").value(study.asset());
    if (study.terms().isPresent()) {
      JsonMembers.terms(json, study.terms().get());
    }
  }

  private void study(StudyResult study) throws IOException {
    begin(study);
    json.name("best").value(study.best().map(Result::name).orElse(null));
    json.name("results").beginArray();
    for (Result result : study.results()) {
      result(result);
    }
    json.endArray().name("skipped").beginArray();
    for (StudyResult.Skipped skipped : study.skipped()) {
      json.beginObject().name("name").value(skipped.strategy());
      json.name("reason").value(skipped.reason()).endObject();
    }
    json.endArray();
    problems(study.problems());
    json.endObject();
  }

  public void problems(List<Problem> problems) throws IOException {
    JsonMembers.problems(json, problems, lines);
  }

  void result(Result result) throws IOException {
    json.beginObject().name("name").value(result.name());
    if (result.search().isPresent()) {
      json.name("strategy").value(result.search().get().strategy().name());
    }
    number("value", result.value());
    number("error", result.error());
    json.name("bound").value(result.bound());
    if (result.breakEven().isPresent()) {
      number("break_even_monitoring_cost", result.breakEven().getAsDouble());
    }
    strings("policy", result.rules());
    numbers("indicators", result.indicators(), Indicator::key);
    if (!result.discountedParts().isEmpty()) {
      numbers("discounted_parts", result.discountedParts(), Indicator::key);
      numbers("start_values", result.startValues(), name -> name);
    }
    if (!result.figures().isEmpty()) {
      numbers("figures", new TreeMap<>(result.figures()), name -> name);
    }
    if (!result.compliance().checks().isEmpty()) {
      compliance(result.compliance());
    }
    if (!result.choices().isEmpty()) {
      numbers("chosen", result.chosen(), name -> name);
      json.name("choices").beginArray();
      for (Result.Choice choice : result.choices()) {
        json.beginObject();
        numbers("chosen", choice.chosen(), name -> name);
        number("value", choice.value());
        json.endObject();
      }
      json.endArray();
    }
    strings("notes", result.notes());
    json.endObject();
  }

  private void compliance(Compliance compliance) throws IOException {
    json.name("meets_requirements").value(compliance.isMet());
    json.name("proven_best").value(compliance.proven());
    if (compliance.unconstrained().isPresent()) {
      number("unconstrained_value", compliance.unconstrained().getAsDouble());
    }
    json.name("requirements").beginArray();
    for (Compliance.Check check : compliance.checks()) {
      json.beginObject().name("indicator").value(check.requirement().indicator().key());
      json.name("comparison").value(check.requirement().comparison().sign());
      number("bound", check.requirement().bound());
      if (check.achieved().isPresent()) {
        number("achieved", check.achieved().getAsDouble());
      }
      json.name("met").value(check.isMet()).endObject();
    }
    json.endArray();
  }

  public void strings(String name, List<String> strings) throws IOException {
    JsonMembers.strings(json, name, strings);
  }

  <K> void numbers(String name, Map<K, Double> numbers, Function<K, String> key)
      throws IOException {
    json.name(name).beginObject();
    for (Map.Entry<K, Double> entry : numbers.entrySet()) {
      number(key.apply(entry.getKey()), entry.getValue());
    }
    json.endObject();
  }

  public void number(String name, double value) throws IOException {
    JsonMembers.number(json, name, value);
  }
}

package org.patina.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.patina.engine.constraint.Requirement;
import org.patina.engine.evaluation.Indicator;
import org.patina.lang.problem.Lines;
import org.patina.lang.problem.Problem;
import org.patina.simulation.Estimate;
import org.patina.simulation.Event;
import org.patina.simulation.Simulated;
import org.patina.study.Result;
import org.patina.study.SimulationStudy;
import org.patina.study.SimulationStudy.Row;
import org.patina.study.StudyResult;

/** A simulation for a program, in the shape of {@link JsonReport}. Members are only ever added. */
public final class SimulationJson {
  private static final int FORMAT = 1;

  private interface Members<T> {
    void write(SimulationJson report, Row<T> row) throws IOException;
  }

  private final StringWriter text = new StringWriter();
  private final JsonWriter json = new JsonWriter(text);
  private final Lines lines;

  /** The lines are those of the model's text, to which the problems point. */
  private SimulationJson(Lines lines) {
    this.lines = lines;
    json.setIndent("  ");
  }

  public static String estimates(
      Optional<String> title, List<SimulationStudy<Simulated>> studies, long seed, Lines lines) {
    return new SimulationJson(lines).document(title, studies, seed, SimulationJson::estimate);
  }

  public static String traces(
      Optional<String> title, List<SimulationStudy<List<Event>>> studies, long seed, Lines lines) {
    return new SimulationJson(lines).document(title, studies, seed, SimulationJson::trace);
  }

  private <T> String document(
      Optional<String> title, List<SimulationStudy<T>> studies, long seed, Members<T> members) {
    try {
      json.beginObject().name("format").value(FORMAT);
      if (title.isPresent()) {
        json.name("model").value(title.get());
      }
      json.name("seed").value(seed).name("studies").beginArray();
      for (SimulationStudy<T> study : studies) {
        study(study, members);
      }
      json.endArray().endObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private <T> void study(SimulationStudy<T> study, Members<T> members) throws IOException {
    StudyResult solved = study.solved();
    json.beginObject().name("name").value(solved.name()).name("of").value(solved.asset());
    if (solved.terms().isPresent()) {
      JsonMembers.terms(json, solved.terms().get());
    }
    json.name("best").value(solved.best().map(Result::name).orElse(null));
    json.name("results").beginArray();
    for (Row<T> row : study.rows()) {
      identify(row.solved());
      members.write(this, row);
      json.endObject();
    }
    json.endArray().name("skipped").beginArray();
    for (StudyResult.Skipped skipped :
        Stream.concat(solved.skipped().stream(), study.refused().stream()).toList()) {
      json.beginObject().name("name").value(skipped.strategy());
      json.name("reason").value(skipped.reason()).endObject();
    }
    json.endArray().name("problems").beginArray();
    for (Problem problem :
        Stream.concat(solved.problems().stream(), study.problems().stream()).toList()) {
      json.beginObject().name("severity").value(ProblemText.severity(problem));
      json.name("code").value(problem.code()).name("message").value(problem.message());
      json.name("line").value(lines.line(problem.span().offset()));
      json.name("column").value(lines.column(problem.span().offset())).endObject();
    }
    json.endArray().endObject();
  }

  private void identify(Result result) throws IOException {
    json.beginObject().name("name").value(result.name());
    if (result.search().isPresent()) {
      json.name("strategy").value(result.search().get().strategy().name());
    }
    json.name("bound").value(result.bound());
    JsonMembers.strings(json, "policy", result.rules());
    if (!result.chosen().isEmpty()) {
      json.name("chosen").beginObject();
      for (Map.Entry<String, Double> entry : result.chosen().entrySet()) {
        number(entry.getKey(), entry.getValue());
      }
      json.endObject();
    }
  }

  private void estimate(Row<Simulated> row) throws IOException {
    Simulated simulated = row.simulated();
    number("value", simulated.value().value());
    interval(simulated.value());
    number("solved", row.solved().value());
    json.name("agrees")
        .value(SimulationStudy.agrees(row))
        .name("precise")
        .value(simulated.precise());
    json.name("indicators").beginObject();
    for (Map.Entry<Indicator, Estimate> entry : simulated.indicators().entrySet()) {
      number(entry.getKey().key(), entry.getValue().value());
    }
    json.endObject().name("intervals").beginObject();
    for (Map.Entry<Indicator, Estimate> entry : simulated.indicators().entrySet()) {
      json.name(entry.getKey().key()).beginObject();
      interval(entry.getValue());
      json.endObject();
    }
    for (Map.Entry<String, Estimate> entry : simulated.figures().entrySet()) {
      json.name(entry.getKey()).beginObject();
      interval(entry.getValue());
      json.endObject();
    }
    json.endObject();
    if (!simulated.figures().isEmpty()) {
      json.name("figures").beginObject();
      for (Map.Entry<String, Estimate> entry : simulated.figures().entrySet()) {
        number(entry.getKey(), entry.getValue().value());
      }
      json.endObject();
    }
    if (!row.requirements().isEmpty()) {
      requirements(row);
    }
    if (simulated.cycleCosts().isPresent()) {
      Simulated.Percentiles costs = simulated.cycleCosts().get();
      json.name("cycle_cost").beginObject();
      number("p5", costs.low());
      number("p50", costs.median());
      number("p95", costs.high());
      json.endObject();
    }
    json.name("events").value(simulated.events());
    JsonMembers.strings(json, "notes", simulated.notes());
  }

  private void requirements(Row<Simulated> row) throws IOException {
    json.name("requirements").beginArray();
    for (Requirement requirement : row.requirements()) {
      json.beginObject().name("indicator").value(requirement.indicator().key());
      json.name("comparison").value(requirement.comparison().sign());
      number("bound", requirement.bound());
      Estimate estimate = row.simulated().indicators().get(requirement.indicator());
      if (estimate != null) {
        number("value", estimate.value());
        interval(estimate);
      }
      json.name("standing").value(SimulationStudy.Standing.of(requirement, row.simulated()).key());
      json.endObject();
    }
    json.endArray();
  }

  private void trace(Row<List<Event>> row) throws IOException {
    json.name("trace").beginArray();
    for (Event event : row.simulated()) {
      json.beginObject();
      number("time", event.time());
      if (event.age().isPresent()) {
        number("age", event.age().getAsDouble());
      }
      if (!event.part().isEmpty()) {
        json.name("part").value(event.part());
      }
      json.name("event").value(event.what()).name("condition").value(event.condition());
      number("cost", event.cost());
      json.endObject();
    }
    json.endArray();
  }

  private void interval(Estimate estimate) throws IOException {
    number("low", estimate.low());
    number("high", estimate.high());
  }

  private void number(String name, double value) throws IOException {
    JsonMembers.number(json, name, value);
  }
}

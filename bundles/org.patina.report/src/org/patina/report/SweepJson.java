package org.patina.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.patina.lang.problem.Lines;
import org.patina.study.Sweep;
import org.patina.study.SweepAxis;
import org.patina.study.SweepPlan;
import org.patina.study.SweepPoint;

/** A sweep for a program. Members are only ever added to this format. */
public final class SweepJson {
  private final JsonReport report;
  private final JsonWriter json;

  private SweepJson(JsonReport report) {
    this.report = report;
    json = report.json();
  }

  /** The lines are those of the model's text, to which the problems point. */
  public static String of(Optional<String> title, List<Sweep> sweeps, Lines lines) {
    return JsonReport.of(
        title, sweeps, lines, (report, sweep) -> new SweepJson(report).study(sweep));
  }

  private void study(Sweep sweep) throws IOException {
    report.begin(sweep.base());
    json.name("base");
    if (sweep.base().best().isPresent()) {
      report.result(sweep.base().best().get());
    } else {
      json.nullValue();
    }
    plan(sweep.plan());
    json.name("points").beginArray();
    for (SweepRow row : SweepRow.of(sweep)) {
      point(row);
    }
    json.endArray().name("changes").beginArray();
    for (Sweep.Change change : sweep.changes()) {
      change(sweep, change);
    }
    json.endArray();
    report.problems(sweep.base().problems());
    json.endObject();
  }

  private void plan(SweepPlan plan) throws IOException {
    json.name("grid").value(plan.grid()).name("varied").beginArray();
    for (SweepAxis axis : plan.axes()) {
      json.beginObject().name("name").value(axis.name());
      json.name("kind").value(axis.stress().isPresent() ? "factor" : "parameter");
      report.number("base", axis.base());
      report.number("low", axis.low());
      report.number("high", axis.high());
      json.endObject();
    }
    json.endArray().name("not_varied").beginArray();
    for (SweepPlan.Idle idle : plan.idle()) {
      json.beginObject()
          .name("name")
          .value(idle.name())
          .name("reason")
          .value(idle.reason())
          .endObject();
    }
    json.endArray();
  }

  private void point(SweepRow row) throws IOException {
    SweepPoint point = row.point();
    json.beginObject();
    report.numbers("at", row.at(), name -> name);
    json.name("best").value(point.best().map(it -> it.kind().name()).orElse(null));
    if (point.best().isPresent()) {
      SweepPoint.Best best = point.best().get();
      report.number("value", best.value());
      report.number("error", best.error());
      json.name("bound").value(best.bound());
      report.strings("policy", best.rules());
      if (!best.kind().chosen().isEmpty()) {
        report.numbers("chosen", best.kind().chosen(), name -> name);
      }
    }
    if (point.kept().isPresent()) {
      report.number("kept_value", point.kept().getAsDouble());
    }
    if (point.loss().isPresent()) {
      report.number("loss", point.loss().getAsDouble());
    }
    if (point.misfit().isPresent()) {
      json.name("not_kept").value(point.misfit().get());
    }
    report.problems(point.problems());
    json.endObject();
  }

  private void change(Sweep sweep, Sweep.Change change) throws IOException {
    json.beginObject().name("varied").value(sweep.plan().axes().get(change.axis()).name());
    report.number("low", change.low());
    report.number("high", change.high());
    json.name("description")
        .value(SweepWords.difference(change.before().kind(), change.after().kind(), name -> name));
    json.name("below");
    point(SweepRow.of(sweep, change.below(), change.axis()));
    json.name("above");
    point(SweepRow.of(sweep, change.above(), change.axis()));
    json.endObject();
  }
}

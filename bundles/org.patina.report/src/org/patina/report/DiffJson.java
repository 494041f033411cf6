package org.patina.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.patina.lang.diff.Change;
import org.patina.lang.problem.Lines;
import org.patina.report.DiffReport.Source;
import org.patina.study.Diff;
import org.patina.study.DiffStudy;
import org.patina.study.DiffStudy.Pair;
import org.patina.study.Result;
import org.patina.study.StudyResult;
import org.patina.study.Terms;

/** A comparison of two versions for a program. Members are only ever added to this format. */
public final class DiffJson {
  private static final int FORMAT = 1;

  private final StringWriter text = new StringWriter();
  private final JsonWriter json = new JsonWriter(text);
  private final Source old;
  private final Source current;

  private DiffJson(Source old, Source current) {
    this.old = old;
    this.current = current;
    json.setIndent("  ");
    json.setSerializeNulls(false);
  }

  public static String of(Diff diff, Source old, Source current) {
    var report = new DiffJson(old, current);
    try {
      report.document(diff);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return report.text + "\n";
  }

  private void document(Diff diff) throws IOException {
    json.beginObject().name("format").value(FORMAT);
    side("old", diff.before(), old);
    side("new", diff.after(), current);
    json.name("compared").value(diff.compared());
    if (diff.compared()) {
      json.name("differs").value(diff.differs());
    }
    json.name("changes").beginArray();
    for (Change change : diff.changes()) {
      change(change);
    }
    json.endArray().name("solved_policies").beginObject();
    json.name("added").value(diff.stored().added()).name("removed").value(diff.stored().removed());
    json.name("changed").value(diff.stored().changed()).name("stale").value(diff.after().stale());
    json.endObject().name("studies").beginArray();
    for (DiffStudy study : diff.studies()) {
      study(study);
    }
    json.endArray().endObject();
  }

  private void side(String name, Diff.Side side, Source source) throws IOException {
    json.name(name).beginObject().name("file").value(source.name());
    json.name("model").value(side.title().orElse(null)).name("empty").value(side.empty());
    JsonMembers.problems(json, side.errors(), source.lines());
    json.endObject();
  }

  private void change(Change change) throws IOException {
    json.beginObject().name("kind").value(change.kind().key());
    json.name("part").value(change.part()).name("item").value(change.item());
    value("old", change.before(), old.lines());
    value("new", change.after(), current.lines());
    number("percent", change.percent());
    JsonMembers.strings(json, "feeds", change.feeds());
    json.name("note").value(change.note().orElse(null)).endObject();
  }

  private void value(String name, Optional<Change.Value> present, Lines lines) throws IOException {
    if (present.isPresent()) {
      Change.Value value = present.get();
      json.name(name).beginObject().name("text").value(value.text());
      number("value", value.number());
      json.name("unit").value(value.unit().isEmpty() ? null : value.unit());
      json.name("line").value(lines.line(value.offset())).endObject();
    }
  }

  private void study(DiffStudy study) throws IOException {
    json.beginObject().name("name").value(study.name());
    json.name("old_name").value(study.formerName().orElse(null));
    json.name("status").value(study.status().key());
    version("old", study.before(), old.lines());
    version("new", study.after(), current.lines());
    json.name("not_compared").value(study.obstacle().orElse(null));
    if (study.best().isPresent()) {
      json.name("best");
      pair(study, study.best().get());
    }
    json.name("results").beginArray();
    for (Pair pair : study.results()) {
      pair(study, pair);
    }
    json.endArray();
    DiffStudy.Kept kept = study.kept().orElse(null);
    if (kept instanceof DiffStudy.Priced priced) {
      json.name("kept").beginObject().name("fits").value(true);
      amount("value", priced.value(), study.after());
      amount("loss", priced.loss(), study.after());
      JsonMembers.strings(json, "new_states", priced.newStates());
      json.endObject();
    } else if (kept instanceof DiffStudy.Unfit unfit) {
      json.name("kept").beginObject().name("fits").value(false);
      json.name("reason").value(unfit.reason()).endObject();
    }
    json.endObject();
  }

  private void version(String name, Optional<StudyResult> solved, Lines lines) throws IOException {
    if (solved.isEmpty()) {
      return;
    }
    json.name(name).beginObject().name("of").value(solved.get().asset());
    Terms terms = solved.get().terms().orElse(null);
    if (terms != null) {
      json.name("objective").value(terms.goal().key()).name("time_unit").value(terms.timeUnit());
      json.name("currency").value(terms.currency().isEmpty() ? null : terms.currency());
      json.name("interest").value(terms.interest().isEmpty() ? null : terms.interest());
      number("units_per_year", terms.unitsPerYear());
    }
    JsonMembers.problems(json, solved.get().problems(), lines);
    json.endObject();
  }

  private void pair(DiffStudy study, Pair pair) throws IOException {
    json.beginObject();
    result("old", pair.before(), study.before());
    result("new", pair.after(), study.after());
    number("change", pair.change());
    number("percent", pair.percent());
    JsonMembers.strings(json, "rules_removed", pair.rulesGone());
    JsonMembers.strings(json, "rules_added", pair.rulesCome());
    json.endObject();
  }

  private void result(String name, Optional<Result> present, Optional<StudyResult> version)
      throws IOException {
    if (present.isEmpty()) {
      return;
    }
    Result result = present.get();
    json.name(name).beginObject().name("name").value(result.name());
    json.name("strategy").value(result.search().map(it -> it.strategy().name()).orElse(null));
    amount("value", result.value(), version);
    number("error", OptionalDouble.of(result.error()));
    json.name("bound").value(result.bound());
    JsonMembers.strings(json, "policy", result.rules());
    if (!result.chosen().isEmpty()) {
      json.name("chosen").beginObject();
      for (Map.Entry<String, Double> entry : result.chosen().entrySet()) {
        number(entry.getKey(), OptionalDouble.of(entry.getValue()));
      }
      json.endObject();
    }
    json.endObject();
  }

  private void amount(String name, double value, Optional<StudyResult> version) throws IOException {
    number(name, OptionalDouble.of(value));
    Terms terms = version.flatMap(StudyResult::terms).orElseThrow();
    if (terms.goal() == Terms.Goal.AVERAGE_COST && terms.unitsPerYear().isPresent()) {
      number(name + "_per_year", OptionalDouble.of(value * terms.unitsPerYear().getAsDouble()));
    }
  }

  private void number(String name, OptionalDouble value) throws IOException {
    if (value.isPresent() && Double.isFinite(value.getAsDouble())) {
      json.name(name).jsonValue(CsvReport.number(value.getAsDouble()));
    }
  }
}

package org.patina.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.patina.engine.forecast.Forecast;
import org.patina.engine.forecast.Item;
import org.patina.engine.forecast.Projection;
import org.patina.engine.forecast.RemainingLife;
import org.patina.lang.problem.Lines;
import org.patina.study.ForecastStudy;
import org.patina.study.Result;
import org.patina.study.StudyResult;

/** A forecast for a program. Members are only ever added to this format. */
public final class ForecastJson {
  private static final List<Item> MONEY =
      Stream.concat(Stream.of(Item.SPEND), Item.COSTS.stream()).toList();

  private final JsonReport report;
  private final JsonWriter json;

  private ForecastJson(JsonReport report) {
    this.report = report;
    json = report.json();
  }

  /** The lines are those of the model's text, to which the problems point. */
  public static String of(
      Optional<String> title,
      List<StudyResult> studies,
      List<ForecastStudy> forecasts,
      Lines lines) {
    return JsonReport.of(
        title, studies, lines, (report, study) -> new ForecastJson(report).study(study, forecasts));
  }

  private void study(StudyResult study, List<ForecastStudy> forecasts) throws IOException {
    report.begin(study);
    json.name("forecasts").beginArray();
    for (ForecastStudy forecast : forecasts) {
      if (forecast.solved().name().equals(study.name())) {
        forecast(forecast);
      }
    }
    json.endArray();
    report.problems(study.problems());
    json.endObject();
  }

  private void forecast(ForecastStudy study) throws IOException {
    Result result = study.result();
    Forecast forecast = study.forecast();
    json.beginObject().name("name").value(result.name());
    report.strings("policy", result.rules());
    if (!result.chosen().isEmpty()) {
      report.numbers("chosen", result.chosen(), name -> name);
    }
    if (!study.isOfSystem()) {
      start(study);
    }
    report.number("until", forecast.periods().until());
    report.number("every", forecast.periods().every());
    method(forecast.histories() > 0);
    if (forecast.histories() > 0) {
      json.name("histories").value(forecast.histories());
    }
    json.name("error").beginObject();
    report.number("cost", forecast.error().mostCost());
    report.number("count", forecast.error().mostCount());
    report.number("chance", forecast.error().mostChance());
    json.endObject();
    if (study.lives().isPresent()) {
      ForecastStudy.Lives lives = study.lives().get();
      life("until_failure", lives.untilFailure(), false);
      if (lives.untilReplacement().isPresent()) {
        life("until_replacement", lives.untilReplacement().get(), lives.replacementSimulated());
      }
    }
    if (study.ending().isPresent()) {
      ForecastStudy.Ending ending = study.ending().get();
      json.name("end").beginObject();
      report.number("cost", ending.cost());
      if (study.isDiscounted()) {
        report.number("present_value", ending.presentValue());
      }
      report.number("error", ending.error());
      report.number("total", ending.total());
      json.endObject();
    }
    json.name("periods").beginArray();
    List<ForecastStudy.Part> parts = study.parts();
    for (int period = 0; period < forecast.periods().count(); period++) {
      period(study, parts, period);
    }
    json.endArray().endObject();
  }

  private void start(ForecastStudy study) throws IOException {
    json.name("start").beginObject().name("condition").value(study.startCondition());
    if (study.startMeasure().isPresent()) {
      report.number("measure", study.startMeasure().getAsDouble());
    }
    report.number("age", study.start().age());
    report.number("ago", study.start().ago());
    json.endObject();
  }

  private void method(boolean simulated) throws IOException {
    json.name("method").value(simulated ? "simulated" : "computed");
  }

  private void life(String name, RemainingLife life, boolean simulated) throws IOException {
    json.name(name).beginObject();
    if (life.mean().isPresent()) {
      report.number("mean", life.mean().getAsDouble());
    } else {
      report.number("followed", life.followed());
      report.number("chance_beyond", life.beyond());
    }
    report.numbers("percentiles", life.percentiles(), percent -> "p" + percent);
    method(simulated);
    report.number("error", life.error());
    json.endObject();
  }

  private void period(ForecastStudy study, List<ForecastStudy.Part> parts, int period)
      throws IOException {
    Projection expected = study.forecast().expected();
    json.beginObject();
    report.number("from", study.forecast().periods().start(period));
    report.number("to", study.forecast().periods().end(period));
    if (study.isOfSystem()) {
      json.name("parts").beginObject();
      for (ForecastStudy.Part part : parts) {
        chances(part.name(), part, expected, period);
      }
      json.endObject();
    } else {
      chances("conditions", parts.get(0), expected, period);
      report.number("stopped", expected.stopped(period));
    }
    amounts(study, item -> expected.in(item, period), item -> expected.presentIn(item, period));
    json.name("so_far").beginObject();
    amounts(
        study, item -> expected.total(item, period), item -> expected.presentTotal(item, period));
    json.endObject().endObject();
  }

  private void chances(String name, ForecastStudy.Part part, Projection expected, int period)
      throws IOException {
    json.name(name).beginObject();
    List<String> names = part.conditions().names();
    for (int condition = 0; condition < names.size(); condition++) {
      report.number(names.get(condition), expected.chance(part.first() + condition, period));
    }
    json.endObject();
  }

  private void amounts(
      ForecastStudy study, ToDoubleFunction<Item> amount, ToDoubleFunction<Item> presentValue)
      throws IOException {
    items(study, Item.COUNTS, amount);
    items(study, MONEY, amount);
    if (study.isDiscounted()) {
      json.name("present_value").beginObject();
      items(study, MONEY, presentValue);
      json.endObject();
    }
  }

  private void items(ForecastStudy study, List<Item> items, ToDoubleFunction<Item> amount)
      throws IOException {
    for (Item item : items) {
      report.number(study.key(item), amount.applyAsDouble(item));
    }
  }
}

package org.patina.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.patina.dossier.fit.Agreement;
import org.patina.dossier.fit.FitWords;
import org.patina.fit.Estimate;
import org.patina.fit.Likelihood.Cell;
import org.patina.fit.Likelihood.Forbidden;
import org.patina.fit.Likelihood.Tally;
import org.patina.lang.problem.Lines;
import org.patina.records.Account;
import org.patina.records.FitResult;
import org.patina.report.JsonReport;

/** Fits for a program. Members are only ever added to this format. */
final class FitJson {
  private final JsonReport report;
  private final JsonWriter json;

  private FitJson(JsonReport report) {
    this.report = report;
    json = report.json();
  }

  static String of(Optional<String> title, String timeUnit, List<FitResult> fits, Lines lines) {
    return JsonReport.of(
        title, "fits", fits, lines, (report, fit) -> new FitJson(report).fit(fit, timeUnit));
  }

  private void fit(FitResult fit, String timeUnit) throws IOException {
    json.beginObject().name("name").value(fit.name()).name("of").value(fit.component());
    json.name("time_unit").value(timeUnit);
    json.name("failed").value(fit.hasErrors()).name("converged").value(fit.converged());
    number("logLikelihood", onlyIf(fit.converged(), fit.logLikelihood()));
    number("aic", onlyIf(fit.converged(), fit.aic()));
    json.name("parameters").beginObject();
    for (Estimate estimate : fit.estimates()) {
      estimate(estimate);
    }
    json.endObject().name("records");
    if (fit.account().isPresent()) {
      account(fit.account().get());
    } else {
      json.nullValue();
    }
    comparisons(FitWords.tallies(fit));
    json.name("forbidden").beginArray();
    for (Forbidden one : fit.forbidden()) {
      json.beginObject().name("asset").value(one.asset()).name("row").value(one.row());
      json.name("reason").value(one.reason()).endObject();
    }
    json.endArray();
    report.problems(fit.problems());
    json.endObject();
  }

  /** A one-sided bound has a name of its own, so that nobody takes it for half an interval. */
  private void estimate(Estimate estimate) throws IOException {
    json.name(estimate.name()).beginObject();
    report.number("value", estimate.value());
    number("low", onlyIf(estimate.hasInterval(), estimate.low()));
    number("high", onlyIf(estimate.hasInterval(), estimate.high()));
    json.name("status").value(estimate.verdict().key());
    if (!estimate.hasInterval()) {
      number("above", estimate.low());
      number("below", estimate.high());
      report.strings("tied_to", estimate.tiedTo());
    }
    json.endObject();
  }

  private void account(Account account) throws IOException {
    json.beginObject().name("table").value(account.table());
    json.name("rows_read").value(account.rowsRead()).name("rows_used").value(account.rowsUsed());
    json.name("assets").value(account.assets()).name("observations").value(account.observations());
    json.name("splits").value(account.splits());
    leftOut("rows_left_out", account.leftOut());
    leftOut("cells_left_out", account.cellsLeftOut());
    json.endObject();
  }

  private void leftOut(String name, List<Account.LeftOut> reasons) throws IOException {
    json.name(name).beginArray();
    for (Account.LeftOut one : reasons) {
      json.beginObject().name("code").value(one.code()).name("reason").value(one.reason());
      json.name("count").value(one.count()).name("first_rows").beginArray();
      for (int row : one.firstRows()) {
        json.value(row);
      }
      json.endArray().endObject();
    }
    json.endArray();
  }

  private void comparisons(List<Tally> tallies) throws IOException {
    var agreement = new Agreement(tallies);
    json.name("agreement").value(tallies.isEmpty() ? null : agreement.verdict().key());
    json.name("comparisons").beginArray();
    for (Tally tally : tallies) {
      json.beginObject().name("title").value(tally.title()).name("by").value(tally.classes());
      json.name("differs").value(agreement.differs(tally)).name("counts").beginArray();
      for (Cell cell : tally.cells()) {
        json.beginObject().name("name").value(cell.name());
        number("observed", OptionalDouble.of(cell.observed()));
        number("expected", OptionalDouble.of(cell.expected()));
        json.name("stands_out").value(agreement.standsOut(cell)).endObject();
      }
      json.endArray().endObject();
    }
    json.endArray();
  }

  private void number(String name, OptionalDouble value) throws IOException {
    if (value.isPresent() && Double.isFinite(value.getAsDouble())) {
      report.number(name, value.getAsDouble());
    } else {
      json.name(name).nullValue();
    }
  }

  private static OptionalDouble onlyIf(boolean holds, OptionalDouble value) {
    return holds ? value : OptionalDouble.empty();
  }
}

package org.patina.cli;

import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.patina.fit.Estimate;
import org.patina.records.Account;
import org.patina.records.FitResult;
import org.patina.report.CsvReport;

/** Fits for a spreadsheet: one row for each parameter, and one for a fit that has none. */
final class FitCsv {
  private static final List<String> OF_PARAMETER =
      List.of("parameter", "value", "low", "high", "status", "above", "below");
  private static final List<String> OF_FIT =
      List.of("failed", "log_likelihood", "aic", "rows_read", "rows_used", "time_unit");

  private FitCsv() {}

  static String of(String timeUnit, List<FitResult> fits) {
    var csv = new StringBuilder();
    row(csv, List.of("data", "of"), OF_PARAMETER, OF_FIT);
    for (FitResult fit : fits) {
      List<String> names = List.of(fit.name(), fit.component());
      List<String> whole =
          List.of(
              String.valueOf(fit.hasErrors()),
              number(fit.converged(), fit.logLikelihood()),
              number(fit.converged(), fit.aic()),
              fit.account().map(Account::rowsRead).map(String::valueOf).orElse(""),
              fit.account().map(Account::rowsUsed).map(String::valueOf).orElse(""),
              CsvReport.text(timeUnit));
      fit.estimates().forEach(it -> row(csv, names, cells(it), whole));
      if (fit.estimates().isEmpty()) {
        row(csv, names, Collections.nCopies(OF_PARAMETER.size(), ""), whole);
      }
    }
    return csv.toString();
  }

  private static List<String> cells(Estimate estimate) {
    return List.of(
        estimate.name(),
        CsvReport.number(estimate.value()),
        number(estimate.hasInterval(), estimate.low()),
        number(estimate.hasInterval(), estimate.high()),
        estimate.verdict().key(),
        number(!estimate.hasInterval(), estimate.low()),
        number(!estimate.hasInterval(), estimate.high()));
  }

  private static String number(boolean applies, OptionalDouble value) {
    return applies && value.isPresent() ? CsvReport.number(value.getAsDouble()) : "";
  }

  private static void row(
      StringBuilder csv, List<String> names, List<String> parameter, List<String> fit) {
    CsvReport.append(csv, Stream.of(names, parameter, fit).flatMap(List::stream));
  }
}

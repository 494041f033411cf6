package org.patina.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.patina.fit.Histories;
import org.patina.fit.Lives;
import org.patina.lang.Language;
import org.patina.lang.problem.Problem;
import org.patina.lang.validation.Validator;
import org.patina.model.Dataset;
import org.patina.model.Model;
import org.patina.records.Account.LeftOut;

/** Reads small made-up tables through a {@code data} block, and puts the result into words. */
record Logbook(Path folder, String component) {
  static final String PUMP =
      """
      state Good  state Badly_worn  failed state Broken
      Good -> Badly_worn rate 1  Badly_worn -> Broken rate 1
      """;

  Records read(String lines, String table) {
    return Records.read(block(lines, table), folder.resolve("model.patina"));
  }

  Dataset block(String lines, String table) {
    try {
      Files.writeString(folder.resolve("log.csv"), table);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String file = lines.contains("file ") ? "" : "file \"log.csv\" ";
    String text =
        "time unit year component C { " + component + " } data D of C { " + file + lines + " }";
    Model model = Language.parse(text).model().orElseThrow();
    assertThat(Validator.check(model, List.of(), Map.of())).noneMatch(Problem::isError);
    return model.getDatasets().get(0);
  }

  /** The only error, as its code, row and message. */
  String refusal(String lines, String table) {
    var refused = catchThrowableOfType(RecordsException.class, () -> read(lines, table));
    assertThat(refused).isNotNull();
    assertThat(refused.problems()).singleElement().matches(Problem::isError);
    return words(refused.errors().get(0));
  }

  static List<String> warnings(Records records) {
    return records.warnings().stream().map(Logbook::words).toList();
  }

  private static String words(RecordProblem it) {
    return it.problem().code() + " " + it.row() + " " + it.problem().message();
  }

  /** Each as in "A 0:0 2.5:1": the asset, then each age with its finding. */
  static List<String> histories(Records records) {
    Histories histories = records.histories().orElseThrow();
    List<String> lines = new ArrayList<>();
    for (int history = 0; history < histories.count(); history++) {
      var line = new StringBuilder(histories.asset(history));
      for (int at = histories.start(history); at < histories.start(history + 1); at++) {
        line.append(' ')
            .append(brief(histories.age(at)))
            .append(':')
            .append(brief(histories.finding(at)));
      }
      lines.add(line.toString());
    }
    return lines;
  }

  /** Each as its entry, the last age at work and the first one failed. */
  static List<String> lives(Records records) {
    Lives lives = records.lives().orElseThrow();
    return IntStream.range(0, lives.count())
        .mapToObj(
            i ->
                brief(lives.entry(i))
                    + " "
                    + brief(lives.lastWorking(i))
                    + " "
                    + brief(lives.firstFailed(i)))
        .toList();
  }

  /** Each reason as in "repeated 2 [4, 7]". No row may be unaccounted for. */
  static List<String> leftOut(Records records) {
    Account account = records.account();
    assertThat(account.rowsUsed() + account.leftOut().stream().mapToInt(LeftOut::count).sum())
        .isEqualTo(account.rowsRead());
    return reasons(account.leftOut());
  }

  static List<String> reasons(List<LeftOut> leftOut) {
    return leftOut.stream().map(it -> it.code() + " " + it.count() + " " + it.firstRows()).toList();
  }

  private static String brief(double number) {
    return Double.isInfinite(number)
        ? "-"
        : new BigDecimal(number).round(new MathContext(6)).stripTrailingZeros().toPlainString();
  }
}

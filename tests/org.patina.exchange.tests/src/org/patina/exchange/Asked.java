package org.patina.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.patina.engine.Refusal;
import org.patina.exchange.ImportOptions.Content;
import org.patina.exchange.ImportOptions.Origin;
import org.patina.lang.format.Formatter;
import org.patina.lang.problem.Problem;
import org.patina.lang.value.ColumnRole;
import org.patina.study.PatinaModel;
import org.patina.table.Conventions;

/** The options of an import, to be set as a test needs them. */
final class Asked {
  Content content;
  Origin origin;
  String timeUnit;
  Double step;
  Double failsAt;
  boolean split;
  List<String> states = List.of();
  List<String> failed = List.of();
  List<String> missing = List.of();
  List<Double> cuts = List.of();
  Map<ColumnRole, String> columns = Map.of();
  Conventions conventions = Conventions.NONE;

  private final Path folder;

  Asked(Path folder) {
    this.folder = folder;
  }

  /**
   * Imports a table whose rows are parted by bars. The model must be formatted and have no error.
   */
  FirstModel of(String table) {
    Path file = Samples.write(folder.resolve("table.csv"), table.replace('|', '\n') + "\n");
    FirstModel first =
        FirstModel.of(
            file,
            folder,
            new ImportOptions(
                content,
                origin,
                null,
                timeUnit,
                step,
                states,
                failed,
                columns,
                missing,
                cuts,
                failsAt,
                split,
                conventions));
    PatinaModel model = PatinaModel.read(first.text());
    assertThat(model.problems()).filteredOn(Problem::isError).as(first.text()).isEmpty();
    assertThat(Formatter.format(model.document())).isEqualTo(first.text());
    return first;
  }

  List<String> lines(String table) {
    return Samples.lines(of(table).text());
  }

  void refuses(String table, String... words) {
    assertThatThrownBy(() -> of(table)).isInstanceOf(Refusal.class).hasMessageContainingAll(words);
  }
}

package org.patina.fleet.register;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.patina.engine.Refusal;
import org.patina.fleet.Asset;
import org.patina.fleet.Plan.Rejected;
import org.patina.records.Vocabulary;
import org.patina.study.PatinaModel;
import org.patina.table.Table;

/**
 * What came of reading a table of assets. Each of its rows was handed over, or is rejected here.
 *
 * @param name of the file, for messages
 * @param rows how many there are, without empty ones, headers and totals
 * @param rejected by row
 * @param warnings what is probably a mistake, in sentences
 * @param notes how the table was understood, in sentences
 */
public record Register(
    String name, int rows, List<Rejected> rejected, List<String> warnings, List<String> notes) {
  /**
   * Reads the table, and hands over its assets once all of it is known to be readable.
   *
   * @param studies those that the user named, if any
   * @param progress is told now and then how much of the file has been read, from 0 to 1
   * @throws Refusal if the table as a whole cannot be read, or lists no asset
   */
  public static Register read(
      RegisterFile file,
      PatinaModel model,
      List<String> studies,
      Consumer<Asset> assets,
      DoubleConsumer progress) {
    try (Table table = open(file)) {
      var columns =
          new Columns(table, file, PatinaModel.parameterNames(model.document()).orElse(List.of()));
      var reader = new AssetReader(table, columns, new Kinds(model, studies));
      var roll = new Roll();
      List<Rejected> rejected = new ArrayList<>();
      List<Integer> totals = new ArrayList<>();
      Table.Count count =
          table.forEach(
              row -> {
                try {
                  roll.add(reader.read(row));
                } catch (BadRow bad) {
                  if (Vocabulary.isSummary(reader.label(row))) {
                    totals.add(row.number());
                  } else {
                    rejected.add(
                        new Rejected(
                            row.number(),
                            reader.label(row),
                            Objects.requireNonNull(bad.getMessage())));
                  }
                }
                if (row.number() % 1024 == 0) {
                  progress.accept(table.progress());
                }
              });
      if (count.rows() == totals.size()) {
        throw new Refusal(table.name() + " has no assets below its header. Add a row for each.");
      }
      roll.empty(assets, rejected::add);
      rejected.sort(Comparator.comparingInt(Rejected::row));
      List<String> notes = new ArrayList<>(columns.notes());
      if (!totals.isEmpty()) {
        notes.add(
            "Rows that hold totals, and are no assets: "
                + totals.stream().map(String::valueOf).collect(Collectors.joining(", "))
                + ".");
      }
      if (reader.yearsAlone() > 0) {
        notes.add("A date of inspection that is only a year is taken as 1 January.");
      }
      return new Register(
          table.name(), count.rows() - totals.size(), rejected, columns.warnings(), notes);
    }
  }

  private static Table open(RegisterFile file) {
    List<String> needed =
        Stream.concat(
                Stream.of(Role.ASSET, Role.CONDITION, Role.DATE).map(it -> file.heading(it.key())),
                file.headings().values().stream())
            .distinct()
            .toList();
    try {
      return Table.open(file.path(), file.conventions(), needed);
    } catch (Refusal refusal) {
      throw refusal.reason().contains(" has no column")
          ? new Refusal(
              refusal.reason()
                  + " Rename a column, or say which holds what, as in --column asset=Tag.")
          : refusal;
    }
  }
}

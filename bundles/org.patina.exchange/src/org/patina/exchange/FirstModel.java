package org.patina.exchange;

import java.nio.file.Path;
import java.util.List;
import org.patina.engine.Refusal;
import org.patina.table.Conventions;
import org.patina.table.Table;

/**
 * A model made from a table.
 *
 * @param notes how the table was read, which the text says too
 */
public record FirstModel(String text, List<String> notes) {
  private static final Conventions.Advice ADVICE =
      new Conventions.Advice(
          "Name one with --sheet.",
          "Add --decimal point or --decimal comma.",
          "Add --dates day, month or year, for what they start with.");

  /**
   * Reads a matrix or records.
   *
   * @param folder where the model will lie, to which a {@code data} block's path is relative
   * @throws Refusal with the cause and the option to give, if the table leaves something open
   */
  public static FirstModel of(Path table, Path folder, ImportOptions options) {
    Conventions conventions = options.conventions().withAdvice(ADVICE);
    var draft = new Draft(table, options);
    ImportOptions.Content content = options.content();
    if (content != null && content.isMatrix()) {
      MatrixImport.write(MatrixGrid.read(table, conventions), options, draft);
    } else if (content != null
        || !options.columns().isEmpty()
        || holdsRecords(table, conventions)) {
      try (Table records = RecordColumns.open(table, conventions, options)) {
        new RecordImport(records, new DataBlock(table, folder, records, options), options, draft)
            .write();
      }
    } else {
      MatrixImport.write(MatrixGrid.read(table, conventions), options, draft);
    }
    return new FirstModel(ModelText.formatted(draft.text()), draft.notes());
  }

  private static boolean holdsRecords(Path file, Conventions conventions) {
    try (Table table = Table.openGuessingHeader(file, conventions)) {
      return RecordColumns.resemblesRecords(table);
    } catch (Refusal noHeader) {
      // A matrix needs none, and reading it reports any other fault.
      return false;
    }
  }
}

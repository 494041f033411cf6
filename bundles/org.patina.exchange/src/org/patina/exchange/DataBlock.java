package org.patina.exchange;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.patina.engine.Refusal;
import org.patina.lang.Document;
import org.patina.lang.Reread;
import org.patina.model.Model;
import org.patina.records.Records;
import org.patina.records.RecordsException;
import org.patina.table.Conventions;
import org.patina.table.Table;

/** The {@code data} block of a first model. The records are read through it, as a fit will. */
final class DataBlock {
  private final Path table;
  private final Path folder;
  private final StringBuilder lines = new StringBuilder();

  DataBlock(Path file, Path folder, Table open, ImportOptions options) {
    Path absolute = file.toAbsolutePath();
    table =
        real(Objects.requireNonNull(absolute.getParent()))
            .resolve(Objects.requireNonNull(absolute.getFileName()));
    this.folder = real(folder.toAbsolutePath());
    if (!ModelText.oneLine(table.toString()).equals(table.toString())
        || !Files.isRegularFile(table)) {
      throw new Refusal(
          "A `data` block cannot refer to a pipe, or to a name with a line break. Copy the table to a plain file.");
    }
    open.sheet().ifPresent(sheet -> add("sheet " + ModelText.quoted(sheet)));
    Conventions given = options.conventions();
    if (given.decimalMark() != null) {
      add("decimal " + given.decimalMark().name().toLowerCase(Locale.ROOT));
    }
    if (given.dateOrder() != null) {
      add(
          "dates start with "
              + given.dateOrder().name().toLowerCase(Locale.ROOT).replaceFirst("_.*", ""));
    }
  }

  /** A path with ".." is only right between folders that are no links. They need not exist yet. */
  private static Path real(Path folder) {
    try {
      return folder.toRealPath();
    } catch (IOException absent) {
      Path parent = folder.getParent();
      return parent == null
          ? folder
          : real(parent).resolve(Objects.requireNonNull(folder.getFileName())).normalize();
    }
  }

  void add(String line) {
    lines.append(line).append('\n');
  }

  /** A line with a list in braces. */
  void add(String keyword, List<String> entries) {
    List<String> rows = Draft.wrapped(entries);
    add(
        rows.size() == 1
            ? keyword + " { " + rows.get(0) + " }"
            : keyword + " {\n" + String.join(",\n", rows) + "\n}");
  }

  String text() {
    Path path =
        Objects.equals(folder.getRoot(), table.getRoot()) ? folder.relativize(table) : table;
    return "file "
        + ModelText.quoted(path.toString().replace(path.getFileSystem().getSeparator(), "/"))
        + "\n"
        + lines;
  }

  /** Reads the table for a component that forbids nothing, and notes what became of the rows. */
  Records read(String component, String unit, Draft draft) {
    Document probe =
        Reread.of(
            "time unit "
                + unit
                + "\ncomponent _ {\n"
                + component
                + "\n}\ndata Probe of _ {\nfile "
                + ModelText.quoted(table.toString())
                + "\n"
                + lines
                + "}");
    Model model =
        probe
            .model()
            .orElseThrow(
                () ->
                    new Refusal(
                        "No model can be written for this. "
                            + probe.syntaxProblems().get(0).message()));
    try {
      Records records = Records.read(model.getDatasets().get(0), table);
      records.account().lines().forEach(draft::note);
      records.warnings().forEach(warning -> draft.note(warning.problem().message()));
      return records;
    } catch (RecordsException refused) {
      throw new Refusal(
          refused
              .problems()
              .get(0)
              .message()
              .replace("list it after `missing`", "name it with --missing"));
    }
  }
}

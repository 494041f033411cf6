package org.patina.records;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.patina.lang.problem.Span;
import org.patina.lang.problem.Suggestions;
import org.patina.lang.scoping.Spans;
import org.patina.lang.value.ColumnRole;
import org.patina.model.Dataset;
import org.patina.model.MissingValue;
import org.patina.model.PatinaPackage.Literals;
import org.patina.table.Column;
import org.patina.table.Conventions;
import org.patina.table.Table;

/** The open table of a {@code data} block, and where in the block its faults are shown. */
final class Source implements AutoCloseable {
  private static final Conventions.Advice ADVICE =
      new Conventions.Advice(
          "Add a line such as `sheet \"Name\"` to the `data` block.",
          "Add `decimal point` or `decimal comma` to the `data` block.",
          "Add `dates start with day`, `month` or `year` to the `data` block.");

  final Dataset data;
  final Table table;

  private Source(Dataset data, Table table) {
    this.data = data;
    this.table = table;
  }

  static Source open(Dataset data, Path modelFile) {
    List<String> headings = data.getColumns().stream().map(it -> it.getHeading()).toList();
    return new Source(data, Table.open(locate(data, modelFile), conventions(data), headings));
  }

  private static Path locate(Dataset data, Path modelFile) {
    Span place = Spans.of(data, Literals.DATASET__FILE);
    try {
      Path typed = modelFile.resolveSibling(data.getFile());
      // A model that was written on Windows reads the same anywhere.
      Path file =
          Files.exists(typed) ? typed : modelFile.resolveSibling(data.getFile().replace('\\', '/'));
      if (Files.notExists(file)) {
        throw Fault.TABLE_NOT_FOUND.raise(
            place,
            0,
            "There is no file "
                + file.toAbsolutePath().normalize()
                + ". "
                + neighbour(file)
                    .map(name -> "Did you mean `" + name + "`?")
                    .orElse("Give the table's path from the folder of the model file."));
      }
      return file;
    } catch (InvalidPathException e) {
      throw Fault.TABLE_NOT_FOUND.raise(
          place, 0, "This cannot be the path of a file: " + e.getReason() + ". Correct it.");
    }
  }

  private static Optional<String> neighbour(Path file) {
    try (Stream<Path> files = Files.list(file.toAbsolutePath().resolveSibling(""))) {
      return Suggestions.closest(
          String.valueOf(file.getFileName()),
          files.limit(10_000).map(it -> String.valueOf(it.getFileName())).sorted().toList());
    } catch (IOException | UncheckedIOException noFolder) {
      return Optional.empty();
    }
  }

  private static Conventions conventions(Dataset data) {
    return new Conventions(
        data.getSheet(),
        switch (data.getDecimalMark()) {
          case POINT -> Conventions.DecimalMark.POINT;
          case COMMA -> Conventions.DecimalMark.COMMA;
          case UNSTATED -> null;
        },
        switch (data.getDateOrder()) {
          case DAY_FIRST -> Conventions.DateOrder.DAY_MONTH_YEAR;
          case MONTH_FIRST -> Conventions.DateOrder.MONTH_DAY_YEAR;
          case YEAR_FIRST -> Conventions.DateOrder.YEAR_MONTH_DAY;
          case UNSTATED -> null;
        },
        ADVICE);
  }

  String name() {
    return table.name();
  }

  /** Opens a message about a row. */
  String at(int row) {
    return name() + ", row " + row + ": ";
  }

  boolean isYearly() {
    return data.getYears() != null;
  }

  private boolean holdsLifetimes() {
    return data.getComponent().getLifetime() != null;
  }

  Optional<Column> find(ColumnRole role) {
    return role.in(data).map(entry -> withMissing(table.column(entry.getHeading()), role));
  }

  /** The column of a role that the block is known to have. */
  Column column(ColumnRole role) {
    return find(role).orElseThrow();
  }

  /** A condition of 0 may mean "missing" in a table where an age of 0 means new. */
  Column withMissing(Column column, ColumnRole role) {
    boolean numbersToo =
        role == ColumnRole.CONDITION || role == ColumnRole.INSTALLED || role == ColumnRole.DATE;
    return column.withMissing(
        data.getMissing().stream()
            .map(MissingValue::getCell)
            .filter(
                cell ->
                    numbersToo
                        || !Spellings.isNumber(cell)
                        || (holdsLifetimes() && cell.startsWith("-")))
            .toList());
  }

  Span placeOf(EStructuralFeature line) {
    return data.eIsSet(line) ? Spans.of(data, line) : Spans.of(data);
  }

  /** The first of these roles that the block has. */
  Span placeOf(ColumnRole... roles) {
    return Stream.of(roles)
        .flatMap(role -> role.in(data).stream())
        .map(Spans::of)
        .findFirst()
        .orElseGet(() -> placeOf(Literals.DATASET__YEARS));
  }

  Span placeOf(Reason reason) {
    return switch (reason) {
      case NO_ASSET, CONTRADICTED -> placeOf(ColumnRole.ASSET);
      case UNKNOWN, NO_OUTCOME -> placeOf(ColumnRole.CONDITION, ColumnRole.FAILED);
      case NO_TIME, NEGATIVE_AGE -> placeOf(ColumnRole.AGE, ColumnRole.INSTALLED, ColumnRole.DATE);
      default -> placeOf(Literals.DATASET__FILE);
    };
  }

  String fixForUnknownCells() {
    return holdsLifetimes()
        ? Reason.NO_OUTCOME.fix()
        : "Give it a meaning in `codes` or `ranges`, or list it after `missing`.";
  }

  @Override
  public void close() {
    table.close();
  }
}

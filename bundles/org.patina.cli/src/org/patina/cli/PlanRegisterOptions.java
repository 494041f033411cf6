package org.patina.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.patina.fleet.register.RegisterFile;
import org.patina.fleet.register.Role;
import org.patina.table.Conventions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** Which table lists the assets, and how to read it. */
final class PlanRegisterOptions {
  private static final Conventions.Advice ADVICE =
      new Conventions.Advice(
          "Add --sheet NAME.",
          "Add --decimal point or --decimal comma.",
          "Add --dates day, month or year, for what they start with.");

  @Option(
      names = "--assets",
      required = true,
      paramLabel = "TABLE",
      description =
          "CSV or xlsx with the columns asset, condition and date, and perhaps installed, component and parameters.")
  private Path path = Path.of("");

  @Option(
      names = "--column",
      paramLabel = "NAME=HEADING",
      description = "The heading of one of these columns, if it is another.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--missing",
      paramLabel = "TEXT",
      description = "What counts as an empty cell, such as n/a.")
  private List<String> missing = new ArrayList<>();

  @Mixin private TableOptions table;

  Path path() {
    return path;
  }

  RegisterFile file(List<String> parameters, Function<String, ParameterException> wrong) {
    List<String> names =
        Stream.concat(Stream.of(Role.values()).map(Role::key), parameters.stream()).toList();
    Map<String, String> headings = new LinkedHashMap<>();
    for (String given : columns) {
      String[] parts = given.split("=", 2);
      if (parts.length < 2 || parts[1].isBlank()) {
        throw wrong.apply(
            "--column " + given + " needs a name and a heading, as in --column asset=Tag.");
      }
      String name = parts[0].strip();
      if (!names.contains(name)) {
        throw wrong.apply("--column: " + Unknown.message("column or parameter", name, names));
      }
      if (headings.put(name, parts[1].strip()) != null) {
        throw wrong.apply("--column gives " + name + " twice. Keep one.");
      }
    }
    return new RegisterFile(path, table.conventions(ADVICE), headings, missing);
  }
}

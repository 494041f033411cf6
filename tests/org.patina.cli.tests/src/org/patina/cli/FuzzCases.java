package org.patina.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.patina.table.write.Field;
import org.patina.table.write.WorkbookWriter;

/** Makes spoilt files from the examples, each with the command that reads it. */
final class FuzzCases {
  /** What is spoilt. */
  enum Kind {
    MODEL,
    LAYOUT,
    CSV,
    XLSX
  }

  /** A command, whose arguments name the files. */
  record Case(Map<String, byte[]> files, String command) {}

  /** A table, the model that goes with it, and the commands that read the two. */
  private record Records(String model, String table, List<String> commands) {}

  private static final List<String> ON_MODELS =
      List.of(
          "check m.patina",
          "format m.patina",
          "solve m.patina",
          "solve m.patina",
          "solve m.patina --write",
          "solve m.patina --format json",
          "solve m.patina --format csv",
          "forecast m.patina",
          "simulate m.patina --precision 20%",
          "sweep m.patina --points 2",
          "report m.patina",
          "diagram m.patina -o out.svg",
          "export m.patina -o out.prism",
          "export m.patina -o out.xmi");

  private static final List<String> FITS =
      List.of("fit m.patina", "fit m.patina --write --format json", "import TABLE -o out.patina");
  private static final String PLAN = "plan m.patina --assets TABLE --today 2026-01-01 --years 2";

  private static final String LIVES =
      """
      time unit year
      param steepness = 2
      param life = 9
      component Unit { lifetime weibull(shape = steepness, scale = life) }
      data Lives of Unit {
        file "TABLE"
        columns(age = "age", failed = "failed", entry = "entry")
        fit steepness, life
      }
      """;

  private static final String WEAR =
      """
      time unit year
      param speed = 1
      param jump = 0.5
      component Wall {
        wear gamma(shape = speed * age, scale = jump)
        fails at 6
      }
      data Readings of Wall {
        file "TABLE"
        columns(asset = "asset", age = "age", condition = "loss")
        fit speed, jump
      }
      """;

  private static final String LAYOUT =
      """
      # Patina layout 1: Component.State x y
      Pump.Broken 300 210
      Pump.Good 220 60
      Pump.New 60 60
      Pump.Poor 540 60
      Pump.Worn 380 60
      """;

  private final List<String> models = new ArrayList<>();
  private final List<Records> records;
  private final String pump = text("examples/pump.patina");

  FuzzCases() throws IOException {
    try (Stream<Path> examples = Files.list(Run.ROOT.resolve("examples"))) {
      for (Path file : examples.filter(it -> it.toString().endsWith(".patina")).sorted().toList()) {
        models.add(Files.readString(file));
      }
    }
    models.add(text("tests/org.patina.lang.tests/samples/system.patina"));
    models.add(text("tests/org.patina.exchange.tests/samples/everything.patina"));
    records =
        List.of(
            new Records(
                text("examples/from-records/fans.patina").replace("inspections.csv", "TABLE"),
                text("examples/from-records/inspections.csv")
                    .lines()
                    .filter(row -> row.matches("(Fan|F-10\\d);.*"))
                    .collect(Collectors.joining("\n")),
                FITS),
            new Records(
                LIVES, "age,failed,entry\n4,1,0\n7.5,1,2\n9,0,0\n11,1,1\n6,0,3\n13,1,0\n", FITS),
            new Records(
                WEAR,
                "asset,age,loss\nA,1,0.4\nA,2,1.3\nA,4,1.9\nB,1,0.2\nB,3,1.7\nB,5,2.1\nC,2,0.6\nC,6,3.8\n",
                FITS),
            new Records(
                text("examples/fleet/waterworks.patina"),
                text("examples/fleet/assets.csv")
                    .lines()
                    .filter(row -> row.matches("(asset|.-\\d0[159]),.*"))
                    .collect(Collectors.joining("\n")),
                List.of(PLAN, PLAN + " --format json --budget 9000")));
  }

  /** The same seed gives the same case, for as long as the examples stay the same. */
  Case of(Kind kind, long seed) throws IOException {
    // Neighbouring seeds would give Random much the same first numbers.
    var spoil = new FuzzMutations(new Random(new SplittableRandom(seed).nextLong()));
    return switch (kind) {
      case MODEL ->
          new Case(
              Map.of("m.patina", spoil.model(spoil.any(models), spoil.any(models))),
              spoil.any(ON_MODELS));
      case LAYOUT ->
          new Case(
              Map.of("m.patina", pump.getBytes(UTF_8), "m.layout", spoil.rows(LAYOUT)),
              "diagram m.patina -o out.svg");
      case CSV, XLSX -> table(spoil, kind == Kind.XLSX);
    };
  }

  private Case table(FuzzMutations spoil, boolean packed) throws IOException {
    Records sound = spoil.any(records);
    String name = packed ? "t.xlsx" : "t.csv";
    String model = sound.model().replace("TABLE", name);
    String command = spoil.any(sound.commands()).replace("TABLE", name);
    if (!packed && spoil.any(List.of(true, false, false, false))) {
      return new Case(
          Map.of("m.patina", spoil.model(model, model), name, sound.table().getBytes(UTF_8)),
          command);
    }
    if (packed && command.startsWith("import")) {
      // As real programs save them, with shared texts and number formats.
      String saved = spoil.any(List.of("libreoffice", "openpyxl", "xlsxwriter-1904"));
      Path file =
          Run.ROOT.resolve("tests/org.patina.table.tests/src/org/patina/table/" + saved + ".xlsx");
      return new Case(Map.of(name, spoil.workbook(Files.readAllBytes(file))), command);
    }
    byte[] table = packed ? spoil.workbook(workbook(sound.table())) : spoil.rows(sound.table());
    return new Case(Map.of("m.patina", model.getBytes(UTF_8), name, table), command);
  }

  private static byte[] workbook(String table) throws IOException {
    int columns = table.lines().findFirst().orElseThrow().split("[,;]").length;
    List<String[]> rows = table.lines().map(row -> row.split("[,;]", columns)).toList();
    var bytes = new ByteArrayOutputStream();
    var book = new WorkbookWriter(bytes);
    book.sheet(
        "Data",
        Stream.of(rows.get(0))
            .map(it -> new Field(it, it.equals("date") ? Field.Look.DATE : Field.Look.NUMBER, 10))
            .toList(),
        false);
    for (String[] row : rows.subList(1, rows.size())) {
      for (String cell : row) {
        if (cell.matches("\\d+(\\.\\d+)?")) {
          book.number(Double.parseDouble(cell));
        } else if (cell.matches("\\d+-\\d+-\\d+")) {
          book.date(LocalDate.parse(cell));
        } else {
          book.text(cell);
        }
      }
      book.endRow();
    }
    book.finish();
    return bytes.toByteArray();
  }

  private static String text(String path) throws IOException {
    return Files.readString(Run.ROOT.resolve(path));
  }
}

package org.patina.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.SplittableRandom;
import org.patina.records.FitResult;
import org.patina.records.Fitting;
import org.patina.records.Records;
import org.patina.study.PatinaModel;

/** One of the {@code fit-*} models, with a table that is simulated from known values. */
public final class FitCase {
  /** About as many as in the usual test of a Markov fit, and in a utility's list of breakers. */
  private static final int VISITS = 2846;

  private static final int LIVES = 4204;
  private static final int BROKEN = 3;

  /** A transition with a Weibull hazard of the age. */
  private record Arrow(int from, int to, double shape, double scale) {
    Arrow(int from, int to, double rate) {
      this(from, to, 1, 1 / rate);
    }

    double firesAfter(double age, SplittableRandom random) {
      double hazard = Math.pow(age / scale, shape) - Math.log(1 - random.nextDouble());
      return scale * Math.pow(hazard, 1 / shape);
    }
  }

  private static final List<Arrow> RECOVERING =
      List.of(
          new Arrow(0, 1, 0.13),
          new Arrow(0, BROKEN, 0.04),
          new Arrow(1, 0, 0.22),
          new Arrow(1, 2, 0.35),
          new Arrow(1, BROKEN, 0.06),
          new Arrow(2, 1, 0.13),
          new Arrow(2, BROKEN, 0.3));

  private static final List<Arrow> WORSENING =
      List.of(
          new Arrow(0, 1, 0.1),
          new Arrow(0, BROKEN, 0.04),
          new Arrow(1, 2, 0.25),
          new Arrow(1, BROKEN, 0.06),
          new Arrow(2, BROKEN, 0.3));

  private static final List<Arrow> AGEING =
      List.of(
          new Arrow(0, 1, 0.8, 8),
          new Arrow(0, BROKEN, 0.04),
          new Arrow(1, 2, 0.25),
          new Arrow(2, BROKEN, 2, 6));

  /** For each working state, the chances of reading as the one before and as the one after. */
  private static final double[][] MISREAD = {{0, 0.03}, {0.18, 0.07}, {0.12, 0}};

  private final PatinaModel model;
  private final Records records;

  /** Writes the model and its table into a folder, and reads them. */
  FitCase(String name, Path folder) throws IOException {
    Path file = write(name, name.equals("lives") ? LIVES : VISITS, folder);
    model = PatinaModel.read(Files.readString(file));
    records = Records.read(model.document().model().orElseThrow().getDatasets().get(0), file);
  }

  /** Takes a case's name, a number of rows and a folder, and writes the model and its table. */
  public static void main(String[] arguments) throws IOException {
    write(arguments[0], Integer.parseInt(arguments[1]), Path.of(arguments[2]));
  }

  /** From the records as read to estimates, intervals, and observed against expected. */
  FitResult fit() {
    FitResult result = Fitting.fit(model, "Records", records, doing -> {});
    if (!result.converged()) {
      throw new IllegalStateException("The fit failed: " + result.problems());
    }
    return result;
  }

  private static Path write(String name, int rows, Path folder) throws IOException {
    var random = new SplittableRandom(1);
    try (Writer table = Files.newBufferedWriter(folder.resolve(name + ".csv"))) {
      switch (name) {
        case "visits" -> visits(RECOVERING, false, rows, random, table);
        case "hidden" -> visits(WORSENING, true, rows, random, table);
        case "ageing" -> visits(AGEING, false, rows, random, table);
        case "lives" -> lives(rows, random, table);
        default ->
            throw new IllegalArgumentException("The cases are visits, hidden, ageing and lives.");
      }
    }
    String file = "fit-" + name + ".patina";
    return Files.copy(
        Path.of(System.getProperty("patina.root"), "releng", "benchmarks", "models", file),
        folder.resolve(file),
        StandardCopyOption.REPLACE_EXISTING);
  }

  /** No two gaps are equal, which is the hardest case. */
  private static void visits(
      List<Arrow> arrows, boolean misread, int rows, SplittableRandom random, Writer table)
      throws IOException {
    table.write("asset,age,found\n");
    int written = 0;
    for (int asset = 1; written < rows; asset++) {
      int state = 0;
      double due = 0;
      double age = 0;
      for (int left = 2 + random.nextInt(8); left > 0 && state != BROKEN; left--) {
        while (age < due && state != BROKEN) {
          int from = state;
          double since = age;
          age = due;
          for (Arrow arrow : arrows) {
            double fires = arrow.from == from ? arrow.firesAfter(since, random) : due;
            if (fires < age) {
              age = fires;
              state = arrow.to;
            }
          }
        }
        int found = state;
        if (misread && state != BROKEN) {
          double draw = random.nextDouble();
          found += draw < MISREAD[state][0] ? -1 : 1 - draw < MISREAD[state][1] ? 1 : 0;
        }
        table.write(asset + "," + age + "," + (found + 1) + "\n");
        written++;
        due += 0.8 + 1.6 * random.nextDouble();
      }
    }
  }

  private static void lives(int rows, SplittableRandom random, Writer table) throws IOException {
    table.write("age,failed,entry\n");
    var life = new Arrow(0, 1, 3.7, 80);
    for (int row = 0; row < rows; row++) {
      double entry = 45 * random.nextDouble();
      double end = entry + 1 + 22 * random.nextDouble();
      double fails = life.firesAfter(entry, random);
      table.write(Math.min(end, fails) + "," + (fails < end ? 1 : 0) + "," + entry + "\n");
    }
  }
}

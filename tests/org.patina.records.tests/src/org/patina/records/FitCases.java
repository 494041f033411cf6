package org.patina.records;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.patina.fit.Estimate;
import org.patina.fit.Histories;
import org.patina.fit.Lives;
import org.patina.lang.problem.Problem;
import org.patina.model.Inspection;
import org.patina.study.PatinaModel;

/** Small models, and made-up or simulated records that need no file. */
final class FitCases {
  static final double WORKING = Double.POSITIVE_INFINITY;
  static final double Z = 1.959963984540054;

  private static final Account ACCOUNT =
      new Account("visits.csv", 0, 0, 0, 0, 0, List.of(), List.of());

  private FitCases() {}

  /** A model whose every parameter is fitted, given as in "a = 1; b = 2". */
  static PatinaModel model(String parameters, String component) {
    var text = new StringBuilder("time unit year\n");
    List<String> names = new ArrayList<>();
    for (String line : parameters.split("; ", -1)) {
      text.append("param ").append(line).append('\n');
      names.add(line.substring(0, line.indexOf(' ')));
    }
    text.append("component C {\n").append(component).append("\n}\n");
    text.append("data D of C {\nfile \"visits.csv\"\n")
        .append(
            component.contains("lifetime")
                ? "columns(age = \"t\", failed = \"f\")"
                : "columns(asset = \"a\", age = \"t\", condition = \"c\")")
        .append("\nfit ")
        .append(String.join(", ", names))
        .append("\n}\n");
    return checked(PatinaModel.read(text.toString()));
  }

  static PatinaModel guessing(PatinaModel model, Map<String, Double> guesses) {
    return checked(PatinaModel.of(model.document(), model.strategies(), guesses));
  }

  private static PatinaModel checked(PatinaModel model) {
    assertThat(model.problems()).noneMatch(Problem::isError);
    return model;
  }

  /** Each life is its entry, its last working age and its first failed age. */
  static FitResult fit(PatinaModel model, List<double[]> lives) {
    var all =
        new Lives(
            column(lives, 0),
            column(lives, 1),
            column(lives, 2),
            IntStream.range(2, lives.size() + 2).toArray());
    var records =
        new Records(Optional.empty(), Optional.of(all), Optional.empty(), true, ACCOUNT, List.of());
    return Fitting.fit(model, "D", records, doing -> {});
  }

  private static double[] column(List<double[]> rows, int column) {
    return rows.stream().mapToDouble(row -> row[column]).toArray();
  }

  static List<double[]> failures(double... ages) {
    List<double[]> lives = new ArrayList<>();
    for (double age : ages) {
      lives.add(new double[] {0, age, age});
    }
    return lives;
  }

  static Estimate of(FitResult result, String name) {
    return result.estimate(name).orElseThrow(() -> new AssertionError(result.problems()));
  }

  static boolean covers(Estimate estimate, double truth) {
    return estimate.hasInterval()
        && estimate.low().orElseThrow() <= truth
        && truth <= estimate.high().orElseThrow();
  }

  /** Within a width of the interval, which is about four standard errors. */
  static void assertRecovers(FitResult result, String name, double truth) {
    Estimate found = of(result, name);
    assertThat(found.hasInterval()).as("%s %s", found, result.problems()).isTrue();
    double width = found.high().orElseThrow() - found.low().orElseThrow();
    assertThat(Math.abs(found.value() - truth)).as("%s", found).isLessThan(width);
    assertThat(width).as("%s", found).isLessThan(Math.abs(truth));
  }

  static List<String> codes(FitResult result) {
    return result.problems().stream().map(Problem::code).toList();
  }

  /** Histories in the making. Assets are named A1, A2 and so on. */
  static final class Visits {
    private final List<String> assets = new ArrayList<>();
    private final List<Integer> starts = new ArrayList<>();
    private final List<double[]> visits = new ArrayList<>();

    /** Starts a history with ages and findings in turn. */
    Visits asset(double... agesAndFindings) {
      assets.add("A" + (assets.size() + 1));
      starts.add(visits.size());
      for (int i = 0; i < agesAndFindings.length; i += 2) {
        visit(agesAndFindings[i], agesAndFindings[i + 1]);
      }
      return this;
    }

    Visits times(int count, double... agesAndFindings) {
      IntStream.range(0, count).forEach(i -> asset(agesAndFindings));
      return this;
    }

    void visit(double age, double finding) {
      visits.add(new double[] {age, finding});
    }

    /** Failures are only found at visits. */
    FitResult fit(PatinaModel model) {
      var histories =
          new Histories(
              assets,
              IntStream.concat(starts.stream().mapToInt(it -> it), IntStream.of(visits.size()))
                  .toArray(),
              column(visits, 0),
              column(visits, 1),
              IntStream.range(2, visits.size() + 2).toArray());
      Optional<Inspection> inspection =
          model.document().model().orElseThrow().getComponents().get(0).getActions().stream()
              .filter(Inspection.class::isInstance)
              .map(Inspection.class::cast)
              .findFirst();
      var records =
          new Records(
              Optional.of(histories), Optional.empty(), inspection, false, ACCOUNT, List.of());
      return Fitting.fit(model, "D", records, doing -> {});
    }
  }
}

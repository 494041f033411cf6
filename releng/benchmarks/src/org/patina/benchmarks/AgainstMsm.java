package org.patina.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.patina.records.FitResult;

/** Times the same fits here and in R's msm, and fails unless the log-likelihoods agree. */
public final class AgainstMsm {
  private static final long WARM_UP_NANOS = 6_000_000_000L;
  private static final int TIMED_FITS = 21;

  /** The exit code of {@code msm.R} when the package is missing. */
  private static final int NO_MSM = 3;

  /** In -2 log L: at the same values, and between the tops, where msm stops a little short. */
  private static final double SAME_VALUES = 1e-6;

  private static final double SAME_TOP = 0.01;

  private AgainstMsm() {}

  /** Takes the folder for the simulated tables. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path folder = Path.of(arguments[0]);
    boolean agree = true;
    for (String name : List.of("visits", "hidden", "ageing", "lives")) {
      var fitCase = new FitCase(name, folder);
      double millis = medianMillis(fitCase);
      FitResult result = fitCase.fit();
      double ours = -2 * result.logLikelihood().orElseThrow();
      print("%-7s Patina %9.1f ms   -2 log L %.6f", name, millis, ours);
      if (name.equals("visits") || name.equals("hidden")) {
        Optional<double[]> answer = msm(name, folder, result);
        if (answer.isEmpty()) {
          print("%-7s msm skipped: install R with msm (on Debian: apt install r-cran-msm)", name);
          continue;
        }
        double[] msm = answer.get();
        print(
            "%-7s msm    %9.1f ms   -2 log L %.6f, and %.6f at Patina's estimates; %.0f times as long",
            name, msm[0], msm[1], msm[2], msm[0] / millis);
        agree &= Math.abs(msm[2] - ours) <= SAME_VALUES;
        agree &= msm[1] >= ours - SAME_VALUES && msm[1] <= ours + SAME_TOP;
      }
    }
    if (!agree) {
      print("The log-likelihoods do not agree.");
      System.exit(1);
    }
  }

  private static double medianMillis(FitCase fitCase) {
    long start = System.nanoTime();
    while (System.nanoTime() - start < WARM_UP_NANOS) {
      fitCase.fit();
    }
    double[] millis = new double[TIMED_FITS];
    for (int at = 0; at < millis.length; at++) {
      start = System.nanoTime();
      fitCase.fit();
      millis[at] = (System.nanoTime() - start) / 1e6;
    }
    Arrays.sort(millis);
    return millis[TIMED_FITS / 2];
  }

  /** Its milliseconds, its -2 log L, and that at our estimates; empty if it is not installed. */
  private static Optional<double[]> msm(String name, Path folder, FitResult ours)
      throws IOException, InterruptedException {
    Path script = Path.of(System.getProperty("patina.root"), "releng", "benchmarks", "msm.R");
    List<String> command = new ArrayList<>(List.of("Rscript", script.toString(), name));
    command.add(folder.resolve(name + ".csv").toString());
    ours.estimates().forEach(estimate -> command.add(Double.toString(estimate.value())));
    Process process;
    try {
      process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    } catch (IOException noR) {
      return Optional.empty();
    }
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    int code = process.waitFor();
    if (code == NO_MSM) {
      return Optional.empty();
    } else if (code != 0) {
      throw new IOException("msm.R ended with the code " + code);
    }
    return Optional.of(output.lines().mapToDouble(Double::parseDouble).toArray());
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}

package org.patina.dossier.fit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.patina.lang.problem.Problem;
import org.patina.lang.problem.Severity;
import org.patina.lang.scoping.Spans;
import org.patina.model.Dataset;
import org.patina.records.FitResult;
import org.patina.records.Fitting;
import org.patina.study.PatinaModel;

/**
 * The fits of several {@code data} blocks. One block's failure loses no other.
 *
 * @param bugs what kept a block from being fitted; its result has an error in its place
 */
public record Fits(List<FitResult> results, List<Throwable> bugs) {
  /**
   * Fits the named blocks of a model that has no errors, in the order of the text.
   *
   * @throws CancellationException if the thread is interrupted meanwhile
   */
  public static Fits of(
      PatinaModel model,
      Path modelFile,
      List<String> names,
      boolean splitAtRepairs,
      Consumer<String> progress) {
    List<FitResult> results = new ArrayList<>();
    List<Throwable> bugs = new ArrayList<>();
    for (Dataset data : model.document().model().orElseThrow().getDatasets()) {
      String name = data.getName();
      if (!names.contains(name)) {
        continue;
      }
      progress.accept(name + ": reading the table");
      try {
        results.add(
            Fitting.fit(
                model,
                modelFile,
                name,
                splitAtRepairs,
                doing -> progress.accept(name + ": " + doing)));
      } catch (CancellationException stopped) {
        throw stopped;
      } catch (OutOfMemoryError e) {
        results.add(
            failed(
                data,
                "too-large",
                "The fit ran out of memory. Give Patina more, as with PATINA_OPTS=-Xmx8g."));
      } catch (RuntimeException | StackOverflowError | AssertionError bug) {
        bugs.add(bug);
        results.add(failed(data, "bug", "The fit stopped at a fault in Patina."));
      }
    }
    return new Fits(List.copyOf(results), List.copyOf(bugs));
  }

  private static FitResult failed(Dataset data, String code, String message) {
    return new FitResult(
        data.getName(),
        data.getComponent().getName(),
        Optional.empty(),
        List.of(),
        OptionalDouble.empty(),
        false,
        List.of(),
        List.of(),
        List.of(new Problem(Severity.ERROR, code, message, Spans.of(data))));
  }
}

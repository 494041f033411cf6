package org.patina.records;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.patina.model.Dataset;
import org.patina.model.Named;
import org.patina.study.PatinaModel;

/** Estimates a model's parameters from the tables of its {@code data} blocks. */
public final class Fitting {
  private Fitting() {}

  /** The names of the {@code data} blocks, in the order of the text. */
  public static List<String> names(PatinaModel model) {
    return model.document().model().stream()
        .flatMap(it -> it.getDatasets().stream())
        .map(Named::getName)
        .toList();
  }

  /** Fits one block as it is written. */
  public static FitResult fit(PatinaModel model, Path modelFile, String name) {
    return fit(model, modelFile, name, false, doing -> {});
  }

  /**
   * Fits one block. What is wrong with the table or the fit is among the result's problems.
   *
   * @param modelFile to which the table's path is relative
   * @param splitAtRepairs as if the block said {@code split at repairs}
   * @param progress is told what is being done, as in "searching (step 12)"
   * @throws IllegalStateException if the model has errors
   * @throws java.util.concurrent.CancellationException if the thread is interrupted meanwhile
   */
  public static FitResult fit(
      PatinaModel model,
      Path modelFile,
      String name,
      boolean splitAtRepairs,
      Consumer<String> progress) {
    Dataset data = dataset(model, name);
    progress.accept("reading the table");
    try {
      return fit(model, name, Records.read(data, modelFile, model.set(), splitAtRepairs), progress);
    } catch (RecordsException refused) {
      return FitRun.failed(data, Optional.empty(), List.of(), refused.problems());
    }
  }

  /** The same, for records that have been read already. */
  public static FitResult fit(
      PatinaModel model, String name, Records records, Consumer<String> progress) {
    return new FitRun(dataset(model, name), model.set(), records).run(progress);
  }

  private static Dataset dataset(PatinaModel model, String name) {
    if (model.hasErrors()) {
      throw new IllegalStateException("A model with errors cannot be fitted");
    }
    return model.document().model().orElseThrow().getDatasets().stream()
        .filter(data -> data.getName().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("No data block is named " + name));
  }

  /**
   * The text with each estimate and its interval in its {@code param} line, and no other character
   * changed. Results with errors are passed over.
   *
   * @throws org.patina.engine.Refusal if the results cannot all be stored in a valid model
   */
  public static String written(PatinaModel model, List<FitResult> results) {
    return FitWriting.written(model, results);
  }
}

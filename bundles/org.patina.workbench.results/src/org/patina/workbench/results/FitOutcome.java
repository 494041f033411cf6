package org.patina.workbench.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.patina.dossier.fit.FitStoring;
import org.patina.dossier.fit.Fits;
import org.patina.dossier.page.Block;
import org.patina.dossier.section.FitSection;
import org.patina.engine.Refusal;
import org.patina.installed.InstalledStrategies;
import org.patina.lang.Language;
import org.patina.records.Fitting;
import org.patina.study.PatinaModel;
import org.patina.workbench.Background;

/**
 * The fits of one text, in values that any thread may read.
 *
 * @param page empty if the model has no {@code data} block
 * @param storing absent if there is nothing that could be written
 */
record FitOutcome(String text, List<Block> page, Optional<FitStoring> storing) {
  /** Fits a text that has no errors, on a parse of its own. */
  static FitOutcome of(String text, Path file, Consumer<String> progress) {
    var model =
        PatinaModel.of(Language.parse(text), InstalledStrategies.get().strategies(), Map.of());
    Fits fits = Fits.of(model, file, Fitting.names(model), false, progress);
    fits.bugs().forEach(Background::bug);
    List<Block> page = new ArrayList<>(FitSection.beforeStoring(model, fits.results()));
    Optional<FitStoring> storing = Optional.empty();
    try {
      storing =
          Optional.of(FitStoring.of(model, fits.results())).filter(it -> !it.stored().isEmpty());
    } catch (Refusal refusal) {
      page.add(0, new Block.Warning(refusal.reason()));
    }
    return new FitOutcome(text, List.copyOf(page), storing);
  }
}

package org.patina.dossier.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.patina.engine.Names;
import org.patina.engine.Refusal;
import org.patina.fit.Estimate;
import org.patina.lang.Reread;
import org.patina.lang.value.Mistake;
import org.patina.records.FitResult;
import org.patina.records.Fitting;
import org.patina.study.PatinaModel;

/**
 * A model's text with the estimates in it, and what that means for the user.
 *
 * @param stored the parameters that were written
 * @param doubts sentences on what was not stored, or not as an estimate with an interval
 * @param stale whether the new text holds solved policies that no longer answer it
 */
public record FitStoring(String text, List<String> stored, List<String> doubts, boolean stale) {
  /**
   * Stores nothing of a fit that has an error.
   *
   * @throws Refusal if the model would not be valid
   */
  public static FitStoring of(PatinaModel model, List<FitResult> fits) {
    String text = Fitting.written(model, fits);
    List<Estimate> stored =
        fits.stream().filter(it -> !it.hasErrors()).flatMap(it -> it.estimates().stream()).toList();
    List<String> doubts = new ArrayList<>();
    fits.stream()
        .filter(FitResult::hasErrors)
        .forEach(
            it -> doubts.add("Nothing of `" + it.name() + "` was stored, since its fit failed."));
    List<String> bare =
        stored.stream().filter(it -> !it.hasInterval()).map(Estimate::name).toList();
    if (!bare.isEmpty()) {
      doubts.add("There is no range for " + Names.quoted(bare) + ", for want of an interval.");
    }
    List<String> arbitrary =
        stored.stream().filter(it -> !FitWords.hasValue(it)).map(Estimate::name).toList();
    if (!arbitrary.isEmpty()) {
      doubts.add(
          "What was stored for " + Names.quoted(arbitrary) + " is only where the search stopped.");
    }
    boolean stale =
        !text.equals(model.document().text())
            && PatinaModel.of(Reread.of(text), model.strategies(), Map.of()).problems().stream()
                .anyMatch(it -> it.code().equals(Mistake.STALE_POLICY.code()));
    return new FitStoring(
        text, stored.stream().map(Estimate::name).toList(), List.copyOf(doubts), stale);
  }
}

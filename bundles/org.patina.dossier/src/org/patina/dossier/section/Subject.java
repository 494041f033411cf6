package org.patina.dossier.section;

import java.util.Map;
import org.patina.engine.solving.Strategies;
import org.patina.lang.Reread;
import org.patina.report.Figures;
import org.patina.study.PatinaModel;
import org.patina.study.Result;
import org.patina.study.StudyResult;

/**
 * What a section is about. Any number of threads may use it.
 *
 * @param text of a model that has no errors
 * @param set values for parameters, as the study was solved with
 * @param study has at least one result
 * @param result in a report the best; in the workbench the one that is selected
 */
public record Subject(
    String text, Strategies strategies, Map<String, Double> set, StudyResult study, Result result) {
  /** A reading of the model for the caller's thread alone. */
  public PatinaModel read() {
    return PatinaModel.of(Reread.of(text), strategies, set);
  }

  boolean isOfSystem() {
    return result.priced() instanceof Result.SystemSubject;
  }

  boolean hasHorizon() {
    return figures().terms().horizon().isPresent();
  }

  public Figures figures() {
    return new Figures(study.terms().orElseThrow());
  }
}

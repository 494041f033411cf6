package org.patina.workbench.results;

import java.util.List;
import java.util.Optional;
import org.patina.report.Figures;
import org.patina.report.Verdict;
import org.patina.study.Meaning;
import org.patina.study.StudyResult;

/**
 * What came of solving one study.
 *
 * @param text the model's, as it was solved
 * @param meaning what was solved
 * @param findings the study's problems
 */
record Answer(StudyResult study, String text, Optional<Meaning> meaning, List<Finding> findings) {
  private static final int VALUE_DIGITS = 5;

  /** For a study that has results. */
  Figures figures() {
    return new Figures(study.terms().orElseThrow(), VALUE_DIGITS);
  }

  /** For a study that has results. */
  Verdict verdict() {
    return new Verdict(study, figures());
  }

  List<Finding> errors() {
    return findings.stream().filter(it -> it.problem().isError()).toList();
  }

  List<Finding> warnings() {
    return findings.stream().filter(it -> !it.problem().isError()).toList();
  }

  /** Whether the results are those of a study with this meaning. */
  boolean answers(Optional<Meaning> present) {
    return present.isPresent() && present.equals(meaning);
  }
}

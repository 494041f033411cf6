package org.patina.workbench.results;

import java.util.List;
import java.util.stream.Stream;
import org.patina.dossier.page.Block;
import org.patina.dossier.section.CostSplit;
import org.patina.dossier.section.EndSection;
import org.patina.dossier.section.FamilySection;
import org.patina.dossier.section.FlatnessSection;
import org.patina.dossier.section.ForecastSection;
import org.patina.dossier.section.FrontSection;
import org.patina.dossier.section.SensitivitySection;
import org.patina.dossier.section.Subject;
import org.patina.engine.evaluation.Objective;
import org.patina.study.Result;

/** A section of the report that the view shows as a page of charts. */
enum Topic {
  COSTS("Costs"),
  END("Near the End"),
  FRONT("Front"),
  FLATNESS("Flatness"),
  FORECAST("Forecast"),
  SENSITIVITY("Sensitivity"),
  CURVES("Curves");

  final String title;

  Topic(String title) {
    this.title = title;
  }

  /** Those that can have something to say of a result. */
  static List<Topic> about(Result result) {
    boolean system = result.priced() instanceof Result.SystemSubject;
    boolean ends = result.priced().objective() instanceof Objective.TotalCost;
    return Stream.of(values())
        .filter(
            topic ->
                switch (topic) {
                  case END -> ends;
                  case FLATNESS -> !system && !ends && result.compliance().checks().isEmpty();
                  case FRONT, CURVES -> !system;
                  case COSTS, FORECAST, SENSITIVITY -> true;
                })
        .toList();
  }

  /** It may take seconds, and stops if the thread is interrupted. */
  List<Block> of(Subject subject) {
    return switch (this) {
      case COSTS -> CostSplit.of(subject);
      case END -> EndSection.of(subject);
      case FRONT -> FrontSection.of(subject);
      case FLATNESS -> FlatnessSection.of(subject);
      case FORECAST -> ForecastSection.of(subject);
      case SENSITIVITY -> SensitivitySection.of(subject);
      case CURVES -> FamilySection.of(subject);
    };
  }
}

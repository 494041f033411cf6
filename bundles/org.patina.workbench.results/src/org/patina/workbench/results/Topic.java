package org.patina.workbench.results;

import java.util.List;
import org.patina.dossier.page.Block;
import org.patina.dossier.section.CostSplit;
import org.patina.dossier.section.FamilySection;
import org.patina.dossier.section.FlatnessSection;
import org.patina.dossier.section.ForecastSection;
import org.patina.dossier.section.SensitivitySection;
import org.patina.dossier.section.Subject;

/** A section of the report that the view shows as a page of charts. */
enum Topic {
  COSTS("Costs"),
  FLATNESS("Flatness"),
  FORECAST("Forecast"),
  SENSITIVITY("Sensitivity"),
  CURVES("Curves");

  final String title;

  Topic(String title) {
    this.title = title;
  }

  /** It may take seconds, and stops if the thread is interrupted. */
  List<Block> of(Subject subject) {
    return switch (this) {
      case COSTS -> CostSplit.of(subject);
      case FLATNESS -> FlatnessSection.of(subject);
      case FORECAST -> ForecastSection.of(subject);
      case SENSITIVITY -> SensitivitySection.of(subject);
      case CURVES -> FamilySection.of(subject);
    };
  }
}

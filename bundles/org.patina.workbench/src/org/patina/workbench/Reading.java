package org.patina.workbench;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.patina.editing.Addresses;
import org.patina.installed.InstalledStrategies;
import org.patina.lang.Document;
import org.patina.lang.Language;
import org.patina.lang.problem.Problem;
import org.patina.lang.problem.Severity;
import org.patina.lang.problem.Span;
import org.patina.study.PatinaModel;

/**
 * What one text of a model means. All but its text and problems is for the model's own thread,
 * since EMF links lazily: see {@link OpenModel#ask}.
 *
 * @param addresses empty if the text has syntax errors
 */
public record Reading(Document document, PatinaModel checked, Optional<Addresses> addresses) {
  static Reading of(String text) {
    try {
      return of(Language.parse(text));
    } catch (RuntimeException fault) {
      // The editor must stay usable, so that the text can be corrected and saved.
      var bug = new Problem(Severity.ERROR, "bug", Background.bug(fault), new Span(0, 0));
      return of(new Document(text, Optional.empty(), List.of(bug)));
    }
  }

  private static Reading of(Document document) {
    return new Reading(
        document,
        PatinaModel.of(document, InstalledStrategies.get().strategies(), Map.of()),
        document.model().map(Addresses::new));
  }

  public String text() {
    return document.text();
  }

  public List<Problem> problems() {
    return checked.problems();
  }
}

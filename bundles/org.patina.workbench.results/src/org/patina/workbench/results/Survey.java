package org.patina.workbench.results;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.patina.diagram.Diagram;
import org.patina.installed.InstalledStrategies;
import org.patina.lang.problem.Lines;
import org.patina.lang.problem.Problem;
import org.patina.model.Model;
import org.patina.study.Meaning;
import org.patina.workbench.Reading;

/**
 * What solving needs to know of one text of a model, in values that any thread may read.
 *
 * @param errorLine that of the first error
 * @param components with the systems
 * @param storesPolicies whether the text has {@code @solved} blocks
 * @param meanings by study; empty unless asked for
 * @param rejected a sentence for each plug-in that is left out
 */
record Survey(
    String text,
    int errors,
    Optional<Finding> firstError,
    int errorLine,
    List<String> components,
    List<String> studies,
    boolean storesPolicies,
    Map<String, Optional<Meaning>> meanings,
    List<String> rejected) {

  /** For the model's thread. */
  static Survey of(Reading reading, boolean withMeanings) {
    List<Problem> errors = reading.problems().stream().filter(Problem::isError).toList();
    Optional<Problem> first = errors.stream().findFirst();
    Optional<Model> model = reading.document().model();
    List<String> studies = reading.checked().studyNames();
    Map<String, Optional<Meaning>> meanings = new HashMap<>();
    if (withMeanings) {
      studies.forEach(study -> meanings.put(study, reading.checked().meaning(study)));
    }
    return new Survey(
        reading.text(),
        errors.size(),
        first.map(error -> Finding.of(error, reading.text(), reading.addresses())),
        first.map(error -> new Lines(reading.text()).line(error.span().offset())).orElse(0),
        model.map(Diagram::assets).orElse(List.of()),
        studies,
        model.stream()
            .flatMap(it -> it.getStudies().stream())
            .flatMap(study -> study.getPolicies().stream())
            .anyMatch(policy -> policy.getSolved() != null),
        meanings,
        InstalledStrategies.get().rejected());
  }

  boolean isSolvable() {
    return errors == 0 && !studies.isEmpty();
  }

  boolean isFresh(Answer answer) {
    return answer.answers(meanings.getOrDefault(answer.study().name(), Optional.empty()));
  }
}

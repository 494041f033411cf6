package org.patina.study;

import java.util.List;
import java.util.Map;
import org.patina.engine.solving.Strategies;
import org.patina.lang.Language;

/** Compares and varies model texts, as `diff` and `sweep` do. */
final class Revisions {
  private Revisions() {}

  /** The first study. */
  static DiffStudy diff(String was, String is) {
    var request = new Diff.Request(Strategies.installed(), Map.of(), name -> true, true);
    return Diff.of(Language.parse(was), Language.parse(is), request, doing -> {}).studies().get(0);
  }

  /** The first study, at these values of one parameter. */
  static Sweep sweep(String text, String parameter, Double... values) {
    PatinaModel model = Studies.checked(text);
    StudyResult base = model.solve(model.studyNames().get(0));
    var request =
        new SweepRequest(List.of(new SweepRequest.Listed(parameter, List.of(values))), 2, true);
    return Sweep.run(
        model,
        base,
        base.best().orElseThrow(),
        SweepPlan.of(model, base, request),
        Sweep.Effort.full(),
        doing -> {});
  }
}

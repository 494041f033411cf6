package org.patina.engine.belief;

import java.util.Optional;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Timer;

/** What happens next: a rule's decision, unless a timer comes before its end. */
record Course(Decision decision, Optional<Timer> timer) {
  /** The repair or replacement in which it ends, unless a failure shows first. */
  Optional<Remedy> remedy() {
    if (timer.isPresent()) {
      return timer.get().remedy();
    }
    if (decision instanceof Decision.ActLater later) {
      return Optional.of(later.remedy());
    }
    return decision instanceof Decision.Act act ? Optional.of(act.remedy()) : Optional.empty();
  }

  /** The inspection whose signal is all that is known of a survivor at its end. */
  Optional<Inspection> reading() {
    Optional<Inspection> last =
        timer.isPresent()
            ? timer.filter(it -> it.remedy().isEmpty()).flatMap(Timer::inspection)
            : decision instanceof Decision.Inspect inspect
                ? Optional.of(inspect.inspection())
                : Optional.empty();
    return last.filter(inspection -> !inspection.isExact());
  }
}

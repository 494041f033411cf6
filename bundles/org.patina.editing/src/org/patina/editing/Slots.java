package org.patina.editing;

import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.patina.lang.Document;
import org.patina.lang.edit.Stretch;
import org.patina.lang.problem.Span;
import org.patina.model.Expression;
import org.patina.model.StrategyCall;
import org.patina.model.Study;

/** Reads many slots of one text, which must be free of syntax errors. */
public final class Slots {
  private final Plan plan;

  public Slots(Document document) {
    plan = new Plan(document);
  }

  /** A study's strategies, by the details of their slots. */
  public static Map<String, StrategyCall> strategies(Study study) {
    return StudySpots.calls(study);
  }

  public Addresses addresses() {
    return plan.addresses;
  }

  /** Empty if the slot's line is absent. */
  public String text(Slot slot) {
    return Spots.find(plan, slot).text();
  }

  /** A part as it is written. */
  public String text(EObject part) {
    return plan.words.text(plan.words.of(part));
  }

  public Optional<Span> span(Slot slot) {
    return Spots.find(plan, slot).place().map(plan.words::span);
  }

  /** What the slot holds, if that is one formula. */
  public Optional<Expression> formula(Slot slot) {
    return Spots.find(plan, slot)
        .place()
        .filter(any -> !slot.owner().equals(Address.MODEL))
        .flatMap(place -> formula(plan.find(slot.owner(), EObject.class), place));
  }

  private Optional<Expression> formula(EObject holder, Stretch place) {
    for (EObject part : holder.eContents()) {
      Stretch stretch = plan.words.of(part);
      if (stretch.covers(place)) {
        return part instanceof Expression formula && stretch.equals(place)
            ? Optional.of(formula)
            : formula(part, place);
      }
    }
    return Optional.empty();
  }
}

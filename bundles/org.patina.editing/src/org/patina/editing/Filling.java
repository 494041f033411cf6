package org.patina.editing;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.patina.engine.Refusal;
import org.patina.lang.Document;
import org.patina.lang.problem.Lines;
import org.patina.lang.problem.Problem;
import org.patina.lang.problem.TextFault;
import org.patina.model.Model;

/**
 * Types over a value. The new text is read again, and the slot must then hold exactly what was
 * typed: so nothing can spill into other lines.
 */
final class Filling {
  private static final int LONGEST_QUOTE = 40;

  private final Plan plan;
  private final Slot slot;

  Filling(Plan plan, Slot slot) {
    this.plan = plan;
    this.slot = slot;
  }

  Change with(String text) {
    String label = slot.property() == Property.NAME ? "Rename" : "Edit " + slot.property().title();
    Spot spot = Spots.find(plan, slot);
    String typed = tidy(text);
    if (text.equals(spot.text()) || typed.equals(spot.text())) {
      return new Change(label, List.of(), Optional.of(slot.owner()));
    }
    spot.write().accept(typed);
    if (typed.isEmpty()) {
      return plan.change(label, Optional.of(slot.owner()));
    }
    Document outcome = plan.outcome();
    Model model = outcome.model().orElseThrow(() -> unreadable(typed, outcome));
    var after = new Plan(outcome);
    EObject owner = Plan.counterpart(plan.find(slot.owner(), EObject.class), model);
    Address subject = after.addresses.of(owner);
    if (owner == null || !holds(after, new Slot(subject, slot.property(), slot.detail()), typed)) {
      throw refusal(typed, " is more than this one value. " + advice());
    }
    return new Change(label, plan.draft.edits(), Optional.of(subject));
  }

  private static boolean holds(Plan plan, Slot slot, String typed) {
    try {
      return Spots.find(plan, slot).text().equals(typed);
    } catch (Refusal gone) {
      return false;
    }
  }

  private String tidy(String text) {
    String typed = text.strip().replaceAll("\r\n?|\n", Lines.lineEndOf(plan.document.text()));
    if (typed.isEmpty() || (slot.property() == Property.COUNT && typed.equals("1"))) {
      return "";
    }
    return switch (slot.property().shape) {
      case TICK -> Gestures.TICKED;
      case RANGE, NUMBERS -> typed.replaceFirst("(?s)^\\[\\s*(.+?)\\s*]$", "$1");
      case OUTCOMES -> typed.contains(":") && !typed.startsWith("{") ? "{ " + typed + " }" : typed;
      default -> typed;
    };
  }

  private Refusal unreadable(String typed, Document outcome) {
    // The parser's own words help only where they are about what was typed.
    int from = plan.draft.edits().get(0).span().offset();
    int start = outcome.text().indexOf(typed, from);
    String cause =
        outcome.syntaxProblems().stream()
            .filter(Problem::isError)
            .limit(1)
            .filter(
                it -> it.span().offset() >= start && it.span().offset() < start + typed.length())
            .filter(it -> !it.code().equals(TextFault.UNEXPECTED_WORD.code()))
            .map(Problem::message)
            .findFirst()
            .orElseGet(this::advice);
    return refusal(typed, " cannot be read here. " + cause);
  }

  private Refusal refusal(String typed, String reason) {
    boolean comment = typed.contains("//") || typed.contains("/*");
    return new Refusal(
        quoted(typed)
            + (comment ? " has a comment, which belongs in the text. " + advice() : reason));
  }

  private String advice() {
    return "Type " + slot.property().shape.description + ".";
  }

  static String quoted(String typed) {
    String line = typed.replaceAll("\\s+", " ");
    return "`"
        + (line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "…" : line)
        + "`";
  }
}

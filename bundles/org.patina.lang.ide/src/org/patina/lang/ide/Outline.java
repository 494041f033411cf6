package org.patina.lang.ide;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.patina.editing.Address;
import org.patina.editing.Addresses;
import org.patina.lang.problem.Span;
import org.patina.lang.scoping.Spans;
import org.patina.model.Action;
import org.patina.model.Assembly;
import org.patina.model.Asset;
import org.patina.model.Dataset;
import org.patina.model.Expression;
import org.patina.model.Function;
import org.patina.model.Input;
import org.patina.model.Inspection;
import org.patina.model.Model;
import org.patina.model.Named;
import org.patina.model.Parameter;
import org.patina.model.Part;
import org.patina.model.Policy;
import org.patina.model.Repair;
import org.patina.model.State;
import org.patina.model.StrategyCall;
import org.patina.model.Study;
import org.patina.model.Transition;

/** The parts of a model as a tree, in the order of the text. */
public final class Outline {
  private static final int LONGEST_DETAIL = 60;

  /** What an entry stands for. */
  public enum Kind {
    PARAMETER,
    FUNCTION,
    COMPONENT,
    STATE,
    FAILED_STATE,
    TRANSITION,
    INSPECTION,
    REPAIR,
    REPLACEMENT,
    SYSTEM,
    PART,
    STUDY,
    STRATEGY,
    POLICY,
    DATA
  }

  /**
   * One part.
   *
   * @param span where its name is written
   * @param extent all of its text
   * @param address that of the part, or else of the nearest around it that has one
   * @param selectable whether the address is its own
   */
  public record Entry(
      Kind kind,
      String label,
      String detail,
      Span span,
      Span extent,
      Address address,
      boolean selectable,
      List<Entry> children) {}

  private final Addresses addresses;

  private Outline(Model model) {
    addresses = new Addresses(model);
  }

  public static List<Entry> of(Model model) {
    return new Outline(model).children(model);
  }

  private List<Entry> children(EObject holder) {
    return holder.eContents().stream()
        .map(this::entry)
        .flatMap(Optional::stream)
        .sorted(Comparator.comparingInt(entry -> entry.span.offset()))
        .toList();
  }

  private Optional<Entry> entry(EObject part) {
    if (part instanceof Parameter it) {
      return named(it, Kind.PARAMETER, "= " + written(it.getValue()));
    } else if (part instanceof Function it) {
      return entry(
          it,
          Kind.FUNCTION,
          Help.signature(it.getName(), it.getInputs().stream().map(Input::getName).toList()),
          "");
    } else if (part instanceof Asset it) {
      return named(it, it instanceof Assembly ? Kind.SYSTEM : Kind.COMPONENT, "");
    } else if (part instanceof Part it) {
      String units = it.getCount() == null ? "" : written(it.getCount()) + " of ";
      return named(
          it, Kind.PART, it.getComponent().eIsProxy() ? "" : units + it.getComponent().getName());
    } else if (part instanceof State it) {
      return named(it, it.isFailed() ? Kind.FAILED_STATE : Kind.STATE, "");
    } else if (part instanceof Transition it) {
      Address ends = addresses.of(it);
      return entry(
          it, Kind.TRANSITION, ends.name() + " → " + ends.target(), written(it.getValue()));
    } else if (part instanceof Action it) {
      return named(
          it,
          it instanceof Inspection
              ? Kind.INSPECTION
              : it instanceof Repair ? Kind.REPAIR : Kind.REPLACEMENT,
          "");
    } else if (part instanceof Study it) {
      return named(it, Kind.STUDY, it.getAsset().eIsProxy() ? "" : "of " + it.getAsset().getName());
    } else if (part instanceof StrategyCall it) {
      return entry(it, Kind.STRATEGY, it.getStrategy(), "");
    } else if (part instanceof Policy it) {
      return named(it, Kind.POLICY, it.getSolved() == null ? "" : "solved");
    }
    return part instanceof Dataset it ? named(it, Kind.DATA, "") : Optional.empty();
  }

  private Optional<Entry> named(Named part, Kind kind, String detail) {
    return entry(part, kind, part.getName(), detail);
  }

  private Optional<Entry> entry(EObject part, Kind kind, String label, String detail) {
    Address address = addresses.of(part);
    boolean own = addresses.find(address).equals(Optional.of(part));
    return Optional.of(
        new Entry(
            kind,
            label,
            detail,
            Spans.of(part),
            Spans.of(NodeModelUtils.findActualNodeFor(part)),
            address,
            own,
            children(part)));
  }

  private static String written(Expression formula) {
    String text = NodeModelUtils.getTokenText(NodeModelUtils.findActualNodeFor(formula));
    return text.length() > LONGEST_DETAIL ? text.substring(0, LONGEST_DETAIL) + "..." : text;
  }
}

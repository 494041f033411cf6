package org.patina.editing;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Refusal;
import org.patina.lang.edit.Stretch;
import org.patina.model.ActionCall;
import org.patina.model.Band;
import org.patina.model.ByState;
import org.patina.model.ChanceOf;
import org.patina.model.Code;
import org.patina.model.Function;
import org.patina.model.Named;
import org.patina.model.ParameterOverride;
import org.patina.model.Part;
import org.patina.model.PartTest;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.Policy;
import org.patina.model.Reference;
import org.patina.model.Repair;
import org.patina.model.RepairOutcome;
import org.patina.model.Rule;
import org.patina.model.Selector;
import org.patina.model.StateCase;

/** Deletes parts with what refers to them, unless that would change a number unseen. */
final class Deletion {
  private final Plan plan;
  private final List<Link> links;
  private final Set<EObject> gone = new LinkedHashSet<>();

  Deletion(Plan plan) {
    this.plan = plan;
    links = Link.allIn(plan.model);
  }

  Change of(List<Address> addresses) {
    List<EObject> parts =
        addresses.stream()
            .filter(address -> !address.equals(Address.MODEL))
            .flatMap(address -> plan.addresses.find(address).stream())
            .toList();
    erase(parts);
    return plan.change(
        parts.size() == 1 ? "Delete " + plan.addresses.of(parts.get(0)).kind().title() : "Delete",
        Optional.empty());
  }

  void erase(List<? extends EObject> parts) {
    gone.addAll(parts);
    int known;
    do {
      known = gone.size();
      broken().forEach(link -> dependant(link).ifPresent(gone::add));
    } while (gone.size() > known);
    List<Link> broken = broken();
    broken.stream().filter(this::isLastOfItsKind).findFirst().ifPresent(this::refuse);
    tables().stream().filter(this::isEmptied).findFirst().ifPresent(this::refuse);

    var entries = new TreeMap<Integer, Stretch>();
    broken.stream().map(link -> link.in(plan.words)).forEach(it -> entries.put(it.first(), it));
    for (EObject part : gone) {
      if (!isGone(part.eContainer())) {
        Stretch stretch = plan.words.of(part);
        if (part instanceof StateCase
            || part instanceof ParameterOverride
            || part instanceof Code
            || part instanceof Band) {
          entries.put(stretch.first(), stretch);
        } else {
          plan.draft.drop(stretch);
        }
      }
    }
    for (Stretch entry : entries.values()) {
      plan.draft.dropEntry(entry).ifPresent(opener -> dropListKeywords(opener, entry));
    }
    tables().stream()
        .filter(table -> table.getCases().stream().allMatch(gone::contains))
        .forEach(table -> StateTable.unwrap(plan, table));
  }

  private void dropListKeywords(int opener, Stretch lastEntry) {
    boolean braced = plan.words.is(opener, "{");
    plan.draft.drop(new Stretch(opener, lastEntry.last()).widened(braced ? 1 : 0, braced ? 1 : 0));
  }

  /** The references, from what stays, to what goes. */
  private List<Link> broken() {
    return links.stream().filter(link -> isGone(link.target()) && !isGone(link.owner())).toList();
  }

  /** The tables that stay and lose a case. */
  private List<ByState> tables() {
    return gone.stream()
        .filter(part -> part instanceof StateCase && !isGone(part.eContainer()))
        .map(part -> (ByState) part.eContainer())
        .distinct()
        .toList();
  }

  private boolean isEmptied(ByState table) {
    return table.getFallback() == null && gone.containsAll(table.getCases());
  }

  /** Whether nothing is left of a reference, where the line cannot do without. */
  private boolean isLastOfItsKind(Link link) {
    return !link.reference().equals(Literals.DATASET__FITTED)
        && (!(link.owner().eGet(link.reference()) instanceof List<?> targets)
            || targets.stream().allMatch(target -> isGone((EObject) target)));
  }

  /** What has no meaning without the target of a reference. */
  private Optional<EObject> dependant(Link link) {
    EObject owner = link.owner();
    if (!isLastOfItsKind(link)) {
      return Optional.empty();
    }
    if (owner instanceof RepairOutcome) {
      Repair repair = (Repair) owner.eContainer();
      return Optional.<EObject>of(repair)
          .filter(any -> repair.getOutcomes().stream().allMatch(it -> isGone(it.getState())));
    }
    if (owner instanceof Reference || owner instanceof Part || isTest(owner)) {
      // What a solver wrote it can write again.
      return Optional.ofNullable(EcoreUtil2.getContainerOfType(owner, Policy.class))
          .filter(policy -> policy.getSolved() != null)
          .map(EObject.class::cast);
    }
    if (owner instanceof Selector || owner instanceof ActionCall) {
      return Optional.of(EcoreUtil2.getContainerOfType(owner, Rule.class));
    }
    // This covers an action that loses all its `from`, and would then be allowed anywhere.
    return Optional.of(owner);
  }

  /** Without it, its rule would fire at other times. */
  private static boolean isTest(EObject part) {
    return part instanceof ChanceOf || part instanceof PartTest;
  }

  private void refuse(Link link) {
    String name = "`" + ((Named) link.target()).getName() + "`";
    String user = plan.addresses.of(link.owner()).phrase();
    Function function = EcoreUtil2.getContainerOfType(link.owner(), Function.class);
    if (link.owner() instanceof RepairOutcome) {
      throw new Refusal(
          name
              + " is one of the outcomes of the "
              + user
              + ". Give its chance to the other outcomes first.");
    }
    if (link.owner() instanceof Part part) {
      throw new Refusal(
          name
              + " is a part of the system `"
              + ((Named) part.eContainer()).getName()
              + "`. Take it out of the system first.");
    }
    throw new Refusal(
        name
            + " is still used in the "
            + (function == null ? user : "function `" + function.getName() + "`")
            + ". Change the "
            + (isTest(link.owner()) ? "rule" : "formula")
            + " there first.");
  }

  private void refuse(ByState table) {
    throw new Refusal(
        "This would leave no value in a `by state` list of the "
            + plan.addresses.of(table).phrase()
            + ". Give the other states a value there first.");
  }

  private boolean isGone(@Nullable EObject part) {
    return part != null && (gone.contains(part) || isGone(part.eContainer()));
  }
}

package org.patina.editing;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;
import org.patina.model.Assembly;
import org.patina.model.Component;
import org.patina.model.Model;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.State;
import org.patina.model.Study;
import org.patina.model.Transition;

/** The parts of one reading of a model, by address and by place in the text. */
public final class Addresses {
  private final Map<Address, EObject> parts = new HashMap<>();
  private final IdentityHashMap<EObject, Address> addresses = new IdentityHashMap<>();
  private final Map<Address, Integer> twins = new HashMap<>();
  private final Model model;

  public Addresses(Model model) {
    this.model = model;
    add(model, Address.MODEL);
    model.getParameters().forEach(it -> add(it, Address.parameter(it.getName())));
    for (Component component : model.getComponents()) {
      String owner = component.getName();
      add(component, Address.component(owner));
      component.getStates().forEach(it -> add(it, Address.state(owner, it.getName())));
      component.getActions().forEach(it -> add(it, Address.action(owner, it.getName())));
      for (Transition line : component.getTransitions()) {
        add(
            line,
            Address.transition(
                owner,
                written(line, Literals.TRANSITION__SOURCE),
                written(line, Literals.TRANSITION__TARGET)));
      }
    }
    for (Assembly system : model.getAssemblies()) {
      add(system, Address.system(system.getName()));
      system.getParts().forEach(it -> add(it, Address.part(system.getName(), it.getName())));
    }
    for (Study study : model.getStudies()) {
      add(study, Address.study(study.getName()));
      study.getPolicies().forEach(it -> add(it, Address.policy(study.getName(), it.getName())));
    }
  }

  public Optional<EObject> find(Address address) {
    return Optional.ofNullable(parts.get(address));
  }

  /** The address of a part, or else of the nearest one that holds it. */
  public Address of(@Nullable EObject part) {
    return part == null
        ? Address.MODEL
        : Optional.ofNullable(addresses.get(part)).orElseGet(() -> of(part.eContainer()));
  }

  /** The innermost part that is written at a place, or that ends there. */
  public Address at(int offset) {
    return of(innermost(model, offset));
  }

  private EObject innermost(EObject holder, int offset) {
    EObject found = holder;
    for (EObject part : holder.eContents()) {
      INode node = addresses.containsKey(part) ? NodeModelUtils.findActualNodeFor(part) : null;
      if (node != null
          && node.getTotalOffset() <= offset
          && offset <= node.getEndOffset()
          && node.getOffset() <= offset) {
        found = innermost(part, offset);
      }
    }
    return found;
  }

  private void add(EObject part, Address first) {
    Address address = first.asTwin(twins.merge(first, 1, Integer::sum) - 1);
    parts.put(address, part);
    addresses.put(part, address);
  }

  /** A name as it stands in the text, since nothing need have that name. */
  private static String written(Transition line, EReference end) {
    return line.eGet(end) instanceof State state && !state.eIsProxy()
        ? state.getName()
        : NodeModelUtils.getTokenText(NodeModelUtils.findNodesForFeature(line, end).get(0));
  }
}

package org.patina.editing.live;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.patina.editing.live.Features.Target;
import org.patina.model.Model;

/** Gives live objects the values of a reading, and touches nothing that has them already. */
final class Update {
  private final Map<EObject, EObject> liveOf;

  /** Takes the objects that are kept, by their parts of the reading. */
  Update(Map<EObject, EObject> kept) {
    liveOf = new HashMap<>(kept);
  }

  /** Returns the live object for each part. */
  Map<EObject, EObject> to(Model written) {
    List<EObject> kept = new ArrayList<>(List.of(written));
    List<EObject> added = new ArrayList<>();
    written
        .eAllContents()
        .forEachRemaining(part -> (liveOf.containsKey(part) ? kept : added).add(part));
    added.forEach(part -> liveOf.put(part, EcoreUtil.create(part.eClass())));
    // What is new is complete before it is attached, so that listeners hear of it once.
    for (List<EObject> parts : List.of(added, kept)) {
      parts.forEach(this::fill);
      parts.forEach(this::link);
    }
    return liveOf;
  }

  private EObject live(EObject part) {
    return Objects.requireNonNull(liveOf.get(part));
  }

  private void fill(EObject part) {
    EObject object = live(part);
    for (EAttribute attribute : part.eClass().getEAllAttributes()) {
      if (!Objects.equals(object.eGet(attribute), part.eGet(attribute))) {
        object.eSet(attribute, part.eGet(attribute));
      }
    }
    for (EReference feature : part.eClass().getEAllContainments()) {
      List<EObject> children = new ArrayList<>();
      Features.objects(part, feature).forEach(child -> children.add(live(child)));
      set(object, feature, children);
    }
  }

  private void link(EObject part) {
    EObject object = live(part);
    for (EReference link : Features.links(part)) {
      List<EObject> wanted = new ArrayList<>();
      for (Target target : Features.distinctTargets(part, link)) {
        EObject declared = liveOf.get(target.object());
        wanted.add(declared != null ? declared : standIn(object, link, target));
      }
      set(object, link, wanted);
    }
  }

  private static EObject standIn(EObject owner, EReference link, Target target) {
    return StandIns.among(Features.objects(owner, link), target)
        .orElseGet(() -> StandIns.create(target, link));
  }

  private static void set(EObject owner, EReference feature, List<EObject> wanted) {
    List<EObject> present = Features.objects(owner, feature);
    if (present.equals(wanted)) {
      return;
    }
    if (feature.isMany()) {
      arrange((EList<EObject>) present, wanted);
    } else {
      owner.eSet(feature, wanted.isEmpty() ? null : wanted.get(0));
    }
  }

  /** Unlike {@code ECollections.setEList}, this makes the fewest moves. */
  private static void arrange(EList<EObject> list, List<EObject> wanted) {
    Set<EObject> stays = new HashSet<>(wanted);
    for (int i = list.size() - 1; i >= 0; i--) {
      if (!stays.contains(list.get(i))) {
        list.remove(i);
      }
    }
    Set<EObject> present = new HashSet<>(list);
    List<EObject> order = wanted.stream().filter(present::contains).toList();
    int[] staying = Order.staying(list, order);
    for (int i = 0; i < staying.length; i++) {
      if (staying[i] == Order.NONE) {
        int from = list.indexOf(order.get(i));
        int behind = i == 0 ? -1 : list.indexOf(order.get(i - 1));
        list.move(from < behind ? behind : behind + 1, from);
      }
    }
    for (int i = 0; i < wanted.size(); i++) {
      if (!present.contains(wanted.get(i))) {
        list.add(i, wanted.get(i));
      }
    }
  }
}

package org.patina.editing.live;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.patina.editing.live.Features.Target;
import org.patina.model.Model;

/** Which parts of a live model are no longer as a revision has them. */
final class Changes {
  private final Revision revision;
  private final Set<EObject> present = new HashSet<>();
  private final Set<EObject> spared = new HashSet<>();

  Changes(Revision revision, Model live) {
    this.revision = revision;
    List<EObject> all = new ArrayList<>(List.of(live));
    live.eAllContents().forEachRemaining(all::add);
    present.addAll(all);
    // Backwards, so that a part comes after all that it holds.
    for (int i = all.size() - 1; i >= 0; i--) {
      EObject object = all.get(i);
      if (revision.written(object).filter(part -> isSame(object, part)).isPresent()) {
        spared.add(object);
      }
    }
  }

  /** Whether the text of a part, with all that it holds, can stay as it is. */
  boolean spare(EObject live) {
    return spared.contains(live);
  }

  boolean isInModel(EObject live) {
    return present.contains(live);
  }

  /** The live objects for what the text has in a feature, with any that it repeats. */
  List<EObject> formerEntries(EObject live, EReference feature) {
    List<EObject> former = new ArrayList<>();
    for (Target target : Features.targets(revision.written(live).orElseThrow(), feature)) {
      former.add(
          revision
              .live(target.object())
              .or(() -> StandIns.among(Features.objects(live, feature), target))
              .orElse(target.object()));
    }
    return former;
  }

  /** What to write for a feature. A list of names that is as it was keeps its repeats. */
  List<EObject> entries(EObject live, EReference feature) {
    List<EObject> now = Features.objects(live, feature);
    if (feature.isContainment() || revision.written(live).isEmpty()) {
      return now;
    }
    List<EObject> former = formerEntries(live, feature);
    return former.stream().distinct().toList().equals(now) ? former : now;
  }

  /** Features that come in any order. One that is not written follows its usual neighbour. */
  List<EStructuralFeature> inWrittenOrder(EObject live, List<EStructuralFeature> usual) {
    Map<EStructuralFeature, Integer> offsets = new HashMap<>();
    int offset = 0;
    for (EStructuralFeature feature : usual) {
      List<INode> nodes =
          revision
              .written(live)
              .map(part -> NodeModelUtils.findNodesForFeature(part, feature))
              .orElse(List.of());
      offset = nodes.isEmpty() ? offset : nodes.get(0).getOffset();
      offsets.put(feature, offset);
    }
    return usual.stream().sorted(Comparator.comparing(offsets::get)).toList();
  }

  private boolean isSame(EObject object, EObject part) {
    for (EAttribute attribute : part.eClass().getEAllAttributes()) {
      if (!Objects.equals(Features.value(object, attribute), Features.value(part, attribute))) {
        return false;
      }
    }
    for (EReference feature : part.eClass().getEAllReferences()) {
      List<EObject> now = Features.objects(object, feature);
      if (feature.isContainment()
          ? !areSameChildren(now, Features.objects(part, feature))
          : !areSameTargets(now, Features.distinctTargets(part, feature))) {
        return false;
      }
    }
    return true;
  }

  private boolean areSameChildren(List<EObject> now, List<EObject> parts) {
    boolean same = now.size() == parts.size();
    for (int i = 0; same && i < parts.size(); i++) {
      same = spare(now.get(i)) && now.get(i).equals(revision.live(parts.get(i)).orElse(null));
    }
    return same;
  }

  private boolean areSameTargets(List<EObject> now, List<Target> targets) {
    boolean same = now.size() == targets.size();
    for (int i = 0; same && i < targets.size(); i++) {
      EObject object = now.get(i);
      Target target = targets.get(i);
      same =
          Features.name(object).equals(target.name())
              && revision
                  .live(target.object())
                  .map(declared -> declared.equals(object) && isInModel(object))
                  .orElseGet(() -> StandIns.fits(object, target));
    }
    return same;
  }
}

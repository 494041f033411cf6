package org.patina.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.patina.editing.live.LiveModel;
import org.patina.editing.live.Revision;
import org.patina.lang.Language;
import org.patina.model.Model;
import org.patina.model.Named;
import org.patina.model.PatinaFactory;

/** A live model in a plain resource, as another tool would hold it, with a listener. */
final class Live {
  final Model model = PatinaFactory.eINSTANCE.createModel();

  /** Since the model last followed a text, or was about to. */
  final List<Notification> heard = new ArrayList<>();

  Revision revision;

  Live(String text) {
    new ResourceImpl(URI.createURI("live")).getContents().add(model);
    revision = LiveModel.follow(model, Optional.empty(), Language.parse(text));
    model
        .eAdapters()
        .add(
            new EContentAdapter() {
              @Override
              public void notifyChanged(Notification change) {
                super.notifyChanged(change);
                if (change.getFeature() != null) {
                  heard.add(change);
                }
              }
            });
  }

  void follow(String text) {
    heard.clear();
    revision = LiveModel.follow(model, Optional.of(revision), Language.parse(text));
    assertThat(outline(model)).as(text).isEqualTo(outline(Texts.model(revision.document())));
    for (EObject object : all(EObject.class)) {
      assertThat(revision.written(object).flatMap(revision::live)).containsSame(object);
      for (EObject target : object.eCrossReferences()) {
        assertThat(target.eIsProxy()).isFalse();
        assertThat(target.eResource()).isIn(null, model.eResource());
      }
    }
  }

  String saved() {
    return revision.withEditsOf(model);
  }

  /** Takes back what was heard, last change first. */
  void undo() {
    List<Notification> changes = new ArrayList<>(heard);
    Collections.reverse(changes);
    for (Notification change : changes) {
      var owner = (EObject) change.getNotifier();
      var feature = (EStructuralFeature) change.getFeature();
      switch (change.getEventType()) {
        case Notification.ADD -> list(owner, feature).remove(change.getPosition());
        case Notification.REMOVE ->
            list(owner, feature).add(change.getPosition(), (EObject) change.getOldValue());
        case Notification.MOVE ->
            list(owner, feature).move((int) change.getOldValue(), change.getPosition());
        default -> owner.eSet(feature, change.getOldValue());
      }
    }
  }

  <T extends EObject> List<T> all(Class<T> type) {
    return EcoreUtil2.eAllOfType(model, type);
  }

  <T extends EObject> T first(Class<T> type) {
    return all(type).get(0);
  }

  <T extends Named> T named(Class<T> type, String name) {
    return all(type).stream().filter(it -> name.equals(it.getName())).findFirst().orElseThrow();
  }

  @SuppressWarnings("unchecked")
  static EList<EObject> list(EObject owner, EStructuralFeature feature) {
    return (EList<EObject>) owner.eGet(feature);
  }

  /** All that a model says, be it live or written, with where each name leads. */
  static String outline(Model model) {
    var text = new StringBuilder();
    for (EObject part : EcoreUtil2.eAllContentsAsList(model.eResource())) {
      text.append(EcoreUtil.getRelativeURIFragmentPath(model, part))
          .append(part.eClass().getName());
      for (EAttribute attribute : part.eClass().getEAllAttributes()) {
        text.append(' ').append(part.eGet(attribute));
      }
      for (EReference link : part.eClass().getEAllReferences()) {
        if (!link.isContainment()) {
          text.append(' ').append(targets(model, part, link));
        }
      }
      text.append('\n');
    }
    return text.toString();
  }

  private static List<String> targets(Model model, EObject part, EReference link) {
    List<String> names = new ArrayList<>();
    for (Object it :
        link.isMany() ? list(part, link) : Collections.singletonList(part.eGet(link))) {
      if (it instanceof Named target && target.eIsProxy()) {
        names.add(
            NodeModelUtils.getTokenText(
                NodeModelUtils.findNodesForFeature(part, link).get(names.size())));
      } else if (it instanceof Named target) {
        boolean declared = EcoreUtil.isAncestor(model, target);
        names.add(
            declared ? EcoreUtil.getRelativeURIFragmentPath(model, target) : target.getName());
      }
    }
    return names.stream().distinct().toList();
  }
}

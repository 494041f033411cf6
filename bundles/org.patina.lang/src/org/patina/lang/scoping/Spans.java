package org.patina.lang.scoping;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.ITextRegion;
import org.patina.lang.problem.Span;
import org.patina.model.Named;
import org.patina.model.PatinaPackage;

/** Where a part of a model is written. */
public final class Spans {
  /** For what was not read from a text. */
  public static final Span NOWHERE = new Span(0, 0);

  private Spans() {}

  /** The name of something that has one, or else all of its text. */
  public static Span of(EObject part) {
    return part instanceof Named ? of(part, PatinaPackage.Literals.NAMED__NAME) : whole(part);
  }

  /** The first value written for a feature, or the owner's text if there is none. */
  public static Span of(EObject owner, EStructuralFeature feature) {
    List<INode> nodes = NodeModelUtils.findNodesForFeature(owner, feature);
    return nodes.isEmpty() ? whole(owner) : of(nodes.get(0));
  }

  public static Span of(INode node) {
    ITextRegion region = node.getTextRegion();
    return new Span(region.getOffset(), region.getLength());
  }

  /** One entry of a list. This takes time in proportion to the length of the list. */
  public static Span of(EObject owner, EStructuralFeature feature, int index) {
    List<INode> nodes = NodeModelUtils.findNodesForFeature(owner, feature);
    return index < nodes.size() ? of(nodes.get(index)) : whole(owner);
  }

  /** The first word of a part, such as the keyword that opens a block. */
  public static Span firstWord(EObject part) {
    INode node = NodeModelUtils.getNode(part);
    return node == null ? NOWHERE : firstWord(node);
  }

  public static Span firstWord(INode node) {
    for (ILeafNode leaf : node.getLeafNodes()) {
      if (!leaf.isHidden()) {
        return of(leaf);
      }
    }
    return NOWHERE;
  }

  private static Span whole(EObject part) {
    INode node = NodeModelUtils.findActualNodeFor(part);
    return node == null ? NOWHERE : of(node);
  }
}

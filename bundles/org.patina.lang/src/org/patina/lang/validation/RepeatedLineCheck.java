package org.patina.lang.validation;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.patina.lang.scoping.Spans;
import org.patina.lang.value.Mistake;
import org.patina.model.Failure;
import org.patina.model.PatinaPackage.Literals;

/**
 * Finds a line that is given twice in a block. The model keeps only the last, so it asks the text.
 */
final class RepeatedLineCheck {
  private static final Set<EClass> BLOCKS =
      Set.of(
          Literals.MODEL,
          Literals.COMPONENT,
          Literals.STATE,
          Literals.FAILURE,
          Literals.INSPECTION,
          Literals.REPAIR,
          Literals.REPLACEMENT,
          Literals.ASSEMBLY,
          Literals.STUDY,
          Literals.SOLVED,
          Literals.DATASET);

  private final Findings findings;

  RepeatedLineCheck(Findings findings) {
    this.findings = findings;
  }

  /** The words that open the line of a feature. */
  static String keyword(EStructuralFeature feature) {
    return switch (feature.getName()) {
      case "title" -> "model";
      case "usage" -> "used";
      case "duration" -> "takes";
      case "targetLevel" -> "to level";
      case "maxTimes" -> "at most";
      case "decimalMark" -> "decimal";
      case "dateOrder" -> "dates start with";
      case "ageUnit" -> "ages in";
      default -> feature.getName().replaceAll("[A-Z]", " $0").toLowerCase(Locale.ROOT);
    };
  }

  void visit(EObject block) {
    if (!BLOCKS.contains(block.eClass())) {
      return;
    }
    for (EStructuralFeature feature : block.eClass().getEAllStructuralFeatures()) {
      // A repeated `idle` is part of a repeated `delay`.
      if (feature.isMany()
          || !block.eIsSet(feature)
          || feature.equals(Literals.NAMED__NAME)
          || feature.equals(Literals.REMEDY__IDLE)) {
        continue;
      }
      List<INode> nodes = NodeModelUtils.findNodesForFeature(block, feature);
      if (nodes.size() > 1) {
        boolean wholeLine = block.eGet(feature) instanceof Failure;
        findings.add(
            Mistake.REPEATED_LINE.at(
                wholeLine ? Spans.firstWord(nodes.get(1)) : Spans.of(nodes.get(1)),
                (feature.equals(Literals.STUDY__OBJECTIVE)
                        ? "The objective"
                        : "`" + keyword(feature) + "`")
                    + " is already given, on line "
                    + nodes.get(0).getStartLine()
                    + ". Keep one of the two."));
      }
    }
  }
}

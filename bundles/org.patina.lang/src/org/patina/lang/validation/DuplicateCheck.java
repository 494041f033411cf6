package org.patina.lang.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.patina.lang.scoping.Spans;
import org.patina.lang.value.Mistake;
import org.patina.model.ActionCall;
import org.patina.model.Assembly;
import org.patina.model.ByState;
import org.patina.model.ChanceOf;
import org.patina.model.Component;
import org.patina.model.Dataset;
import org.patina.model.Function;
import org.patina.model.InStates;
import org.patina.model.Inspection;
import org.patina.model.Model;
import org.patina.model.Named;
import org.patina.model.OnSignal;
import org.patina.model.PartRule;
import org.patina.model.PartTest;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.Remedy;
import org.patina.model.Repair;
import org.patina.model.StrategyCall;
import org.patina.model.Study;
import org.patina.model.Transition;

/** Finds names that are declared twice, and entries that are listed twice. */
final class DuplicateCheck {
  private final Findings findings;

  DuplicateCheck(Findings findings) {
    this.findings = findings;
  }

  void visit(EObject part) {
    if (part instanceof Model model) {
      names(model.getParameters(), "parameter");
      names(model.getFunctions(), "function");
      names(
          Stream.concat(model.getComponents().stream(), model.getAssemblies().stream()).toList(),
          "component or system");
      names(model.getStudies(), "study");
      names(model.getDatasets(), "data block");
    } else if (part instanceof Function function) {
      names(function.getInputs(), "input");
    } else if (part instanceof Component component) {
      names(component.getStates(), "state");
      names(component.getActions(), "action");
      transitions(component);
    } else if (part instanceof Inspection inspection) {
      names(inspection.getSignals(), "signal");
      entries(inspection.getReadings(), Literals.READING__STATE);
    } else if (part instanceof Remedy remedy) {
      remedy(remedy);
    } else if (part instanceof Assembly system) {
      names(system.getParts(), "part");
    } else if (part instanceof Study study) {
      study(study);
    } else if (part instanceof StrategyCall call) {
      entries(call.getOptions(), Literals.ARGUMENT__NAME);
    } else if (part instanceof ActionCall call) {
      entries(call.getArguments(), Literals.ARGUMENT__NAME);
    } else if (part instanceof InStates selector) {
      entries(List.of(selector), Literals.IN_STATES__STATES);
    } else if (part instanceof PartRule rule) {
      entries(List.of(rule), Literals.PART_RULE__PARTS);
      entries(List.of(rule), Literals.PART_RULE__STATES);
    } else if (part instanceof PartTest test) {
      entries(List.of(test), Literals.PART_TEST__PARTS);
      entries(List.of(test), Literals.PART_TEST__STATES);
    } else if (part instanceof ChanceOf selector) {
      entries(List.of(selector), Literals.CHANCE_OF__STATES);
    } else if (part instanceof OnSignal selector) {
      entries(List.of(selector), Literals.ON_SIGNAL__SIGNALS);
    } else if (part instanceof ByState table) {
      entries(table.getCases(), Literals.STATE_CASE__STATES);
    } else if (part instanceof Dataset data) {
      entries(data.getColumns(), Literals.COLUMN__ROLE);
      entries(data.getCodes(), Literals.CODE__CELL);
      entries(data.getMissing(), Literals.MISSING_VALUE__CELL);
      entries(List.of(data), Literals.DATASET__FITTED);
    }
  }

  private void remedy(Remedy remedy) {
    entries(List.of(remedy), Literals.REMEDY__ALLOWED_FROM);
    if (remedy instanceof Repair repair) {
      names(repair.getSettings(), "setting");
      entries(repair.getOutcomes(), Literals.REPAIR_OUTCOME__STATE);
    }
  }

  private void study(Study study) {
    names(study.getPolicies().stream().filter(p -> p.getSolved() == null).toList(), "policy");
    Set<Object> given = new HashSet<>();
    entries(study.getOverrides(), Literals.PARAMETER_OVERRIDE__PARAMETER, given);
    entries(study.getChoices(), Literals.CHOICE__PARAMETER, given);
  }

  private void names(List<? extends Named> declared, String noun) {
    Set<String> seen = new HashSet<>();
    for (Named named : declared) {
      if (!seen.add(named.getName())) {
        findings.add(
            Mistake.DUPLICATE_NAME,
            named,
            "Another "
                + noun
                + " is named "
                + Phrases.quoted(named)
                + ". Rename or remove one of them.");
      }
    }
  }

  private void transitions(Component component) {
    Set<List<Object>> seen = new HashSet<>();
    for (Transition line : component.getTransitions()) {
      if (!seen.add(List.of(line.getSource(), line.getTarget(), line.getKind()))) {
        findings.add(
            Mistake.REPEATED_ENTRY,
            line,
            Literals.TRANSITION__TARGET,
            "The "
                + line.getKind().getLiteral()
                + " from "
                + Phrases.quoted(line.getSource())
                + " to "
                + Phrases.quoted(line.getTarget())
                + " is given twice. Keep one line, with the sum if both causes act.");
      }
    }
  }

  private void entries(List<? extends EObject> owners, EStructuralFeature feature) {
    entries(owners, feature, new HashSet<>());
  }

  private void entries(
      List<? extends EObject> owners, EStructuralFeature feature, Set<Object> seen) {
    for (EObject owner : owners) {
      List<?> entries =
          owner.eGet(feature) instanceof List<?> list ? list : List.of(owner.eGet(feature));
      List<INode> nodes = null;
      for (int i = 0; i < entries.size(); i++) {
        Object entry = entries.get(i);
        if (!seen.add(entry)) {
          nodes = nodes == null ? NodeModelUtils.findNodesForFeature(owner, feature) : nodes;
          findings.add(
              Mistake.REPEATED_ENTRY.at(
                  Spans.of(nodes.get(i)),
                  "`"
                      + (entry instanceof Named named ? named.getName() : entry)
                      + "` is given twice here. Keep one."));
        }
      }
    }
  }
}

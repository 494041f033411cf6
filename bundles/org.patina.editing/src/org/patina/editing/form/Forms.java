package org.patina.editing.form;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.patina.editing.Address;
import org.patina.editing.Slots;
import org.patina.engine.strategy.Declaration;
import org.patina.lang.Document;
import org.patina.lang.problem.Problem;
import org.patina.model.Action;
import org.patina.model.Assembly;
import org.patina.model.Component;
import org.patina.model.Model;
import org.patina.model.Part;
import org.patina.model.Policy;
import org.patina.model.State;
import org.patina.model.Study;
import org.patina.model.Transition;

/** The forms of one reading of a model. What they return holds nothing of the EMF model. */
public final class Forms {
  private final Model model;
  private final Slots slots;
  private final List<Problem> problems;
  private final List<Declaration> strategies;

  /** The document must be free of syntax errors. */
  public Forms(Document document, List<Problem> problems, List<Declaration> strategies) {
    slots = new Slots(document);
    model = document.model().orElseThrow();
    this.problems = problems;
    this.strategies = strategies;
  }

  /**
   * A part's form. That of the model, or of a part that is gone, adds that of what is drawn.
   *
   * @param drawn the name of a component or a system
   */
  public List<Section> of(Address address, String drawn) {
    List<Section> sections = new ArrayList<>(of(address));
    if (slots.addresses().find(address).orElse(model).equals(model)) {
      Stream.of(Address.component(drawn), Address.system(drawn))
          .filter(it -> slots.addresses().find(it).isPresent())
          .findFirst()
          .ifPresent(it -> sections.addAll(of(it)));
    }
    return sections;
  }

  /** A part's own form, or the model's if the part is gone. */
  public List<Section> of(Address address) {
    EObject part = slots.addresses().find(address).orElse(model);
    var sheet = new Sheet(model, slots, slots.addresses().of(part));
    switch (sheet.part.kind()) {
      case MODEL -> FileForm.model(sheet, model);
      case PARAMETER -> FileForm.parameter(sheet);
      case COMPONENT -> ComponentForm.component(sheet, (Component) part);
      case STATE -> ComponentForm.state(sheet, (State) part);
      case TRANSITION -> ComponentForm.transition(sheet, (Transition) part);
      case ACTION -> new ActionForm(sheet, (Action) part).write();
      case SYSTEM -> SystemForm.system(sheet, (Assembly) part);
      case PART -> SystemForm.part(sheet, (Part) part);
      case STUDY -> new StudyForm(sheet, (Study) part, strategies).write();
      case POLICY -> new PolicyForm(sheet, (Policy) part).write();
    }
    return sheet.sections(problems);
  }
}

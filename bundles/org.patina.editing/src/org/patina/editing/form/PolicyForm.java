package org.patina.editing.form;

import java.util.ArrayList;
import java.util.List;
import org.patina.editing.Gesture;
import org.patina.editing.Property;
import org.patina.editing.Slot;
import org.patina.model.Above;
import org.patina.model.ActionCall;
import org.patina.model.AgeTimer;
import org.patina.model.Assembly;
import org.patina.model.Below;
import org.patina.model.ChanceOf;
import org.patina.model.Component;
import org.patina.model.ConditionRule;
import org.patina.model.Expected;
import org.patina.model.InLevels;
import org.patina.model.InStates;
import org.patina.model.Inspection;
import org.patina.model.Named;
import org.patina.model.OnSignal;
import org.patina.model.PartRule;
import org.patina.model.Perform;
import org.patina.model.Policy;
import org.patina.model.Repair;
import org.patina.model.Rule;
import org.patina.model.Selector;
import org.patina.model.Setting;
import org.patina.model.Study;
import org.patina.model.TotalCost;

/** The fields of a policy: a section for each rule. */
final class PolicyForm {
  private final Sheet sheet;
  private final Policy policy;

  PolicyForm(Sheet sheet, Policy policy) {
    this.sheet = sheet;
    this.policy = policy;
  }

  void write() {
    Study study = (Study) policy.eContainer();
    sheet.head("Policy " + policy.getName(), "policy");
    sheet.name();
    sheet.commands(
        new Command.Open("Back to " + study.getName(), sheet.slots.addresses().of(study)),
        new Command.Perform("Delete this policy", new Gesture.Delete(List.of(sheet.part))));
    if (policy.getSolved() != null) {
      sheet.note("A solver wrote this policy, and will write it again.");
      sheet.commands(
          new Command.Perform("Make it my own", new Gesture.Fill(sheet.slot(Property.SOLVED), "")));
      return;
    }
    if (study.getAsset() instanceof Assembly system) {
      var form = new PartRuleForm(sheet, system);
      form.newRule().ifPresent(rule -> sheet.commands(adding("Add a rule", rule)));
      sheet.note(
          "Each unit takes the first rule that matches it, and waits if none does. If that stops the system, those that wait take the first rule for a stop.");
      sheet.each(policy.getRules(), rule -> form.write(rule, section(rule)));
      return;
    }
    if (!(study.getAsset() instanceof Component component) || component.eIsProxy()) {
      sheet.note("Choose a component for the study first.");
      return;
    }
    var offers = new RuleOffers(sheet, component);
    List<Command> additions = new ArrayList<>();
    additions.add(adding("Add a rule", offers.newRule(policy)));
    offers.newTimer().ifPresent(rule -> additions.add(adding("Add a timer", rule)));
    sheet.commands(additions.toArray(Command[]::new));
    sheet.note("The first rule that matches wins. Timers run beside the rules.");
    sheet.each(policy.getRules(), rule -> rule(rule, component, offers));
  }

  private Command adding(String label, String rule) {
    return new Command.Perform(label, new Gesture.AddRule(sheet.part, rule));
  }

  /** Opens a rule's section, and gives the detail of its slots. */
  private String section(Rule rule) {
    int number = policy.getRules().indexOf(rule) + 1;

    List<Command> tools = new ArrayList<>();
    if (number > 1) {
      tools.add(new Command.Perform("Up", new Gesture.RaiseRule(sheet.part, number)));
    }
    tools.add(new Command.Perform("Delete", new Gesture.DeleteRule(sheet.part, number)));
    boolean open = policy.getRules().size() <= Sheet.FEW;
    sheet.section(
        "rule " + number,
        open
            ? (rule instanceof ConditionRule || rule instanceof PartRule ? "Rule " : "Timer ")
                + number
            : Sheet.oneLine(sheet.slots.text(rule)),
        open,
        tools.toArray(Command[]::new));
    return String.valueOf(number);
  }

  private void rule(Rule rule, Component component, RuleOffers offers) {
    String detail = section(rule);
    if (rule instanceof PartRule) {
      PartRuleForm.asText(sheet, detail);
      return;
    }
    Slot condition = sheet.slot(Property.CONDITION, detail);
    sheet.pick(condition, "When", offers.conditions(condition, rule), "When this rule fires.");
    sheet.nest(() -> condition(rule, component, detail));
    Slot decision = sheet.slot(Property.DECISION, detail);
    sheet.pick(decision, "Do", offers.decisions(decision, rule), "What is done then.");
    if (rule.getDecision() instanceof Perform perform) {
      sheet.nest(() -> calls(perform.getCalls(), rule instanceof ConditionRule, detail));
    }
  }

  private void condition(Rule rule, Component component, String detail) {
    Slot bound = sheet.slot(Property.BOUND, detail);
    if (!(rule instanceof ConditionRule guarded)) {
      sheet.typed(
          bound,
          sheet.figures.time(rule instanceof AgeTimer ? "Age" : "Period"),
          "",
          rule instanceof AgeTimer ? "Once in each life." : "On the calendar, whatever the age.");
      return;
    }
    Selector selector = guarded.getSelector();
    if (selector instanceof InStates || selector instanceof ChanceOf) {
      listed(component.getStates(), detail);
    } else if (selector instanceof OnSignal) {
      listed(RuleOffers.signals(component), detail);
    } else if (selector instanceof InLevels) {
      sheet.typed(sheet.slot(Property.IN_LEVELS, detail), "Levels", "", "As in 1 to 14, 17.");
    } else if (selector instanceof Below || selector instanceof Above) {
      sheet.typed(bound, "Measure", "", "On the component's own scale.");
    }
    if (selector instanceof ChanceOf it) {
      sheet.typed(bound, "Chance " + it.getOperator().getLiteral(), "", "From 0 to 1.");
    } else if (selector instanceof Expected it) {
      sheet.typed(bound, "Score " + it.getOperator().getLiteral(), "", "The mean of the score.");
    }
    if (guarded.getFromAge() != null || selector instanceof InStates) {
      sheet.typed(
          sheet.slot(Property.FROM_AGE, detail),
          sheet.figures.time("From age"),
          "0",
          "The rule holds from this age on. Put it above the rule for younger ages.");
    }
    if (guarded.getFewestStepsLeft() != null
        || ((Study) policy.eContainer()).getObjective() instanceof TotalCost) {
      sheet.typed(
          sheet.slot(Property.STEPS_LEFT, detail),
          "Steps left",
          "any",
          "As in 1 to 3: the rule holds only so near the horizon. Put it above the rule for other times.");
    }
    if (guarded.getAfterRepair() != null
        || selector instanceof ChanceOf
        || selector instanceof Expected) {
      sheet.typed(
          sheet.slot(Property.CONDITION, detail),
          "In full",
          "",
          "The condition as it stands in the text.");
    }
  }

  private void listed(List<? extends Named> findings, String detail) {
    sheet.each(
        findings,
        finding ->
            sheet.tick(
                sheet.slot(Property.LISTED, detail + "." + finding.getName()),
                finding.getName(),
                "The rule covers this."));
  }

  private void calls(List<ActionCall> calls, boolean mayWait, String detail) {
    ActionCall first = calls.get(0);
    if (first.getAfter() != null || (mayWait && first.getAction() instanceof Inspection)) {
      sheet.typed(
          sheet.slot(Property.AFTER, detail),
          sheet.figures.time("After"),
          "",
          "How long it runs until then.");
    }
    if (calls.get(calls.size() - 1).getAction() instanceof Repair repair) {
      for (Setting setting : repair.getSettings()) {
        sheet.typed(
            sheet.slot(Property.ARGUMENT, detail + "." + setting.getName()),
            setting.getName(),
            "",
            "The value of the repair's setting.");
      }
    }
  }
}

package org.patina.editing.form;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.patina.editing.Gesture;
import org.patina.editing.Property;
import org.patina.editing.Slot;
import org.patina.editing.Slots;
import org.patina.engine.Numerals;
import org.patina.engine.strategy.Declaration;
import org.patina.engine.strategy.Option;
import org.patina.model.Asset;
import org.patina.model.Model;
import org.patina.model.Policy;
import org.patina.model.StrategyCall;
import org.patina.model.Study;

/** The fields of a study. */
final class StudyForm {
  private final Sheet sheet;
  private final Study study;
  private final Model model;
  private final Map<String, Declaration> strategies = new LinkedHashMap<>();
  private final Map<String, StrategyCall> calls;

  StudyForm(Sheet sheet, Study study, List<Declaration> installed) {
    this.sheet = sheet;
    this.study = study;
    installed.forEach(strategy -> strategies.put(strategy.name(), strategy));
    calls = Slots.strategies(study);
    model = (Model) study.eContainer();
  }

  void write() {
    sheet.head("Study " + study.getName(), "study");
    sheet.name();
    sheet.pick(
        sheet.slot(Property.COMPONENT),
        model.getAssemblies().isEmpty() ? "Component" : "Component or system",
        Stream.<Asset>concat(model.getComponents().stream(), model.getAssemblies().stream())
            .map(it -> Field.Offer.of(it.getName()))
            .toList(),
        "What the study is about.");
    var goal = new GoalForm(sheet, study);
    goal.objective();
    strategies();
    policies();
    goal.requirements();
    calls.forEach(this::options);
    if (!model.getParameters().isEmpty()) {
      parameters();
    }
  }

  private void strategies() {
    sheet.section("strategies", "Strategies", true);
    Set<String> names = new LinkedHashSet<>(strategies.keySet());
    names.addAll(calls.keySet());
    for (String name : names) {
      StrategyCall call = calls.get(name);
      Declaration strategy = strategies.get(call == null ? name : call.getStrategy());
      sheet.tick(
          sheet.slot(Property.STRATEGY, name),
          Sheet.plain(name),
          strategy == null ? "No such strategy is installed." : strategy.description());
    }
    if (study.getStrategies().isEmpty()) {
      sheet.note(
          study.getPolicies().stream().allMatch(policy -> policy.getSolved() != null)
              ? "With none ticked, every strategy that applies is solved."
              : "With none ticked, only your own policies are priced.");
    }
  }

  private void options(String name, StrategyCall call) {
    Declaration strategy = strategies.get(call.getStrategy());
    if (strategy != null && !strategy.options().isEmpty()) {
      sheet.section(
          name + " options", Sheet.plain(name) + ": options", !call.getOptions().isEmpty());
      strategy.options().forEach(option -> option(name, option));
    }
  }

  private void option(String strategy, Option option) {
    Slot slot = sheet.slot(Property.OPTION, strategy + "." + option.name());
    String label = Sheet.plain(option.name());
    boolean isSwitch = option.kind() == Option.Kind.SWITCH;
    boolean usuallyOn = option.fallback().orElse(0) != 0;
    if (isSwitch && !usuallyOn && Set.of("", "true", "false").contains(sheet.slots.text(slot))) {
      sheet.field(slot, label, option.description(), new Field.Tick("true"), "");
    } else if (isSwitch) {
      sheet.typed(slot, label, String.valueOf(usuallyOn), option.description());
    } else {
      sheet.typed(
          slot,
          option.kind() == Option.Kind.TIME ? sheet.figures.time(label) : label,
          option.fallback().isPresent()
              ? Numerals.brief(option.fallback().getAsDouble())
              : "automatic",
          option.description());
    }
  }

  private void policies() {
    sheet.section("policies", "Your own policies", true);
    for (Policy policy : study.getPolicies()) {
      if (policy.getSolved() == null) {
        sheet.commands(new Command.Open(policy.getName(), sheet.slots.addresses().of(policy)));
      }
    }
    sheet.commands(new Command.Perform("Add a policy", new Gesture.AddPolicy(sheet.part)));
  }

  private void parameters() {
    sheet.section("with", "Parameters in this study", !study.getOverrides().isEmpty());
    sheet.each(
        model.getParameters(),
        parameter ->
            sheet.typed(
                sheet.slot(Property.WITH, parameter.getName()),
                parameter.getName(),
                Sheet.oneLine(sheet.slots.text(parameter.getValue())),
                "A value for this study alone."));
    sheet.section("choose", "Values to choose from", !study.getChoices().isEmpty());
    sheet.each(
        model.getParameters(),
        parameter ->
            sheet.typed(
                sheet.slot(Property.CHOOSE, parameter.getName()),
                parameter.getName(),
                "no choice",
                "Values with commas between them. The study solves for each, and keeps the best."));
  }
}

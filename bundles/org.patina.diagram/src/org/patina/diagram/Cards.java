package org.patina.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.patina.diagram.Card.Row;
import org.patina.diagram.scene.Colour;
import org.patina.editing.Address;
import org.patina.editing.Property;
import org.patina.editing.Slot;
import org.patina.engine.Numerals;
import org.patina.lang.value.ValueException;
import org.patina.lang.value.Values;
import org.patina.model.Action;
import org.patina.model.Asset;
import org.patina.model.ByState;
import org.patina.model.Choice;
import org.patina.model.Component;
import org.patina.model.Expression;
import org.patina.model.Failure;
import org.patina.model.Inspection;
import org.patina.model.Named;
import org.patina.model.Parameter;
import org.patina.model.ParameterOverride;
import org.patina.model.PatinaFactory;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.Policy;
import org.patina.model.Reading;
import org.patina.model.Remedy;
import org.patina.model.Repair;
import org.patina.model.Setting;
import org.patina.model.State;
import org.patina.model.StateCase;
import org.patina.model.Study;

/** Reads the cards of a picture from the model. */
record Cards(Source source, Palette palette) {
  private static final int MOST_OF_A_KIND = 18;
  private static final int MOST_CASES = 8;

  /** The component's own figures, and its actions. */
  List<Card> of(Component component) {
    return Stream.concat(Stream.of(own(component)), few(component.getActions(), this::action))
        .toList();
  }

  List<Card> studies(Asset asset) {
    List<Study> studies =
        source.model().getStudies().stream()
            .filter(study -> study.getAsset().eIsProxy() || study.getAsset().equals(asset))
            .toList();
    return few(studies, this::study).toList();
  }

  /** Where a study or the caller gives a parameter another value, both are shown. */
  Optional<Card> parameters() {
    Values written = Values.of(source.model(), Map.of());
    List<Row> rows =
        source.model().getParameters().stream().map(it -> parameter(it, written)).toList();
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Card(Caption.loose("Parameters", ""), "", palette.muted(), rows, Optional.empty()));
  }

  /** The states and transitions that have no place in the graph, so that they can be put right. */
  Optional<Card> strays(List<EObject> parts) {
    List<Row> rows = new ArrayList<>();
    for (EObject part : parts) {
      Caption text =
          part instanceof State state
              ? source.name(state, "State")
              : Caption.of(Source.text(part), source.address(part), source.faultTip(part));
      rows.add(Row.of(part instanceof State ? "state" : "", text).with(source.fault(part)));
    }
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Card(Caption.loose("Not drawn", ""), "", palette.error(), rows, Optional.empty()));
  }

  private <T> Stream<Card> few(List<T> parts, Function<T, Card> card) {
    int more = parts.size() - MOST_OF_A_KIND;
    Caption rest = Caption.loose("And " + more + " more", "See the text.");
    return Stream.concat(
        parts.stream().limit(MOST_OF_A_KIND).map(card),
        more > 0
            ? Stream.of(new Card(rest, "", palette.muted(), List.of(), Optional.empty()))
            : Stream.empty());
  }

  private Row parameter(Parameter parameter, Values written) {
    Caption value =
        source.value(parameter, Property.VALUE, parameter.getName(), parameter.getValue());
    String other;
    try {
      double now = source.values().value(parameter);
      other = now == written.value(parameter) ? "" : ", here " + Numerals.brief(now);
    } catch (ValueException faulty) {
      other = "";
    }
    return new Row(
        source.name(parameter, "Parameter"),
        value.saying(value.text() + other),
        List.of(),
        source.fault(parameter));
  }

  Card own(Component it) {
    var rows = new Rows(it);
    String perTime = " per " + source.timeUnit();
    rows.given("starts at", Property.STARTS_AT, "The measure when new", it.getStartsAt());
    rows.given("levels", Property.LEVELS, "Levels that an inspection tells apart", it.getLevels());
    rows.given("step", Property.STEP, "The length of a step", it.getStep());
    rows.written("used", Property.USAGE, it.getUsage());
    rows.given(
        "running cost", Property.RUNNING_COST, "Running cost" + perTime, it.getRunningCost());
    rows.always(
        "downtime cost", Property.DOWNTIME_COST, "Downtime cost" + perTime, it.getDowntimeCost());
    rows.given(
        "monitoring cost",
        Property.MONITORING_COST,
        "Monitoring cost" + perTime,
        it.getMonitoringCost());
    Failure failure =
        Objects.requireNonNullElseGet(it.getFailure(), PatinaFactory.eINSTANCE::createFailure);
    rows.always("failure cost", Property.FAILURE_COST, "Cost of each failure", failure.getCost());
    rows.given(
        "running if failed",
        Property.FAILURE_RUNNING_COST,
        "Running cost while failed," + perTime,
        failure.getRunningCost());
    rows.given(
        "noticed", Property.NOTICED, "Chance that a failure shows at once", failure.getNoticed());
    rows.given(
        "noticed later",
        Property.NOTICED_LATER,
        "Chance that a hidden failure shows in each later step",
        failure.getNoticedLater());
    rows.plain(
        "counted", failure.isCountedFromStepStart() ? List.of("from step start") : List.of());
    Caption name = source.name(it, "Component");
    return new Card(name, "component", palette.brand(), rows.all, source.fault(it));
  }

  Card action(Action action) {
    var rows = new Rows(action);
    rows.byState("cost", Property.COST, "Cost", action.getCost());
    rows.byState("takes", Property.DURATION, "Duration", action.getDuration());
    if (action instanceof Inspection inspection) {
      rows.listed(
          "signals",
          Property.SIGNALS,
          "",
          inspection.getSignals().stream().map(Named::getName).toList());
      for (Reading reading : inspection.getReadings()) {
        String state = Source.names(reading, Literals.READING__STATE).get(0);
        rows.listed(
            state, Property.READS, state, reading.getChances().stream().map(Source::text).toList());
      }
      rows.plain("done", inspection.isOnline() ? List.of("online") : List.of());
      return card(action, "inspect", palette.inspect(), rows);
    }
    var remedy = (Remedy) action;
    rows.given(
        remedy.isIdle() ? "idle delay" : "delay", Property.DELAY, "Lead time", remedy.getDelay());
    rows.plain("from", Source.names(remedy, Literals.REMEDY__ALLOWED_FROM));
    if (!(remedy instanceof Repair repair)) {
      return card(action, "replace", palette.replace(), rows);
    }
    rows.listed("to", Property.TO, "", repair.getOutcomes().stream().map(Source::text).toList());
    rows.given("to level", Property.TO_LEVEL, "The wear afterwards", repair.getTargetLevel());
    int number = 0;
    for (Setting setting : repair.getSettings()) {
      List<String> range = List.of(Source.text(setting.getLow()), Source.text(setting.getHigh()));
      rows.listed(
          setting.getName() + " in", Property.SETTING_RANGE, String.valueOf(++number), range);
    }
    rows.given("at most", Property.AT_MOST, "Times in one life", repair.getMaxTimes());
    return card(action, "repair", palette.repair(), rows);
  }

  Card study(Study study) {
    var rows = new Rows(study);
    rows.written("", Property.OBJECTIVE, study.getObjective());
    study.getRequirements().forEach(it -> rows.plain("", List.of(Source.text(it))));
    for (ParameterOverride line : study.getOverrides()) {
      String name = Source.names(line, Literals.PARAMETER_OVERRIDE__PARAMETER).get(0);
      rows.listed("with " + name, Property.WITH, name, List.of(Source.text(line.getValue())));
    }
    for (Choice line : study.getChoices()) {
      String name = Source.names(line, Literals.CHOICE__PARAMETER).get(0);
      rows.listed(
          name + " from",
          Property.CHOOSE,
          name,
          line.getValues().stream().map(Source::text).toList());
    }
    List<String> strategies = study.getStrategies().stream().map(Source::text).toList();
    List<Policy> own = study.getPolicies().stream().filter(it -> it.getSolved() == null).toList();
    if (!strategies.isEmpty() || own.isEmpty()) {
      String text =
          switch (strategies.size()) {
            case 0 -> "every strategy that applies";
            case 1 -> study.getStrategies().get(0).getStrategy();
            default -> strategies.size() + " strategies";
          };
      Caption count = Caption.of(text, source.address(study), String.join("\n", strategies));
      rows.all.add(Row.of("", count.fainter()));
    }
    for (Policy policy : study.getPolicies()) {
      if (policy.getSolved() == null || source.fault(policy).isPresent()) {
        rows.all.add(Row.of("policy", source.name(policy, "Policy")).with(source.fault(policy)));
      }
    }
    return card(study, "study", palette.muted(), rows);
  }

  /** The lines of a component that the built-in editor shows in a chart. */
  List<Row> laws(Component it) {
    var rows = new Rows(it);
    rows.given("wear", Property.WEAR, "The law of wear", it.getWear());
    rows.given("fails at", Property.FAILS_AT, "The measure at failure", it.getFailsAt());
    rows.given("lifetime", Property.LIFETIME, "The law of the lifetime", it.getLifetime());
    return rows.all;
  }

  private Card card(Named part, String kind, Colour accent, Rows rows) {
    return new Card(source.name(part, kind), kind, accent, rows.all, source.fault(part));
  }

  /** The rows of one part's card. */
  private final class Rows {
    private final EObject owner;
    private final List<Row> all = new ArrayList<>();

    Rows(EObject owner) {
      this.owner = owner;
    }

    void always(String key, Property property, String meaning, @Nullable Expression formula) {
      all.add(Row.of(key, source.value(owner, property, meaning, formula)));
    }

    void given(String key, Property property, String meaning, @Nullable Expression formula) {
      if (formula != null) {
        always(key, property, meaning, formula);
      }
    }

    /** The key types over the whole formula, and each case over its own part. */
    void byState(String key, Property property, String meaning, @Nullable Expression formula) {
      if (!(formula instanceof ByState table) || table.getCases().size() > MOST_CASES) {
        always(key, property, meaning, formula);
        return;
      }
      Caption whole = source.value(owner, property, meaning, formula);
      Address address = source.address(owner);
      List<Row> cases = new ArrayList<>();
      for (StateCase line : table.getCases()) {
        List<String> states = Source.names(line, Literals.STATE_CASE__STATES);
        String names = Source.printable(String.join(", ", states));
        var slot = new Slot(address, property, states.size() == 1 ? names : "");
        cases.add(
            Row.of(names, source.value(owner, slot, meaning + " in " + names, line.getValue())));
      }
      if (table.getFallback() != null) {
        var slot = new Slot(address, property, "else");
        cases.add(
            Row.of(
                "else",
                source.value(owner, slot, meaning + " in any other state", table.getFallback())));
      }
      all.add(new Row(whole.saying(key).fainter(), whole, cases, Optional.empty()));
    }

    /** A line that starts with its key, or has none. */
    void written(String key, Property property, @Nullable EObject line) {
      if (line != null) {
        listed(key, property, "", List.of(Source.text(line).substring(key.length()).strip()));
      }
    }

    void listed(String key, Property property, String detail, List<String> items) {
      add(key, Optional.of(new Slot(source.address(owner), property, detail)), items);
    }

    void plain(String key, List<String> items) {
      add(key, Optional.empty(), items);
    }

    private void add(String key, Optional<Slot> slot, List<String> items) {
      if (!items.isEmpty()) {
        String text = Source.printable(String.join(", ", items));
        String tip = Caption.lines(source.faultTip(owner), (key + " " + text).strip());
        all.add(
            Row.of(key, new Caption(text, Optional.of(source.address(owner)), slot, tip, false)));
      }
    }
  }
}

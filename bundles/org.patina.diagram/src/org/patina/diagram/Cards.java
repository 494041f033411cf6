package org.patina.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.patina.diagram.Card.Row;
import org.patina.diagram.scene.Colour;
import org.patina.editing.Property;
import org.patina.engine.Numerals;
import org.patina.lang.value.ValueException;
import org.patina.lang.value.Values;
import org.patina.model.Action;
import org.patina.model.Component;
import org.patina.model.Expression;
import org.patina.model.Failure;
import org.patina.model.Inspection;
import org.patina.model.Named;
import org.patina.model.Parameter;
import org.patina.model.PatinaFactory;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.Policy;
import org.patina.model.Remedy;
import org.patina.model.Repair;
import org.patina.model.State;
import org.patina.model.Study;

/** Reads the cards of a picture from the model. */
record Cards(Source source, Palette palette) {
  private static final int MOST_OF_A_KIND = 18;

  /** The component's own figures, and its actions. */
  List<Card> of(Component component) {
    return Stream.concat(Stream.of(own(component)), few(component.getActions(), this::action))
        .toList();
  }

  List<Card> studies(Component component) {
    List<Study> studies =
        source.model().getStudies().stream()
            .filter(study -> study.getAsset().eIsProxy() || study.getAsset().equals(component))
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
      rows.add(
          new Row(
              text.saying(part instanceof State ? "state" : "").fainter(),
              text,
              source.fault(part)));
    }
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Card(Caption.loose("Not drawn", ""), "", palette.error(), rows, Optional.empty()));
  }

  private <T> Stream<Card> few(List<T> parts, java.util.function.Function<T, Card> card) {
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
        source.fault(parameter));
  }

  private Card own(Component it) {
    var rows = new Rows(it);
    String perTime = " per " + source.timeUnit();
    rows.given("starts at", Property.STARTS_AT, "The measure when new", it.getStartsAt());
    rows.given("levels", Property.LEVELS, "Levels that an inspection tells apart", it.getLevels());
    rows.given("step", Property.STEP, "The length of a step", it.getStep());
    rows.written("used", it.getUsage(), "used ");
    rows.given("running", Property.RUNNING_COST, "Running cost" + perTime, it.getRunningCost());
    rows.always(
        "downtime", Property.DOWNTIME_COST, "Downtime cost" + perTime, it.getDowntimeCost());
    rows.given(
        "monitoring",
        Property.MONITORING_COST,
        "Monitoring cost" + perTime,
        it.getMonitoringCost());
    Failure failure =
        Objects.requireNonNullElseGet(it.getFailure(), PatinaFactory.eINSTANCE::createFailure);
    rows.always("failure", Property.FAILURE_COST, "Cost of each failure", failure.getCost());
    rows.written("while failed", failure.getRunningCost(), "");
    rows.written("noticed", failure.getNoticed(), "");
    rows.written("noticed later", failure.getNoticedLater(), "");
    Caption name = source.name(it, "Component");
    return new Card(name, "component", palette.brand(), rows.all, source.fault(it));
  }

  private Card action(Action action) {
    var rows = new Rows(action);
    rows.always("cost", Property.COST, "Cost", action.getCost());
    rows.always("takes", Property.DURATION, "Duration", action.getDuration());
    if (action instanceof Inspection inspection) {
      rows.plain("signals", inspection.getSignals().stream().map(Named::getName).toList());
      rows.plain("done", inspection.isOnline() ? List.of("online") : List.of());
      return card(action, "inspect", palette.inspect(), rows);
    }
    var remedy = (Remedy) action;
    rows.written("delay", remedy.getDelay(), "");
    rows.plain("from", Source.names(remedy, Literals.REMEDY__ALLOWED_FROM));
    if (!(remedy instanceof Repair repair)) {
      return card(action, "replace", palette.replace(), rows);
    }
    rows.plain("to", repair.getOutcomes().stream().map(Source::text).toList());
    rows.written("to level", repair.getTargetLevel(), "");
    repair.getSettings().forEach(setting -> rows.written("setting", setting, "setting "));
    rows.written("at most", repair.getMaxTimes(), "");
    return card(action, "repair", palette.repair(), rows);
  }

  private Card study(Study study) {
    var rows = new Rows(study);
    rows.written("", study.getObjective(), "");
    rows.plain("with", study.getOverrides().stream().map(Source::text).toList());
    study.getChoices().forEach(choice -> rows.written("choose", choice, "choose "));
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
        Row row = Row.of("policy", source.name(policy, "Policy"));
        rows.all.add(new Row(row.key(), row.value(), source.fault(policy)));
      }
    }
    return card(study, "study", palette.muted(), rows);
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

    void written(String key, @Nullable EObject part, String keyword) {
      if (part != null) {
        plain(key, List.of(Source.text(part).replaceFirst("^" + keyword, "")));
      }
    }

    void plain(String key, List<String> items) {
      if (!items.isEmpty()) {
        String text = Source.printable(String.join(", ", items));
        String tip = Caption.lines(source.faultTip(owner), (key + " " + text).strip());
        all.add(Row.of(key, Caption.of(text, source.address(owner), tip)));
      }
    }
  }
}

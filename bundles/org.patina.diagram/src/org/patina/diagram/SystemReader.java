package org.patina.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.patina.diagram.PartFace.Stop;
import org.patina.editing.Property;
import org.patina.engine.Numerals;
import org.patina.model.Assembly;
import org.patina.model.Component;
import org.patina.model.Expression;
import org.patina.model.NumberLiteral;
import org.patina.model.Part;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.State;

/** Reads the parts of a system, and the chain of states of each. */
final class SystemReader {
  private final Source source;
  private final Assembly system;
  private final Optional<Duties> duties;
  private final List<Part> parts = new ArrayList<>();
  private final List<EObject> strays = new ArrayList<>();
  private final Map<Component, List<NodeFace>> states = new HashMap<>();

  SystemReader(Source source, Assembly system, Optional<Duties> duties) {
    this.source = source;
    this.system = system;
    this.duties = duties;
    Set<String> names = new HashSet<>();
    for (Part part : system.getParts()) {
      if (names.add(part.getName())) {
        parts.add(part);
      } else {
        strays.add(part);
      }
    }
  }

  /** Parts whose name is taken. */
  List<EObject> strays() {
    return strays;
  }

  /** In the order of the text. */
  List<PartFace> faces() {
    return parts.stream().map(this::face).toList();
  }

  /** As in "400 EUR per stop". */
  Caption setupCost() {
    Expression formula = system.getSetupCost();
    Caption cost =
        source.value(
            system,
            Property.SETUP_COST,
            "Paid once in any step in which a part is acted on",
            formula);
    String worth =
        Optional.ofNullable(formula)
            .filter(it -> !(it instanceof NumberLiteral))
            .flatMap(source::number)
            .map(it -> " = " + Numerals.brief(it))
            .orElse("");
    String text = Type.HEAD.shortened(cost.text(), 200) + worth;
    return cost.saying((text + " " + source.currency()).strip() + " per stop");
  }

  private PartFace face(Part part) {
    String kind = String.join("", Source.names(part, Literals.PART__COMPONENT));
    Expression formula = part.getCount();
    Caption count = source.value(part, Property.COUNT, "Identical units", formula);
    String units =
        formula == null ? "1" : source.number(formula).map(Numerals::brief).orElse(count.text());
    return new PartFace(
        source.name(part, "Part"),
        new Caption(
            units + " ×",
            count.address(),
            count.slot(),
            formula == null ? "Identical units: not given, so 1" : count.tip(),
            count.faint()),
        Caption.of(
            kind,
            source.address(part),
            Caption.lines(
                source.faultTip(part), "Part " + part.getName() + ": " + units + " of " + kind)),
        isDrawable(part.getComponent()) ? chain(part) : List.of(),
        Math.min(PartFace.MOST_STOPS, part.getComponent().getStates().size()),
        source.fault(part));
  }

  private static boolean isDrawable(Component component) {
    return !component.eIsProxy()
        && component.getStates().size() <= Diagram.MOST_STATES
        && component.getTransitions().size() <= Diagram.MOST_TRANSITIONS;
  }

  private List<Stop> chain(Part part) {
    List<NodeFace> faces =
        states.computeIfAbsent(
            part.getComponent(),
            component ->
                new GraphReader(source, component, Optional.empty())
                    .faces().stream().sorted(Comparator.comparing(NodeFace::failed)).toList());
    List<Optional<Duty>> asked =
        faces.stream()
            .map(
                face ->
                    duties.flatMap(it -> it.of(part.getName(), face.name().text(), face.failed())))
            .toList();
    List<Integer> starts = starts(faces, asked);
    List<Stop> chain = new ArrayList<>();
    for (int at = 0; at + 1 < starts.size(); at++) {
      int from = starts.get(at);
      int to = starts.get(at + 1);
      List<NodeFace> before = faces.subList(at == 0 ? 0 : starts.get(at - 1), from);
      List<NodeFace> run = faces.subList(from, to);
      chain.add(stop(part, run, asked.subList(from, to), leads(part.getComponent(), before, run)));
    }
    return chain;
  }

  /**
   * Where each box starts, and where the last ends. In a long chain, neighbours that are treated
   * alike share one.
   */
  private static List<Integer> starts(List<NodeFace> faces, List<Optional<Duty>> asked) {
    int size = faces.size();
    boolean apart = size <= PartFace.MOST_STOPS || asked.stream().allMatch(Optional::isEmpty);
    List<Integer> starts = new ArrayList<>();
    for (int at = 0; at < size; at++) {
      if (at == 0
          || apart
          || faces.get(at).failed() != faces.get(at - 1).failed()
          || !isAlike(asked.subList(at - 1, at + 1))) {
        starts.add(at);
      }
    }
    if (starts.size() > PartFace.MOST_STOPS) {
      starts.subList(PartFace.MOST_STOPS - 2, starts.size() - 2).clear();
    }
    starts.add(size);
    return starts;
  }

  private static boolean isAlike(List<Optional<Duty>> asked) {
    return asked.stream()
        .allMatch(it -> it.flatMap(one -> asked.get(0).filter(one::isLike)).isPresent());
  }

  private Stop stop(Part part, List<NodeFace> run, List<Optional<Duty>> asked, boolean entered) {
    NodeFace first = run.get(0);
    NodeFace last = run.get(run.size() - 1);
    boolean one = run.size() == 1;
    String name = first.name().text() + (one ? "" : " to " + last.name().text());
    Optional<Duty> duty = asked.get(0).filter(any -> isAlike(asked));
    String tip = Caption.lines(part.getName() + " in " + name, duty.map(Duty::tip).orElse(""));
    return new Stop(
        Caption.of(name, source.address(part), tip),
        one ? first.cost() : Caption.loose(run.size() + " states", "").fainter(),
        first.failed(),
        (first.wear() + last.wear()) / 2,
        entered,
        duty);
  }

  private static boolean leads(Component component, List<NodeFace> from, List<NodeFace> to) {
    return component.getTransitions().stream()
        .anyMatch(it -> has(from, it.getSource()) && has(to, it.getTarget()));
  }

  private static boolean has(List<NodeFace> faces, State state) {
    return faces.stream().anyMatch(face -> face.name().text().equals(state.getName()));
  }
}

package org.patina.records;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;
import org.patina.lang.problem.Problem;
import org.patina.lang.scoping.Spans;
import org.patina.lang.value.Mistake;
import org.patina.model.Band;
import org.patina.model.Code;
import org.patina.model.Dataset;
import org.patina.model.Finding;
import org.patina.model.Inspection;
import org.patina.model.Signal;
import org.patina.model.State;
import org.patina.table.BadCell;
import org.patina.table.Column;
import org.patina.table.NumberColumn;
import org.patina.table.Row;

/** The states of a graph in the order of the text, and after them the signals of an inspection. */
final class StateConditions implements Conditions {
  private static final int MOST_REMEMBERED = 10_000;
  private static final int UNKNOWN = -1;

  private final List<State> states;
  private final Optional<Inspection> inspection;
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Spellings<Integer> codes = new Spellings<>();
  private final Spellings<Integer> byName = new Spellings<>();
  private final TreeMap<Double, Band> bands = new TreeMap<>();

  /** A column of millions of cells holds few different texts. */
  private final Map<String, Integer> remembered = new HashMap<>();

  private final Ways ways;

  StateConditions(Dataset data) {
    states = data.getComponent().getStates();
    inspection = inspectionOf(data);
    ways = new Ways(data.getComponent());
    states.forEach(state -> names.add(state.getName()));
    inspection.ifPresent(it -> it.getSignals().forEach(signal -> names.add(signal.getName())));
    for (int i = 0; i < names.size(); i++) {
      // A signal that is named after a working state is what an inspector writes down.
      numbers.merge(names.get(i), i, (state, signal) -> isFailed(state) ? state : signal);
    }
    numbers.forEach(byName::put);
    data.getCodes().forEach(code -> codes.put(code.getCell(), number(code.getFinding())));
    data.getBands().forEach(band -> bands.put(band.getLow() + 0.0, band));
  }

  /** The first inspection that has all the signals which the block names. */
  private static Optional<Inspection> inspectionOf(Dataset data) {
    List<String> named =
        Stream.concat(
                data.getCodes().stream().map(Code::getFinding),
                data.getBands().stream().map(Band::getFinding))
            .filter(Signal.class::isInstance)
            .map(Finding::getName)
            .toList();
    Optional<Inspection> found =
        EcoreUtil2.typeSelect(data.getComponent().getActions(), Inspection.class).stream()
            .filter(it -> !it.getSignals().isEmpty())
            .filter(it -> it.getSignals().stream().map(Signal::getName).toList().containsAll(named))
            .findFirst();
    if (found.isEmpty() && !named.isEmpty()) {
      Problem mixed =
          Mistake.CONFLICTING_DATA.at(
              Spans.of(data),
              "This block names the signals of several inspections, and a table holds the"
                  + " readings of one. Give each a `data` block of its own.");
      throw RecordsException.of(List.of(new RecordProblem(mixed, 0)));
    }
    return found;
  }

  Optional<Inspection> inspection() {
    return inspection;
  }

  private int number(Finding finding) {
    return Objects.requireNonNull(numbers.get(finding.getName()));
  }

  @Override
  public boolean needsNumbers() {
    return !bands.isEmpty();
  }

  @Override
  public double of(Row row, Column column, @Nullable NumberColumn index) {
    String cell = Unusable.textOf(row, column);
    Integer finding = remembered.get(cell);
    if (finding == null) {
      finding = codes.find(cell).or(() -> byName.find(cell)).orElse(UNKNOWN);
      if (remembered.size() < MOST_REMEMBERED) {
        remembered.put(cell, finding);
      }
    }
    int found = finding == UNKNOWN && index != null ? inRange(row, index, cell) : finding;
    if (found == UNKNOWN) {
      throw new Unusable(
          Reason.UNKNOWN,
          cell,
          () ->
              Unusable.quoted(cell)
                  + " in "
                  + column.label()
                  + (index == null ? " is no code" : " is in no range, no code")
                  + ", and not the name of a state or signal");
    }
    return found;
  }

  private int inRange(Row row, NumberColumn index, String cell) {
    double value;
    try {
      value = index.of(row) + 0.0;
    } catch (BadCell notANumber) {
      return UNKNOWN;
    }
    if (cell.endsWith("%") && bands.lastEntry().getValue().getHigh() > 1) {
      // On a scale to 100, 85% is 85. Multiplying could land just below the end of a range.
      value = new BigDecimal(value).round(new MathContext(14)).movePointRight(2).doubleValue();
    }
    Map.Entry<Double, Band> below = bands.floorEntry(value);
    return below != null && value <= below.getValue().getHigh()
        ? number(below.getValue().getFinding())
        : UNKNOWN;
  }

  @Override
  public boolean isFailed(double finding) {
    return !isSignal(finding) && states.get((int) finding).isFailed();
  }

  @Override
  public boolean isSignal(double finding) {
    return finding >= states.size();
  }

  @Override
  public boolean improves(double earlier, double later) {
    int from = (int) earlier;
    int to = (int) later;
    return from != to
        && !isFailed(to)
        && (isFailed(from) || (!ways.leads(from, to) && ways.leads(to, from)));
  }

  @Override
  public String describe(double finding) {
    return "`" + name(finding) + "`";
  }

  String name(double finding) {
    return names.get((int) finding);
  }

  @Override
  public String allowing(double earlier, double later) {
    return isFailed(earlier)
        ? "If another asset took its place, give that a name or an `installed` date of its own."
        : "If it can improve by itself, add a transition `"
            + names.get((int) earlier)
            + " -> "
            + names.get((int) later)
            + "`.";
  }
}

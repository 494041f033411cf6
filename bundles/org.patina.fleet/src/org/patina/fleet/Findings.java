package org.patina.fleet;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.Names;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Scale;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Policy;
import org.patina.engine.propagation.Signal;
import org.patina.lang.problem.Suggestions;
import org.patina.records.Spellings;

/** What the conditions in a register mean for one component. */
final class Findings {
  /**
   * One condition.
   *
   * @param name the model's
   * @param wear since new; 0 where it plays no part
   * @param fresh whether it was called new, so that its age was 0
   */
  record Finding(String name, int condition, double wear, Optional<Signal> signal, boolean fresh) {}

  private record Hearing(String signal, List<Double> usual) {}

  private static final Pattern LEVEL = Pattern.compile("(?i)level[ _]*(\\d{1,6})");

  private final Blueprint blueprint;
  private final Wearing wearing;
  private final Spellings<String> spellings = new Spellings<>();
  private final Map<String, Function<Holding, Finding>> meanings = new LinkedHashMap<>();
  private final Map<String, Function<Holding, Finding>> known = new HashMap<>();
  private final Map<Hearing, Finding> heard = new HashMap<>();

  /** A signal is weighed against the {@code usualStates}. */
  Findings(Blueprint blueprint, Policy policy, Function<Holding, List<Double>> usualStates) {
    this.blueprint = blueprint;
    wearing = blueprint.wearing();
    List<Integer> failed =
        IntStream.range(0, wearing.conditions()).filter(wearing::isFailed).boxed().toList();
    if (wearing instanceof Wearing.States graph) {
      for (int state = 0; state < graph.conditions(); state++) {
        Finding finding =
            new Finding(graph.states().get(state).name(), state, 0, Optional.empty(), false);
        offer(finding.name(), it -> finding);
      }
    } else if (wearing instanceof Wearing.Life) {
      offer("working", it -> new Finding("working", 0, 0, Optional.empty(), false));
    }
    // Where two inspections share a signal, it came from the one that the policy uses.
    Stream<Inspection> used =
        policy.rules().stream()
            .flatMap(List::stream)
            .flatMap(
                rule ->
                    rule.decision() instanceof Decision.Inspect inspect
                        ? Stream.of(inspect.inspection())
                        : Stream.empty());
    Stream.concat(used, blueprint.inspections().stream())
        .distinct()
        .forEach(
            inspection ->
                inspection
                    .signals()
                    .forEach(
                        signal ->
                            offer(
                                signal,
                                holding ->
                                    heard.computeIfAbsent(
                                        new Hearing(signal, usualStates.apply(holding)),
                                        it -> heard(inspection, signal, it.usual())))));
    offer("new", it -> new Finding("new", 0, 0, Optional.empty(), true));
    if (failed.size() == 1) {
      double wear = wearing instanceof Wearing.Wear law && !law.isGraded() ? law.scale().span() : 0;
      String name =
          wearing instanceof Wearing.States graph
              ? graph.states().get(failed.get(0)).name()
              : "failed";
      offer("failed", it -> new Finding(name, failed.get(0), wear, Optional.empty(), false));
    }
  }

  private void offer(String name, Function<Holding, Finding> meaning) {
    boolean builtIn = name.equals("new") || name.equals("failed");
    if (!(builtIn && spellings.find(name).isPresent())
        && meanings.putIfAbsent(name, meaning) == null) {
      spellings.put(name, name);
    }
  }

  /**
   * Reads a condition.
   *
   * @throws Refusal if the component has none such
   */
  Finding of(Holding holding) {
    if (wearing instanceof Wearing.Wear wear && !Double.isNaN(holding.measure())) {
      return measured(wear, holding.condition(), holding.measure());
    }
    return known.computeIfAbsent(holding.condition(), this::named).apply(holding);
  }

  private Function<Holding, Finding> named(String text) {
    Matcher level = LEVEL.matcher(text.strip());
    if (wearing instanceof Wearing.Wear wear && wear.scale().levels() > 0 && level.matches()) {
      int number = Integer.parseInt(level.group(1));
      if (number < 1 || number > wear.scale().levels()) {
        throw new Refusal(
            "There is no level "
                + number
                + ". `"
                + blueprint.name()
                + "` has the levels 1 to "
                + wear.scale().levels()
                + ".");
      }
      Finding middle = measured(wear, "level " + number, wear.scale().measureAt(number - 0.5));
      return it -> middle;
    }
    return spellings.find(text).map(meanings::get).orElseThrow(() -> unknown(text));
  }

  private Refusal unknown(String text) {
    List<String> names = List.copyOf(meanings.keySet());
    String others =
        wearing instanceof Wearing.Wear wear
            ? "a measure of wear"
                + (wear.scale().levels() > 0 ? ", a level as in `level 2`" : "")
                + ", or "
            : "";
    return new Refusal(
        "`"
            + blueprint.name()
            + "` has no condition `"
            + text
            + "`"
            + (wearing instanceof Wearing.States ? " that it can reach. " : ". ")
            + Suggestions.closest(text, names)
                .map(it -> "Did you mean `" + it + "`?")
                .orElse("Give " + others + "one of " + Names.quoted(names) + "."));
  }

  private Finding measured(Wearing.Wear wear, String name, double measure) {
    Scale scale = wear.scale();
    double worn = scale.wearOf(measure);
    if (worn < 0 || !Double.isFinite(worn)) {
      throw new Refusal(
          "A measure of "
              + Numerals.brief(measure)
              + " is off the scale. `"
              + blueprint.name()
              + "` starts at "
              + Numerals.brief(scale.start())
              + " and fails at "
              + Numerals.brief(scale.end())
              + ".");
    }
    int working = wear.isGraded() ? scale.levelOf(measure) : 0;
    return new Finding(
        name,
        worn >= scale.span() ? wear.conditions() - 1 : working,
        wear.isGraded() ? 0 : worn,
        Optional.empty(),
        false);
  }

  private Finding heard(Inspection inspection, String name, List<Double> usual) {
    int signal = inspection.signals().indexOf(name);
    double[] weights = new double[wearing.conditions()];
    // A state that the policy never lets happen is still the answer to a signal that only it gives.
    Arrays.setAll(
        weights,
        state ->
            wearing.isFailed(state)
                ? 0
                : (usual.get(state) + 1e-9) * inspection.chanceOfSignal(state, signal));
    double total = Arrays.stream(weights).sum();
    if (!(total > 0)) {
      throw new Refusal("No working state gives the signal `" + name + "`. Give the state itself.");
    }
    var heard = new Signal(name, Arrays.stream(weights).mapToObj(it -> it / total).toList());
    return new Finding(name, heard.likeliestState(), 0, Optional.of(heard), false);
  }
}

package org.patina.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.engine.chain.Activity;
import org.patina.engine.solving.Strategies;
import org.patina.lang.problem.Problem;
import org.patina.lang.scoping.Spans;
import org.patina.lang.value.ValueException;
import org.patina.lang.value.Values;
import org.patina.model.Study;

/** Solves one study: every entrant under every {@code choose} value. */
final class StudyRun {
  private final Study study;
  private final Map<String, Double> set;
  private final List<Entrant> entrants;
  private final Set<Problem> problems = new LinkedHashSet<>();
  private final Set<StudyResult.Skipped> skipped = new LinkedHashSet<>();
  private final Map<Integer, Entry> best = new TreeMap<>();
  private final Map<Integer, List<Result.Choice>> choices = new HashMap<>();
  private int done;

  StudyRun(Study study, Strategies strategies, Map<String, Double> set) {
    this(study, Entrant.of(study, strategies), set);
  }

  StudyRun(Study study, List<Entrant> entrants, Map<String, Double> set) {
    this.study = study;
    this.set = set;
    this.entrants = entrants;
  }

  StudyResult run(Consumer<Progress> progress) {
    try {
      List<Values> combinations = Values.forStudy(study, set);
      int steps = combinations.size() * entrants.size();
      for (Values values : combinations) {
        Scenario scenario = Scenario.compile(study, values, UnaryOperator.identity());
        enterAll(
            scenario,
            name -> progress.accept(new Progress(name, ++done, steps, "")),
            (name, doing) -> progress.accept(new Progress(name, done, steps, doing)));
      }
      return conclude();
    } catch (ValueException e) {
      problems.add(e.problem());
    } catch (Refusal e) {
      problems.add(Obstacle.NO_ANSWER.at(Spans.of(study), e.reason()));
    }
    return result(Optional.empty(), List.of());
  }

  /** Lets each entrant try one combination of the {@code choose} values. */
  void enterAll(Scenario scenario, Consumer<String> turningTo) {
    enterAll(scenario, turningTo, (name, doing) -> {});
  }

  private void enterAll(
      Scenario scenario, Consumer<String> turningTo, BiConsumer<String, String> told) {
    problems.addAll(scenario.caveats());
    for (int line = 0; line < entrants.size(); line++) {
      String name = entrants.get(line).name();
      turningTo.accept(name);
      enter(line, scenario, doing -> told.accept(name, doing));
    }
  }

  List<Problem> problems() {
    return List.copyOf(problems);
  }

  private void enter(int line, Scenario scenario, Consumer<String> told) {
    Entrant entrant = entrants.get(line);
    boolean asked = !(entrant instanceof Entrant.Searched searched) || searched.call().isPresent();
    try {
      Optional<String> objection =
          entrant instanceof Entrant.Searched searched
              ? scenario.objection(searched)
              : Optional.empty();
      if (objection.isEmpty()) {
        // The validator has made sure that a policy which does not fit this step fits another
        // choice's.
        Activity.follow(told, () -> scenario.answer(entrant)).ifPresent(it -> keep(line, it));
      } else if (asked) {
        problems.add(
            Obstacle.NOT_APPLICABLE.at(
                entrant.place(),
                subject(entrant, scenario) + " does not apply. " + objection.get()));
      } else {
        skipped.add(new StudyResult.Skipped(entrant.name(), objection.get()));
      }
    } catch (ValueException e) {
      problems.add(e.problem());
    } catch (Refusal e) {
      Obstacle obstacle = asked ? Obstacle.NO_ANSWER : Obstacle.STRATEGY_SKIPPED;
      problems.add(
          obstacle.at(
              entrant.place(), subject(entrant, scenario) + " has no answer. " + e.reason()));
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      if (e instanceof CancellationException || !entrant.isPlugin()) {
        throw e;
      }
      problems.add(
          Obstacle.PLUGIN_FAILED.at(
              entrant.place(),
              "The plug-in "
                  + subject(entrant, scenario)
                  + " failed with "
                  + e
                  + ". Tell its author, or remove it."));
    }
  }

  private void keep(int line, Answer answer) {
    List<Result.Choice> tried = choices.computeIfAbsent(line, unused -> new ArrayList<>());
    if (!study.getChoices().isEmpty()) {
      tried.add(
          new Result.Choice(
              answer.scenario().values().chosen(),
              answer.evaluation().value(),
              answer.compliance().isMet()));
    }
    var entry = new Entry(entrants.get(line), line, answer, Collections.unmodifiableList(tried));
    best.merge(line, entry, (earlier, later) -> later.beats(earlier) ? later : earlier);
  }

  /** Those that were entered, the best first. If there are none, a problem says why. */
  List<Entry> rank() {
    List<Entry> ranked = Entry.ranked(List.copyOf(best.values()));
    if (ranked.isEmpty()) {
      if (problems.stream().noneMatch(Problem::isError)) {
        String reasons =
            skipped.stream().map(it -> " " + it.reason()).distinct().collect(Collectors.joining());
        problems.add(
            Obstacle.NO_ANSWER.at(Spans.of(study), "No strategy has an answer." + reasons));
      }
      return ranked;
    }
    skipped.removeIf(
        it -> ranked.stream().anyMatch(entry -> entry.entrant().name().equals(it.strategy())));
    problems.addAll(ranked.get(0).answer().givingUp(study));
    problems.addAll(Caveats.unmet(study, ranked.get(0)));
    for (Entry entry : best.values()) {
      for (String warning : entry.answer().evaluation().warnings()) {
        problems.add(
            Obstacle.LONG_RUN.at(
                entry.entrant().place(),
                subject(entry.entrant(), entry.answer().scenario()) + ": " + warning));
      }
    }
    return ranked;
  }

  private StudyResult conclude() {
    List<Entry> ranked = rank();
    if (ranked.isEmpty()) {
      return result(Optional.empty(), List.of());
    }
    Entry winner = ranked.get(0);
    OptionalDouble rival =
        winner.answer().bound() ? OptionalDouble.empty() : OptionalDouble.of(winner.value());
    return result(
        Optional.of(winner.answer().scenario().terms(study)),
        ranked.stream().map(entry -> entry.result(rival)).toList());
  }

  private StudyResult result(Optional<Terms> terms, List<Result> results) {
    return new StudyResult(
        study.getName(),
        study.getAsset().getName(),
        terms,
        results,
        List.copyOf(skipped),
        List.copyOf(problems));
  }

  private static String subject(Entrant entrant, Scenario scenario) {
    List<String> chosen = new ArrayList<>();
    scenario.values().chosen().forEach((name, it) -> chosen.add(name + " = " + Numerals.brief(it)));
    return "`"
        + entrant.name()
        + "`"
        + (chosen.isEmpty() ? "" : " with " + String.join(", ", chosen));
  }
}

package org.patina.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Wearing;
import org.patina.fit.Candidates;
import org.patina.fit.Evidence;
import org.patina.fit.Histories;
import org.patina.fit.Likelihood.Forbidden;
import org.patina.fit.Maximiser;
import org.patina.fit.Maximum;
import org.patina.fit.graph.GraphLikelihood;
import org.patina.fit.sample.LifeEvidence;
import org.patina.fit.sample.WearEvidence;
import org.patina.lang.problem.Problem;
import org.patina.lang.value.ValueException;
import org.patina.model.Dataset;
import org.patina.model.Named;
import org.patina.model.Parameter;
import org.patina.study.Trials;

/** One fit: picks the likelihood that suits the component, and has it maximised. */
final class FitRun {
  private final Dataset data;
  private final Records records;
  private final List<Parameter> fitted;
  private final Trials trials;
  private final FitProblems problems;

  FitRun(Dataset data, Map<String, Double> set, Records records) {
    this.data = data;
    this.records = records;
    fitted = data.getFitted().stream().distinct().toList();
    trials = new Trials(data.getComponent(), records.inspection(), fitted, set, oldest(records));
    problems = new FitProblems(data, trials);
  }

  private static double oldest(Records records) {
    return records
        .histories()
        .map(visits -> IntStream.range(0, visits.visits()).mapToDouble(visits::age).max().orElse(0))
        .filter(age -> age > 0)
        .orElse(1.0);
  }

  static FitResult failed(
      Dataset data, Optional<Account> account, List<Forbidden> forbidden, List<Problem> problems) {
    return new FitResult(
        data.getName(),
        data.getComponent().getName(),
        account,
        List.of(),
        OptionalDouble.empty(),
        false,
        List.of(),
        forbidden,
        problems);
  }

  FitResult run(Consumer<String> progress) {
    List<Problem> found = new ArrayList<>();
    records.warnings().forEach(warning -> found.add(warning.problem()));
    List<Forbidden> forbidden = List.of();
    try {
      Optional<double[]> guess = Maximiser.validNear(trials.start(), trials::at);
      if (guess.isEmpty()) {
        found.add(problems.invalidGuess(oldest(records)));
      } else if (!stuck(guess.get()).isEmpty()) {
        found.add(problems.stuck(stuck(guess.get())));
      } else {
        Evidence evidence = evidence(guess.get(), found);
        List<String> names = fitted.stream().map(Named::getName).toList();
        Maximum maximum = Maximiser.maximise(evidence, trials::at, names, guess.get(), progress);
        if (maximum.ending() != Maximum.Ending.NO_START) {
          return result(evidence, maximum, found);
        }
        forbidden = maximum.forbidden();
        found.addAll(problems.noStart(forbidden, records.account().table()));
      }
    } catch (ValueException fault) {
      found.add(fault.problem());
    } catch (Refusal refusal) {
      found.add(problems.refused(refusal));
    }
    return failed(data, Optional.of(records.account()), forbidden, found);
  }

  /** The parameters that make the model invalid by the least change either way. */
  private List<String> stuck(double[] guess) {
    return IntStream.range(0, guess.length)
        .filter(i -> guess[i] != 0 && !isValidWith(guess, i, -1) && !isValidWith(guess, i, 1))
        .mapToObj(i -> fitted.get(i).getName())
        .toList();
  }

  private boolean isValidWith(double[] guess, int parameter, int direction) {
    double[] moved = guess.clone();
    moved[parameter] *= 1 + 1e-4 * direction;
    return trials.at(moved).isPresent();
  }

  private Evidence evidence(double[] guess, List<Problem> found) {
    Candidates candidates = trials::at;
    Blueprint blueprint = candidates.at(guess).orElseThrow();
    if (blueprint.wearing() instanceof Wearing.Life) {
      return new LifeEvidence(records.lives().orElseThrow(), candidates);
    }
    Histories histories = records.histories().orElseThrow();
    if (blueprint.wearing() instanceof Wearing.Wear wear) {
      return new WearEvidence(histories, candidates, wear);
    }
    var graph = GraphLikelihood.of(histories, candidates, guess, records.exactFailures());
    graph.notes().forEach(note -> found.add(problems.caveat(note)));
    return graph;
  }

  private FitResult result(Evidence evidence, Maximum maximum, List<Problem> found) {
    double[] values = maximum.values();
    boolean converged = maximum.ending() == Maximum.Ending.CONVERGED;
    found.addAll(problems.of(maximum));
    if (converged) {
      evidence.caveats(values).forEach(caveat -> found.add(problems.caveat(caveat)));
    }
    return new FitResult(
        data.getName(),
        data.getComponent().getName(),
        Optional.of(records.account()),
        maximum.estimates(),
        OptionalDouble.of(maximum.logLikelihood()),
        converged,
        converged ? evidence.tallies(values) : List.of(),
        List.of(),
        found);
  }
}

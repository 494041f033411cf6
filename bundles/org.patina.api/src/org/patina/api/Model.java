package org.patina.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import org.patina.engine.solving.Strategies;
import org.patina.lang.Language;
import org.patina.lang.file.ModelFile;
import org.patina.lang.problem.Lines;
import org.patina.lang.problem.Span;
import org.patina.lang.problem.TextFault;
import org.patina.study.PatinaModel;

/** A model that has been read and checked. It never changes, even if its file does. */
public final class Model {
  private final Source source;
  private final Lines lines;
  private final PatinaModel checked;

  /** Names are linked and formulas compiled on first use, so even reading needs it. */
  private final Lock turn = new ReentrantLock();

  private final Optional<String> title;
  private final List<String> studies;
  private final Optional<List<String>> parameters;
  private final List<Problem> problems;

  Model(Source source, Strategies strategies, Map<String, Double> values) {
    this.source = source;
    lines = new Lines(source.text());
    checked = PatinaModel.of(Language.parse(source.text()), strategies, values);
    title = checked.title();
    studies = checked.studyNames();
    parameters = PatinaModel.parameterNames(checked.document());
    List<Problem> found = new ArrayList<>();
    source
        .file()
        .flatMap(ModelFile::notice)
        .map(notice -> TextFault.FILE_ENCODING.warning(notice, new Span(0, 0)))
        .ifPresent(guess -> found.add(new Problem(guess, lines)));
    checked.problems().forEach(problem -> found.add(new Problem(problem, lines)));
    problems = List.copyOf(found);
  }

  /** The text, with its own line ends and no byte-order mark. */
  public String text() {
    return source.text();
  }

  /** What follows {@code model}, if the text has that line and no syntax errors. */
  public Optional<String> title() {
    return title;
  }

  /** The errors and warnings of {@code patina check}, in the order of the text. */
  public List<Problem> problems() {
    return problems;
  }

  /** Whether a problem is an error, so that the model cannot be solved. */
  public boolean hasErrors() {
    return problems.stream().anyMatch(Problem::isError);
  }

  /** The names of the studies; none if the text has syntax errors. */
  public List<String> studies() {
    return studies;
  }

  /** The names of the parameters; none if the text has syntax errors. */
  public List<String> parameters() {
    return parameters.orElse(List.of());
  }

  /**
   * A copy in which a parameter has another value, as with {@code --set}. A study's own {@code
   * with} still wins. The copy is checked afresh, since a value may cause or cure a problem.
   *
   * @param value in the model's units; 5% is 0.05
   * @throws PatinaException if there is no such parameter, or the value is not finite
   */
  public Model with(String parameter, double value) {
    return with(Map.of(parameter, value));
  }

  /**
   * The same as {@link #with(String, double)}, for several parameters at the price of one check.
   *
   * @throws PatinaException if there is no such parameter, or a value is not finite
   */
  public Model with(Map<String, ? extends Number> values) {
    Map<String, Double> all = new TreeMap<>(checked.set());
    values.forEach(
        (name, value) -> {
          // With syntax errors no name is known, and the copy has those errors too.
          if (parameters.isPresent() && !parameters.get().contains(name)) {
            throw PatinaException.unknown("parameter", name, parameters.get());
          }
          if (!Double.isFinite(value.doubleValue())) {
            throw new PatinaException(
                "not-finite", "The parameter `" + name + "` needs a number, not " + value + ".");
          }
          all.put(name, value.doubleValue());
        });
    return Job.run(() -> new Model(source, checked.strategies(), all));
  }

  /**
   * Solves the named studies in the model's order, or all if none is named. What cannot be solved
   * is among the solution's {@linkplain Solution#problems problems}.
   *
   * @throws PatinaException if the model has errors, no study, or none of such a name
   * @throws java.util.concurrent.CancellationException if the caller is interrupted
   */
  public Solution solve(String... studies) {
    return solve(progress -> {}, studies);
  }

  /**
   * The same as {@link #solve(String...)}, and tells how far it has got.
   *
   * @param listener runs on the caller's thread; what it throws cancels the job, and is passed on
   * @throws PatinaException if the model has errors, no study, or none of such a name
   * @throws java.util.concurrent.CancellationException if the caller is interrupted
   */
  public Solution solve(Consumer<? super Progress> listener, String... studies) {
    Objects.requireNonNull(listener, "listener");
    List<String> wanted = solvable(List.of(studies));
    var job = new Job();
    return inTurn(
        job,
        model -> {
          List<StudyResult> results = new ArrayList<>();
          for (String study : wanted) {
            var found =
                model.solve(
                    study, step -> job.execute(() -> listener.accept(new Progress(study, step))));
            results.add(new StudyResult(found, lines));
          }
          return new Solution(this, Collections.unmodifiableList(results));
        });
  }

  private List<String> solvable(List<String> named) {
    if (hasErrors()) {
      throw PatinaException.errorsIn(source.file().map(ModelFile::path), problems);
    }
    for (String name : named) {
      if (!studies.contains(name)) {
        throw PatinaException.unknown("study", name, studies);
      }
    }
    if (studies.isEmpty()) {
      throw new PatinaException(
          "no-study",
          "There is no study to solve. Add one, as in `study Best of Pump { minimize average cost }`.");
    }
    return studies.stream().filter(it -> named.isEmpty() || named.contains(it)).toList();
  }

  /** The worker holds the lock, because a cancelled job outlives its call for a moment. */
  <T> T inTurn(Job job, Function<PatinaModel, T> work) {
    return job.await(
        () -> {
          turn.lockInterruptibly();
          try {
            return work.apply(checked);
          } finally {
            turn.unlock();
          }
        });
  }

  Source source() {
    return source;
  }

  Lines lines() {
    return lines;
  }
}

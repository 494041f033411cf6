package org.patina.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.patina.engine.solving.Strategies;
import org.patina.lang.Document;
import org.patina.lang.Language;
import org.patina.lang.edit.SolvedBlocks;
import org.patina.lang.fingerprint.Fingerprint;
import org.patina.lang.problem.Problem;
import org.patina.lang.problem.Span;
import org.patina.lang.scoping.Spans;
import org.patina.lang.validation.Validator;
import org.patina.lang.value.Values;
import org.patina.model.Model;
import org.patina.model.Named;
import org.patina.model.Study;

/** A model that has been read and checked. One thread at a time may use it. */
public final class PatinaModel {
  private final Document document;
  private final Strategies strategies;
  private final Map<String, Double> set;
  private final List<Problem> problems;

  private PatinaModel(Document document, Strategies strategies, Map<String, Double> set) {
    this.document = document;
    this.strategies = strategies;
    this.set = Collections.unmodifiableMap(new TreeMap<>(set));
    List<Problem> found = new ArrayList<>(document.syntaxProblems());
    document
        .model()
        .ifPresent(model -> found.addAll(Validator.check(model, strategies.declarations(), set)));
    found.sort(Comparator.comparingInt(problem -> problem.span().offset()));
    problems = List.copyOf(found);
  }

  /**
   * Checks a document.
   *
   * @param set values for parameters, which win over the file's but not over a study's own
   */
  public static PatinaModel of(Document document, Strategies strategies, Map<String, Double> set) {
    return new PatinaModel(document, strategies, set);
  }

  /** Reads and checks a text, with the strategies on the class path. */
  public static PatinaModel read(String text) {
    return of(Language.parse(text), Strategies.installed(), Map.of());
  }

  /** The parameters that may be set; absent if the document has syntax errors. */
  public static Optional<List<String>> parameterNames(Document document) {
    return document.model().map(it -> it.getParameters().stream().map(Named::getName).toList());
  }

  public List<Problem> problems() {
    return problems;
  }

  /** The problems, less those on the annotations that these results will replace. */
  public List<Problem> problemsLeftAfter(List<StudyResult> stored) {
    List<Span> replaced =
        stored.stream()
            .flatMap(result -> study(result.name()).getPolicies().stream())
            .filter(policy -> policy.getSolved() != null)
            .map(policy -> Spans.of(policy.getSolved()))
            .toList();
    return problems.stream()
        .filter(
            problem ->
                replaced.stream()
                    .noneMatch(
                        span ->
                            problem.span().offset() >= span.offset()
                                && problem.span().offset() < span.offset() + span.length()))
        .toList();
  }

  public boolean hasErrors() {
    return problems.stream().anyMatch(Problem::isError);
  }

  public Optional<String> title() {
    return document.model().map(Model::getTitle);
  }

  public List<String> studyNames() {
    return studies().map(Study::getName).toList();
  }

  /**
   * Solves one study. What cannot be solved is among the result's problems.
   *
   * @throws IllegalStateException if the model has errors
   */
  public StudyResult solve(String studyName) {
    return solve(studyName, doing -> {});
  }

  /**
   * The same, telling {@code progress} what it turns to.
   *
   * @throws java.util.concurrent.CancellationException if the thread is interrupted meanwhile
   */
  public StudyResult solve(String studyName, Consumer<Progress> progress) {
    if (hasErrors()) {
      throw new IllegalStateException("A model with errors cannot be solved");
    }
    return new StudyRun(study(studyName), strategies, set).run(progress);
  }

  /** What one strategy achieves in a study, named there or not. Empty if it has no answer. */
  public Optional<Result> solveWith(String studyName, String strategyName) {
    Study study = study(studyName);
    return strategies
        .named(strategyName)
        .<Entrant>map(
            it -> new Entrant.Searched(strategyName, Spans.of(study), it, Optional.empty()))
        .flatMap(it -> new StudyRun(study, List.of(it), set).run(doing -> {}).best());
  }

  /** The values of the parameters under which a result was found. */
  public Values valuesOf(String studyName, Result result) {
    return Values.forStudy(study(studyName), set).stream()
        .filter(it -> it.chosen().equals(result.chosen()))
        .findFirst()
        .orElseThrow();
  }

  /**
   * What an annotation would store as its {@code inputs}; for a user's policy, the study's alone.
   */
  public String fingerprint(String studyName, Result result) {
    return Fingerprint.of(
        study(studyName),
        result.search().map(it -> it.strategy().name()).orElse(""),
        result.search().map(Result.Search::options).orElse(Map.of()),
        set);
  }

  /** What a study's results depend on; absent if the model has errors or no such study. */
  public Optional<Meaning> meaning(String studyName) {
    return hasErrors() || !studyNames().contains(studyName)
        ? Optional.empty()
        : Meaning.of(study(studyName), set);
  }

  /** The text with these results stored in their studies, and no other character changed. */
  public String annotated(List<StudyResult> results) {
    Map<String, List<List<String>>> blocks = new LinkedHashMap<>();
    for (StudyResult result : results) {
      blocks.put(result.name(), Annotations.blocks(study(result.name()), result, set));
    }
    return SolvedBlocks.replace(document, blocks);
  }

  /** The {@code @solved} policies of a study, the best first. Nothing is solved for this. */
  public List<StoredPolicy> stored(String studyName) {
    return new AnnotationReader(study(studyName), strategies, problems).ranked();
  }

  private Stream<Study> studies() {
    return document.model().stream().flatMap(model -> model.getStudies().stream());
  }

  public Document document() {
    return document;
  }

  public Strategies strategies() {
    return strategies;
  }

  public Map<String, Double> set() {
    return set;
  }

  Study study(String name) {
    return studies()
        .filter(study -> study.getName().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("No study is named " + name));
  }
}

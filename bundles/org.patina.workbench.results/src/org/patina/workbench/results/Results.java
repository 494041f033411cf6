package org.patina.workbench.results;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import org.patina.diagram.Overlay;
import org.patina.editing.Address;
import org.patina.editing.Change;
import org.patina.study.Result;
import org.patina.study.StudyResult;
import org.patina.workbench.OpenModel;
import org.patina.workbench.Reading;

/**
 * One open model's answers, and which of them is shown. They last as long as its editor, whether or
 * not the view is open. For the UI thread.
 */
final class Results implements OpenModel.Listener {
  private static final Map<OpenModel, Results> OF_MODEL = new HashMap<>();

  /** What a job is at, and how much of it is done, from 0 to 1. */
  record Activity(String doing, double share) {}

  private final OpenModel model;
  private final List<Runnable> watchers = new CopyOnWriteArrayList<>();
  private final Map<String, Answer> answers = new LinkedHashMap<>();
  private final Map<String, Integer> pickedRows = new HashMap<>();
  private Optional<Survey> survey = Optional.empty();
  private Optional<Run> run = Optional.empty();
  private String study = "";
  private String note = "";
  private boolean everSolved;
  private boolean drawn = true;

  private Results(OpenModel model) {
    this.model = model;
  }

  static Results of(OpenModel model) {
    return OF_MODEL.computeIfAbsent(
        model,
        open -> {
          var results = new Results(open);
          open.listen(results);
          return results;
        });
  }

  OpenModel model() {
    return model;
  }

  /** Runs something after each change, and returns what ends that. */
  Runnable watch(Runnable watcher) {
    watchers.add(watcher);
    return () -> watchers.remove(watcher);
  }

  /** Absent until the text has been read. */
  Optional<Survey> survey() {
    return survey;
  }

  /** Absent unless a job is under way. */
  Optional<Activity> activity() {
    return run.map(it -> it.activity);
  }

  /** In the order of the model's studies. */
  List<Answer> answers() {
    return List.copyOf(answers.values());
  }

  Optional<Answer> shown() {
    return Optional.ofNullable(answers.get(study)).or(() -> answers().stream().findFirst());
  }

  /** The shown answer's selected result. */
  Optional<Result> picked() {
    return shown()
        .map(Answer::study)
        .flatMap(
            it -> it.results().stream().skip(pickedRows.getOrDefault(it.name(), 0)).findFirst());
  }

  boolean isFresh(Answer answer) {
    return survey.filter(it -> it.isFresh(answer)).isPresent();
  }

  /** What has just happened; empty if nothing needs saying. */
  String note() {
    return note;
  }

  /** Says something until the text or the choice of result changes. */
  void note(String words) {
    // Behind the survey of any change that it tells of.
    resurvey(() -> note = words);
  }

  boolean isDrawn() {
    return drawn;
  }

  /** Whether the picked result is to be on the diagram. */
  void draw(boolean wanted) {
    drawn = wanted;
    changed();
  }

  void show(String studyName) {
    study = studyName;
    note = "";
    changed();
  }

  void pick(int row) {
    shown().ifPresent(answer -> pickedRows.put(answer.study().name(), row));
    note = "";
    changed();
  }

  /**
   * Solves the text as it will be once the changes that are waiting have been made.
   *
   * @param solved runs at the end, unless the job is cancelled or cannot start
   */
  void solve(Runnable solved) {
    run.ifPresent(it -> it.job.cancel());
    var next = new Run(solved);
    run = Optional.of(next);
    everSolved = true;
    note = "";
    changed();
    model.change(
        reading -> new Change("", List.of(), Optional.empty()),
        done -> resurvey(next::start),
        syntaxError -> resurvey(next::start));
  }

  void cancel() {
    run.ifPresent(it -> it.job.cancel());
    run = Optional.empty();
    note = "Solving was cancelled.";
    changed();
  }

  @Override
  public void read(Reading reading) {
    resurvey(() -> {});
  }

  /** Follows the user to another study, or to a component that the shown one is not about. */
  @Override
  public void selected(List<Address> parts, Object origin) {
    if (!parts.isEmpty()) {
      Address part = parts.get(0);
      String name = part.owner().isEmpty() ? part.name() : part.owner();
      Predicate<StudyResult> concerned =
          switch (part.kind()) {
            case STUDY, POLICY -> it -> it.name().equals(name);
            case COMPONENT, SYSTEM, STATE, TRANSITION, ACTION, PART ->
                it -> it.asset().equals(name);
            case MODEL, PARAMETER -> it -> false;
          };
      if (shown().map(Answer::study).filter(concerned).isEmpty()) {
        answers().stream()
            .map(Answer::study)
            .filter(concerned)
            .findFirst()
            .ifPresent(it -> show(it.name()));
      }
    }
  }

  @Override
  public void closed() {
    run.ifPresent(it -> it.job.cancel());
    OF_MODEL.remove(model);
  }

  /** Takes a step together with a look at the present text, so that nothing stale seems fresh. */
  private void resurvey(Runnable step) {
    boolean withMeanings = everSolved;
    model.ask(
        reading -> Survey.of(reading, withMeanings),
        present -> {
          if (survey.filter(last -> last.text().equals(present.text())).isEmpty()) {
            note = "";
          }
          survey = Optional.of(present);
          step.run();
          changed();
        });
  }

  private void changed() {
    Optional<Overlay> overlay =
        shown()
            .filter(any -> drawn)
            .flatMap(
                answer -> picked().map(it -> new Overlay(answer.study(), it, !isFresh(answer))));
    if (!overlay.equals(model.overlay())) {
      model.show(overlay);
    }
    watchers.forEach(Runnable::run);
  }

  /** One press of Solve. */
  private final class Run implements SolveJob.Listener {
    private final Runnable solved;
    private final SolveJob job = new SolveJob(this);
    private Activity activity = new Activity("the model", 0);
    private List<String> studies = List.of();

    Run(Runnable solved) {
      this.solved = solved;
    }

    void start() {
      Survey present = survey.orElseThrow();
      if (!isCurrent()) {
        return;
      }
      studies = present.studies();
      if (present.errors() == 0) {
        answers.keySet().retainAll(studies);
      }
      if (answers.isEmpty()) {
        model.selection().stream()
            .filter(it -> it.kind() == Address.Kind.STUDY)
            .forEach(it -> study = it.name());
      }
      if (present.isSolvable()) {
        // The study that the user is looking at comes first.
        job.start(
            present.text(),
            studies.stream().sorted(Comparator.comparing(it -> !it.equals(study))).toList());
      } else {
        run = Optional.empty();
      }
    }

    @Override
    public void turned(String doing, double share) {
      activity = new Activity(doing, share);
      watchers.forEach(Runnable::run);
    }

    @Override
    public void answered(Answer answer) {
      resurvey(
          () -> {
            answers.put(answer.study().name(), answer);
            pickedRows.remove(answer.study().name());
            // Putting each back in turn gives them the model's order.
            studies.forEach(
                name ->
                    Optional.ofNullable(answers.remove(name))
                        .ifPresent(it -> answers.put(name, it)));
          });
    }

    @Override
    public void ended(String fault) {
      resurvey(
          () -> {
            if (isCurrent()) {
              run = Optional.empty();
              solved.run();
              note = fault;
            }
          });
    }

    private boolean isCurrent() {
      return run.equals(Optional.of(this));
    }
  }
}

package org.patina.api;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.patina.lang.file.FileException;
import org.patina.lang.file.ModelFile;
import org.patina.report.CsvReport;
import org.patina.report.JsonReport;
import org.patina.report.TextReport;

/** The answers to the studies that were solved together. */
public final class Solution {
  private final Model model;
  private final List<StudyResult> studies;
  private @Nullable ModelFile target;

  Solution(Model model, List<StudyResult> studies) {
    this.model = model;
    this.studies = studies;
  }

  /** The answer to each study, in the model's order. */
  public List<StudyResult> studies() {
    return studies;
  }

  /**
   * The answer to one study.
   *
   * @throws PatinaException if none of that name was solved
   */
  public StudyResult study(String name) {
    List<String> names = studies.stream().map(StudyResult::name).toList();
    if (!names.contains(name)) {
      throw PatinaException.unknown("solved study", name, names);
    }
    return studies.get(names.indexOf(name));
  }

  /** Those met while solving. The {@linkplain Model#problems model's own} are not repeated. */
  public List<Problem> problems() {
    return studies.stream().flatMap(study -> study.problems().stream()).distinct().toList();
  }

  /** Whether some study was not answered in full. */
  public boolean hasErrors() {
    return studies.stream().anyMatch(StudyResult::hasErrors);
  }

  /** What {@code patina solve} prints. It is for people, and its wording may change. */
  public String textReport() {
    return TextReport.of(model.title(), found());
  }

  /** What {@code patina solve --format json} prints. */
  public String jsonReport() {
    return JsonReport.of(model.title(), found(), model.lines());
  }

  /** What {@code patina solve --format csv} prints. */
  public String csvReport() {
    return CsvReport.of(found());
  }

  /**
   * The model's text with each strategy's policy stored in its study, and no other character
   * changed. A study with an error keeps what was stored for it before.
   *
   * @throws java.util.concurrent.CancellationException if the caller is interrupted
   */
  public String annotatedText() {
    var complete = found().stream().filter(study -> !study.hasErrors()).toList();
    return model.inTurn(new Job(), checked -> checked.annotated(complete));
  }

  /**
   * Puts the {@linkplain #annotatedText annotated text} in the model's file, as {@code patina solve
   * --write} does: in the file's own encoding, and whole or not at all. To store another solution
   * afterwards, load the file again.
   *
   * @return false if there was nothing new to store, in which case the file is not touched
   * @throws PatinaException if the file has changed since it was loaded or cannot be written, or
   *     the model came from no file
   * @throws java.util.concurrent.CancellationException if the caller is interrupted before writing
   *     starts
   */
  public boolean write() {
    ModelFile loaded = model.source().file().orElseThrow(Solution::noFile);
    String text = annotatedText();
    // Otherwise two solutions could both find the file unchanged, and one be lost.
    synchronized (loaded) {
      try {
        if (target == null) {
          target = Source.copyOf(loaded);
        }
        return target.write(text);
      } catch (FileException e) {
        throw PatinaException.about(loaded.path(), e);
      }
    }
  }

  private static PatinaException noFile() {
    return new PatinaException(
        "no-file",
        "The model was parsed from text, so it has no file. Save annotatedText() instead.");
  }

  private List<org.patina.study.StudyResult> found() {
    return studies.stream().map(StudyResult::found).toList();
  }
}

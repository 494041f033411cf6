package org.patina.records;

import java.util.List;
import org.patina.lang.problem.Problem;
import org.patina.lang.problem.Severity;

/** A table gives no records that a fit could be trusted on. */
public final class RecordsException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<RecordProblem> errors;

  RecordsException(List<RecordProblem> errors) {
    super(errors.get(0).problem().message(), null, false, false);
    this.errors = List.copyOf(errors);
  }

  RecordsException(Problem problem, int row) {
    this(List.of(new RecordProblem(problem, row)));
  }

  /** Makes errors of what is only a warning where nothing is fitted. */
  static RecordsException of(List<RecordProblem> problems) {
    return new RecordsException(problems.stream().map(RecordsException::asError).toList());
  }

  private static RecordProblem asError(RecordProblem found) {
    Problem it = found.problem();
    return new RecordProblem(
        new Problem(Severity.ERROR, it.code(), it.message(), it.span(), it.corrections()),
        found.row());
  }

  /** At least one. */
  public List<RecordProblem> errors() {
    return errors;
  }

  /** The same errors, without their row numbers. */
  public List<Problem> problems() {
    return errors.stream().map(RecordProblem::problem).toList();
  }
}

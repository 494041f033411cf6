package org.patina.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.patina.lang.file.FileException;
import org.patina.lang.file.ModelFile;
import org.patina.lang.problem.Lines;
import org.patina.lang.problem.Problem;
import org.patina.report.ProblemText;

/** Results go to {@code out}, and everything else to {@code err}. */
record Console(PrintWriter out, PrintWriter err) {
  /** One mistake repeated on every line of a large file should not scroll the first away. */
  private static final int MOST_PROBLEMS = 100;

  void say(String message) {
    err.print(message + "\n");
    err.flush();
  }

  /** Reads a model's file, or says why not. */
  Optional<ModelFile> read(Path path) {
    try {
      ModelFile file = ModelFile.read(path);
      file.notice().ifPresent(notice -> say(path + ": note: " + notice));
      return Optional.of(file);
    } catch (FileException e) {
      report(path, e);
      return Optional.empty();
    }
  }

  void report(Path path, FileException fault) {
    error(path, fault.getMessage(), fault.code());
  }

  /** Reports an error of a whole file. */
  void error(Path path, String message, String code) {
    err.print(ProblemText.heading(path.toString(), "error", message, code));
    err.flush();
  }

  void warn(ModelFile file, Optional<Problem> warning) {
    warning.ifPresent(it -> list(err, file, List.of(it)));
  }

  /** Lists problems in the order of the text; errors first, if there are too many to list. */
  static void list(PrintWriter to, ModelFile file, List<Problem> problems) {
    if (problems.isEmpty()) {
      return;
    }
    Lines lines = new Lines(file.text());
    problems.stream()
        .sorted(Comparator.comparing(Problem::severity))
        .limit(MOST_PROBLEMS)
        .sorted(Comparator.comparingInt(problem -> problem.span().offset()))
        .forEach(problem -> to.print(ProblemText.of(file.path().toString(), lines, problem)));
    if (problems.size() > MOST_PROBLEMS) {
      to.print(
          file.path()
              + ": "
              + (problems.size() - MOST_PROBLEMS)
              + " more problems are not shown.\n");
    }
    to.flush();
  }
}

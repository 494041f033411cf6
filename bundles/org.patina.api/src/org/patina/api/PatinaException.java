package org.patina.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Names;
import org.patina.lang.file.FileException;
import org.patina.lang.problem.Suggestions;

/** A call cannot be carried out with this input. The message gives the cause and the fix. */
public final class PatinaException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String code;

  PatinaException(String code, String message) {
    this(code, message, null);
  }

  PatinaException(String code, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.code = code;
  }

  static PatinaException about(Path file, FileException fault) {
    return new PatinaException(fault.code(), file + ": " + fault.getMessage(), fault.getCause());
  }

  static PatinaException unknown(String kind, String name, List<String> known) {
    String advice =
        Suggestions.closest(name, known)
            .map(closest -> "Did you mean `" + closest + "`?")
            .orElse(
                known.isEmpty() ? "There are none." : "Choose from " + Names.quoted(known) + ".");
    return new PatinaException(
        "unknown-name", "No " + kind + " is named `" + name + "`. " + advice);
  }

  static PatinaException errorsIn(Optional<Path> file, List<Problem> problems) {
    Problem first = problems.stream().filter(Problem::isError).findFirst().orElseThrow();
    return new PatinaException(
        "model-has-errors",
        "A model with errors cannot be solved. The first of its problems() to mend is "
            + file.map(path -> path + ":").orElse("")
            + first);
  }

  /** The kind of fault, such as {@code file-missing}. Codes stay the same across releases. */
  public String code() {
    return code;
  }

  @Override
  public String getMessage() {
    return Objects.requireNonNull(super.getMessage());
  }
}

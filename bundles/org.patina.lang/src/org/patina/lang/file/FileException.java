package org.patina.lang.file;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.Objects;
import org.patina.lang.problem.TextFault;

/** A file cannot be read or written. The message gives the cause and the fix, but not the path. */
public final class FileException extends Exception {
  private static final long serialVersionUID = 1;

  private final TextFault fault;

  FileException(TextFault fault, String message) {
    super(message);
    this.fault = fault;
  }

  FileException(TextFault fault, String message, Throwable cause) {
    super(message, cause);
    this.fault = fault;
  }

  /** Stable across releases, like the code of a problem. */
  public String code() {
    return fault.code();
  }

  @Override
  public String getMessage() {
    return Objects.requireNonNull(super.getMessage());
  }

  /** The operating system's words for a failure, without the paths that Java puts around them. */
  static String reason(IOException failure) {
    String reason =
        failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
    return reason == null ? "the system gave no reason" : reason;
  }
}

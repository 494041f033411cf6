package org.patina.report;

import java.util.Locale;
import org.patina.lang.problem.Lines;
import org.patina.lang.problem.Problem;

/** Writes a problem as compilers do, so that editors can jump to it. */
public final class ProblemText {
  /** A longer source line is shown only around the problem. */
  private static final int CONTEXT = 100;

  private ProblemText() {}

  /** {@code file:line:column: severity: message [code]}, then the line with the word marked. */
  public static String of(String file, Lines lines, Problem problem) {
    int offset = problem.span().offset();
    int line = lines.line(offset);
    int column = lines.column(offset);
    String source = lines.text(line);
    int start =
        source.offsetByCodePoints(
            0, Math.min(column - 1, source.codePointCount(0, source.length())));
    int end = Math.min(source.length(), start + Math.min(CONTEXT, problem.span().length()));
    String before =
        (start > CONTEXT ? "..." : "") + source.substring(Math.max(0, start - CONTEXT), start);
    String after =
        source.substring(end, Math.min(source.length(), end + CONTEXT))
            + (source.length() > end + CONTEXT ? "..." : "");
    String marked = source.substring(start, end);
    String gutter = " ".repeat(String.valueOf(line).length());
    return heading(
            file + ":" + line + ":" + column, severity(problem), problem.message(), problem.code())
        + "  "
        + line
        + " | "
        + shown(before + marked + after).stripTrailing()
        + "\n"
        + "  "
        + gutter
        + " | "
        + " ".repeat(Table.width(shown(before)))
        + "^".repeat(Math.max(1, Table.width(shown(marked))))
        + "\n";
  }

  /** The first line alone, for a problem that has no place in the text. */
  public static String heading(String place, String severity, String message, String code) {
    return Printable.of(place + ": " + severity + ": " + message + " [" + code + "]") + "\n";
  }

  static String severity(Problem problem) {
    return problem.severity().name().toLowerCase(Locale.ROOT);
  }

  private static String shown(String source) {
    return Printable.of(source).replace("\t", "  ");
  }
}

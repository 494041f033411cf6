package org.patina.workbench.text;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.viewers.StyledString;
import org.patina.lang.problem.Problem;

/**
 * What a hover shows.
 *
 * @param lines with code between backticks
 */
record Note(List<Trouble> troubles, List<String> lines) {
  private static final Pattern CODE = Pattern.compile("`(`|[^`]+)`");

  private static final Pattern FULL_LINE = Pattern.compile("(?=.{81})(.{40,80}) ");

  /** A problem, and the ways to put it right. */
  record Trouble(Problem problem, List<FixProposal> fixes) {}

  static Note of(String text) {
    return new Note(List.of(), text.lines().toList());
  }

  /** For where code cannot have a font of its own. */
  static String plain(String text) {
    return CODE.matcher(text).replaceAll("“$1”");
  }

  /** The same, for a tool tip that would not break its lines. */
  static String wrapped(String text) {
    return FULL_LINE.matcher(plain(text)).replaceAll("$1\n");
  }

  /** Without the backticks, and with a style on what stood between them. */
  static StyledString styled(String text, StyledString.Styler code) {
    var styled = new StyledString();
    Matcher found = CODE.matcher(text);
    int done = 0;
    while (found.find()) {
      styled.append(text.substring(done, found.start())).append(found.group(1), code);
      done = found.end();
    }
    return styled.append(text.substring(done));
  }
}

package org.patina.lang.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.patina.lang.problem.Lines;

/** The line end and the step of indentation that new lines get, to look like their neighbours. */
public record TextStyle(String lineEnd, String indentStep) {
  /** The indentation under the first unindented line that opens a block. */
  private static final Pattern FIRST_INDENT =
      Pattern.compile("(?md)(?:^|\\r)\\w[^\\r\\n{]*+\\{[ \\t]*+[\\r\\n]++([ \\t]++)\\S");

  public static TextStyle of(String text) {
    Matcher indented = FIRST_INDENT.matcher(text);
    return new TextStyle(Lines.lineEndOf(text), indented.find() ? indented.group(1) : "  ");
  }

  /** Joins lines indented by two spaces a level. The first goes where the caller has put it. */
  String join(List<String> lines, String indent) {
    var joined = new ArrayList<String>();
    for (String line : lines) {
      String words = line.stripLeading();
      String margin = joined.isEmpty() || words.isEmpty() ? "" : indent;
      joined.add(margin + indentStep.repeat((line.length() - words.length()) / 2) + words);
    }
    return String.join(lineEnd, joined);
  }
}

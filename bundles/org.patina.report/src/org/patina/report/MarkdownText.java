package org.patina.report;

import java.util.regex.Pattern;

/** Keeps text from becoming markup, a link or a mention in a pull request. */
public final class MarkdownText {
  private static final Pattern MARKUP =
      Pattern.compile(
          "[\\\\`*\\[\\]<>&|~$!]|:(?=\\S)|(?i:(?<=www)\\.)|(?<![a-z0-9])_|_(?![a-z0-9])");

  /** A forge finds mentions and references after the backslashes are gone, so they need a break. */
  private static final Pattern REFERENCE = Pattern.compile("[@#]");

  private MarkdownText() {}

  public static String of(String words) {
    String escaped = MARKUP.matcher(Printable.of(words)).replaceAll("\\\\$0");
    return REFERENCE.matcher(escaped).replaceAll("\\\\$0&#8203;");
  }
}

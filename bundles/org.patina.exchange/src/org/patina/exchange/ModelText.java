package org.patina.exchange;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.patina.engine.Refusal;
import org.patina.lang.Document;
import org.patina.lang.Reread;
import org.patina.lang.format.Formatter;

/** Keeps users' words harmless in a model's text and in messages. */
final class ModelText {
  private static final int LONGEST_CITED = 60;

  private ModelText() {}

  static String oneLine(String words) {
    return words.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ").strip();
  }

  /** As a text of the language. */
  static String quoted(String words) {
    return '"' + oneLine(words).replace("\"", "\"\"") + '"';
  }

  /** For a message or a comment. */
  static String cited(String words) {
    String line = oneLine(words);
    return '"'
        + (cut(line, LONGEST_CITED).equals(line) ? line : cut(line, LONGEST_CITED) + "...")
        + '"';
  }

  static String cited(List<String> several) {
    List<String> shown = new ArrayList<>(several.stream().limit(8).map(ModelText::cited).toList());
    if (several.size() > shown.size()) {
      shown.add((several.size() - shown.size()) + " more");
    }
    return org.patina.engine.Names.joined(shown, "and");
  }

  static String cut(String words, int most) {
    return words.codePointCount(0, words.length()) <= most
        ? words
        : words.substring(0, words.offsetByCodePoints(0, most));
  }

  /** Sentences as comment lines, which Patina and PRISM write alike. */
  static String comment(String sentences) {
    var lines = new StringBuilder("//");
    int start = 0;
    for (String word : oneLine(sentences).split(" +", -1)) {
      if (lines.length() - start > 2 && lines.length() - start + word.length() >= 100) {
        start = lines.append('\n').length();
        lines.append("//");
      }
      lines.append(' ').append(word);
    }
    return lines.append('\n').toString();
  }

  static String formatted(String text) {
    Document document = Reread.of(text);
    if (document.model().isEmpty()) {
      throw new Refusal(
          "No model can be written for this. " + document.syntaxProblems().get(0).message());
    }
    String formatted = Formatter.format(document);
    if (formatted.getBytes(StandardCharsets.UTF_8).length > 16 * 1024 * 1024) {
      throw new Refusal(
          "The model would be larger than 16 MB, the most that one may have. Use fewer states.");
    }
    return formatted;
  }
}

package org.patina.lang.ide;

import java.util.List;
import java.util.Optional;
import org.patina.lang.edit.TextEdit;
import org.patina.lang.problem.Correction;

/** Words the corrections that a problem carries as fixes. */
final class Corrections {
  private static final int LONGEST_QUOTE = 40;

  private Corrections() {}

  static Fix fix(String text, Correction correction) {
    int start = correction.span().offset();
    int end = start + correction.span().length();
    String replacement = correction.replacement();
    String old = text.substring(start, end);
    if (!replacement.isEmpty()) {
      String label =
          replacement.isBlank()
              ? "Change to a line break"
              : (old.isEmpty() ? "Add " : "Change to ") + quote(replacement.strip());
      return new Fix(
          label, List.of(new TextEdit(correction.span(), replacement)), Optional.empty());
    }
    // Neither two spaces may be left, nor two words or numbers joined. An invisible sign parts
    // nothing.
    boolean visible =
        old.codePoints().noneMatch(character -> Character.getType(character) == Character.FORMAT);
    boolean spaced = start > 0 && text.charAt(start - 1) == ' ' && text.startsWith(" ", end);
    boolean joins =
        visible
            && start > 0
            && end < text.length()
            && Character.isLetterOrDigit(text.charAt(start - 1))
            && Character.isLetterOrDigit(text.charAt(end));
    return new Fix(
        "Remove " + (visible ? quote(old) : "the invisible character"),
        List.of(TextEdit.between(start, spaced ? end + 1 : end, joins ? " " : "")),
        Optional.empty());
  }

  static String quote(String code) {
    return Evaluations.code(code, LONGEST_QUOTE);
  }
}

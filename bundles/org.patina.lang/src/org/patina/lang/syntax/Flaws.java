package org.patina.lang.syntax;

import java.util.Optional;
import org.patina.lang.problem.Problem;
import org.patina.lang.problem.Span;
import org.patina.lang.problem.TextFault;

/** Says what is wrong with a token that is wrong wherever it stands. */
final class Flaws {
  private Flaws() {}

  static Problem explain(Tokens tokens, int index) {
    String text = tokens.text(index);
    int start = tokens.start(index);
    char first = text.charAt(0);
    if (first == '"') {
      return unclosedString(text.stripTrailing(), start);
    }
    if (text.startsWith("/*")) {
      return TextFault.UNCLOSED_COMMENT.error(
          "This comment never ends. Close it with `*/`.", new Span(start, 2));
    }
    if ((first >= '0' && first <= '9') || (first == '.' && text.length() > 1)) {
      return Numbers.flaw(text, start);
    }
    if (first == '@') {
      return TextFault.MISSPELT_KEYWORD.error(
          "The only word that starts with `@` is `@solved`. Write that, or remove the `@`.",
          new Span(start, 1));
    }
    if (first == ';') {
      return TextFault.STRAY_PUNCTUATION
          .error(
              "Patina has no `;`. Remove it, or write `,` between the items of a list.",
              tokens.span(index))
          .offering("")
          .offering(",");
    }
    if (first == '#') {
      return TextFault.STRAY_PUNCTUATION
          .error("`#` does not start a comment. Write `//` instead.", tokens.span(index))
          .offering("//");
    }
    if (text.codePointCount(0, text.length()) > 1) {
      return misfit(text, start);
    }
    return stray(tokens, index);
  }

  private static Problem unclosedString(String text, int start) {
    String fix =
        text.codePoints()
            .filter(
                character ->
                    character > 0x7F && Characters.asciiForm(character).equals(Optional.of("\"")))
            .mapToObj(quote -> "Write `\"` in place of " + Characters.describe(quote) + ".")
            .reduce((earlier, later) -> later)
            .orElse("End it with `\"`. A quote inside it is written `\"\"`.");
    Problem problem =
        TextFault.UNCLOSED_STRING.error(
            "This text has no closing quote on its line. " + fix, new Span(start, text.length()));
    boolean curly =
        text.length() > 1
            && Characters.asciiForm(text.charAt(text.length() - 1)).equals(Optional.of("\""));
    return problem.offering(text.substring(0, text.length() - (curly ? 1 : 0)) + "\"");
  }

  private static Problem misfit(String name, int start) {
    int at = Math.max(0, Characters.misfitInName(name, 0, name.length()));
    int character = name.codePointAt(at);
    return TextFault.STRAY_CHARACTER
        .error(
            "The name "
                + Wording.quote(name)
                + " holds "
                + Characters.describe(character)
                + ". A name starts with a letter and has only letters, digits and `_`. "
                + cure(character),
            new Span(start + at, Character.charCount(character)))
        .offering(correction(character));
  }

  private static Problem stray(Tokens tokens, int index) {
    int character = tokens.text(index).codePointAt(0);
    boolean betweenDigits =
        tokens.kind(index - 1) == TokenKind.NUMBER
            && tokens.touchesPrevious(index)
            && tokens.kind(index + 1) == TokenKind.NUMBER;
    if (betweenDigits && (character == '\'' || character == '’')) {
      return Numbers.grouped(tokens, index - 1, index + 1);
    }
    return TextFault.STRAY_CHARACTER
        .error(
            "Patina cannot read " + Characters.describe(character) + " here. " + cure(character),
            tokens.span(index))
        .offering(correction(character));
  }

  /** None where the cure has a gap that only the user can fill. */
  private static Optional<String> correction(int character) {
    String form =
        Characters.looksLikeLineEnd(character) ? "\n" : Characters.asciiForm(character).orElse("");
    return Optional.of(form).filter(text -> !text.contains("..."));
  }

  private static String cure(int character) {
    if (Character.getType(character) == Character.CURRENCY_SYMBOL) {
      return "Write the bare number, and name the money once, as in `currency \"EUR\"`.";
    }
    if (Characters.looksLikeLineEnd(character)) {
      return "Put an ordinary line break in its place.";
    }
    return Characters.asciiForm(character)
        .map(form -> "Write `" + form + "` instead.")
        .orElse("Remove it.");
  }
}

package org.patina.lang.syntax;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.patina.lang.problem.Problem;
import org.patina.lang.problem.Suggestions;
import org.patina.lang.problem.TextFault;

/** Recognises a slip in one word or sign, by finding a correction that cures the failure. */
final class Slips {
  /** Operators as other languages write them, longest first. */
  private static final List<Map.Entry<String, String>> FOREIGN_SIGNS =
      List.of(
          Map.entry("-->", "->"),
          Map.entry("===", "=="),
          Map.entry("- >", "->"),
          Map.entry("=>", "->"),
          Map.entry("=>", ">="),
          Map.entry("=<", "<="),
          Map.entry("<>", "!="),
          Map.entry("**", "^"),
          Map.entry(":=", "="),
          Map.entry("==", "="));

  private static final Pattern DIGIT_GROUP = Pattern.compile("[._]?\\d{3}([._]\\d+)*+");

  private final Tokens tokens;
  private final Attempt attempt;
  private final int failure;

  /** A wrong word may pass for a name, and then it is the next token that fails. */
  private final List<Integer> suspects;

  Slips(Tokens tokens, Attempt attempt) {
    this.tokens = tokens;
    this.attempt = attempt;
    this.failure = attempt.failure();
    this.suspects = Stream.of(failure, failure - 1).filter(attempt::remembers).toList();
  }

  Optional<Problem> inNumber() {
    for (int comma = failure; attempt.remembers(comma) && !tokens.startsLine(comma); comma--) {
      if (Numbers.isDoubtfulComma(tokens, comma)
          && (comma >= failure - 1 || attempt.curedBy(comma, 2))) {
        return Optional.of(
            Numbers.offeringOne(
                tokens,
                comma,
                TextFault.DECIMAL_COMMA.error(
                    "One number is wanted here, and a number cannot hold a comma. Write "
                        + Numbers.asOneNumber(tokens, comma)
                        + ".",
                    tokens.span(comma - 1, Numbers.endOfRun(tokens, comma)))));
      }
    }
    return suspects.stream()
        .filter(token -> followsNumber(token) && DIGIT_GROUP.matcher(tokens.text(token)).matches())
        .findFirst()
        .map(token -> Numbers.grouped(tokens, token - 1, token));
  }

  Optional<Problem> misspeltKeyword() {
    for (int token : suspects) {
      if (!tokens.isWord(token)) {
        continue;
      }
      String word = tokens.text(token);
      List<String> keywords = attempt.before(token).keywords();
      if (keywords.contains(word)) {
        continue;
      }
      List<String> cures =
          keywords.stream()
              .filter(
                  keyword ->
                      Character.isLetter(keyword.charAt(0))
                          && attempt.curedBy(token, 1, TokenKind.of(keyword)))
              .toList();
      Optional<String> meant =
          keywords.stream()
              .filter(
                  keyword ->
                      word.equalsIgnoreCase(keyword)
                          && !attempt.reads(
                              attempt.before(token).after(TokenKind.NAME), token + 1, token + 1))
              .findFirst()
              .or(() -> Suggestions.closest(word, cures));
      if (meant.isPresent()) {
        String cause =
            word.equalsIgnoreCase(meant.get())
                ? "Keywords are in lower case."
                : tokens.quoted(token) + " is not a keyword here.";
        return Optional.of(
            TextFault.MISSPELT_KEYWORD
                .error(cause + " Did you mean `" + meant.get() + "`?", tokens.span(token))
                .offering(meant));
      }
    }
    return Optional.empty();
  }

  Optional<Problem> unitAfterNumber() {
    return suspects.stream()
        .filter(
            token ->
                followsNumber(token)
                    && tokens.kind(token) == TokenKind.NAME
                    && attempt.curedBy(token, 1))
        .findFirst()
        .map(
            token ->
                TextFault.UNIT_AFTER_NUMBER.error(
                    tokens.quoted(token)
                        + " cannot follow a number: only hours, days, weeks, months and years can."
                        + " Write the bare number in the model's unit, or put `*` between the two to multiply.",
                    tokens.span(token)));
  }

  Optional<Problem> reservedWord() {
    return suspects.stream()
        .filter(token -> tokens.isWord(token) && attempt.curedBy(token, 1, TokenKind.NAME))
        .findFirst()
        .map(
            token ->
                TextFault.RESERVED_WORD
                    .error(
                        tokens.quoted(token)
                            + " is a reserved word, so it cannot be a name. Choose another, such as `my_"
                            + tokens.text(token)
                            + "`.",
                        tokens.span(token))
                    .offering("my_" + tokens.text(token)));
  }

  Optional<Problem> wrongSign() {
    for (var sign : FOREIGN_SIGNS) {
      for (int token : suspects) {
        for (int last = token; last <= token + 1; last++) {
          if (tokens.text(token, last).equals(sign.getKey())
              && attempt.curedBy(token, last - token + 1, TokenKind.of(sign.getValue()))) {
            return Optional.of(
                TextFault.STRAY_PUNCTUATION
                    .error(
                        "Write `" + sign.getValue() + "` in place of `" + sign.getKey() + "`.",
                        tokens.span(token, last))
                    .offering(sign.getValue()));
          }
        }
      }
    }
    if (tokens.is(failure, "=") && attempt.curedBy(failure, 1, TokenKind.of("=="))) {
      return Optional.of(
          TextFault.STRAY_PUNCTUATION
              .error(
                  "A single `=` gives a name its value. To compare two values, write `==`.",
                  tokens.span(failure))
              .offering("=="));
    }
    return Optional.empty();
  }

  Optional<Problem> needlessSign() {
    return suspects.stream()
        .filter(
            token ->
                tokens.is(token, ",")
                    || (token == failure && (tokens.is(token, "=") || tokens.is(token, ":"))))
        .filter(token -> attempt.curedBy(token, 1))
        .findFirst()
        .map(
            token ->
                TextFault.STRAY_PUNCTUATION
                    .error(
                        "No "
                            + tokens.quoted(token)
                            + " is needed "
                            + (token == 0 ? "here" : "after " + tokens.quoted(token - 1))
                            + ". Remove it.",
                        tokens.span(token))
                    .offering(""));
  }

  /** As in {@code state Very Worn} and {@code state Worn-out}. */
  Optional<Problem> nameInPieces() {
    for (int token : suspects) {
      int last = tokens.is(token, "-") && tokens.touchesPrevious(token) ? token + 1 : token;
      boolean pieces =
          tokens.kind(token - 1) == TokenKind.NAME
              && tokens.kind(last) == TokenKind.NAME
              && tokens.firstOnLine(last) < token;
      if (pieces
          && attempt.remembers(token - 1)
          && !attempt.before(token - 1).accepts(TokenKind.NUMBER)
          && attempt.curedBy(token, last - token + 1)) {
        return Optional.of(
            TextFault.UNEXPECTED_WORD
                .error(
                    "A name is one word, without spaces or hyphens. Write "
                        + Wording.quote(tokens.text(token - 1) + "_" + tokens.text(last))
                        + ".",
                    tokens.span(token - 1, last))
                .offering(tokens.text(token - 1) + "_" + tokens.text(last)));
      }
    }
    return Optional.empty();
  }

  private boolean followsNumber(int token) {
    return tokens.kind(token - 1) == TokenKind.NUMBER && !tokens.startsLine(token);
  }
}

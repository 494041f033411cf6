package org.patina.lang.syntax;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.patina.lang.parser.antlr.internal.InternalPatinaParser;

/** The numbers by which the generated lexer knows each keyword and terminal. */
final class TokenKind {
  /** What no rule accepts: a stray character, a broken string, a number out of range. */
  static final int FLAWED = 0;

  static final int END = 1;
  static final int NAME = InternalPatinaParser.RULE_ID;
  static final int NUMBER = InternalPatinaParser.RULE_NUMBER;
  static final int STRING = InternalPatinaParser.RULE_STRING;

  private static final List<String> NAMES = List.of(InternalPatinaParser.tokenNames);
  private static final Map<String, Integer> BY_NAME =
      IntStream.range(0, NAMES.size())
          .boxed()
          .collect(Collectors.toUnmodifiableMap(NAMES::get, kind -> kind));

  private TokenKind() {}

  static int of(String keyword) {
    return Objects.requireNonNull(BY_NAME.get("'" + keyword + "'"), keyword);
  }

  static int ofTerminal(String rule) {
    return Objects.requireNonNull(BY_NAME.get("RULE_" + rule), rule);
  }
}

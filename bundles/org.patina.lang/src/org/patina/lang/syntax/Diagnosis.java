package org.patina.lang.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.patina.lang.problem.Lines;
import org.patina.lang.problem.Problem;
import org.patina.lang.problem.Span;
import org.patina.lang.problem.TextFault;

/** Turns the place where reading failed into one message about the mistake behind it. */
final class Diagnosis {
  private final Tokens tokens;
  private final Braces braces;
  private final Attempt attempt;
  private final int failure;

  /** The braces that are open at the failure, outermost first. */
  private final List<Integer> open;

  Diagnosis(Tokens tokens, Braces braces, Attempt attempt, List<Integer> open) {
    this.tokens = tokens;
    this.braces = braces;
    this.attempt = attempt;
    this.failure = attempt.failure();
    this.open = open;
  }

  /** The surest explanations are tried first. */
  Problem problem() {
    if (tokens.kind(failure) == TokenKind.FLAWED) {
      return Flaws.explain(tokens, failure);
    }
    var slips = new Slips(tokens, attempt);
    return attempt
        .limitPassed()
        .map(this::limit)
        .or(slips::inNumber)
        .or(this::unclosedBlock)
        .or(slips::misspeltKeyword)
        .or(slips::unitAfterNumber)
        .or(slips::wrongSign)
        .or(slips::needlessSign)
        .or(slips::nameInPieces)
        .or(this::unknownFact)
        .or(this::incompleteLine)
        .or(slips::reservedWord)
        .orElseGet(this::unexpected);
  }

  private Problem limit(TextFault limit) {
    String cause =
        limit == TextFault.FORMULA_TOO_DEEP
            ? "This formula is nested more than " + Nesting.MAX_DEPTH + " deep."
            : "This formula chains more than " + Wording.count(Nesting.MAX_TERMS) + " terms.";
    return limit.error(
        cause + " Move parts of it into `param` or `def` lines.", tokens.span(failure));
  }

  private Optional<Problem> unclosedBlock() {
    if (open.isEmpty() || braces.closer(open.get(0)) != Braces.NONE) {
      return Optional.empty();
    }
    // The next fact may have begun to pass for a part of this block.
    for (int token = failure; attempt.remembers(token) && token >= failure - 2; token--) {
      int[] closers = new int[0];
      while (closers.length < open.size()) {
        closers = new int[closers.length + 1];
        Arrays.fill(closers, TokenKind.of("}"));
        if (attempt.curedBy(token, 0, closers)) {
          int brace = braces.forgotten(open.get(open.size() - 1), failure);
          String fix =
              brace == open.get(open.size() - 1) && token < tokens.count()
                  ? "Add one before " + tokens.quoted(token) + " on line " + line(token)
                  : "Add one where the block ends";
          Problem problem =
              TextFault.UNCLOSED_BRACKET.error(
                  "The `{` of "
                      + braces.heading(brace)
                      + " on line "
                      + line(brace)
                      + " has no `}`. "
                      + fix
                      + ".",
                  tokens.span(brace));
          boolean placeIsSure = brace == open.get(open.size() - 1) && closers.length == 1;
          return Optional.of(placeIsSure ? closedBefore(token, problem) : problem);
        }
      }
    }
    return Optional.empty();
  }

  /** Offers a brace just after the word before a token, or on a line of its own below that word. */
  private Problem closedBefore(int token, Problem problem) {
    String text = tokens.source();
    int end = tokens.end(token - 1);
    int lineEnd = end;
    while (lineEnd < tokens.start(token) && !Lines.isLineEnd(text.charAt(lineEnd))) {
      lineEnd++;
    }
    if (!tokens.startsLine(token) || text.substring(end, lineEnd).contains("/*")) {
      return problem.offering(new Span(end, 0), " }");
    }
    var lines = new Lines(text);
    String opening = lines.text(lines.line(problem.span().offset()));
    String indent = opening.substring(0, opening.length() - opening.stripLeading().length());
    return problem.offering(new Span(lineEnd, 0), Lines.lineEndOf(text) + indent + "}");
  }

  /** Any word can start a transition or a reading, so an unknown one fails only at the next. */
  private Optional<Problem> unknownFact() {
    int word = failure - 1;
    if (!attempt.remembers(word)
        || !tokens.isWord(word)
        || !attempt.before(word).isBetweenFacts()
        || attempt.before(word).keywords().contains(tokens.text(word))) {
      return Optional.empty();
    }
    for (String keyword : attempt.before(failure).keywords()) {
      Progress supplied = attempt.before(failure).after(TokenKind.of(keyword));
      if (attempt.reads(supplied, failure, failure + 1)
          || attempt.reads(supplied, failure + 1, failure + 2)) {
        return Optional.empty();
      }
    }
    return Optional.of(misplaced(word));
  }

  /** A line that stops short takes words from the next, which would have read well by itself. */
  private Optional<Problem> incompleteLine() {
    int next = tokens.firstOnLine(failure);
    if (!attempt.remembers(next) || attempt.before(next).isBetweenFacts()) {
      return Optional.empty();
    }
    Progress stopped = attempt.before(next);
    if (next < tokens.count() && !attempt.reads(stopped.withoutFact(), next, failure + 1)) {
      return Optional.empty();
    }
    return Optional.of(
        TextFault.INCOMPLETE_LINE.error(
            "This line stops short. After "
                + tokens.quoted(next - 1)
                + ", add "
                + Wording.oneOf(stopped.expected())
                + "."
                + example(next - 1),
            tokens.span(next - 1)));
  }

  private Problem unexpected() {
    Progress progress = attempt.before(failure);
    if (failure == tokens.count()) {
      return TextFault.INCOMPLETE_LINE.error(
          "The file stops short. Add " + Wording.oneOf(progress.expected()) + ".",
          tokens.span(failure - 1));
    }
    if (progress.isBetweenFacts()) {
      return misplaced(failure);
    }
    return TextFault.UNEXPECTED_WORD.error(
        tokens.quoted(failure)
            + " cannot follow "
            + tokens.quoted(failure - 1)
            + ". Write "
            + Wording.oneOf(progress.expected())
            + " here."
            + example(failure),
        tokens.span(failure));
  }

  private Problem misplaced(int token) {
    String word = tokens.quoted(token);
    if (tokens.is(token, "}") || tokens.is(token, ")") || tokens.is(token, "]")) {
      return TextFault.STRAY_PUNCTUATION
          .error(
              "This " + word + " closes nothing. Remove it, or add the bracket that opens it.",
              tokens.span(token))
          .offering("");
    }
    String place =
        open.isEmpty() ? "outside a block" : "in " + braces.heading(open.get(open.size() - 1));
    var starters = new ArrayList<>(attempt.before(token).withoutFact().expected());
    starters.remove("`}`");
    boolean inStudy = !open.isEmpty() && tokens.is(open.get(0) - 4, "study");
    if (inStudy && !isSystem(tokens.text(open.get(0) - 1))) {
      starters.remove("a name");
    } else if (inStudy && starters.contains("a name")) {
      starters.retainAll(List.of("a name"));
    }
    String named = inStudy ? "the name of a part" : "the name of a state";
    starters.replaceAll(starter -> starter.equals("a name") ? named : starter);
    String cause =
        tokens.startsLine(token) || tokens.is(token - 1, "{")
            ? word + " cannot start a line " + place + ". Start it with "
            : word
                + " cannot follow "
                + tokens.quoted(token - 1)
                + ". Remove it, or add what is missing before it. A line "
                + place
                + " starts with ";
    return TextFault.UNEXPECTED_WORD.error(
        cause + Wording.oneOf(starters) + ".", tokens.span(token));
  }

  private boolean isSystem(String name) {
    return IntStream.range(0, tokens.count())
        .anyMatch(
            at -> tokens.is(at, "system") && tokens.is(at + 1, name) && tokens.is(at + 2, "{"));
  }

  private String example(int token) {
    boolean inData = !open.isEmpty() && braces.heading(open.get(0)).startsWith("`data ");
    return inData ? DataLines.example(tokens.text(tokens.firstOnLine(token))) : "";
  }

  private int line(int token) {
    return new Lines(tokens.source()).line(tokens.start(token));
  }
}

package org.patina.lang.syntax;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.xtext.IGrammarAccess;
import org.patina.lang.problem.Problem;
import org.patina.lang.problem.Span;
import org.patina.lang.problem.TextFault;

/**
 * Finds what is wrong with a text before the generated parser sees it. That parser is recursive,
 * builds a tree as it goes and words its errors for programmers, so it gets only sound text.
 */
@Singleton
public final class SyntaxCheck {
  private static final int MAX_ERRORS = 20;
  private static final int MAX_STATES = 50_000;
  private static final List<String> CONFLICT_MARKERS = List.of("<<<<<<<", "=======", ">>>>>>>");

  private final Part file;

  @Inject
  SyntaxCheck(IGrammarAccess grammar) {
    this.file = GrammarParts.of(grammar.getGrammar());
  }

  /** Does now what the first text would otherwise wait for. */
  public static void unpackTables() {
    new Tokens("").kind(TokenKind.of("state"));
  }

  /** The errors in order or, if there are none, the warnings. */
  public List<Problem> problems(String text) {
    var tokens = new Tokens(text);
    List<Problem> errors = mergeConflicts(tokens);
    if (errors.isEmpty()) {
      errors = tooManyStates(tokens);
    }
    if (errors.isEmpty()) {
      errors = mistakes(tokens);
    }
    if (errors.size() > MAX_ERRORS) {
      Problem notice =
          TextFault.TOO_MANY_ERRORS.error(
              "Reading stopped here, after " + MAX_ERRORS + " errors. Fix those, then check again.",
              errors.get(MAX_ERRORS).span());
      return Stream.concat(errors.stream().limit(MAX_ERRORS), Stream.of(notice)).toList();
    }
    return List.copyOf(errors.isEmpty() ? Doubts.in(tokens) : errors);
  }

  /** What can be made of a text in spite of its errors. */
  public Sketch sketch(String text) {
    return new Sketcher(file, text).sketch();
  }

  /** Reported alone, since two versions in one file make every other message unreliable. */
  private static List<Problem> mergeConflicts(Tokens tokens) {
    var errors = new ArrayList<Problem>();
    boolean inside = false;
    for (int index = 0; index < tokens.count() && errors.size() <= MAX_ERRORS; index++) {
      int start = tokens.start(index);
      for (String marker : tokens.startsLine(index) ? CONFLICT_MARKERS : List.<String>of()) {
        if (tokens.source().startsWith(marker, start)
            && !tokens.source().startsWith(marker, start + 1)) {
          if (!inside) {
            errors.add(
                TextFault.MERGE_CONFLICT.error(
                    "A merge left a conflict here. Keep one version, and delete the lines that start with `<<<<<<<`, `=======` and `>>>>>>>`.",
                    new Span(start, marker.length())));
          }
          inside = !marker.startsWith(">");
        }
      }
    }
    return errors;
  }

  private static List<Problem> tooManyStates(Tokens tokens) {
    int states = 0;
    for (int index = 0; index < tokens.count(); index++) {
      if (tokens.is(index, "component") && tokens.is(index + 2, "{")) {
        states = 0;
      } else if (tokens.is(index, "state") && tokens.isWord(index + 1) && ++states > MAX_STATES) {
        return List.of(
            TextFault.TOO_MANY_STATES.error(
                "A component may have at most "
                    + Wording.count(MAX_STATES)
                    + " states. Merge states that are alike, or describe it by `wear`.",
                tokens.span(index + 1)));
      }
    }
    return List.of();
  }

  private List<Problem> mistakes(Tokens tokens) {
    var errors = new ArrayList<Problem>();
    var attempt = new Attempt(file, tokens, 0);
    if (!attempt.failed()) {
      return errors;
    }
    var braces = new Braces(tokens);
    var flawedNames = new HashSet<String>();
    int first = 0;
    while (attempt.failed() && errors.size() <= MAX_ERRORS) {
      int failure = attempt.failure();
      List<Integer> open = braces.around(first, failure);
      if (isNews(tokens, failure, flawedNames)) {
        errors.add(new Diagnosis(tokens, braces, attempt, open).problem());
      }
      // If the block does close, a declaration inside it is part of the mistake.
      int closer = open.isEmpty() ? Braces.NONE : braces.closer(open.get(0));
      int line = tokens.firstOnLine(failure);
      // The failing line is read again only if it failed for being inside what came before.
      boolean innocent = attempt.remembers(line) && !attempt.before(line).accepts(TokenKind.END);
      first = nextDeclaration(tokens, Math.max(closer + 1, innocent ? line : failure + 1));
      addFlaws(tokens, failure, first, flawedNames, errors);
      attempt = new Attempt(file, tokens, first);
    }
    return errors;
  }

  /** A stray character is a mistake even in a part that is skipped. One a line is enough. */
  private static void addFlaws(
      Tokens tokens, int failure, int end, Set<String> flawedNames, List<Problem> errors) {
    boolean lineReported = true;
    for (int index = failure + 1; index < end && errors.size() <= MAX_ERRORS; index++) {
      lineReported &= !tokens.startsLine(index);
      // A quote may be the far end of a text that was broken over two lines.
      if (!lineReported
          && tokens.kind(index) == TokenKind.FLAWED
          && !tokens.text(index).startsWith("\"")) {
        lineReported = true;
        if (isNews(tokens, index, flawedNames)) {
          errors.add(Flaws.explain(tokens, index));
        }
      }
    }
  }

  /** A name with a wrong character is one mistake, however often it is used. */
  private static boolean isNews(Tokens tokens, int index, Set<String> flawedNames) {
    return tokens.kind(index) != TokenKind.FLAWED
        || !tokens.isWord(index)
        || flawedNames.add(tokens.text(index));
  }

  /** The first line from here on whose first three tokens read as the start of a declaration. */
  private int nextDeclaration(Tokens tokens, int from) {
    Progress start = Progress.atStartOf(file);
    for (int index = from; index < tokens.count(); index++) {
      if (tokens.startsLine(index)) {
        Progress two = start.after(tokens.kind(index)).after(tokens.kind(index + 1));
        if (two.accepts(tokens.kind(index + 2))) {
          return index;
        }
      }
    }
    return tokens.count();
  }
}

package org.patina.lang.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.patina.lang.problem.Lines;
import org.patina.lang.problem.Span;
import org.patina.lang.syntax.Role.Form;

/** Gives each token its role. After a mistake it finds its feet again, mostly at the next line. */
final class Sketcher {
  private static final int MOST_WAYS = 8;

  /** Finding one's feet takes a search. Past so many mistakes, roles are only guessed. */
  private static final int MOST_MISTAKES = 500;

  private static final int LONGEST_GAP = 3;

  /** What is most often missing before a brace. */
  private static final List<Integer> FILLERS =
      List.of(
          TokenKind.NAME,
          TokenKind.of(":"),
          TokenKind.of(")"),
          TokenKind.of("]"),
          TokenKind.of("of"));

  /** One way to read the tokens so far, with the role that it gave the last of them. */
  private record Way(Progress progress, int token, Role role, int keywords, @Nullable Way before) {
    Way at(Progress other) {
      return new Way(other, token, role, keywords, before);
    }
  }

  private final Part file;
  private final Tokens tokens;
  private final Braces braces;

  /** The best comes first: a word that may be a keyword or a name is more likely the keyword. */
  private List<Way> ways;

  private Way lineStart;

  Sketcher(Part file, String text) {
    this.file = file;
    tokens = new Tokens(text);
    braces = new Braces(tokens);
    lineStart = new Way(Progress.atStartOf(file), -1, Role.UNREAD, 0, null);
    ways = List.of(lineStart);
  }

  Sketch sketch() {
    int mistakes = 0;
    int token = 0;
    while (token < tokens.count() && mistakes < MOST_MISTAKES) {
      if (tokens.startsLine(token)) {
        lineStart = ways.get(0);
      }
      List<Way> next = read(ways, token, token);
      if (next.isEmpty()) {
        mistakes++;
        next = recover(token);
      }
      if (!next.isEmpty()) {
        ways = next;
      } else if (tokens.is(token, "{")) {
        // Its closing brace must not end the block around it.
        token = Math.max(token, braces.closer(token));
      }
      token++;
    }
    List<Progress> ends =
        ways.stream()
            .filter(way -> way.keywords == ways.get(0).keywords)
            .map(Way::progress)
            .toList();
    return new Sketch(
        tokens.source(),
        words(),
        comments(),
        ends.stream().flatMap(end -> end.roles(false).stream()).distinct().toList(),
        ends.get(0).withoutFact().roles(true),
        ends.stream().anyMatch(Progress::isBetweenFacts));
  }

  private List<Way> read(List<Way> from, int first, int last) {
    List<Way> now = from;
    for (int index = first; index <= last && !now.isEmpty(); index++) {
      int token = index;
      var next = new ArrayList<Way>(2);
      for (Way way : now) {
        Progress after = way.progress.after(tokens.kind(token));
        if (after.limitPassed() == null) {
          after.split(
              (progress, role) ->
                  next.add(
                      new Way(
                          progress,
                          token,
                          role,
                          way.keywords + (role.form() == Form.KEYWORD ? 1 : 0),
                          way)));
        }
      }
      next.sort(Comparator.comparingInt(way -> -way.keywords));
      now = next.size() > MOST_WAYS ? next.subList(0, MOST_WAYS) : next;
    }
    return now;
  }

  /** The ways on from a token that cannot be read; none if it is best skipped. */
  private List<Way> recover(int token) {
    int line = tokens.firstOnLine(token);
    Way best = ways.get(0);
    boolean brace = tokens.is(token, "{") || tokens.is(token, "}");
    var tries = new ArrayList<Supplier<List<Way>>>();
    if (!tokens.is(line, "}")) {
      // The line before stopped short, or its block was never closed.
      tries.add(() -> read(List.of(lineStart.at(lineStart.progress.withoutFact())), line, token));
      tries.add(() -> read(List.of(lineStart.at(Progress.atStartOf(file))), line, token));
    }
    if (brace) {
      tries.add(() -> bridge(best, token));
    }
    if (brace || tokens.kind(token) != TokenKind.NAME) {
      tries.add(() -> read(List.of(best.at(best.progress.withoutFact())), token, token));
    }
    return tries.stream()
        .map(Supplier::get)
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** Reads a token as if the fewest words that let it fit had been written before it. */
  private List<Way> bridge(Way from, int token) {
    List<Way> filled = List.of(from);
    List<Way> found = List.of();
    for (int gap = 0; gap < LONGEST_GAP && found.isEmpty(); gap++) {
      filled =
          filled.stream()
              .flatMap(way -> FILLERS.stream().map(kind -> way.at(way.progress.after(kind))))
              .filter(way -> !way.progress.isStuck())
              .toList();
      found = read(filled, token, token);
    }
    return found;
  }

  private List<Lexeme> words() {
    var roles = new Role[tokens.count()];
    for (Way way = ways.get(0); way != null && way.token >= 0; way = way.before) {
      roles[way.token] = way.role;
    }
    return IntStream.range(0, roles.length)
        .filter(index -> !isOpenComment(index))
        .mapToObj(
            index ->
                new Lexeme(
                    tokens.start(index),
                    tokens.text(index),
                    roles[index] == null ? guess(index) : roles[index]))
        .toList();
  }

  private Role guess(int index) {
    int kind = tokens.kind(index);
    if (kind == TokenKind.NUMBER) {
      return Role.bare(Form.NUMBER);
    } else if (tokens.text(index).startsWith("\"")) {
      return Role.bare(Form.TEXT);
    }
    return kind != TokenKind.NAME && kind != TokenKind.FLAWED && tokens.isWord(index)
        ? Role.bare(Form.KEYWORD)
        : Role.UNREAD;
  }

  private boolean isOpenComment(int index) {
    return tokens.source().startsWith("/*", tokens.start(index));
  }

  /** Between two tokens there is nothing but comments and spaces. */
  private List<Span> comments() {
    var comments = new ArrayList<Span>();
    String text = tokens.source();
    int at = 0;
    for (int index = 0; index <= tokens.count(); index++) {
      int gapEnd = isOpenComment(index) ? tokens.end(index) : tokens.start(index);
      while (at < gapEnd) {
        int end = at + 1;
        if (text.startsWith("/*", at)) {
          int close = text.indexOf("*/", at + 2);
          end = close < 0 ? gapEnd : Math.min(gapEnd, close + 2);
          comments.add(new Span(at, end - at));
        } else if (text.startsWith("//", at)) {
          while (end < gapEnd && !Lines.isLineEnd(text.charAt(end))) {
            end++;
          }
          comments.add(new Span(at, end - at));
        }
        at = end;
      }
      at = tokens.end(index);
    }
    return List.copyOf(comments);
  }
}

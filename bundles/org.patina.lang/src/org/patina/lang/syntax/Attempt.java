package org.patina.lang.syntax;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.patina.lang.problem.TextFault;

/**
 * Reads tokens until one cannot be read. It remembers the last stretch, so that a guess at the
 * mistake can be tested: a correction is right if reading then gets past the failure.
 */
final class Attempt {
  /** How many tokens back a mistake is looked for. */
  static final int MEMORY = 64;

  private final Tokens tokens;
  private final int first;
  private final Progress[] recent = new Progress[MEMORY];
  private int index;
  private boolean failed;
  private @Nullable TextFault limitPassed;

  Attempt(Part file, Tokens tokens, int first) {
    this.tokens = tokens;
    this.first = first;
    Progress progress = Progress.atStartOf(file);
    for (index = first; index <= tokens.count(); index++) {
      recent[index % MEMORY] = progress;
      progress = progress.after(tokens.kind(index));
      limitPassed = progress.limitPassed();
      if (progress.isStuck() || limitPassed != null) {
        failed = true;
        break;
      }
    }
  }

  boolean failed() {
    return failed;
  }

  /** The token that could not be read. */
  int failure() {
    return index;
  }

  Optional<TextFault> limitPassed() {
    return Optional.ofNullable(limitPassed);
  }

  boolean remembers(int token) {
    return token >= first && token > index - MEMORY && token <= index;
  }

  Progress before(int token) {
    return recent[token % MEMORY];
  }

  /** Whether it cures the failure to put tokens of these kinds in place of {@code count} others. */
  boolean curedBy(int token, int count, int... kinds) {
    if (!remembers(token)) {
      return false;
    }
    Progress progress = before(token);
    for (int kind : kinds) {
      progress = progress.after(kind);
    }
    return reads(progress, token + count, Math.max(index + 1, token + count));
  }

  /** Whether reading gets from one token through another. A flaw on the way is another mistake. */
  boolean reads(Progress start, int from, int through) {
    Progress progress = start;
    for (int token = from; token <= through; token++) {
      if (token > index && tokens.kind(token) == TokenKind.FLAWED) {
        break;
      }
      progress = progress.after(tokens.kind(token));
    }
    return !progress.isStuck();
  }
}

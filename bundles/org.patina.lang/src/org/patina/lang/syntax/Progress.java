package org.patina.lang.syntax;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.patina.lang.problem.TextFault;
import org.patina.lang.syntax.Part.Shape;

/**
 * Every way in which the tokens so far can be read. Most keywords may also be names, so there can
 * be a few. Following them all at once takes linear time and no recursion over the text, and stops
 * at exactly the first token that nothing can explain.
 */
final class Progress {
  /**
   * A part still to be read, and what is due after it.
   *
   * @param rounds how often a repeated part has been read
   */
  private record Due(Part part, @Nullable Due rest, @Nullable Nesting nesting, int rounds) {}

  private static final Set<String> FORMULA_SEQUELS =
      Set.of(
          "+", "-", "*", "/", "^", "%", "(", "<", "<=", ">", ">=", "==", "!=", "and", "or", "per",
          "hour", "hours", "day", "days", "week", "weeks", "month", "months", "year", "years");

  private final List<Due> readings = new ArrayList<>(2);

  /** For each reading, what it took the last token for. */
  private final List<Part> taken = new ArrayList<>(2);

  private @Nullable TextFault limitPassed;

  private Progress() {}

  static Progress atStartOf(Part file) {
    var end = new BitSet();
    end.set(TokenKind.END);
    var progress = new Progress();
    var last = new Due(new Part(Shape.WORD, "the end of the file", end), null, null, 0);
    progress.readings.add(new Due(file, last, null, 0));
    return progress;
  }

  /** The progress once a token of this kind has been read. */
  Progress after(int kind) {
    var next = new Progress();
    for (Due reading : readings) {
      for (Due due = reading; due != null; due = due.part.isSkippable() ? due.rest : null) {
        if (due.part.startsWith(kind)) {
          // The end of the file stays due, so that reading past it is harmless.
          next.enter(due.part, kind, due.rest == null ? due : due.rest, due.nesting, due.rounds);
        }
      }
    }
    return next;
  }

  private void enter(Part part, int kind, Due rest, @Nullable Nesting nesting, int rounds) {
    if (!part.startsWith(kind)) {
      return;
    }
    switch (part.shape) {
      case KEYWORD, WORD -> {
        readings.add(rest);
        taken.add(part);
      }
      case SEQUENCE -> {
        Part head = part.parts.get(0);
        enter(head, kind, new Due(part.parts.get(1), rest, nesting, 0), nesting, 0);
        if (head.isSkippable()) {
          enter(part.parts.get(1), kind, rest, nesting, 0);
        }
      }
      case CHOICE, OPTION, RULE -> {
        for (Part choice : part.parts) {
          enter(choice, kind, rest, nesting, 0);
        }
      }
      case REPEAT, FACTS, CHAIN -> {
        if (part.shape == Shape.CHAIN && nesting != null) {
          nesting.lengthen(part.name, rounds + 1);
          limitPassed = nesting.isTooLong() ? TextFault.FORMULA_TOO_LONG : limitPassed;
        }
        enter(part.parts.get(0), kind, new Due(part, rest, nesting, rounds + 1), nesting, 0);
      }
      case FORMULA, NESTED_FORMULA -> {
        Nesting level =
            nesting == null || part.shape == Shape.NESTED_FORMULA ? new Nesting(nesting) : nesting;
        limitPassed = level.isTooDeep() ? TextFault.FORMULA_TOO_DEEP : limitPassed;
        enter(part.parts.get(0), kind, rest, level, 0);
      }
    }
  }

  /** Passes on each reading by itself, with the role that it gave the token just read. */
  void split(BiConsumer<Progress, Role> each) {
    for (int i = 0; i < taken.size(); i++) {
      var single = new Progress();
      single.readings.add(readings.get(i));
      each.accept(single, taken.get(i).role);
    }
  }

  /** What may come next: to start a new fact, or else to go on with this one. */
  List<Role> roles(boolean newFact) {
    var starters = new ArrayList<Part>();
    dueNext().stream()
        .filter(part -> part.startsFacts() == newFact)
        .forEach(part -> part.addStarters(starters, false));
    return starters.stream().map(part -> part.role).toList();
  }

  boolean isStuck() {
    return readings.isEmpty();
  }

  boolean accepts(int kind) {
    return !after(kind).isStuck();
  }

  /** The limit on formulas that the last token passed, if any. */
  @Nullable TextFault limitPassed() {
    return limitPassed;
  }

  /** Whether a new line of the block, or of the file, may start here. */
  boolean isBetweenFacts() {
    return dueNext().stream().anyMatch(Part::startsFacts);
  }

  /** The progress if the fact being read were given up. */
  Progress withoutFact() {
    var progress = new Progress();
    for (Due reading : readings) {
      Due due = reading;
      while (due != null && !due.part.startsFacts()) {
        due = due.rest;
      }
      if (due != null) {
        progress.readings.add(due);
      }
    }
    return progress;
  }

  /** The keywords that may come next as keywords, not as names. */
  List<String> keywords() {
    return starters(true).stream()
        .filter(part -> part.shape == Shape.KEYWORD)
        .map(part -> part.name)
        .distinct()
        .toList();
  }

  /** What may come next, in words. That a finished formula could go on is not worth saying. */
  List<String> expected() {
    List<Part> starters = starters(false);
    boolean afterFormula = starters.stream().anyMatch(part -> part.name.equals("*"));
    return starters.stream()
        .filter(
            part ->
                !part.startsWith(TokenKind.END)
                    && !(afterFormula && FORMULA_SEQUELS.contains(part.name)))
        .map(
            part ->
                switch (part.shape) {
                  case KEYWORD -> "`" + part.name + "`";
                  case WORD -> part.name;
                  default ->
                      part.name.equals("Plain")
                          ? "a number, a name or a formula in brackets"
                          : "a number or formula";
                })
        .distinct()
        .toList();
  }

  private List<Part> starters(boolean openFormulas) {
    var starters = new ArrayList<Part>();
    dueNext().forEach(part -> part.addStarters(starters, openFormulas));
    return starters;
  }

  private List<Part> dueNext() {
    var parts = new ArrayList<Part>();
    for (Due reading : readings) {
      for (Due due = reading; due != null; due = due.part.isSkippable() ? due.rest : null) {
        parts.add(due.part);
      }
    }
    return parts;
  }
}

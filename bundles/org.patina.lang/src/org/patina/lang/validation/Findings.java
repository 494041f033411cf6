package org.patina.lang.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.patina.lang.problem.Problem;
import org.patina.lang.problem.Span;
import org.patina.lang.scoping.Spans;
import org.patina.lang.value.Mistake;
import org.patina.lang.value.ValueException;
import org.patina.model.Expression;
import org.patina.model.Parameter;
import org.patina.model.Reference;
import org.patina.model.Symbol;

/** Collects problems, one for each place, and remembers where errors lie. */
final class Findings {
  /** Mistakes in the text itself, which no parameter value causes or cures. */
  private static final Set<String> UNDER_ANY_VALUES =
      Stream.of(
              Mistake.WRONG_TYPE,
              Mistake.WRONG_ARGUMENTS,
              Mistake.UNKNOWN_ARGUMENT,
              Mistake.MISPLACED_VARIABLE,
              Mistake.UNKNOWN_INDICATOR,
              Mistake.BAD_REQUIREMENT,
              Mistake.BAD_OBJECTIVE,
              Mistake.IGNORED_IN_SYSTEM,
              Mistake.UNKNOWN_STRATEGY,
              Mistake.UNKNOWN_OPTION,
              Mistake.BAD_DECISION)
          .map(Mistake::code)
          .collect(Collectors.toSet());

  /** Where these say the same in several places, one line elsewhere is usually at fault. */
  private static final Set<String> SAID_ONCE =
      Set.of(Mistake.UNIT_MISMATCH.code(), Mistake.BAD_SELECTOR.code());

  private record Blame(Mistake mistake, Symbol parameter) {}

  private final Map<Span, Problem> problems = new HashMap<>();
  private final TreeSet<Integer> spoilt = new TreeSet<>();
  private final Set<Blame> blamed = new HashSet<>();
  private final Set<String> said = new HashSet<>();
  private int errors;
  private String context = "";

  void add(Mistake mistake, EObject part, String message) {
    add(mistake.at(Spans.of(part), message));
  }

  void add(Mistake mistake, EObject owner, EStructuralFeature feature, String message) {
    add(mistake.at(Spans.of(owner, feature), message));
  }

  void add(Problem problem) {
    String ending = UNDER_ANY_VALUES.contains(problem.code()) ? "" : context;
    Problem full = problem.adding(ending);
    if (!SAID_ONCE.contains(problem.code()) || said.add(problem.message())) {
      problems.merge(
          problem.span(), full, (old, now) -> now.isError() && !old.isError() ? now : old);
    }
    if (problem.isError()) {
      errors++;
      // An error under one study's values says nothing about the others.
      if (context.isEmpty()) {
        spoil(problem.span());
      }
    }
  }

  /** For a value out of bounds. A parameter that is wrong in many places is reported at one. */
  void addOnce(Mistake mistake, Expression value, String message) {
    if (value instanceof Reference reference
        && reference.getSymbol() instanceof Parameter
        && !blamed.add(new Blame(mistake, reference.getSymbol()))) {
      errors++;
    } else {
      add(mistake, value, message);
    }
  }

  /** Runs a check, reporting the value that stops it, if any. Tells whether it met no error. */
  boolean passes(Runnable check) {
    int before = errors;
    try {
      check.run();
    } catch (ValueException e) {
      if (e.problem().code().equals(Mistake.UNKNOWN_NAME.code())) {
        // The check of names has said it better.
        errors++;
      } else {
        add(e.problem());
      }
    }
    return errors == before;
  }

  /** The result of a check that met no error. */
  <T> Optional<T> attempt(Supplier<T> check) {
    List<T> result = new ArrayList<>(1);
    return passes(() -> result.add(check.get())) ? Optional.of(result.get(0)) : Optional.empty();
  }

  /** Ends each new message of a check with a sentence that says under which values it ran. */
  void under(String sentence, Runnable check) {
    context = sentence;
    passes(check);
    context = "";
  }

  /** Marks a place as wrong because of an error that is reported elsewhere. */
  void spoil(Span span) {
    spoilt.add(span.offset());
  }

  /** Whether no error lies within the text of a part. */
  boolean isClean(EObject part) {
    INode node = spoilt.isEmpty() ? null : NodeModelUtils.findActualNodeFor(part);
    if (node == null) {
      return true;
    }
    Integer next = spoilt.ceiling(node.getOffset());
    return next == null || next >= node.getEndOffset();
  }

  /** How often an error was met, repeats included. */
  int errors() {
    return errors;
  }

  List<Problem> sorted() {
    return problems.values().stream()
        .sorted(
            Comparator.comparingInt((Problem problem) -> problem.span().offset())
                .thenComparingInt(problem -> problem.span().length()))
        .toList();
  }
}

package org.patina.editing.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.patina.editing.Line;
import org.patina.model.Action;
import org.patina.model.Remedy;
import org.patina.model.State;

/** The lines that a live model, or a part of it with braces, should have. */
final class BlockLines {
  private static final Map<EClass, List<Line>> KINDS = new ConcurrentHashMap<>();

  private final Rewriting rewriting;
  private final EObject live;

  BlockLines(Rewriting rewriting, EObject live) {
    this.rewriting = rewriting;
    this.live = live;
    if (live instanceof Remedy remedy && remedy.isIdle() && remedy.getDelay() == null) {
      throw Mention.refusal(
          live, "is idle during a delay that it does not have. Give it a delay, or clear `idle`.");
    }
  }

  /** In the usual order. Empty for a part that holds no lines. */
  static List<Line> kindsIn(EObject part) {
    return KINDS.computeIfAbsent(
        part.eClass(),
        holder ->
            Stream.of(Line.values())
                .filter(kind -> kind.feature.getEContainingClass().isSuperTypeOf(holder))
                .toList());
  }

  static boolean needsBraces(EObject part) {
    return !(part instanceof State || part instanceof Action);
  }

  /** Whether each such line is a part of the model, and not a keyword with values. */
  static boolean isPart(Line kind) {
    return kind.keywords.isEmpty() || kind == Line.USAGE || kind == Line.YEARS;
  }

  List<NewLine> all() {
    List<NewLine> lines = new ArrayList<>();
    kindsIn(live).forEach(kind -> lines.addAll(of(kind)));
    return lines;
  }

  List<NewLine> of(Line kind) {
    if (!rewriting.phrase(live).has(kind.feature)) {
      return List.of();
    }
    if (isPart(kind)) {
      return entries(kind).stream().map(part -> ofPart(kind, part)).toList();
    }
    return List.of(
        ofPhrase(kind, kind.feature.isMany() ? phrase(kind, entries(kind)) : phrase(kind)));
  }

  List<EObject> entries(Line kind) {
    return rewriting.changes.entries(live, (EReference) kind.feature);
  }

  Phrase phrase(Line kind) {
    return Grammar.line(rewriting.phrase(live), kind);
  }

  Phrase phrase(Line kind, List<EObject> entries) {
    return Grammar.line(rewriting.phrase(live), kind, entries);
  }

  NewLine ofPart(Line kind, EObject part) {
    return new NewLine(
        kind,
        indent ->
            new Snippet(rewriting.text(part, Binding.ANY, indent), rewriting.commentOf(part)));
  }

  NewLine ofPhrase(Line kind, Phrase phrase) {
    return new NewLine(kind, indent -> new Snippet(rewriting.text(phrase, indent), ""));
  }
}

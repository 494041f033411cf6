package org.patina.editing.live;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;
import org.patina.editing.live.OldWording.Old;
import org.patina.editing.live.Piece.Role;
import org.patina.lang.edit.Stretch;
import org.patina.lang.edit.Words;
import org.patina.model.Solved;

/** Turns the old pieces of a line or a formula into the new ones, and spares those they share. */
final class PhrasePatch {
  private final Rewriting rewriting;
  private final Pen pen;
  private final Words words;
  private final OldWording wording;
  private final List<Old> old;
  private final List<Piece> wanted;
  private final Set<Object> wantedKeys = new HashSet<>();
  private final Map<Object, Old> oldEntries = new HashMap<>();

  /** That of the entries, if they have a line each. */
  private @Nullable String listIndent;

  PhrasePatch(Rewriting rewriting, Pen pen, OldWording wording, Stretch stretch, Phrase phrase) {
    this.rewriting = rewriting;
    this.pen = pen;
    this.wording = wording;
    words = rewriting.words;
    old = wording.in(stretch);
    wanted = phrase.pieces();
    wanted.forEach(piece -> wantedKeys.add(piece.key()));
    for (Old piece : old) {
      if (piece.role() == Role.ENTRY) {
        oldEntries.put(piece.key(), piece);
        if (isEntryLine(piece) && piece.stretch().first() > stretch.first()) {
          listIndent = words.indent(piece.stretch().first());
        }
      }
    }
  }

  void apply() {
    // Keywords are too much alike to go by, so the values and entries that stay come first.
    List<Object> oldKeys = new ArrayList<>();
    old.forEach(piece -> oldKeys.add(piece.role() == Role.KEYWORD ? new Object() : piece.key()));
    int[] staying = Order.staying(oldKeys, wanted.stream().map(Piece::key).toList());
    int oldFrom = 0;
    int from = 0;
    for (int i = 0; i < staying.length; i++) {
      if (staying[i] != Order.NONE) {
        between(oldFrom, staying[i], from, i);
        update(old.get(staying[i]), wanted.get(i));
        oldFrom = staying[i] + 1;
        from = i + 1;
      }
    }
    between(oldFrom, old.size(), from, wanted.size());
  }

  private void update(Old piece, Piece now) {
    EObject child = now.child();
    Stretch stretch = piece.stretch();
    if (child != null
        && Objects.equals(piece.child(), rewriting.revision.written(child).orElse(null))) {
      boolean brackets =
          now.place().brackets(child)
              && rewriting.bare(Objects.requireNonNull(piece.child())).equals(stretch);
      if (brackets) {
        pen.insert(words.start(stretch.first()), "(");
      }
      rewriting.edit(pen, child);
      if (brackets) {
        pen.insert(words.end(stretch.last()), ")");
      }
    } else if (!(now.key() instanceof EAttribute attribute)
        || !Objects.equals(wording.live.eGet(attribute), wording.part.eGet(attribute))) {
      pen.draft.replace(stretch, rewriting.text(now, words.indent(stretch.first())));
    }
  }

  /** Handles the pieces between two that stay. Each range leaves out its end. */
  private void between(int oldStart, int oldLimit, int start, int limit) {
    int head = 0;
    int most = Math.min(oldLimit - oldStart, limit - start);
    while (head < most && isSameKeyword(oldStart + head, start + head)) {
      head++;
    }
    // An entry with a line to itself goes with its comma, so that the line goes.
    boolean linesGo = old.subList(oldStart + head, oldLimit).stream().anyMatch(this::isEntryLine);
    int tail = 0;
    while (tail < most - head
        && isSameKeyword(oldLimit - 1 - tail, limit - 1 - tail)
        && !(linesGo && wanted.get(limit - 1 - tail).isComma())) {
      tail++;
    }
    exchange(oldStart + head, oldLimit - tail, start + head, limit - tail);
  }

  private boolean isSameKeyword(int oldIndex, int index) {
    return wanted.get(index).role() == Role.KEYWORD
        && wanted.get(index).key().equals(old.get(oldIndex).key());
  }

  private void exchange(int oldStart, int oldLimit, int start, int limit) {
    List<Old> gone = old.subList(oldStart, oldLimit);
    List<Piece> added = wanted.subList(start, limit);
    if (!added.isEmpty()) {
      boolean oneForOne =
          gone.size() == 1
              && added.size() == 1
              && listIndent == null
              && !added.get(0).key().equals("%");
      if (oneForOne || (oldStart == 0 && !gone.isEmpty())) {
        Stretch first = gone.get(0).stretch();
        pen.draft.replace(first, inLine(added, words.indent(first.first())));
        gone = gone.subList(1, gone.size());
      } else if (oldStart == 0) {
        atStart(added, wanted.get(limit));
      } else {
        int previous = old.get(oldStart - 1).stretch().last();
        // After an opening bracket, what follows has no space of its own.
        boolean crowded =
            gone.isEmpty()
                ? words.end(previous) == nextStart(previous)
                : words.is(previous, "(") || words.is(previous, "[");
        after(previous, added, crowded && limit < wanted.size() && !wanted.get(limit).tight());
      }
    }
    for (Old piece : gone) {
      if (piece.role() == Role.KEYWORD) {
        pen.draft.dropWords(piece.stretch());
      } else {
        rewriting.takeOut(pen, piece.stretch(), moves(piece));
      }
    }
  }

  private boolean moves(Old piece) {
    EObject child = piece.child();
    return child == null
        ? wantedKeys.contains(piece.key())
        : rewriting.revision.live(child).filter(rewriting.changes::isInModel).isPresent();
  }

  private int nextStart(int word) {
    return word + 1 < words.count() ? words.start(word + 1) : -1;
  }

  private void atStart(List<Piece> added, Piece next) {
    int word = old.get(0).stretch().first();
    String indent = words.indent(word);
    boolean ownLine = added.get(0).child() instanceof Solved && words.opensLine(word);
    String gap = ownLine ? rewriting.lineBreak(indent) : next.tight() ? "" : " ";
    pen.insert(words.start(word), inLine(added, indent) + gap);
  }

  private void after(int word, List<Piece> added, boolean spaced) {
    int end = words.end(word);
    int lineEnd = words.lineEndAfter(end);
    boolean entries =
        added.stream().anyMatch(piece -> piece.role() == Role.ENTRY || piece.isComma());
    if (listIndent == null || lineEnd < 0 || !entries) {
      String gap = added.get(0).tight() ? "" : " ";
      pen.insert(end, gap + inLine(added, words.indent(word)) + (spaced ? " " : ""));
      return;
    }
    int from = 0;
    if (added.get(0).isComma()) {
      pen.insert(end, ",");
      from = 1;
    }
    for (int i = from; i < added.size(); i++) {
      if (added.get(i).isComma() || i == added.size() - 1) {
        Snippet line = joined(added.subList(from, i + 1), listIndent);
        pen.insert(lineEnd, rewriting.lineBreak(listIndent) + line.atLineEnd());
        from = i + 1;
      }
    }
  }

  private String inLine(List<Piece> pieces, String indent) {
    return joined(pieces, indent).withinLine(rewriting.lineBreak(indent));
  }

  /** The comments of the entries that move go to the end. */
  private Snippet joined(List<Piece> pieces, String indent) {
    var text = new StringBuilder();
    var comments = new StringBuilder();
    for (Piece piece : pieces) {
      text.append(text.isEmpty() || piece.tight() ? "" : " ").append(rewriting.text(piece, indent));
      String comment = commentOf(piece);
      boolean ended = !comment.isEmpty() && comments.indexOf("//") >= 0;
      comments.append(ended ? rewriting.lineBreak(indent) : "").append(comment);
    }
    return new Snippet(text.toString(), comments.toString());
  }

  private String commentOf(Piece piece) {
    Old former = oldEntries.get(piece.key());
    if (former != null) {
      return rewriting.commentAfter(former.stretch());
    }
    EObject child = piece.child();
    if (child == null) {
      return "";
    }
    // An entry that has become a term of a new one leaves that its comment.
    return EcoreUtil2.eAllContentsAsList(child).stream()
        .map(oldEntries::get)
        .filter(Objects::nonNull)
        .findFirst()
        .map(inner -> rewriting.commentAfter(inner.stretch()))
        .orElseGet(() -> rewriting.commentOf(child));
  }

  private boolean isEntryLine(Old piece) {
    return piece.role() == Role.ENTRY && words.standsAlone(rewriting.withComma(piece.stretch()));
  }
}

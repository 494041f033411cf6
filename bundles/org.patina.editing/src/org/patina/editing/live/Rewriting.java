package org.patina.editing.live;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.patina.editing.Line;
import org.patina.lang.edit.Draft;
import org.patina.lang.edit.Stretch;
import org.patina.lang.edit.TextStyle;
import org.patina.lang.edit.Words;
import org.patina.lang.problem.Lines;
import org.patina.model.Expression;
import org.patina.model.Model;
import org.patina.model.Solved;
import org.patina.model.State;

/**
 * Writes a changed model over its old text. A part that stays is edited in place, one that moves
 * takes its text along, and only one that is new is spelled out.
 */
final class Rewriting {
  final Revision revision;
  final Changes changes;
  final Words words;
  final TextStyle style;
  private final Draft blank;

  Rewriting(Revision revision, Changes changes) {
    this.revision = revision;
    this.changes = changes;
    blank = new Draft(revision.document());
    words = blank.words();
    style = TextStyle.of(revision.text());
  }

  String of(Model live) {
    var pen = new Pen(blank.another());
    edit(pen, live);
    return pen.outcome(0, revision.text().length());
  }

  Phrase phrase(EObject live) {
    return new Phrase(live, changes);
  }

  /** Brings the text of a part that the revision has up to date. */
  void edit(Pen pen, EObject live) {
    if (changes.spare(live)) {
      return;
    }
    var wording = new OldWording(this, live);
    if (BlockLines.kindsIn(live).isEmpty()) {
      new PhrasePatch(this, pen, wording, bare(wording.part), Grammar.part(phrase(live))).apply();
    } else {
      new BlockPatch(this, pen, wording).apply();
    }
  }

  /** The text of a part for a new place, on a line with this indentation. */
  String text(EObject live, Binding place, String indent) {
    Optional<EObject> written = revision.written(live);
    String text;
    if (written.isEmpty()) {
      text = spelled(live, indent);
    } else {
      Stretch whole = words.of(written.get());
      Stretch bare = bare(written.get());
      boolean bracketed = !whole.equals(bare) && words.hasComment(whole);
      text = carried(bracketed ? whole : bare, pen -> edit(pen, live));
      if (bracketed) {
        return text;
      }
    }
    return place.brackets(live) ? "(" + text + ")" : text;
  }

  /** Some of the old text with its edits made, apart from the rest. */
  String carried(Stretch old, Consumer<Pen> edits) {
    var pen = new Pen(blank.another());
    edits.accept(pen);
    return pen.outcome(words.start(old.first()), words.end(old.last())).stripLeading();
  }

  String text(Piece piece, String indent) {
    EObject child = piece.child();
    return child == null ? piece.text() : text(child, piece.place(), indent);
  }

  String text(Phrase phrase, String indent) {
    var text = new StringBuilder();
    String gap = "";
    for (Piece piece : phrase.pieces()) {
      text.append(piece.tight() ? "" : gap).append(text(piece, indent));
      gap = piece.child() instanceof Solved ? lineBreak(indent) : " ";
    }
    return text.toString();
  }

  /** The comment that a part takes along: that at the end of its line, if it had one to itself. */
  String commentOf(EObject live) {
    return revision.written(live).map(part -> commentAfter(words.of(part))).orElse("");
  }

  /** Takes a part from its old place. If it moves, no comment goes that it does not take along. */
  void takeOut(Pen pen, Stretch old, boolean moves) {
    if (moves && commentAfter(old).isEmpty()) {
      pen.draft.lift(old);
    } else {
      pen.draft.drop(old);
    }
  }

  String commentAfter(Stretch old) {
    Stretch line = withComma(old);
    // After a comment, a line is not erased to its end.
    if (!words.standsAlone(line) || followsComment(line.first())) {
      return "";
    }
    int end = words.end(line.last());
    String rest = words.source().substring(end, words.lineEndAfter(end));
    return rest.isBlank() ? "" : rest;
  }

  private boolean followsComment(int word) {
    int margin = words.start(word) - words.indent(word).length();
    return margin > 0 && !Lines.isLineEnd(words.source().charAt(margin - 1));
  }

  /** With the comma after it, unless a comment or a line end parts the two. */
  Stretch withComma(Stretch entry) {
    boolean close =
        words.is(entry.last() + 1, ",")
            && words
                .source()
                .substring(words.end(entry.last()), words.start(entry.last() + 1))
                .matches("\\h*");
    return entry.widened(0, close ? 1 : 0);
  }

  String lineBreak(String indent) {
    return style.lineEnd() + indent;
  }

  /** Lines, each after a line break, and set apart by blank lines where that is usual. */
  String below(Optional<Line> above, List<NewLine> lines, String indent) {
    var text = new StringBuilder();
    Optional<Line> previous = above;
    for (NewLine line : lines) {
      text.append(previous.filter(line.kind()::standsApartFrom).isPresent() ? style.lineEnd() : "");
      text.append(lineBreak(indent)).append(line.at(indent).atLineEnd());
      previous = Optional.of(line.kind());
    }
    return text.toString();
  }

  /** Lines run together, each after a space. */
  String beside(List<NewLine> lines, String indent) {
    var text = new StringBuilder();
    lines.forEach(line -> text.append(' ').append(line.at(indent).withinLine(lineBreak(indent))));
    return text.toString();
  }

  /** Where a part is written, without the brackets around a formula. */
  Stretch bare(EObject written) {
    Stretch stretch = words.of(written);
    while (written instanceof Expression && isBracketed(stretch)) {
      stretch = stretch.widened(-1, -1);
    }
    return stretch;
  }

  private boolean isBracketed(Stretch stretch) {
    int depth = 0;
    int word = stretch.first();
    do {
      depth += words.is(word, "(") ? 1 : words.is(word, ")") ? -1 : 0;
      word++;
    } while (depth > 0 && word <= stretch.last());
    return word > stretch.last() && stretch.last() > stretch.first();
  }

  private String spelled(EObject live, String indent) {
    String head = text(Grammar.part(phrase(live)), indent);
    if (BlockLines.kindsIn(live).isEmpty()) {
      return head;
    }
    List<NewLine> lines = new BlockLines(this, live).all();
    if (lines.isEmpty()) {
      return BlockLines.needsBraces(live) ? head + " {}" : head;
    }
    if (live instanceof State) {
      return head + " {" + beside(lines, indent) + " }";
    }
    String inside = below(Optional.empty(), lines, indent + style.indentStep());
    return head + " {" + inside + lineBreak(indent) + "}";
  }
}

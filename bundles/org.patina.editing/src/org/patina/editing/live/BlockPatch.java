package org.patina.editing.live;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.patina.editing.Block;
import org.patina.editing.Line;
import org.patina.lang.edit.Stretch;
import org.patina.lang.edit.Words;
import org.patina.model.Model;

/** Decides which lines of the file, or of a part with braces, stay, which go and which are new. */
final class BlockPatch {
  /** A line that stays, with the new lines around it. */
  private record Kept(
      Line kind, Stretch stretch, Runnable edit, List<NewLine> above, List<NewLine> below) {}

  private final Rewriting rewriting;
  private final Pen pen;
  private final Words words;
  private final OldWording wording;
  private final EObject live;
  private final BlockLines lines;

  /** In the usual order of their kinds. */
  private final List<Kept> kept = new ArrayList<>();

  /** The new lines that usually precede all those that stay. */
  private final List<NewLine> leading = new ArrayList<>();

  private boolean dropped;

  BlockPatch(Rewriting rewriting, Pen pen, OldWording wording) {
    this.rewriting = rewriting;
    this.pen = pen;
    this.wording = wording;
    words = rewriting.words;
    live = wording.live;
    lines = new BlockLines(rewriting, live);
  }

  void apply() {
    var block = new Block(pen.draft, wording.part);
    BlockLines.kindsIn(live).forEach(kind -> plan(kind, block.lines(kind)));
    var placing = new Placing(rewriting, pen);
    if (!(live instanceof Model)) {
      Stretch whole = words.of(wording.part);
      int opener = whole.first();
      while (opener <= whole.last() && !words.is(opener, "{")) {
        opener++;
      }
      patch(new Stretch(whole.first(), opener - 1), Grammar.part(rewriting.phrase(live)));
      if (kept.isEmpty() && !leading.isEmpty()) {
        placing.inside(live, whole, opener, leading);
      } else if (kept.isEmpty() && dropped && !BlockLines.needsBraces(live)) {
        dropBraces(new Stretch(opener, whole.last()));
      }
    } else if (kept.isEmpty() && !leading.isEmpty()) {
      placing.atEnd(leading);
    }
    // In the order of the text, since insertions at one place keep theirs.
    kept.sort(Comparator.comparingInt(line -> line.stretch.first()));
    if (!kept.isEmpty()) {
      kept.get(0).above.addAll(0, leading);
    }
    for (Kept line : kept) {
      placing.above(line.stretch, line.kind, line.above);
      line.edit.run();
      placing.below(line.stretch, line.kind, line.below);
    }
  }

  private void dropBraces(Stretch braces) {
    if (!words.hasComment(braces)) {
      pen.draft.drop(braces);
    }
  }

  private void plan(Line kind, List<Stretch> old) {
    if (old.isEmpty() || !rewriting.phrase(live).has(kind.feature)) {
      old.forEach(this::drop);
      addLast(lines.of(kind));
    } else if (!kind.feature.isMany()) {
      // Of a line that is given twice, the model holds the last.
      Stretch last = old.get(old.size() - 1);
      old.subList(0, old.size() - 1).forEach(line -> keep(kind, line, () -> {}));
      keep(kind, last, () -> patch(last, lines.phrase(kind)));
    } else {
      List<EObject> former = rewriting.changes.formerEntries(live, (EReference) kind.feature);
      if (BlockLines.isPart(kind) || (old.size() > 1 && old.size() == former.size())) {
        planOneALine(kind, old, former);
      } else {
        planLists(kind, old, former);
      }
    }
  }

  private void planOneALine(Line kind, List<Stretch> old, List<EObject> former) {
    List<EObject> entries = lines.entries(kind);
    int[] staying = Order.staying(former, entries);
    Map<EObject, Stretch> formerLines = new HashMap<>();
    for (int i = 0; i < old.size(); i++) {
      formerLines.put(former.get(i), old.get(i));
    }
    List<NewLine> first = new ArrayList<>();
    List<NewLine> place = first;
    int next = 0;
    for (int i = 0; i < staying.length; i++) {
      EObject entry = entries.get(i);
      if (staying[i] == Order.NONE) {
        place.add(newLine(kind, entry, Optional.ofNullable(formerLines.get(entry))));
        continue;
      }
      takeOut(old, former, next, staying[i]);
      Stretch stretch = old.get(staying[i]);
      Kept line = keep(kind, stretch, () -> edit(kind, stretch, entry));
      line.above.addAll(first);
      first.clear();
      place = line.below;
      next = staying[i] + 1;
    }
    takeOut(old, former, next, old.size());
    addLast(first);
  }

  private void takeOut(List<Stretch> old, List<EObject> former, int start, int limit) {
    for (int i = start; i < limit; i++) {
      rewriting.takeOut(pen, old.get(i), rewriting.changes.isInModel(former.get(i)));
      dropped = true;
    }
  }

  private NewLine newLine(Line kind, EObject entry, Optional<Stretch> formerLine) {
    if (BlockLines.isPart(kind)) {
      return lines.ofPart(kind, entry);
    }
    Phrase phrase = lines.phrase(kind, List.of(entry));
    if (formerLine.isEmpty()) {
      return lines.ofPhrase(kind, phrase);
    }
    Stretch old = formerLine.get();
    String text =
        rewriting.carried(
            old, own -> new PhrasePatch(rewriting, own, wording, old, phrase).apply());
    return new NewLine(kind, indent -> new Snippet(text, rewriting.commentAfter(old)));
  }

  private void edit(Line kind, Stretch line, EObject entry) {
    if (BlockLines.isPart(kind)) {
      rewriting.edit(pen, entry);
    } else {
      patch(line, lines.phrase(kind, List.of(entry)));
    }
  }

  /** An entry that is new or moves joins the line of the entry before it. */
  private void planLists(Line kind, List<Stretch> old, List<EObject> former) {
    List<EObject> entries = lines.entries(kind);
    List<Stretch> places = words.of(wording.part, kind.feature);
    int[] staying = Order.staying(former, entries);
    List<List<EObject>> shares = new ArrayList<>();
    old.forEach(any -> shares.add(new ArrayList<>()));
    int line = 0;
    for (int i = 0; i < staying.length; i++) {
      while (staying[i] != Order.NONE && !old.get(line).covers(places.get(staying[i]))) {
        line++;
      }
      shares.get(line).add(entries.get(i));
    }
    for (int i = 0; i < old.size(); i++) {
      Stretch stretch = old.get(i);
      List<EObject> share = shares.get(i);
      if (share.isEmpty()) {
        drop(stretch);
      } else {
        keep(kind, stretch, () -> patch(stretch, lines.phrase(kind, share)));
      }
    }
  }

  private void patch(Stretch stretch, Phrase phrase) {
    new PhrasePatch(rewriting, pen, wording, stretch, phrase).apply();
  }

  private Kept keep(Line kind, Stretch stretch, Runnable edit) {
    var line = new Kept(kind, stretch, edit, new ArrayList<>(), new ArrayList<>());
    kept.add(line);
    return line;
  }

  private void drop(Stretch line) {
    pen.draft.drop(line);
    dropped = true;
  }

  /** After the last line of the nearest kind that usually precedes. */
  private void addLast(List<NewLine> added) {
    (kept.isEmpty() ? leading : kept.get(kept.size() - 1).below).addAll(added);
  }
}

package org.patina.editing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.patina.lang.edit.Draft;
import org.patina.lang.edit.Stretch;
import org.patina.lang.edit.Words;
import org.patina.model.Action;
import org.patina.model.Failure;
import org.patina.model.Model;
import org.patina.model.State;

/** The lines of the file, or of a part with braces: where each is, and where a new one goes. */
public final class Block {
  private record Written(Line kind, Stretch stretch) {}

  private final Draft draft;
  private final Words words;
  private final EObject holder;

  public Block(Draft draft, EObject holder) {
    this.draft = draft;
    this.holder = holder;
    words = draft.words();
  }

  /** Each line of a kind, keywords included. */
  public List<Stretch> lines(Line kind) {
    List<Stretch> lines = new ArrayList<>();
    if (!kind.feature.getEContainingClass().isInstance(holder)) {
      return lines;
    }
    for (Stretch value : words.of(holder, kind.feature)) {
      if (words.is(value.first() - 1, ",")) {
        lines.add(lines.remove(lines.size() - 1).through(value));
      } else if (opensList(kind, value.first() - 1)) {
        lines.add(value.widened(2, 0));
      } else {
        lines.add(whole(kind, value));
      }
    }
    lines.replaceAll(line -> line.widened(0, opensList(kind, line.first() + 1) ? 1 : 0));
    return lines;
  }

  private boolean opensList(Line kind, int word) {
    return switch (kind) {
      case TO, CODES, RANGES -> words.is(word, "{");
      case COLUMNS -> words.is(word, "(");
      default -> false;
    };
  }

  private Stretch whole(Line kind, Stretch value) {
    return switch (kind) {
      case USAGE, YEARS -> value;
      case COUNTED, ONLINE, SPLIT -> value.widened(0, kind.keywordCount() - 1);
      case AT_MOST -> value.widened(2, 1);
      case DELAY -> value.widened(1, words.is(value.last() + 1, "idle") ? 1 : 0);
      default -> value.widened(kind.keywordCount(), 0);
    };
  }

  /** The value of a line. Of a line that is given twice, the model holds the last. */
  Optional<Stretch> value(Line kind) {
    if (kind == Line.AT_MOST || kind == Line.DELAY) {
      return words.of(holder, kind.feature).stream().reduce((first, second) -> second);
    }
    return last(kind).map(line -> line.widened(-kind.keywordCount(), 0));
  }

  Optional<Stretch> last(Line kind) {
    return lines(kind).stream().reduce((first, second) -> second);
  }

  void add(Line kind, String line) {
    add(kind, List.of(line));
  }

  /** Adds a line after the last of its kind, or else of the nearest kind that usually precedes. */
  void add(Line kind, List<String> text) {
    List<Written> all = all();
    Optional<Written> above =
        all.stream().filter(line -> line.kind.compareTo(kind) <= 0).reduce((a, b) -> b);
    Optional<Written> top = all.stream().min(Comparator.comparingInt(it -> it.stretch.first()));
    if (above.isPresent()) {
      draft.linesAfter(above.get().stretch, text, kind.standsApartFrom(above.get().kind));
    } else if (top.isPresent()) {
      draft.linesBefore(top.get().stretch, text, kind.standsApartFrom(top.get().kind));
    } else if (holder instanceof Model) {
      draft.firstLines(text);
    } else if (words.is(words.of(holder).last(), "}")) {
      draft.linesInside(words.of(holder), text);
    } else {
      draft.braces(words.of(holder), text, holder instanceof State);
    }
  }

  /** Removes lines, and with the last of them any braces that the grammar can do without. */
  void remove(List<Stretch> lines) {
    lines.forEach(draft::drop);
    boolean optional =
        holder instanceof State || holder instanceof Action || holder instanceof Failure;
    if (optional && !lines.isEmpty() && lines.size() == all().size()) {
      int first = lines.stream().mapToInt(Stretch::first).min().orElseThrow();
      var braces =
          new Stretch(first - (holder instanceof Failure ? 2 : 1), words.of(holder).last());
      if (!words.hasComment(braces)) {
        draft.drop(braces);
      }
    }
  }

  private List<Written> all() {
    return Stream.of(Line.values())
        .flatMap(kind -> lines(kind).stream().map(stretch -> new Written(kind, stretch)))
        .toList();
  }
}

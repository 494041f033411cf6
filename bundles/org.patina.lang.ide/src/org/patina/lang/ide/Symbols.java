package org.patina.lang.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EReference;
import org.jspecify.annotations.Nullable;
import org.patina.lang.Language;
import org.patina.lang.problem.Span;
import org.patina.lang.syntax.Lexeme;
import org.patina.lang.syntax.Role;
import org.patina.lang.syntax.Sketch;
import org.patina.model.PatinaPackage.Literals;

/**
 * What a text declares, and what each of its names refers to. It follows the linker's rules, but on
 * a sketch, so it answers at once, on any thread, and while the text is broken.
 */
public final class Symbols {
  /**
   * A declaration.
   *
   * @param index that of its name among the words
   * @param holder the declaration that it stands in, if any
   */
  record Declared(int index, Lexeme name, @Nullable Declared holder) {
    boolean isA(EClassifier kind) {
      return name.role().isIn(kind);
    }
  }

  private static final List<EClass> IN_FILE =
      List.of(
          Literals.PARAMETER, Literals.FUNCTION, Literals.ASSET, Literals.STUDY, Literals.DATASET);
  private static final List<EClass> BESIDE_ACTIONS =
      List.of(
          Literals.COMPONENT,
          Literals.TRANSITION,
          Literals.FAILURE,
          Literals.USAGE,
          Literals.STATE);

  private final Sketch sketch;
  private final List<Declared> declared = new ArrayList<>();
  private final Map<String, List<Declared>> byName = new HashMap<>();

  /** For each word, the declaration of the file or the action that it stands in. */
  private final List<@Nullable Declared> places = new ArrayList<>();

  private Symbols(Sketch sketch) {
    this.sketch = sketch;
    Declared place = null;
    for (Lexeme word : sketch.words()) {
      Role role = word.role();
      if (role.isIn(Literals.MODEL)) {
        place = null;
      } else if (role.isIn(Literals.ACTION)
          ? role.fills(Literals.NAMED__NAME)
          : BESIDE_ACTIONS.stream().anyMatch(role::isIn)) {
        place = outermost(place);
      }
      if (role.fills(Literals.NAMED__NAME)) {
        boolean inFile = IN_FILE.stream().anyMatch(role::isIn);
        var one = new Declared(places.size(), word, inFile ? null : place);
        declared.add(one);
        byName.computeIfAbsent(word.text(), name -> new ArrayList<>()).add(one);
        place = inFile || role.isIn(Literals.ACTION) ? one : place;
      }
      places.add(place);
    }
  }

  public static Symbols of(String text) {
    return new Symbols(Language.sketch(text));
  }

  public Sketch sketch() {
    return sketch;
  }

  /** The name that a caret at this offset is in, or just behind. */
  public Optional<Lexeme> nameAt(int offset) {
    return indexOfNameAt(offset).map(sketch.words()::get);
  }

  /** Where the name at an offset is declared. */
  public Optional<Span> definition(int offset) {
    return indexOfNameAt(offset).flatMap(this::meant).map(it -> it.name().span());
  }

  /** The declaration of the name at an offset and all its uses, in the order of the text. */
  public List<Span> occurrences(int offset) {
    Optional<Declared> wanted = indexOfNameAt(offset).flatMap(this::meant);
    List<Lexeme> words = sketch.words();
    return wanted.stream()
        .flatMap(
            it ->
                IntStream.range(0, words.size())
                    .filter(
                        index ->
                            words.get(index).text().equals(it.name().text())
                                && meant(index).equals(wanted))
                    .mapToObj(index -> words.get(index).span()))
        .toList();
  }

  /** What a word declares or refers to. Of two equal names the innermost counts, then the first. */
  Optional<Declared> meant(int index) {
    Lexeme word = sketch.words().get(index);
    Role role = word.role();
    if (role.form() != Role.Form.NAME) {
      return Optional.empty();
    }
    Stream<Declared> namesakes = byName.getOrDefault(word.text(), List.of()).stream();
    if (role.isIn(Literals.SIGNAL)) {
      // Inspections that list the same name give the same signal.
      return seenFrom(index, Literals.SIGNAL, namesakes).findFirst();
    } else if (role.fills(Literals.NAMED__NAME)) {
      return namesakes.filter(it -> it.index == index).findFirst();
    } else if (role.fills(Literals.ARGUMENT__NAME)) {
      return callee(index)
          .flatMap(this::meant)
          .flatMap(
              called ->
                  namesakes
                      .filter(it -> called.equals(it.holder) && it.isA(Literals.SYMBOL))
                      .findFirst());
    }
    return role.feature() instanceof EReference reference
        ? seenFrom(index, reference.getEReferenceType(), namesakes)
            .min(Comparator.comparing(it -> it.holder == null))
        : Optional.empty();
  }

  boolean isFailed(Declared state) {
    return state.index > 1
        && sketch.words().get(state.index - 2).role().fills(Literals.STATE__FAILED);
  }

  /** All of a kind that can be named at a word. */
  List<Declared> visible(int index, EClass kind) {
    return seenFrom(index, kind, declared.stream()).toList();
  }

  /** All that stands directly in a declaration. */
  List<Declared> members(Declared holder) {
    return declared.stream().filter(it -> holder.equals(it.holder)).toList();
  }

  /** Whether another of the same kind and name stands beside this one. */
  boolean hasRival(Declared one) {
    EClassifier kind = one.isA(Literals.ASSET) ? Literals.ASSET : one.name.role().owner();
    return byName.getOrDefault(one.name.text(), List.of()).stream()
        .anyMatch(it -> !it.equals(one) && it.isA(kind) && Objects.equals(it.holder, one.holder));
  }

  /** The declaration of the file, or the action, that a word stands in. */
  Optional<Declared> place(int index) {
    return index < 0 ? Optional.empty() : Optional.ofNullable(places.get(index));
  }

  /** The component whose states and actions are meant at a word. */
  Optional<Declared> component(int index) {
    return place(index)
        .map(Symbols::outermost)
        .flatMap(
            top ->
                top.isA(Literals.STUDY) || top.isA(Literals.DATASET)
                    ? subject(top)
                    : Optional.of(top))
        .filter(it -> it.isA(Literals.COMPONENT));
  }

  /** The system that the study around a word is about. */
  Optional<Declared> system(int index) {
    return place(index)
        .filter(top -> top.isA(Literals.STUDY))
        .flatMap(this::subject)
        .filter(it -> it.isA(Literals.ASSEMBLY));
  }

  /** Whether the study around a word has a horizon. */
  boolean hasHorizon(int index) {
    return wordsOf(place(index)).anyMatch(word -> word.role().isIn(Literals.TOTAL_COST));
  }

  /** In a system's policy: the component of the parts named last, by a rule or also by a test. */
  private Optional<Declared> componentOfParts(int index, boolean tests) {
    for (int at = index; at >= 0 && place(at).equals(place(index)); at--) {
      Role role = sketch.words().get(at).role();
      if (role.fills(Literals.PART_RULE__PARTS)
          || (tests && role.fills(Literals.PART_TEST__PARTS))) {
        return meant(at).flatMap(this::componentOf);
      }
    }
    return Optional.empty();
  }

  private Optional<Declared> componentOf(Declared part) {
    return IntStream.range(part.index + 1, places.size())
        .takeWhile(at -> !sketch.words().get(at).role().fills(Literals.NAMED__NAME))
        .filter(at -> sketch.words().get(at).role().fills(Literals.PART__COMPONENT))
        .boxed()
        .findFirst()
        .flatMap(this::meant);
  }

  /** The words that stand in a declaration, but not in its actions. */
  Stream<Lexeme> wordsOf(Optional<Declared> holder) {
    return IntStream.range(0, places.size())
        .filter(index -> place(index).equals(holder))
        .mapToObj(sketch.words()::get);
  }

  /** The word before the bracket that is open at a word, or just after it. */
  Optional<Integer> callee(int index) {
    int depth = 0;
    for (int at = index; at > 0; at--) {
      String text = sketch.words().get(at).text();
      depth += text.equals(")") ? 1 : text.equals("(") ? -1 : 0;
      if (depth < 0) {
        return Optional.of(at - 1);
      }
    }
    return Optional.empty();
  }

  private Stream<Declared> seenFrom(int index, EClass kind, Stream<Declared> candidates) {
    Stream<Declared> ofKind = candidates.filter(it -> it.isA(kind));
    if (Literals.FINDING.isSuperTypeOf(kind) || Literals.ACTION.isSuperTypeOf(kind)) {
      Declared component =
          (system(index).isPresent()
                  ? componentOfParts(index, Literals.FINDING.isSuperTypeOf(kind))
                  : component(index))
              .orElse(null);
      return ofKind.filter(it -> component != null && component.equals(outermost(it)));
    }
    Declared place = (kind.equals(Literals.PART) ? system(index) : place(index)).orElse(null);
    return ofKind.filter(it -> it.holder == null || it.holder.equals(place));
  }

  /** What is named after {@code of}. */
  private Optional<Declared> subject(Declared top) {
    int index = top.index + 2;
    return index < places.size() && sketch.words().get(index).role().isIn(top.name.role().owner())
        ? meant(index)
        : Optional.empty();
  }

  private Optional<Integer> indexOfNameAt(int offset) {
    return Stream.of(offset, offset - 1)
        .flatMap(at -> sketch.wordAt(at).stream())
        .filter(index -> sketch.words().get(index).role().form() == Role.Form.NAME)
        .findFirst();
  }

  private static @Nullable Declared outermost(@Nullable Declared part) {
    return part == null || part.holder == null ? part : outermost(part.holder);
  }
}

package org.patina.lang.ide;

import static org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry.KIND_KEYWORD;
import static org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry.KIND_SNIPPET;
import static org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry.KIND_UNIT;
import static org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry.KIND_VALUE;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.patina.editing.Gesture;
import org.patina.engine.strategy.Declaration;
import org.patina.lang.Language;
import org.patina.lang.ide.Symbols.Declared;
import org.patina.lang.problem.Lines;
import org.patina.lang.syntax.Lexeme;
import org.patina.lang.syntax.Role;
import org.patina.lang.syntax.Role.Form;
import org.patina.lang.syntax.Sketch;
import org.patina.model.PatinaPackage.Literals;

/** Offers what the grammar allows next and what makes sense there, in sound or broken text. */
public final class Completion {
  /** What only a solver writes, and what has a plainer form. */
  private static final Set<String> NOT_OFFERED = Set.of("@solved", "time");

  /** Lines that a block may have several of. */
  private static final List<EClass> REPEATABLE =
      List.of(
          Literals.PARAMETER,
          Literals.FUNCTION,
          Literals.STATE,
          Literals.SETTING,
          Literals.STUDY,
          Literals.CHOICE,
          Literals.STRATEGY_CALL,
          Literals.POLICY,
          Literals.RULE,
          Literals.SELECTOR,
          Literals.REQUIREMENT,
          Literals.PART);

  private static final Set<String> OPENERS =
      Set.of("component", "system", "inspect", "repair", "replace", "data");

  private static final List<EClass> NOT_FOR_SYSTEMS =
      List.of(
          Literals.TOTAL_COST,
          Literals.AVAILABILITY,
          Literals.SELECTOR,
          Literals.AGE_TIMER,
          Literals.CALENDAR_TIMER,
          Literals.MONITOR,
          Literals.PERFORM,
          Literals.ACTION_CALL);

  private final Symbols symbols;
  private final NameCompletion naming;
  private final Proposals proposals;

  /** The text up to the word that is being typed. */
  private final Sketch before;

  /** The index of the last word in that. */
  private final int last;

  private final Optional<Gesture.Wearing> wearing;

  private Completion(Symbols symbols, int start, int offset, List<Declaration> strategies) {
    String text = symbols.sketch().text();
    // Half a word may pass for a keyword, and so hide or change what the text declares.
    this.symbols =
        start == offset
            ? symbols
            : Symbols.of(
                text.substring(0, start) + " ".repeat(offset - start) + text.substring(offset));

    proposals = new Proposals(text, start, offset);
    before = Language.sketch(text.substring(0, start));
    last = Math.min(before.words().size(), this.symbols.sketch().words().size()) - 1;
    wearing = Wearings.at(this.symbols, last);
    naming = new NameCompletion(this.symbols, strategies, proposals, before, last);
  }

  /**
   * The entries for a caret, best first. Each replaces its prefix; its positions are those
   * afterwards.
   */
  public static List<ContentAssistEntry> at(
      Symbols symbols, int offset, List<Declaration> strategies) {
    Sketch sketch = symbols.sketch();
    Optional<Lexeme> typed = sketch.wordAt(offset - 1).map(sketch.words()::get);
    if (Typing.isInComment(sketch, offset)
        || typed
            .filter(word -> word.role().form() == Form.TEXT || word.role().form() == Form.NUMBER)
            .isPresent()) {
      return List.of();
    }
    int start =
        typed
            .filter(
                word ->
                    Character.isLetter(word.text().codePointAt(0)) || word.text().startsWith("_"))
            .map(Lexeme::start)
            .orElse(offset);
    return new Completion(symbols, start, offset, strategies).entries();
  }

  /**
   * Whether a label suits what has been typed: {@code insp} also finds {@code periodic_inspection}.
   */
  public static boolean fits(String label, String typed) {
    return Stream.concat(Stream.of(label), Stream.of(label.split("\\(", -1)[0].split("[ _]", -1)))
        .anyMatch(word -> Proposals.startsWith(word, typed));
  }

  private List<ContentAssistEntry> entries() {
    String previous = last < 0 ? "" : before.words().get(last).text();
    boolean newLine =
        last < 0
            || before
                .text()
                .substring(before.words().get(last).end())
                .chars()
                .anyMatch(Lines::isLineEnd);
    boolean midFact = !before.finished();
    if (midFact || !newLine) {
      before.sequels().stream()
          .sorted(Comparator.comparing(role -> role.form() != Form.NAME))
          .forEach(this::sequel);
    }
    if (midFact
        ? newLine && !Set.of("{", "(", "[", ",").contains(previous)
        : newLine || isInOneLineBlock()) {
      before.openings().stream()
          .sorted(Comparator.comparing(role -> role.form() == Form.NAME))
          .forEach(this::opening);
    }
    return proposals.all();
  }

  private boolean isInOneLineBlock() {
    String line = before.text().substring(Typing.lineStart(before.text(), before.text().length()));
    return line.lastIndexOf('{') > line.lastIndexOf('}');
  }

  private void opening(Role role) {
    if (role.fills(Literals.TRANSITION__SOURCE)) {
      symbols.visible(last, Literals.STATE).stream()
          .filter(state -> !symbols.isFailed(state))
          .map(state -> state.name().text())
          .forEach(
              name ->
                  proposals.add(
                      KIND_VALUE,
                      name,
                      name + " -> ",
                      "transition",
                      "A move from this state to another."));
    } else if (role.fills(Literals.PART_RULE__PARTS)) {
      naming.names(Literals.PART);
    } else if (role.fills(Literals.READING__STATE)) {
      if (symbols
          .place(last)
          .map(symbols::members)
          .filter(signals -> !signals.isEmpty())
          .isPresent()) {
        naming.names(Literals.STATE);
      }
    } else if (role.form() == Form.KEYWORD && !isGiven(role)) {
      keyword(role);
    }
  }

  /** Whether the block has this line already, and takes it only once. */
  private boolean isGiven(Role role) {
    if (OPENERS.contains(role.phrase()) || REPEATABLE.stream().anyMatch(role::isIn)) {
      return false;
    }
    return symbols
        .wordsOf(role.isIn(Literals.MODEL) ? Optional.empty() : block(role))
        .map(Lexeme::role)
        .anyMatch(
            given ->
                given.equals(role)
                    || (given.isIn(Literals.OBJECTIVE) && role.isIn(Literals.OBJECTIVE)));
  }

  private Optional<Declared> block(Role line) {
    return line.isIn(Literals.ACTION)
            || line.isIn(Literals.ASSEMBLY)
            || line.isIn(Literals.OBJECTIVE)
            || line.isIn(Literals.DATASET)
            || line.isIn(Literals.YEAR_COLUMNS)
        ? symbols.place(last)
        : symbols.component(last);
  }

  private void sequel(Role role) {
    switch (role.form()) {
      case KEYWORD -> keyword(role);
      case NAME -> naming.name(role);
      case FORMULA -> naming.formula(role);
      case SIGN -> {
        if (role.phrase().equals("->")
            && symbols.visible(last, Literals.STATE).stream()
                .anyMatch(state -> state.name().text().equals(before.words().get(last).text()))) {
          proposals.add(KIND_KEYWORD, "->", "-> ", "", "A move to another state.");
        }
      }
      default -> {}
    }
  }

  private void keyword(Role role) {
    Optional<Gesture.Wearing> needed = Wearings.neededBy(role);
    if (NOT_OFFERED.contains(role.phrase())
        || !suitsStudy(role)
        || (needed.isPresent() && wearing.isPresent() && !needed.equals(wearing))) {
      return;
    }
    String words = role.rest();
    if (Highlighting.isCalendarUnit(role)) {
      if (words.endsWith("s") != before.words().get(last).text().equals("1")) {
        proposals.add(KIND_UNIT, words, "unit", "");
      }
      return;
    }
    List<Templates.Template> templates = Templates.after(role);
    for (Templates.Template template : templates) {
      proposals.add(
          KIND_SNIPPET,
          words,
          words + " " + fitted(template.text()),
          template.detail(),
          Help.on(role));
    }
    if (templates.isEmpty()) {
      proposals.add(KIND_KEYWORD, words, words + ending(role), "", Help.on(role));
    }
  }

  private boolean suitsStudy(Role keyword) {
    if (keyword.isIn(Literals.CONDITION_RULE) && keyword.phrase().equals("with")) {
      return symbols.hasHorizon(last);
    }
    return NOT_FOR_SYSTEMS.stream().noneMatch(keyword::isIn) || symbols.system(last).isEmpty();
  }

  private String fitted(String template) {
    String outcome =
        wearing
            .map(
                way ->
                    switch (way) {
                      case STATES -> "\n\tto <" + first(Literals.STATE) + ">";
                      case WEAR -> "\n\tto level <0>";
                      case LIFETIME -> "";
                    })
            .orElse("");
    return template.replace("COMPONENT", first(Literals.COMPONENT)).replace("OUTCOME", outcome);
  }

  private String first(EClass kind) {
    return symbols.visible(last, kind).stream()
        .map(it -> it.name().text())
        .findFirst()
        .orElse("Name");
  }

  private static String ending(Role keyword) {
    return switch (keyword.phrase()) {
      case "otherwise", "on failure", "left" -> ": ";
      case "online",
          "idle",
          "wait",
          "monitor",
          "times",
          "true",
          "false",
          "counted from step start",
          "split at repairs",
          "point",
          "comma",
          "day",
          "month",
          "year",
          "exact",
          "unknown",
          "minimize average cost",
          "maximize availability" ->
          "";
      default -> " ";
    };
  }
}

package org.patina.lang.ide;

import static org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry.KIND_FUNCTION;
import static org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry.KIND_KEYWORD;
import static org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry.KIND_METHOD;
import static org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry.KIND_PROPERTY;
import static org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry.KIND_REFERENCE;
import static org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry.KIND_SNIPPET;
import static org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry.KIND_UNIT;
import static org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry.KIND_VALUE;
import static org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry.KIND_VARIABLE;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.patina.editing.Gesture;
import org.patina.engine.strategy.Declaration;
import org.patina.engine.strategy.Option;
import org.patina.lang.ide.Symbols.Declared;
import org.patina.lang.scoping.Builtin;
import org.patina.lang.scoping.VariableKind;
import org.patina.lang.syntax.Lexeme;
import org.patina.lang.syntax.Role;
import org.patina.lang.syntax.Sketch;
import org.patina.lang.value.CalendarUnit;
import org.patina.lang.value.ColumnRole;
import org.patina.lang.value.Indicators;
import org.patina.model.PatinaPackage.Literals;

/**
 * Offers the names that can stand at one place: declared ones, built-in ones and those of
 * strategies.
 *
 * @param before the text up to the word that is being typed
 * @param last the index of the last word in that
 */
record NameCompletion(
    Symbols symbols, List<Declaration> strategies, Proposals proposals, Sketch before, int last) {
  void name(Role role) {
    if (role.feature() instanceof EReference reference) {
      names(reference.getEReferenceType());
    } else if (Highlighting.isUnit(role)) {
      boolean plural = role.fills(Literals.USAGE__UNIT) || role.fills(Literals.DATASET__AGE_UNIT);
      for (CalendarUnit unit : CalendarUnit.values()) {
        proposals.add(KIND_UNIT, unit.word() + (plural ? "s" : ""), "unit", "");
      }
    } else if (role.fills(Literals.REQUIREMENT__INDICATOR)) {
      for (String indicator :
          Indicators.of(symbols.system(last).isPresent(), symbols.hasHorizon(last))) {
        proposals.add(
            KIND_PROPERTY, indicator, indicator + " ", "indicator", Help.onIndicator(indicator));
      }
    } else if (role.fills(Literals.COLUMN__ROLE)) {
      columnRoles();
    } else if (role.fills(Literals.STRATEGY_CALL__STRATEGY)) {
      strategies.forEach(it -> proposals.add(KIND_METHOD, it.name(), "strategy", Help.on(it)));
    } else if (role.fills(Literals.ARGUMENT__NAME)) {
      symbols.callee(last).ifPresent(this::arguments);
    }
  }

  void names(EClass kind) {
    for (Declared it : symbols.visible(last, kind)) {
      if (it.isA(Literals.INSPECTION) && symbols.system(last).isPresent()) {
        continue;
      }
      String name = it.name().text();
      String noun =
          it.isA(Literals.STATE) && symbols.isFailed(it)
              ? "failed state"
              : Nouns.of(it.name().role().owner());
      if (it.isA(Literals.SYMBOL)) {
        proposals.add(
            KIND_VARIABLE,
            name,
            noun,
            "`" + Typing.lineAt(symbols.sketch().text(), it.name().start()).strip() + "`");
      } else if (it.isA(Literals.FUNCTION)) {
        List<String> inputs = inputs(it);
        proposals.add(
            KIND_FUNCTION, Help.signature(name, inputs), call(name, inputs, false), noun, "");
      } else if (it.isA(Literals.REPAIR)
          && !kind.equals(Literals.REPAIR)
          && !inputs(it).isEmpty()) {
        proposals.add(KIND_REFERENCE, name, call(name, inputs(it), true), noun, "");
      } else {
        proposals.add(it.isA(Literals.FINDING) ? KIND_VALUE : KIND_REFERENCE, name, noun, "");
      }
    }
  }

  /** Those that suit the component, and that the block does not have yet. */
  private void columnRoles() {
    Optional<Boolean> lifetime = Wearings.at(symbols, last).map(Gesture.Wearing.LIFETIME::equals);
    Set<String> given =
        symbols
            .wordsOf(symbols.place(last))
            .filter(word -> word.role().fills(Literals.COLUMN__ROLE))
            .map(Lexeme::text)
            .collect(Collectors.toSet());
    for (ColumnRole role : ColumnRole.values()) {
      if (lifetime.map(role::suits).orElse(true) && !given.contains(role.word())) {
        proposals.add(
            KIND_PROPERTY, role.word(), role.word() + " = \"<Heading>\"", "column", role.help());
      }
    }
  }

  private List<String> inputs(Declared holder) {
    return symbols.members(holder).stream()
        .filter(it -> it.isA(Literals.SYMBOL))
        .map(it -> it.name().text())
        .toList();
  }

  private void arguments(int callee) {
    Lexeme called = before.words().get(callee);
    Set<String> given =
        before.words().subList(callee, last + 1).stream()
            .filter(word -> word.role().fills(Literals.ARGUMENT__NAME))
            .map(Lexeme::text)
            .collect(Collectors.toSet());
    Map<String, String> help = new LinkedHashMap<>();
    Set<String> switches = new HashSet<>();
    if (called.role().fills(Literals.STRATEGY_CALL__STRATEGY)) {
      for (Option option :
          strategies.stream()
              .filter(it -> it.name().equals(called.text()))
              .flatMap(it -> it.options().stream())
              .toList()) {
        help.put(option.name(), Help.on(option));
        if (option.kind() == Option.Kind.SWITCH && option.fallback().orElse(0) == 0) {
          switches.add(option.name());
        }
      }
    } else {
      symbols
          .meant(callee)
          .map(this::inputs)
          .or(() -> Hovers.builtin(called.text()).map(Builtin::inputs))
          .orElse(List.of())
          .forEach(input -> help.put(input, ""));
    }
    help.keySet().removeAll(given);
    help.forEach(
        (name, line) ->
            proposals.add(
                KIND_PROPERTY,
                name,
                name + (switches.contains(name) ? " = <true>" : " = "),
                "of " + called.text(),
                line));
  }

  void formula(Role role) {
    boolean plain = role.phrase().equals("Plain");
    boolean onlyLaws =
        role.fills(Literals.COMPONENT__WEAR) || role.fills(Literals.COMPONENT__LIFETIME);
    if (isSwitch()) {
      Stream.of("true", "false").forEach(word -> proposals.add(KIND_KEYWORD, word, "", ""));
      return;
    }
    if (!onlyLaws) {
      names(Literals.SYMBOL);
      Variables.after(symbols, last).forEach(this::variable);
    }
    if (plain) {
      return;
    }
    names(Literals.CALLABLE);
    for (Builtin builtin : Builtin.values()) {
      boolean law = builtin.compareTo(Builtin.WEIBULL) >= 0;
      boolean wears = builtin == Builtin.GAMMA || builtin == Builtin.NORMAL;
      if (role.fills(Literals.COMPONENT__WEAR)
          ? wears
          : !onlyLaws || (law && builtin != Builtin.POISSON)) {
        proposals.add(
            KIND_FUNCTION,
            Help.signature(builtin.word(), builtin.inputs()),
            call(builtin.word(), builtin.inputs(), law),
            law ? "law" : "function",
            Help.on(builtin));
      }
    }
    if (!onlyLaws && role.phrase().equals("Expression")) {
      proposals.add(
          KIND_SNIPPET,
          "if",
          "if <condition> then <value> else <other>",
          "",
          "Chooses between two values.");
    }
  }

  /** Whether the formula is the value of an option that is either on or off. */
  private boolean isSwitch() {
    return last > 1
        && before.words().get(last).text().equals("=")
        && Hovers.option(symbols, last - 1, strategies)
            .filter(option -> option.kind() == Option.Kind.SWITCH)
            .isPresent();
  }

  private void variable(VariableKind kind) {
    if (kind == VariableKind.STATE) {
      List<Declared> states = symbols.visible(last, Literals.STATE);
      String state = states.isEmpty() ? "Worn" : states.get(states.size() - 1).name().text();
      proposals.add(
          KIND_SNIPPET,
          "by state",
          "by state { <" + state + ">: <value>, else: <other> }",
          "",
          Help.on(kind));
    } else {
      proposals.add(KIND_VARIABLE, kind.word(), "variable", Help.on(kind));
    }
  }

  /** Each gap holds a name that is not declared, so that none can be left unfilled unnoticed. */
  private static String call(String function, List<String> inputs, boolean named) {
    return Help.signature(
        function,
        inputs.stream().map(input -> (named ? input + " = <value>" : "<" + input + ">")).toList());
  }
}

package org.patina.lang.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.patina.engine.strategy.Declaration;
import org.patina.engine.strategy.Option;
import org.patina.lang.Document;
import org.patina.lang.scoping.Builtin;
import org.patina.lang.syntax.Lexeme;
import org.patina.lang.syntax.Role;
import org.patina.lang.syntax.Sketch;
import org.patina.lang.value.ColumnRole;
import org.patina.model.PatinaPackage.Literals;

/**
 * Says what the word under the mouse means and, in a text without syntax errors, what it comes to.
 */
public final class Hovers {
  private Hovers() {}

  /**
   * Lines about the word at an offset, with code between backticks; none if there is nothing to
   * say.
   *
   * @param symbols of the document's text
   */
  public static List<String> at(
      Document document, Symbols symbols, int offset, List<Declaration> strategies) {
    var lines = new ArrayList<String>();
    symbols
        .sketch()
        .wordAt(offset)
        .ifPresent(
            index -> {
              lines.addAll(meaning(symbols, index, strategies).lines().toList());
              document
                  .model()
                  .ifPresent(model -> lines.addAll(Evaluations.at(model, symbols.sketch(), index)));
            });
    return lines;
  }

  static Optional<Builtin> builtin(String word) {
    return Stream.of(Builtin.values()).filter(it -> it.word().equals(word)).findFirst();
  }

  /** The option of a strategy that a word names. */
  static Optional<Option> option(Symbols symbols, int index, List<Declaration> strategies) {
    List<Lexeme> words = symbols.sketch().words();
    return symbols.callee(index).flatMap(callee -> strategy(words.get(callee), strategies)).stream()
        .flatMap(it -> it.options().stream())
        .filter(it -> it.name().equals(words.get(index).text()))
        .findFirst();
  }

  private static Optional<Declaration> strategy(Lexeme word, List<Declaration> strategies) {
    boolean named =
        word.role().fills(Literals.STRATEGY_CALL__STRATEGY)
            || word.role().fills(Literals.SOLVED__STRATEGY);
    return strategies.stream().filter(it -> named && it.name().equals(word.text())).findFirst();
  }

  private static String meaning(Symbols symbols, int index, List<Declaration> strategies) {
    Lexeme word = symbols.sketch().words().get(index);
    Role role = word.role();
    if (role.form() == Role.Form.KEYWORD) {
      return titled(role.phrase(), Help.on(role));
    }
    Optional<Symbols.Declared> declared = symbols.meant(index);
    if (declared.isPresent()) {
      return declared.get().index() == index
          ? ""
          : declaration(symbols.sketch(), declared.get().name());
    } else if (role.fills(Literals.CALL__FUNCTION)) {
      return builtin(word.text())
          .map(it -> titled(Help.signature(it.word(), it.inputs()), Help.on(it)))
          .orElse("");
    } else if (role.fills(Literals.REFERENCE__SYMBOL)) {
      return Variables.named(word.text()).map(it -> titled(word.text(), Help.on(it))).orElse("");
    } else if (role.fills(Literals.REQUIREMENT__INDICATOR)) {
      return titled(word.text(), Help.onIndicator(word.text()));
    } else if (role.fills(Literals.COLUMN__ROLE)) {
      return ColumnRole.named(word.text()).map(it -> titled(it.word(), it.help())).orElse("");
    } else if (role.fills(Literals.ARGUMENT__NAME) || role.fills(Literals.RECORDED_VALUE__NAME)) {
      return option(symbols, index, strategies)
          .map(it -> titled(it.name(), Help.on(it)))
          .orElse("");
    }
    return strategy(word, strategies).map(it -> titled(it.name(), Help.on(it))).orElse("");
  }

  /**
   * The line that declares a name, with its comment, which often says where a figure comes from.
   */
  private static String declaration(Sketch sketch, Lexeme name) {
    String line = Typing.lineAt(sketch.text(), name.start()).strip();
    return Evaluations.code(line.endsWith("{") ? line + " ... }" : line, Evaluations.LONGEST_LINE);
  }

  private static String titled(String code, String help) {
    return help.isEmpty() ? "" : "`" + code + "`: " + help;
  }
}

package org.patina.lang.ide;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.patina.engine.solving.Strategies;
import org.patina.engine.strategy.Declaration;
import org.patina.lang.Document;
import org.patina.lang.Language;
import org.patina.lang.problem.Problem;
import org.patina.lang.validation.Validator;

/** A text with a caret, which is written as ‸. */
record Sample(String text, int caret) {
  static final List<Declaration> STRATEGIES = Strategies.installed().declarations();

  static final String PUMP =
      """
      time unit day
      currency "EUR"
      param breakdown = 14000
      def twice(x) = 2 * x
      component Pump {
        state New
        state Worn
        failed state Broken
        New -> Worn rate 0.01
        Worn -> Broken rate 0.02
        inspect Check { cost 60 }
        replace Renew { cost 3000 }
        //component
      }
      study Plan of Pump {
        minimize average cost
        //study
      }
      """;

  static Sample of(String marked) {
    return new Sample(marked.replace("‸", ""), marked.indexOf('‸'));
  }

  static Sample inComponent(String lines) {
    return of(PUMP.replace("//component", lines));
  }

  static Sample inStudy(String lines) {
    return of(PUMP.replace("//study", lines));
  }

  static List<String> examples() throws IOException {
    var texts = new ArrayList<String>();
    try (Stream<Path> files = Files.list(Path.of(System.getProperty("patina.root"), "examples"))) {
      for (Path file : files.filter(it -> it.toString().endsWith(".patina")).sorted().toList()) {
        texts.add(Files.readString(file));
      }
    }
    return texts;
  }

  static List<Problem> problems(Document document) {
    return Stream.concat(
            document.syntaxProblems().stream(),
            document.model().stream()
                .flatMap(model -> Validator.check(model, STRATEGIES, Map.of()).stream()))
        .toList();
  }

  Document document() {
    return Language.parse(text);
  }

  Symbols symbols() {
    return Symbols.of(text);
  }
}

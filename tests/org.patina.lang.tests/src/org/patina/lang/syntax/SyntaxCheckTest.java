package org.patina.lang.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Injector;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.eclipse.xtext.parser.IParser;
import org.junit.jupiter.api.Test;
import org.patina.lang.Language;
import org.patina.lang.PatinaStandaloneSetup;
import org.patina.lang.Samples;
import org.patina.lang.problem.Problem;

class SyntaxCheckTest {
  private static final Injector INJECTOR =
      new PatinaStandaloneSetup().createInjectorAndDoEMFRegistration();
  private static final SyntaxCheck CHECK = INJECTOR.getInstance(SyntaxCheck.class);
  private static final int ROUNDS = 300;

  @Test
  void agreesWithTheGeneratedParserOnDamagedModels() {
    IParser parser = INJECTOR.getInstance(IParser.class);
    var random = new Random(1);
    for (String sample : Samples.all()) {
      List<String> words = Samples.tokens(sample);
      for (int round = 0; round < ROUNDS; round++) {
        var damaged = new ArrayList<>(words);
        int at = random.nextInt(words.size());
        String other = words.get(random.nextInt(words.size()));
        switch (round % 3) {
          case 0 -> damaged.remove(at);
          case 1 -> damaged.add(at, other);
          default -> damaged.set(at, other);
        }
        String text = String.join(" ", damaged);
        assertThat(CHECK.problems(text).stream().anyMatch(Problem::isError))
            .as(text)
            .isEqualTo(parser.parse(new StringReader(text)).hasSyntaxErrors());
      }
    }
  }

  @Test
  void givesOneMessageForAnyOneLostToken() {
    for (String sample : Samples.all()) {
      var tokens = new Tokens(sample);
      for (int index = 0; index < tokens.count(); index++) {
        String text =
            sample.substring(0, tokens.start(index)) + sample.substring(tokens.end(index));
        assertThat(CHECK.problems(text)).as(text).hasSizeLessThan(2);
      }
    }
  }

  @Test
  void pointsInsideTheTextWhateverIsTyped() {
    var random = new Random(2);
    int[] keys = "{}()[]\"'/*,.:;=-<>@#!e05a \n\r→🙂\uFFFF\u200D\uD800".codePoints().toArray();
    for (String sample : Samples.all()) {
      for (int round = 0; round < ROUNDS; round++) {
        var text = new StringBuilder(sample.substring(0, random.nextInt(sample.length())));
        for (int slips = random.nextInt(8); slips > 0; slips--) {
          int at = random.nextBoolean() ? text.length() : random.nextInt(text.length() + 1);
          text.insert(at, Character.toString(keys[random.nextInt(keys.length)]));
        }
        assertThat(Language.parse(text.toString()).syntaxProblems())
            .as("%s", text)
            .allSatisfy(
                problem -> {
                  assertThat(problem.span().length()).isPositive();
                  assertThat(problem.span().offset())
                      .isBetween(0, text.length() - problem.span().length());
                  assertThat(problem.message())
                      .doesNotContain("\n", "more than one way", " ``.", " `` ");
                });
      }
    }
  }
}

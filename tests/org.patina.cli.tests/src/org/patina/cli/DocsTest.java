package org.patina.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.patina.engine.evaluation.Indicator;
import org.patina.engine.solving.Strategies;
import org.patina.engine.strategy.Declaration;

/** Keeps the manual true to the product. */
class DocsTest {
  private static String page(String name) throws IOException {
    return Files.readString(Run.ROOT.resolve(name));
  }

  @Test
  void theReadmeShowsWhatItsCommandPrints() throws IOException {
    Matcher session =
        Pattern.compile("```text\n(.*?)```", Pattern.DOTALL).matcher(page("README.md"));
    assertThat(session.find()).isTrue();
    assertThat(Run.of("solve", Run.example("carbonation")).out())
        .matches(TutorialTest.pattern(session.group(1)));
  }

  @Test
  void theReferenceListsEveryStrategyAndOptionAsDeclared() throws IOException {
    String page = page("docs/strategies.md");
    for (Declaration strategy : Strategies.installed().declarations()) {
      assertThat(page).contains("| `" + strategy.name() + "` | " + strategy.description());
      strategy
          .options()
          .forEach(it -> assertThat(page).contains("`" + it.name() + "`", it.description()));
    }
  }

  @Test
  void theReferenceListsEveryIndicator() throws IOException {
    String page = page("docs/commands.md");
    Stream.of(Indicator.values()).forEach(it -> assertThat(page).contains("`" + it.key() + "`"));
  }

  @Test
  void theReferenceListsEveryReservedWord() throws IOException {
    String grammar = page("bundles/org.patina.lang/src/org/patina/lang/Patina.xtext");
    String reserved = grammar.split("\nReserved:")[1].split(";")[0];
    String section = page("docs/language.md").split("## Reserved words")[1];
    List<String> words =
        Pattern.compile("'(\\w+)'").matcher(reserved).results().map(it -> it.group(1)).toList();
    assertThat(words)
        .isNotEmpty()
        .allSatisfy(word -> assertThat(section).contains("`" + word + "`"));
  }

  @Test
  void everyWholeModelInTheReferenceSolves(@TempDir Path folder) throws IOException {
    List<String> models =
        Pattern.compile("```patina\n(.*?)```", Pattern.DOTALL)
            .matcher(page("docs/language.md"))
            .results()
            .map(it -> it.group(1))
            .toList();
    assertThat(models).isNotEmpty();
    for (String model : models) {
      Run run = Run.of("solve", Files.writeString(folder.resolve("model.patina"), model));
      assertThat(run.err()).as(model).isEmpty();
      assertThat(run.exit()).isZero();
    }
  }

  @Test
  void theReferenceListsEveryCommand() throws IOException {
    String commands = Run.of("--help").out().split("Commands:")[1].split("Exit codes")[0];
    String page = page("docs/commands.md");
    assertThat(Pattern.compile("(?m)^  (\\w+) ").matcher(commands).results().map(it -> it.group(1)))
        .contains("solve")
        .allSatisfy(name -> assertThat(page).contains("| `patina " + name));
  }

  @Test
  void everyLinkLeadsToAFileAndItsHeading() throws IOException {
    List<String> broken = new ArrayList<>();
    try (Stream<Path> docs =
        Files.walk(Run.ROOT.resolve("docs")).filter(it -> it.toString().endsWith(".md"))) {
      Stream<Path> top = Stream.of("README.md", "CONTRIBUTING.md").map(Run.ROOT::resolve);
      for (Path page : Stream.concat(top, docs).toList()) {
        Matcher link =
            Pattern.compile("]\\(([^)#:\\s]*)(?:#([^)]+))?\\)").matcher(Files.readString(page));
        while (link.find()) {
          Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
          if (!Files.exists(target)
              || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
            broken.add(page.getFileName() + ": " + link.group());
          }
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip().replace(' ', '-'))
        .toList();
  }
}

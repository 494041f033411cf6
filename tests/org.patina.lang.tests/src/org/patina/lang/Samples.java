package org.patina.lang;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Formatted models for the tests of the text layer. */
public final class Samples {
  /** Has every construct that the examples lack. It reads, but means nothing. */
  private static final String EVERYTHING =
      """
      time unit km
      param a = -1 in [-2, .5]
      def f(t, level) = if not (t < 1 or t >= 2) and true then -t ^ -2 else 5% per day
      def g() = by state { else: 1e-9 }

      component Night {
        used 20000 km per year
        starts at 12
        monitoring cost (a + 1) * 2 hours
        state day {}
        day -> step probability 1
        failure { counted from step start }
        inspect Look {
          online
          signals Low, High
          day reads [0.5, 0.5]
        }
        repair Mend {
          setting x in [0, 2]
          to level uniform(0, x)
          to day
          delay 3 idle
          at most 3 times
        }
        replace Swap
      }

      system Line {
        part Head: Night
        part Rest: (a + 1) of Night
        setup cost 400
      }

      study S of Line {
        minimize total cost over 2 years at 5% per year at the end cost 0
        maximize availability
        require availability >= 0.99
        choose a from [1, 2]

        @solved(strategy = s(a = -1, b = true), choose a = 1, value = -2.5, inputs = "9c")
        policy P {
          in day from age 3: Look after 1 then Mend(x = 1)
          in levels 1 to 3, 5: wait
          above 2: monitor
          on failure: Swap
          at age 14: Swap
          every 2: Swap
          otherwise with 1 to 3 steps left: wait
          Head, Rest in day when stopped if at least 2 Rest in day and Head in day: Swap
        }
      }

      data D of Night {
        file "a.csv"
        columns(age = "t", failed = "f")
        codes { "1": day, "2": Low }
        sheet "S"
        decimal comma
        dates start with month
        years 2000 to 2013
        ages in months
        missing "0", "n/a"
        ranges { 70 to 100: day, -5 to 70: Low }
        failure times exact
        split at repairs
        fit a, a
      }
      """;

  private Samples() {}

  public static List<String> all() {
    return Stream.concat(
            Stream.of("pump", "crane", "carbonation", "bearing").map(Samples::example),
            Stream.of(EVERYTHING))
        .toList();
  }

  public static List<String> tokens(String text) {
    return leaves(text).filter(leaf -> !leaf.isHidden()).map(ILeafNode::getText).toList();
  }

  public static List<String> tokensAndComments(String text) {
    return leaves(text)
        .filter(leaf -> !leaf.isHidden() || leaf.getText().startsWith("/"))
        .map(ILeafNode::getText)
        .toList();
  }

  public static List<String> comments(String text) {
    return tokensAndComments(text).stream()
        .filter(word -> word.startsWith("//") || word.startsWith("/*"))
        .toList();
  }

  /** The same tokens, with random white space and comments between them. */
  public static String scrambled(String text, Random random) {
    List<String> spaces =
        List.of(" ", " ", " ", " ", "   ", "\t", "\u00A0", "\n", "\n", "\r\n", " \n\n\n  ");
    List<String> comments = List.of("// line %d }\n", "/* block %d */", "/* two\n lines %d */");
    var result = new StringBuilder();
    for (String token : tokens(text)) {
      result.append(token).append(spaces.get(random.nextInt(spaces.size())));
      while (random.nextInt(10) == 0) {
        result.append(
            comments
                .get(random.nextInt(comments.size()))
                .replace("%d", Integer.toString(result.length())));
        result.append(random.nextBoolean() ? "" : spaces.get(random.nextInt(spaces.size())));
      }
    }
    return result.toString();
  }

  private static Stream<ILeafNode> leaves(String text) {
    Document document = Language.parse(text);
    assertThat(document.model()).as("%s in%n%s", document.syntaxProblems(), text).isPresent();
    var leaves = new ArrayList<ILeafNode>();
    NodeModelUtils.getNode(document.model().orElseThrow())
        .getRootNode()
        .getLeafNodes()
        .forEach(leaves::add);
    return leaves.stream();
  }

  private static String example(String name) {
    try {
      return Files.readString(
              Path.of(System.getProperty("patina.root"), "examples", name + ".patina"))
          .replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

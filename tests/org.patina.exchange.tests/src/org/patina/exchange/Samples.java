package org.patina.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.patina.lang.Language;
import org.patina.lang.problem.Problem;
import org.patina.lang.value.Values;
import org.patina.model.Model;
import org.patina.study.PatinaModel;

/** The models that the tests start from. */
final class Samples {
  static final Path ROOT = Path.of(System.getProperty("patina.root"));
  static final Path FOLDER = ROOT.resolve("tests/org.patina.exchange.tests/samples");

  private Samples() {}

  static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Path write(Path file, String text) {
    try {
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Model parsed(String text) {
    return Language.parse(text).model().orElseThrow();
  }

  static Model checked(String text) {
    PatinaModel model = PatinaModel.read(text);
    assertThat(model.problems()).filteredOn(Problem::isError).as(text).isEmpty();
    return model.document().model().orElseThrow();
  }

  /** A component with these lines, in years. */
  static Subject subject(String lines) {
    Model model = checked("time unit year component Part { " + lines + " }");
    return Subject.of(model.getComponents().get(0), Values.of(model, Map.of()));
  }

  /** The lines of a model that are no comments, without their indentation. */
  static List<String> lines(String text) {
    return text.lines()
        .map(it -> it.replaceFirst("//.*", "").strip())
        .filter(it -> !it.isEmpty())
        .toList();
  }
}

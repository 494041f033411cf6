package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.patina.engine.evaluation.Indicator;
import org.patina.lang.problem.Problem;

/** Solves model texts as a user would, and compares the numbers. */
final class Studies {
  private Studies() {}

  static PatinaModel checked(String text) {
    PatinaModel model = PatinaModel.read(text);
    assertThat(model.problems()).as(text).noneMatch(Problem::isError);
    return model;
  }

  /** The first study of a text, errors of solving included. */
  static StudyResult attempt(String text) {
    PatinaModel model = checked(text);
    return model.solve(model.studyNames().get(0));
  }

  static StudyResult solve(String text) {
    StudyResult study = attempt(text);
    assertThat(study.problems()).as(text).noneMatch(Problem::isError);
    return study;
  }

  /** A model in years with one component and one study of it. */
  static String model(String component, String study) {
    return "time unit year\ncomponent Unit {\n%s\n}\nstudy Plan of Unit {\n%s\n}\n"
        .formatted(component, study);
  }

  static Result best(String component, String study) {
    return solve(model(component, study)).best().orElseThrow();
  }

  static Result named(StudyResult study, String name) {
    return study.results().stream()
        .filter(result -> result.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No result " + name + " in " + study));
  }

  static double indicator(Result result, Indicator indicator) {
    return Objects.requireNonNull(result.indicators().get(indicator), indicator.key());
  }

  static List<String> codes(StudyResult study) {
    return study.problems().stream().map(Problem::code).toList();
  }

  static String example(String name) {
    try {
      return Files.readString(
          Path.of(System.getProperty("patina.root"), "examples", name + ".patina"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void assertClose(double actual, double expected) {
    assertClose("value", actual, expected);
  }

  static void assertClose(String what, double actual, double expected) {
    assertThat(actual).as(what).isCloseTo(expected, within(1e-6 * Math.abs(expected) + 1e-11));
  }

  /** The seeds of a random test. A longer hunt sets {@code -Dpatina.seeds=2000}. */
  static IntStream seeds(int usual) {
    return IntStream.range(0, Integer.getInteger("patina.seeds", usual));
  }
}

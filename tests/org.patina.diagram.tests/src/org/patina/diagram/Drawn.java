package org.patina.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.patina.diagram.scene.Figure;
import org.patina.diagram.scene.Scene;
import org.patina.diagram.scene.Shape;
import org.patina.editing.Address;
import org.patina.editing.Slot;
import org.patina.engine.solving.Strategies;
import org.patina.lang.Document;
import org.patina.lang.Language;
import org.patina.lang.problem.Problem;
import org.patina.study.PatinaModel;
import org.patina.study.StudyResult;

/** A model, drawn as a user would first see it. */
record Drawn(Diagram diagram, Scene scene) {
  static final Path EXAMPLES = Path.of(System.getProperty("patina.root"), "examples");
  static final Look LIGHT = new Look(false, true);

  static Drawn of(String text) {
    return of(text, Optional.empty(), LIGHT);
  }

  static Drawn of(String text, Overlay overlay) {
    return of(text, Optional.of(overlay), LIGHT);
  }

  static Drawn of(String text, Optional<Overlay> overlay, Look look) {
    Document document = Language.parse(text);
    String component =
        Diagram.assets(document.model().orElseThrow()).stream().findFirst().orElse("");
    List<Problem> problems = PatinaModel.of(document, Strategies.installed(), Map.of()).problems();
    Diagram diagram = Diagram.of(document, component, problems, overlay, look);
    return new Drawn(diagram, diagram.scene(diagram.arranged()));
  }

  static String example(String name) {
    try {
      return Files.readString(EXAMPLES.resolve(name + ".patina"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<String> examples() throws IOException {
    try (Stream<Path> files = Files.list(EXAMPLES)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".patina"))
          .map(name -> name.replace(".patina", ""))
          .sorted()
          .toList();
    }
  }

  /** A result of the model's first study. */
  static Overlay solved(String text, String result) {
    PatinaModel model = PatinaModel.read(text);
    assertThat(model.problems()).noneMatch(Problem::isError);
    StudyResult study = model.solve(model.studyNames().get(0));
    assertThat(study.problems()).noneMatch(Problem::isError);
    return new Overlay(
        study,
        study.results().stream().filter(it -> it.name().equals(result)).findFirst().orElseThrow(),
        false);
  }

  Drawn at(Positions positions) {
    return new Drawn(diagram, diagram.scene(positions));
  }

  List<Figure> all(Figure.Role role) {
    return scene.figures().stream().filter(figure -> figure.role() == role).toList();
  }

  List<Figure> of(Address part) {
    return scene.figures().stream().filter(it -> it.address().equals(Optional.of(part))).toList();
  }

  Figure node(String state) {
    return all(Figure.Role.NODE).stream()
        .filter(it -> it.address().orElseThrow().name().equals(state))
        .findFirst()
        .orElseThrow();
  }

  Figure label(Slot slot) {
    return all(Figure.Role.LABEL).stream()
        .filter(it -> it.slot().equals(Optional.of(slot)))
        .findFirst()
        .orElseThrow();
  }

  List<Shape> shapes() {
    return scene.figures().stream().flatMap(figure -> figure.shapes().stream()).toList();
  }

  List<Shape.Words> words() {
    return shapes().stream()
        .filter(Shape.Words.class::isInstance)
        .map(Shape.Words.class::cast)
        .toList();
  }

  /** All that can be read, in the order of painting. */
  String text() {
    return text(scene.figures());
  }

  /** What is written on a state. */
  String on(String state) {
    return text(of(node(state).address().orElseThrow()));
  }

  static String text(List<Figure> figures) {
    return figures.stream()
        .flatMap(figure -> figure.shapes().stream())
        .filter(Shape.Words.class::isInstance)
        .map(words -> ((Shape.Words) words).text())
        .collect(Collectors.joining(" "));
  }
}

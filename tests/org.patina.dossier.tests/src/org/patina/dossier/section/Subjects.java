package org.patina.dossier.section;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.patina.engine.solving.Strategies;
import org.patina.study.PatinaModel;
import org.patina.study.StudyResult;

/** Solved studies to report on. Each example is solved once. */
public final class Subjects {
  private static final Map<String, Subject> SOLVED = new ConcurrentHashMap<>();

  private Subjects() {}

  public static String exampleText(String name) {
    try {
      return Files.readString(
          Path.of(System.getProperty("patina.root"), "examples", name + ".patina"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The first study of an example. */
  public static Subject example(String name) {
    return SOLVED.computeIfAbsent(name, it -> of(exampleText(it)));
  }

  /** The first study of a model. */
  public static Subject of(String text) {
    PatinaModel model = PatinaModel.read(text);
    StudyResult study = model.solve(model.studyNames().get(0));
    return new Subject(text, Strategies.installed(), Map.of(), study, study.best().orElseThrow());
  }
}

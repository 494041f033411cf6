package org.patina.sirius.session.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The texts that the tests start from. */
final class Models {
  static final Path EXAMPLES = Path.of(System.getProperty("patina.root"), "examples");

  /** The pump, with comments and spacing that no printer of the model would give back. */
  static final String PUMP =
      Patch.apply(
          example("pump"),
          """
          -  state Worn { running cost 8 }
          +  state Worn { running cost 8 } // it rattles
          ...
          -  Good -> Worn rate 0.015
          +  Good -> Worn   rate 0.0150 // from the log book, café wing
          """);

  private Models() {}

  static String example(String name) {
    try {
      return Files.readString(EXAMPLES.resolve(name + ".patina"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

package org.patina.start;

import org.patina.cli.Main;

/** The jar's main class. It is compiled for Java 8, so that an old Java can say what is wrong. */
public final class Start {
  private static final double CLASSES_OF_JAVA_17 = 61;

  private Start() {}

  public static void main(String[] arguments) throws Exception {
    if (Double.parseDouble(System.getProperty("java.class.version")) < CLASSES_OF_JAVA_17) {
      System.err.println(
          "patina: Java 17 or later is needed, but "
              + System.getProperty("java.home")
              + " has Java "
              + System.getProperty("java.version")
              + ". Install a newer one, or point JAVA_HOME at it.");
      System.exit(1);
    }
    Main.main(arguments);
  }
}

package org.patina.report;

import java.util.regex.Pattern;

/** Keeps the user's text from steering a terminal. */
public final class Printable {
  private static final Pattern CONTROLS =
      Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069&&[^\\t]]");

  private Printable() {}

  /** One character for one, so that columns still line up. */
  public static String of(String text) {
    return CONTROLS.matcher(text).replaceAll("?");
  }
}

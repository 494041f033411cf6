package org.patina.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Spoils a sound file: its bytes, words, lines or numbers, or with a piece of another. */
final class FuzzMutations {
  private static final Pattern NUMBER = Pattern.compile("(?<![\\w.])\\d+(\\.\\d+)?(e-?\\d+)?");
  private static final Pattern NAME = Pattern.compile("\\b[A-Z]\\w*");
  private static final Pattern TOKEN = Pattern.compile("[\\w.]+|->|[<>=]=|\\S");
  private static final Pattern CELL = Pattern.compile("[^,;\\r\\n]+");
  private static final Pattern XML_VALUE = Pattern.compile("(?<==\")[^\"]*|(?<=>)[^<]+");

  private static final List<String> NUMBERS =
      split(
          "0|0|1|1|2|-1|0.5|0.999999999999|1.000000000001|1e-3|1e-6|1e-9|1e-17|1e-160|1e-300|5e-324|1000|1e6"
              + "|1e9|1e17|1e160|1e300|1.7e308|-1e300|2147483647|2147483648|9223372036854775808|-0");
  private static final List<String> FORMULAS =
      split(
          "(0 / 0)|(1 / 0)|age|(1 / age)|exp(age)|exp(-age)|(1 - age)|(age ^ 50)|sqrt(age)|level|limit"
              + "|(if failed then 1e300 else 0)|(if age > 3 then 0 else 1)|(1e300 * 1e300)");
  private static final List<String> CELLS =
      split(
          "| |\"|\"\"|=1+1|#DIV/0!|1,5|1.000,5|1e999|31.02.2020|0001-01-01|1500-01-01|2200-12-31|9999-12-31"
              + "|2026-01-01|01/02/03|25:61|50%|<b>&|&#0;|A0|XFE1|A1048577|\u202e|\ud83d\udd27|\u0663");

  private final Random random;

  FuzzMutations(Random random) {
    this.random = random;
  }

  private static List<String> split(String choices) {
    return List.of(choices.split("\\|"));
  }

  <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Most changes keep the syntax, or few models would reach the validators and solvers. */
  byte[] model(String sound, String other) {
    return repeated(
        sound.replaceAll("(?m)^\\s*//.*\\n", ""),
        text ->
            switch (random.nextInt(12)) {
              case 0, 1, 2, 3, 4 -> replaced(text, NUMBER, any(NUMBERS));
              case 5, 6 -> replaced(text, NUMBER, any(FORMULAS));
              case 7 -> replaced(text, NAME, found(text, NAME));
              case 8 -> replaced(text, TOKEN, random.nextBoolean() ? "" : found(other, TOKEN));
              case 9 -> spliced(text, other);
              default -> lines(text, other);
            });
  }

  /** For tables and layout files. */
  byte[] rows(String sound) {
    return repeated(
        sound,
        text ->
            switch (random.nextInt(8)) {
              case 0, 1, 2 -> replaced(text, NUMBER, any(NUMBERS));
              case 3 -> replaced(text, CELL, any(CELLS));
              case 4 -> replaced(text, CELL, found(text, CELL));
              case 5 -> replaced(text, TOKEN, any(CELLS));
              case 6 -> spliced(text, sound);
              default -> lines(text, sound);
            });
  }

  /** Mostly changes a part and packs it again, since a checksum stops changed bytes at the door. */
  byte[] workbook(byte[] sound) throws IOException {
    if (random.nextInt(8) == 0) {
      return bytes(sound);
    }
    Map<String, byte[]> parts = new LinkedHashMap<>();
    try (var zip = new ZipInputStream(new ByteArrayInputStream(sound))) {
      for (ZipEntry part = zip.getNextEntry(); part != null; part = zip.getNextEntry()) {
        parts.put(part.getName(), zip.readAllBytes());
      }
    }
    List<String> names = List.copyOf(parts.keySet());
    String name =
        any(
            random.nextBoolean()
                ? names
                : names.stream().filter(it -> it.contains("sheet")).toList());
    if (random.nextInt(20) == 0) {
      parts.remove(name);
    } else {
      parts.put(name, repeated(new String(parts.get(name), UTF_8), this::xml));
    }
    var packed = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(packed)) {
      for (Map.Entry<String, byte[]> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue());
      }
    }
    return packed.toByteArray();
  }

  private String xml(String text) {
    return switch (random.nextInt(6)) {
      case 0, 1 -> replaced(text, XML_VALUE, any(NUMBERS));
      case 2 -> replaced(text, XML_VALUE, any(CELLS));
      case 3, 4 -> replaced(text, XML_VALUE, found(text, XML_VALUE));
      default -> lines(text.replace("><", ">\n<"), text).replace(">\n<", "><");
    };
  }

  private byte[] repeated(String sound, UnaryOperator<String> change) {
    if (random.nextInt(12) == 0) {
      return bytes(sound.getBytes(UTF_8));
    }
    String text = change.apply(sound);
    while (random.nextInt(5) < 2) {
      text = change.apply(text);
    }
    return text.getBytes(UTF_8);
  }

  private byte[] bytes(byte[] sound) {
    if (random.nextInt(4) == 0) {
      return Arrays.copyOf(sound, random.nextInt(sound.length));
    }
    byte[] spoilt = sound.clone();
    for (int left = random.nextInt(4); left >= 0; left--) {
      spoilt[random.nextInt(spoilt.length)] = (byte) random.nextInt(256);
    }
    return spoilt;
  }

  private String found(String text, Pattern pattern) {
    List<MatchResult> all = pattern.matcher(text).results().toList();
    return all.isEmpty() ? "" : any(all).group();
  }

  private String replaced(String text, Pattern pattern, String by) {
    List<MatchResult> all = pattern.matcher(text).results().toList();
    if (all.isEmpty()) {
      return text + by;
    }
    MatchResult place = any(all);
    return text.substring(0, place.start()) + by + text.substring(place.end());
  }

  private String spliced(String text, String other) {
    return text.substring(0, random.nextInt(text.length() + 1))
        + other.substring(random.nextInt(other.length()));
  }

  private String lines(String text, String other) {
    List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
    int at = random.nextInt(lines.size());
    switch (random.nextInt(5)) {
      case 0 -> lines.add(at, any(lines));
      case 1 -> lines.add(at, any(other.lines().toList()));
      case 2 -> Collections.swap(lines, at, random.nextInt(lines.size()));
      default -> lines.remove(at);
    }
    return String.join("\n", lines);
  }
}

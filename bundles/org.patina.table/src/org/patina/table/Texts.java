package org.patina.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Tidies what cells hold, for comparing and for messages. */
final class Texts {
  private static final int QUOTED_LENGTH = 60;
  private static final int LISTED = 30;

  private Texts() {}

  /** Without what cannot be seen around it, and with one spelling of accents and line ends. */
  static String clean(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isUnseen(cell.charAt(start))) {
      start++;
    }
    while (start < end && isUnseen(cell.charAt(end - 1))) {
      end--;
    }
    String text = cell.substring(start, end);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\r' || c >= 0x300) {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
            .replace("\r\n", "\n")
            .replace('\r', '\n');
      }
    }
    return text;
  }

  /** What two spellings of a heading share, whatever their letter case and spacing. */
  static String key(String heading) {
    String plain = plain(heading).toUpperCase(Locale.ROOT);
    StringBuilder key = new StringBuilder(plain.length());
    for (int i = 0; i < plain.length(); i++) {
      char c = plain.charAt(i);
      if (c != '_' && !isUnseen(c)) {
        key.append(c);
      }
    }
    return key.toString();
  }

  /** With ordinary digits, letters and spaces for full-width and no-break ones. */
  static String plain(String text) {
    StringBuilder plain = null;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      // Not NFKC, which would turn 10² into 102.
      boolean wide = c >= 0xFF01 && c <= 0xFF5E;
      if (wide || (c > 0x7F && Character.isSpaceChar(c))) {
        plain = plain == null ? new StringBuilder(text) : plain;
        plain.setCharAt(i, wide ? (char) (c - 0xFEE0) : ' ');
      }
    }
    return plain == null ? text : plain.toString();
  }

  static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Z}]+", " ");
  }

  static String quote(String text) {
    if (text.codePointCount(0, text.length()) > QUOTED_LENGTH) {
      return '"' + oneLine(text.substring(0, text.offsetByCodePoints(0, QUOTED_LENGTH))) + "...\"";
    }
    return '"' + oneLine(text) + '"';
  }

  static String list(List<String> texts) {
    String shown = texts.stream().limit(LISTED).map(Texts::quote).collect(Collectors.joining(", "));
    return texts.size() > LISTED ? shown + " and " + (texts.size() - LISTED) + " more" : shown;
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isUnseen(char c) {
    if (c < 0x7F) {
      return c <= ' ' && c != 0x1B;
    }
    return Character.isSpaceChar(c) || c == 0x200B || c == 0x200E || c == 0x200F || c == 0xFEFF;
  }
}

package org.patina.table;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Which styles show a number as a date or a time. Nothing else in a workbook tells these apart. */
final class CellFormats {
  enum Shown {
    NUMBER,
    DATE,
    TIME
  }

  private static final int MOST_FORMATS = 100_000;
  private static final Pattern ELAPSED = Pattern.compile("\\[(?:h+|m+|s+)]");

  /** Quoted and escaped text, padding, colours, conditions and locales, and plain numbers. */
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]|general");

  private final BitSet dates = new BitSet();
  private final BitSet times = new BitSet();

  void read(XmlPart styles) {
    Map<Integer, Shown> custom = new HashMap<>();
    while (styles.next()) {
      int outer = styles.depth();
      if (styles.is("numFmts")) {
        while (styles.nextWithin(outer)) {
          if (styles.is("numFmt")) {
            custom.put(
                styles.whole(styles.attribute("numFmtId")), ofCode(styles.attribute("formatCode")));
          }
          if (custom.size() > MOST_FORMATS) {
            throw styles.malformed();
          }
        }
      } else if (styles.is("cellXfs")) {
        for (int style = 0; styles.nextWithin(outer); style++) {
          String format = styles.attribute("numFmtId");
          int id = format.isEmpty() ? 0 : styles.whole(format);
          Shown shown = custom.getOrDefault(id, builtIn(id));
          dates.set(style, shown == Shown.DATE);
          times.set(style, shown == Shown.TIME);
          styles.skip();
        }
      }
    }
  }

  Shown of(int style) {
    return dates.get(style) ? Shown.DATE : times.get(style) ? Shown.TIME : Shown.NUMBER;
  }

  /** From 27 to 36 and 50 to 58 they are East Asian, and from 71 to 81 Thai. */
  private static Shown builtIn(int id) {
    if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47) || id == 32 || id == 33) {
      return Shown.TIME;
    }
    boolean date =
        (id >= 14 && id <= 22)
            || (id >= 27 && id <= 36)
            || (id >= 50 && id <= 58)
            || (id >= 71 && id <= 81);
    return date ? Shown.DATE : Shown.NUMBER;
  }

  static Shown ofCode(String formatCode) {
    String code =
        formatCode.substring(0, Math.min(formatCode.length(), 255)).toLowerCase(Locale.ROOT);
    String letters = LITERAL.matcher(code).replaceAll("");
    if (letters.contains("y") || letters.contains("d")) {
      return Shown.DATE;
    }
    if (letters.contains("h") || letters.contains("s") || ELAPSED.matcher(code).find()) {
      return Shown.TIME;
    }
    return letters.contains("m") ? Shown.DATE : Shown.NUMBER;
  }
}

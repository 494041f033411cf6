package org.patina.table;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.patina.table.Conventions.DateOrder;

/** What a text can mean as a date. */
sealed interface DateText {
  record None() implements DateText {}

  /** A date that reads the same in any column. */
  record Plain(LocalDateTime date) implements DateText {}

  /** A year or a spreadsheet's count of days. */
  record Bare(double number) implements DateText {}

  /**
   * A date that depends on the order of its parts.
   *
   * @param likely the orders that are considered when the user names none
   */
  record Ordered(Map<DateOrder, LocalDateTime> readings, Set<DateOrder> likely)
      implements DateText {}

  static DateText of(String text) {
    return text.length() > 80
        ? new None()
        : Spellings.read(Texts.plain(text).toLowerCase(Locale.ROOT));
  }

  /** The spellings, in lower case. */
  final class Spellings {
    private static final Pattern BARE =
        Pattern.compile("\\d{4}(?:[.,]0{1,2})?|\\d{5}(?:[.,]\\d+)?");
    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)(?:\\.0)?");
    private static final Pattern TIME =
        Pattern.compile(
            "(?:t|,? +(?:at )?)(\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:[.,]\\d+)?)? ?(?:([ap])\\.?m\\.?)?"
                + " ?(?:z|utc|gmt)?(?:[+-]\\d\\d(?::?\\d\\d)?)?$");
    private static final Pattern THREE =
        Pattern.compile("(\\d{1,4})([-/. ]) ?(\\d\\d?)\\2 ?(\\d{1,4})\\.?");
    private static final Pattern YEAR_MONTH = Pattern.compile("(\\d{4})[-/](\\d\\d?)");
    private static final Pattern MONTH_YEAR = Pattern.compile("(\\d\\d?)[-/.](\\d{4})");
    private static final Pattern EAST_ASIAN =
        Pattern.compile("(\\d{4})[年년] ?(\\d\\d?)[月월] ?(\\d\\d?)[日일]");
    private static final Pattern WEEKDAY =
        Pattern.compile("^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? +");
    private static final Pattern FILLER =
        Pattern.compile("(?<=\\d)(?:st|nd|rd|th|er)\\b| (?:of|de)(?= )");
    private static final Pattern NAMED =
        Pattern.compile(
            "(?:(\\d{1,4})[-/., ]*)?(\\p{L}{3,})[-/., ]*(?:(\\d\\d?)[-/., ]+)?(\\d{1,4})");

    private Spellings() {}

    private static DateText read(String text) {
      if (BARE.matcher(text).matches()) {
        return new Bare(Double.parseDouble(text.replace(',', '.')));
      }
      Matcher clock = TIME.matcher(text);
      if (text.indexOf(':') < 0 || !clock.find()) {
        return day(text, LocalTime.MIDNIGHT);
      }
      int hour = Integer.parseInt(clock.group(1));
      int minute = Integer.parseInt(clock.group(2));
      int second = clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3));
      String half = clock.group(4);
      if (hour > (half == null ? 23 : 12) || minute > 59 || second > 59) {
        return new None();
      }
      hour = half == null ? hour : hour % 12 + (half.equals("p") ? 12 : 0);
      return day(text.substring(0, clock.start()), LocalTime.of(hour, minute, second));
    }

    private static DateText day(String written, LocalTime time) {
      String text =
          written.isEmpty() || Texts.isDigit(written.charAt(0))
              ? written
              : WEEKDAY.matcher(written).replaceFirst("");
      Matcher m = THREE.matcher(text);
      if (m.matches()) {
        return m.group(1).length() == 4
            ? plain(date(m.group(1), m.group(3), m.group(4), time))
            : ordered(m.group(1), m.group(3), m.group(4), m.group(2).equals("-"), time);
      }
      if (m.usePattern(COMPACT).matches() || m.usePattern(EAST_ASIAN).matches()) {
        return plain(date(m.group(1), m.group(2), m.group(3), time));
      }
      if (m.usePattern(YEAR_MONTH).matches()) {
        return plain(date(m.group(1), m.group(2), "1", time));
      }
      if (m.usePattern(MONTH_YEAR).matches()) {
        return plain(date(m.group(2), m.group(1), "1", time));
      }
      m = NAMED.matcher(FILLER.matcher(text).replaceAll(""));
      return m.matches() ? named(m, time) : new None();
    }

    private static DateText ordered(String a, String b, String c, boolean dashes, LocalTime time) {
      Map<DateOrder, LocalDateTime> readings = new EnumMap<>(DateOrder.class);
      readings.compute(DateOrder.DAY_MONTH_YEAR, (order, none) -> date(c, b, a, time));
      readings.compute(DateOrder.MONTH_DAY_YEAR, (order, none) -> date(c, a, b, time));
      readings.compute(DateOrder.YEAR_MONTH_DAY, (order, none) -> date(a, b, c, time));
      Set<DateOrder> likely = EnumSet.noneOf(DateOrder.class);
      likely.addAll(readings.keySet());
      // Nearly every 31/01/24 would also be a day in the year 31, but few write that with slashes.
      if (!dashes && Integer.parseInt(a) <= 31) {
        likely.remove(DateOrder.YEAR_MONTH_DAY);
      }
      return readings.isEmpty() ? new None() : new Ordered(readings, likely);
    }

    private static DateText named(Matcher m, LocalTime time) {
      String before = m.group(1);
      String month = Integer.toString(MonthNames.number(m.group(2)));
      String between = m.group(3);
      String last = m.group(4);
      if (before == null && between == null) {
        // "Jan 24" may be a day or a year.
        return last.length() == 4 ? plain(date(last, month, "1", time)) : new None();
      }
      if (before == null) {
        return plain(date(last, month, between, time));
      }
      if (between != null) {
        return new None();
      }
      return plain(
          before.length() == 4 ? date(before, month, last, time) : date(last, month, before, time));
    }

    private static DateText plain(@Nullable LocalDateTime date) {
      return date == null ? new None() : new Plain(date);
    }

    private static @Nullable LocalDateTime date(String y, String m, String d, LocalTime time) {
      int year = Integer.parseInt(y);
      if (y.length() == 2) {
        // Records tell of the past.
        int next = Year.now(ZoneOffset.UTC).getValue() + 1;
        year = next - Math.floorMod(next - year, 100);
      }
      int month = Integer.parseInt(m);
      int day = Integer.parseInt(d);
      boolean exists =
          DateColumn.isYear(year)
              && month >= 1
              && month <= 12
              && day >= 1
              && day <= Month.of(month).length(Year.isLeap(year));
      return exists ? LocalDate.of(year, month, day).atTime(time) : null;
    }
  }
}

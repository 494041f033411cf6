package org.patina.study.templates;

import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A template with the user's own labels.
 *
 * @param title left out of the text if blank, as is {@code currency}
 */
public record NewModel(Template template, String title, String timeUnit, String currency) {
  public static final String USUAL_TIME_UNIT = "day";
  public static final String USUAL_CURRENCY = "EUR";

  private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}0-9_]*");
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

  /** Why these labels cannot be written in the language, if they cannot. */
  public Optional<String> fault() {
    if (!WORD.matcher(timeUnit).matches()) {
      return Optional.of("The time unit must be one word, such as day, year or km.");
    }
    if (UNPRINTABLE.matcher(title + currency).find()) {
      return Optional.of("The title and the currency must each be one line of plain text.");
    }
    return Optional.empty();
  }

  public String text() {
    String body = template.body(timeUnit);
    return line("model", title)
        + "time unit "
        + timeUnit
        + "\n"
        + line("currency", currency)
        + (body.isEmpty() ? "" : "\n" + body);
  }

  private static String line(String keyword, String label) {
    return label.isBlank() ? "" : keyword + " \"" + label.strip().replace("\"", "\"\"") + "\"\n";
  }
}

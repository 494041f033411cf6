package org.patina.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;

/** A first model as it is put together, with how it was read and what the user has yet to do. */
final class Draft {
  final Labels names = new Labels();

  private final String source;
  private final String title;
  private final List<String> notes = new ArrayList<>();
  private final List<String> tasks = new ArrayList<>();
  private final StringBuilder parameters = new StringBuilder();
  private final List<String> fitted = new ArrayList<>();
  private final StringBuilder lines = new StringBuilder();
  private @Nullable String unit;
  private String data = "";
  private boolean inspected = true;

  Draft(Path table, ImportOptions options) {
    source = String.valueOf(table.getFileName());
    title = Objects.requireNonNullElse(options.title(), source.replaceFirst("(?<=.)\\.\\w+$", ""));
    unit = options.timeUnit();
  }

  /** The unit, which is this one unless the user gave another. */
  String unit(String found) {
    unit = Objects.requireNonNullElse(unit, found);
    return unit;
  }

  void note(String sentences) {
    notes.add(sentences);
  }

  List<String> notes() {
    return List.copyOf(notes);
  }

  void task(String sentences) {
    tasks.add(sentences);
  }

  /** A parameter that is to be fitted, with its starting guess. */
  void guess(String name, double value, String remark) {
    if (!(value > 1e-300 && value < 1e300)) {
      throw new Refusal(
          "The table's numbers are too large or too small to calculate with. Use other units.");
    }
    fitted.add(name);
    parameters.append("param " + name + " = " + Numerals.significant(value, 2));
    parameters.append(remark.isEmpty() ? "\n" : " // " + remark + "\n");
  }

  /** A line of the component. */
  void line(String text) {
    lines.append(text).append('\n');
  }

  void state(String name, String label, boolean failed) {
    line(
        (failed ? "failed state " : "state ")
            + name
            + (label.isEmpty() || label.equalsIgnoreCase(name)
                ? ""
                : " // " + ModelText.cited(label)));
  }

  void withoutInspection() {
    inspected = false;
  }

  void data(String block) {
    data = block + "fit " + String.join(",\n", wrapped(fitted)) + "\n";
    tasks.add(
        0, "Run `patina fit --write` on this file. The parameters are only crude starting values.");
  }

  /** Short entries share a line. */
  static List<String> wrapped(List<String> entries) {
    List<String> rows = new ArrayList<>();
    for (String entry : entries) {
      int last = rows.size() - 1;
      if (last >= 0 && rows.get(last).length() + entry.length() < 88) {
        rows.set(last, rows.get(last) + ", " + entry);
      } else {
        rows.add(entry);
      }
    }
    return rows;
  }

  String text() {
    if (unit == null) {
      notes.add(
          "The table names no time unit, so it is taken to be the year. --time-unit gives another.");
    }
    tasks.add("Give the actions your costs, and take the `//` off them and off the study.");
    String component = names.name(title.replace('_', ' '), "Asset");
    var text =
        new StringBuilder(ModelText.comment("Imported from " + ModelText.cited(source) + "."));
    notes.forEach(note -> text.append(ModelText.comment(note)));
    text.append("//\n// Still to do:\n");
    tasks.forEach(task -> text.append(ModelText.comment("- " + task).replace("\n// ", "\n//   ")));
    text.append("model " + ModelText.quoted(title) + "\ntime unit " + unit("year") + "\n\n");
    text.append(parameters).append("\ncomponent " + component + " {\n").append(lines).append('\n');
    if (inspected) {
      text.append("// inspect " + names.name("Check", "") + " { cost 100 }\n");
    }
    text.append(
        "// replace "
            + names.name("Renew", "")
            + " { cost if failed then 10000 else 2000 }\n}\n\n");
    if (!data.isEmpty()) {
      text.append(
          "data " + names.name("Records", "") + " of " + component + " {\n" + data + "}\n\n");
    }
    return text
        + "// study "
        + names.name("Best", "")
        + " of "
        + component
        + " { minimize average cost }\n";
  }
}

package org.patina.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.patina.lang.Document;
import org.patina.study.PatinaModel;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The {@code --set} option. */
final class Settings {
  private static final Pattern ASSIGNMENT = Pattern.compile("\\s*([^=\\s]+)\\s*=\\s*(.*?)\\s*");
  private static final Pattern NUMBER =
      Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)(%?)");

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Give a parameter another value. A study's own 'with' still wins.")
  private List<String> assignments = new ArrayList<>();

  /** The values, once their spelling is known to be right. */
  Map<String, Double> values() {
    Map<String, Double> values = new LinkedHashMap<>();
    for (String assignment : assignments) {
      Matcher parts = ASSIGNMENT.matcher(assignment);
      if (!parts.matches()) {
        throw wrong("--set " + assignment + " needs a name and a value, as in --set damage=5000.");
      }
      if (values.put(parts.group(1), number(assignment, parts.group(2))) != null) {
        throw wrong("--set gives " + parts.group(1) + " twice. Keep one.");
      }
    }
    return values;
  }

  /** The values, once each is known to be a parameter of this document. */
  Map<String, Double> valuesFor(Document document) {
    Map<String, Double> values = values();
    Optional<List<String>> known = PatinaModel.parameterNames(document);
    for (String name : values.keySet()) {
      if (known.isPresent() && !known.get().contains(name)) {
        throw wrong("--set: " + Unknown.message("parameter", name, known.get()));
      }
    }
    return values;
  }

  private double number(String assignment, String text) {
    Matcher number = NUMBER.matcher(text);
    double value = number.matches() ? Double.parseDouble(number.group(1)) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw wrong(
          "--set "
              + assignment
              + " needs a plain number in the model's units, with a decimal point and no commas, such as 0.5, 1e-4 or 5%.");
    }
    return number.group(2).isEmpty() ? value : value / 100;
  }

  private ParameterException wrong(String message) {
    return new ParameterException(command.commandLine(), message);
  }
}

package org.patina.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.lang.value.Values;
import org.patina.model.Model;
import org.patina.study.PatinaModel;
import org.patina.study.SweepRequest;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that say what a sweep varies. */
final class SweepOptions {
  private static final int USUAL_POINTS = 9;

  /** Zeros in front are refused, because `1,000` would otherwise be a list of 1 and 0. */
  private static final Pattern NUMBER =
      Pattern.compile("([-+]?(?:(?:0|[1-9]\\d*)(?:\\.\\d+)?|\\.\\d+)(?:[eE][-+]?\\d+)?)(%?)");

  private static final Pattern NAMED = Pattern.compile("\\s*([^=\\s]+)\\s*(?:=\\s*(.*?)\\s*)?");
  private static final Pattern RANGE =
      Pattern.compile("(.*?)\\.\\.([^.:][^:]*)(?::\\s*(\\d{1,9}))?");
  private static final Pattern AROUND =
      Pattern.compile("(?:\\+-|\u00b1)([\\d.]+%)(?::\\s*(\\d{1,9}))?");

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--vary",
      paramLabel = "NAME[=VALUES]",
      description = {
        "A parameter to vary: over its declared range, over LOW..HIGH or LOW..HIGH:POINTS, at the values A,B,C, or by +-20%%.",
        "Default: every parameter that has a range."
      })
  private List<String> wishes = new ArrayList<>();

  @Option(
      names = "--points",
      paramLabel = "N",
      description = "How many values of each range to try (default: " + USUAL_POINTS + ").")
  private int points = USUAL_POINTS;

  @Option(names = "--grid", description = "Try every combination, not one parameter at a time.")
  private boolean grid;

  /** What is asked for, as far as it can be checked without the model. */
  SweepRequest request() {
    requirePoints("--points " + points, points);
    List<SweepRequest.Varied> varied = wishes.stream().map(this::varied).toList();
    Set<String> names = new HashSet<>();
    for (SweepRequest.Varied wish : varied) {
      if (!names.add(wish.name())) {
        throw wrong("--vary gives " + wish.name() + " twice. Keep one.");
      }
    }
    try {
      return new SweepRequest(varied, points, grid);
    } catch (Refusal refusal) {
      throw wrong(refusal.reason());
    }
  }

  /** Refuses names that the model lacks, and percentages that were meant as a share of a value. */
  void check(PatinaModel model) {
    Model source = model.document().model().orElseThrow();
    List<String> known = PatinaModel.parameterNames(model.document()).orElseThrow();
    for (String wish : wishes) {
      SweepRequest.Varied varied = varied(wish);
      if (!known.contains(varied.name())) {
        throw wrong("--vary: " + Unknown.message("parameter", varied.name(), known));
      }
      double usual =
          Values.of(source, Map.of())
              .value(source.getParameters().get(known.indexOf(varied.name())));
      if (wish.contains("%") && !(varied instanceof SweepRequest.Around) && Math.abs(usual) >= 10) {
        throw wrong(
            "--vary "
                + wish
                + " means plain values, such as 0.2 for 20%, but `"
                + varied.name()
                + "` is "
                + Numerals.brief(usual)
                + ". To vary it by a share of that, write "
                + varied.name()
                + "=+-20%.");
      }
    }
  }

  private SweepRequest.Varied varied(String wish) {
    Matcher named = NAMED.matcher(wish);
    if (!named.matches()) {
      throw misspelt(wish);
    }
    String name = named.group(1);
    String values = named.group(2);
    if (values == null) {
      return new SweepRequest.Declared(name);
    }
    Matcher around = AROUND.matcher(values);
    if (around.matches()) {
      return new SweepRequest.Around(
          name, number(wish, around.group(1)), count(wish, around.group(2)));
    }
    Matcher range = RANGE.matcher(values);
    if (!range.matches()) {
      return new SweepRequest.Listed(
          name, Stream.of(values.split(",", -1)).map(it -> number(wish, it)).toList());
    }
    double low = number(wish, range.group(1));
    double high = number(wish, range.group(2));
    if (low > high) {
      throw wrong("--vary " + wish + " runs backwards. Put the lower end first.");
    }
    return new SweepRequest.Between(name, low, high, count(wish, range.group(3)));
  }

  private OptionalInt count(String wish, @Nullable String digits) {
    if (digits == null) {
      return OptionalInt.empty();
    }
    requirePoints("--vary " + wish, Integer.parseInt(digits));
    return OptionalInt.of(Integer.parseInt(digits));
  }

  private void requirePoints(String option, int count) {
    if (count < 2 || count > SweepRequest.MOST_POINTS) {
      throw wrong(option + " needs from 2 to " + SweepRequest.MOST_POINTS + " points.");
    }
  }

  private double number(String wish, String text) {
    Matcher number = NUMBER.matcher(text.strip());
    double value = number.matches() ? Double.parseDouble(number.group(1)) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw misspelt(wish);
    }
    // Adding 0 makes -0 the same point as 0.
    return (number.group(2).isEmpty() ? value : value / 100) + 0.0;
  }

  private ParameterException misspelt(String wish) {
    return wrong(
        "--vary "
            + wish
            + " needs a name and plain numbers in the model's units, with a decimal point and no commas inside them, as in damage=0.5..2000, damage=0.5..2000:20, damage=100,500,2000 or damage=+-20%.");
  }

  private ParameterException wrong(String message) {
    return new ParameterException(command.commandLine(), message);
  }
}

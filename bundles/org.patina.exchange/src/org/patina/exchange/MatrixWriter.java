package org.patina.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Circumstances;
import org.patina.engine.blueprint.Costs;
import org.patina.engine.blueprint.Figure;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.chain.Spread;
import org.patina.engine.deterioration.Deteriorations;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.deterioration.Dynamics;
import org.patina.engine.law.Law;

/** Writes how a component moves when left alone as CSV. Its corner cell tells `import` the rest. */
public final class MatrixWriter {
  static final int MOST_STATES = 2000;

  private final Subject subject;
  private final Wearing wearing;
  private final Steps steps;
  private final OptionalDouble givenAge;
  private final List<String> notes = new ArrayList<>();
  private boolean atAge;

  private MatrixWriter(Subject subject, OptionalDouble age) {
    this.subject = subject;
    wearing = subject.blueprint().wearing();
    steps = subject.blueprint().steps();
    givenAge = age;
  }

  /** The rates, with each row's total taken off on the diagonal. */
  public static Export rates(Subject subject, OptionalDouble age) {
    var writer = new MatrixWriter(subject, age);
    return writer.csv("rates per " + subject.unit(), writer.rates(), 15);
  }

  /** The chance of each condition after a time, which is one step unless given. */
  public static Export probabilities(Subject subject, OptionalDouble over, OptionalDouble age) {
    var writer = new MatrixWriter(subject, age);
    if (over.isEmpty() && !writer.steps.exist()) {
      throw new Refusal(
          subject.quotedName() + " has no `step`. Say over which time, as in --over 1.");
    }
    double time = writer.onGrid("--over", over.orElse(writer.steps.length()));
    return writer.csv("probabilities over " + subject.time(time), writer.probabilities(time), 12);
  }

  private List<String> labels() {
    long count =
        wearing instanceof Wearing.Wear wear ? wear.scale().levels() + 1L : wearing.conditions();
    if (count > MOST_STATES) {
      throw new Refusal(
          subject.quotedName()
              + " has "
              + count
              + " conditions, and a matrix may have "
              + MOST_STATES
              + ". Use fewer.");
    }
    if (wearing instanceof Wearing.States graph) {
      return graph.states().stream().map(Wearing.State::name).toList();
    }
    if (wearing instanceof Wearing.Life) {
      return List.of("Working", "Failed");
    }
    if (count == 1) {
      throw new Refusal(
          "The wear of "
              + subject.quotedName()
              + " is read exactly, so it has no states. Give it `levels`.");
    }
    return IntStream.rangeClosed(1, (int) count)
        .mapToObj(at -> at < count ? "Level" + at : "Failed")
        .toList();
  }

  private double[][] rates() {
    if (wearing instanceof Wearing.Life life) {
      double hazard = rate(life.law().hazard(age()));
      return new double[][] {{-hazard, hazard}, {0, 0}};
    }
    if (!(wearing instanceof Wearing.States graph) || !graph.probabilities().isEmpty()) {
      throw new Refusal(
          subject.quotedName()
              + (wearing instanceof Wearing.Wear ? " has measured wear" : " moves by `probability`")
              + ", which no matrix of rates describes. Use --format probabilities.");
    }
    int size = labels().size();
    double age = Subject.ages(graph.rates()) ? age() : 0;
    double[][] rates = new double[size][size];
    for (Wearing.Arrow arrow : graph.rates()) {
      double rate = rate(arrow.value().at(Circumstances.of(arrow.from(), false).atAge(age)));
      rates[arrow.from()][arrow.to()] += rate;
      rates[arrow.from()][arrow.from()] -= rate;
    }
    return rates;
  }

  private static double rate(double value) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new Refusal("A rate is " + Numerals.brief(value) + " at that age. Give another --age.");
    }
    return value;
  }

  private double[][] probabilities(double time) {
    int size = labels().size();
    if (wearing instanceof Wearing.Life life) {
      return surviving(life.law(), age(), time);
    }
    if (wearing instanceof Wearing.Wear wear && wear.isGamma()) {
      notes.add("The wear is taken to lie evenly within its level at the start.");
      double age = givenAge.isPresent() || !GammaLevels.isSteady(wear, time) ? age() : 0;
      return GammaLevels.probabilities(wear, age, time);
    }
    double age = 0;
    if (!(wearing instanceof Wearing.States graph)) {
      notes.add(
          "Each level stands for its middle, so a power of this matrix is not the matrix over a longer time.");
    } else if (Subject.ages(graph.rates()) || Subject.ages(graph.probabilities())) {
      age = graph.probabilities().isEmpty() ? age() : onGrid("--age", age());
    }
    Dynamics dynamics = Deteriorations.of(withoutCosts()).dynamics(Discount.NONE);
    double[][] chances = new double[size][size];
    for (int from = 0; from < size; from++) {
      Spread reached =
          wearing.isFailed(from)
              ? Spread.of(from, 1)
              : dynamics.runUnheeded(from, age, time).unseen();
      for (int entry = 0; entry < reached.size(); entry++) {
        chances[from][reached.node(entry)] += Math.max(0, reached.weight(entry));
      }
    }
    return chances;
  }

  private static double[][] surviving(Law life, double age, double time) {
    double alive = life.survival(age);
    if (alive < Double.MIN_NORMAL) {
      throw new Refusal(
          "No component lives to age " + Numerals.brief(age) + ". Give a lower --age.");
    }
    double failing =
        life.cdf(age + time) < 0.5
            ? life.cdf(age + time) - life.cdf(age)
            : alive - life.survival(age + time);
    return new double[][] {{life.survival(age + time) / alive, failing / alive}, {0, 1}};
  }

  /** A cost that depends on the age must not make the matrix do so. */
  private Blueprint withoutCosts() {
    Figure free = Figure.constant(0);
    var costs = new Costs(free, free, free, 0, OptionalDouble.empty());
    return new Blueprint(
        subject.blueprint().name(),
        wearing,
        new Steps(steps.length(), false),
        1,
        0,
        costs,
        List.of(),
        List.of());
  }

  private double age() {
    atAge = true;
    return givenAge.orElseThrow(
        () ->
            new Refusal(
                "How "
                    + subject.quotedName()
                    + " wears depends on its age. Say at which, as in --age 0."));
  }

  /** Rates and lifetimes act between the steps too, so any time suits them. */
  private double onGrid(String option, double time) {
    boolean stepwise =
        wearing instanceof Wearing.States graph
            ? !graph.probabilities().isEmpty()
            : wearing instanceof Wearing.Wear;
    if (stepwise && !steps.fit(time)) {
      throw new Refusal(
          subject.quotedName()
              + " moves in steps of "
              + subject.time(steps.length())
              + ". Give "
              + option
              + " a whole number of them.");
    }
    return time;
  }

  /**
   * Names hold nothing that needs quotes or starts a formula, and a negative number is a number.
   */
  private Export csv(String content, double[][] cells, int digits) {
    if (!atAge && givenAge.isPresent()) {
      notes.add("The age plays no part in this matrix.");
    }
    List<String> labels = labels();
    var csv = new StringBuilder("from/to: " + content);
    csv.append(atAge ? " at age " + Numerals.significant(age(), 15) : "");
    csv.append(',').append(String.join(",", labels)).append('\n');
    for (int from = 0; from < cells.length; from++) {
      csv.append(labels.get(from));
      for (double cell : cells[from]) {
        csv.append(',').append(Math.abs(cell) < 1e-300 ? "0" : Numerals.significant(cell, digits));
      }
      csv.append('\n');
    }
    return new Export(csv.toString(), List.copyOf(notes));
  }
}

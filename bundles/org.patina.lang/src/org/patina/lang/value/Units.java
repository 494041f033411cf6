package org.patina.lang.value;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Numerals;
import org.patina.lang.problem.Span;
import org.patina.lang.scoping.Spans;
import org.patina.model.Component;
import org.patina.model.Expression;
import org.patina.model.Interest;
import org.patina.model.Model;
import org.patina.model.PatinaPackage;
import org.patina.model.Usage;

/** Converts times, rates and interest to the model's time unit. */
public final class Units {
  private static final String NO_UNIT =
      "This cannot be converted, because the model has no time unit. Add a line such as `time unit day`.";

  private final @Nullable String label;
  private final @Nullable CalendarUnit calendar;
  private final ToDoubleFunction<Expression> numbers;

  Units(Model model, ToDoubleFunction<Expression> numbers) {
    this.numbers = numbers;
    label = model.getTimeUnit();
    calendar = label == null ? null : CalendarUnit.named(label).orElse(null);
  }

  /** The singular of a calendar unit, any other label as written, or "time unit". */
  public String name() {
    return calendar != null ? calendar.word() : label != null ? label : "time unit";
  }

  /** One such unit in model time units; empty if it does not convert. */
  public OptionalDouble length(String unit) {
    Optional<CalendarUnit> other = CalendarUnit.named(unit);
    if (calendar != null && other.isPresent()) {
      return OptionalDouble.of(other.get().in(calendar));
    }
    boolean own =
        label != null
            && (unit.equals(label) || unit.equals(label + "s") || label.equals(unit + "s"));
    return own ? OptionalDouble.of(1) : OptionalDouble.empty();
  }

  /**
   * Model time units in a calendar year; empty if nothing ties the unit to the calendar.
   *
   * @param component whose {@code used} line counts, if any
   * @throws ValueException if that line is wrong
   */
  public OptionalDouble perYear(@Nullable Component component) {
    Usage usage = component == null ? null : component.getUsage();
    OptionalDouble whole = length(CalendarUnit.YEAR.word());
    if (usage == null) {
      return whole;
    }
    double amount = numbers.applyAsDouble(usage.getAmount());
    Span place = Spans.of(usage.getAmount());
    if (amount <= 0) {
      throw Mistake.NOT_POSITIVE.raise(
          place, "`used` must be above 0, but is " + Numerals.brief(amount) + ".");
    }
    double length = require(usage, PatinaPackage.Literals.USAGE__UNIT);
    CalendarUnit period = period(usage, PatinaPackage.Literals.USAGE__PERIOD);
    double used = Operators.finite(amount * length * CalendarUnit.YEAR.in(period), place);
    if (whole.isPresent() && used > whole.getAsDouble() * (1 + 1e-12)) {
      throw Mistake.OVERUSED.raise(
          place,
          "One "
              + period.word()
              + " has only "
              + Numerals.brief(amount * whole.getAsDouble() / used)
              + " "
              + usage.getUnit()
              + ". Lower the amount, or correct a unit.");
    }
    return OptionalDouble.of(used);
  }

  /**
   * The continuous discount rate per model time unit.
   *
   * @throws ValueException if the interest is not above 0 or its period does not convert
   */
  public double force(Interest interest, @Nullable Component component) {
    double fraction = numbers.applyAsDouble(interest.getFraction());
    if (fraction <= 0) {
      throw Mistake.NOT_POSITIVE.raise(
          Spans.of(interest.getFraction()),
          "The interest must be above 0, but is "
              + Numerals.brief(fraction)
              + ". For no interest, use an objective that does not discount.");
    }
    if (calendar == null && length(interest.getPeriod()).isPresent()) {
      return Math.log1p(fraction);
    }
    CalendarUnit period = period(interest, PatinaPackage.Literals.INTEREST__PERIOD);
    OptionalDouble perYear = perYear(component);
    if (perYear.isEmpty()) {
      throw Mistake.UNIT_MISMATCH.raise(
          Spans.of(interest, PatinaPackage.Literals.INTEREST__PERIOD),
          label == null
              ? NO_UNIT
              : "Nothing says how many `"
                  + label
                  + "` make a "
                  + period.word()
                  + ". Add a line such as `used 20000 "
                  + label
                  + " per year` to the component.");
    }
    return Math.log1p(fraction) * CalendarUnit.YEAR.in(period) / perYear.getAsDouble();
  }

  /**
   * The length of the unit written at a place.
   *
   * @throws ValueException if it does not convert
   */
  public double require(EObject owner, EAttribute feature) {
    String unit = (String) owner.eGet(feature);
    return length(unit)
        .orElseThrow(
            () ->
                new ValueException(
                    Mistake.UNIT_MISMATCH
                        .at(
                            Spans.of(owner, feature),
                            label == null
                                ? NO_UNIT
                                : "`"
                                    + unit
                                    + "` does not convert to the model's time unit, `"
                                    + name()
                                    + "`. "
                                    + (calendar == null
                                        ? "Give the value in that unit."
                                        : calendarAdvice(unit)))
                        .offering(meant(unit).filter(word -> calendar != null))));
  }

  private static CalendarUnit period(EObject owner, EAttribute feature) {
    String word = (String) owner.eGet(feature);
    return CalendarUnit.named(word)
        .orElseThrow(
            () ->
                new ValueException(
                    Mistake.UNIT_MISMATCH
                        .at(
                            Spans.of(owner, feature),
                            "`" + word + "` is not a calendar period. " + calendarAdvice(word))
                        .offering(meant(word))));
  }

  private static Optional<String> meant(String word) {
    return CalendarUnit.resembling(word).map(CalendarUnit::word);
  }

  private static String calendarAdvice(String word) {
    return meant(word)
        .map(unit -> "Did you mean `" + unit + "`?")
        .orElse("Use `hour`, `day`, `week`, `month` or `year`.");
  }
}

package org.patina.lang.validation;

import java.util.List;
import java.util.Set;
import org.patina.engine.Numerals;
import org.patina.lang.scoping.Spans;
import org.patina.lang.value.CalendarUnit;
import org.patina.lang.value.Mistake;
import org.patina.lang.value.Values;
import org.patina.model.Model;
import org.patina.model.Parameter;
import org.patina.model.PatinaPackage.Literals;

/** Checks what a whole file shares: its time unit, parameters and functions. */
final class ParameterCheck {
  private final Model model;
  private final Values values;
  private final Findings findings;

  ParameterCheck(Model model, Values values, Findings findings) {
    this.model = model;
    this.values = values;
    this.findings = findings;
  }

  void run(Set<String> set) {
    timeUnit();
    model.getParameters().forEach(parameter -> findings.passes(() -> parameter(parameter)));
    model.getFunctions().forEach(function -> findings.passes(() -> values.check(function)));
    List<String> known = model.getParameters().stream().map(Parameter::getName).toList();
    set.stream()
        .sorted()
        .filter(name -> !known.contains(name))
        .findFirst()
        .ifPresent(
            name ->
                findings.add(
                    Mistake.UNKNOWN_NAME.at(
                        Spans.NOWHERE,
                        "There is no parameter `"
                            + name
                            + "` to set. "
                            + Phrases.offer(name, known))));
  }

  private void timeUnit() {
    String word = model.getTimeUnit();
    if (word != null && CalendarUnit.named(word).isEmpty()) {
      CalendarUnit.resembling(word)
          .ifPresent(
              unit ->
                  findings.add(
                      Mistake.SUSPECT_UNIT
                          .at(
                              Spans.of(model, Literals.MODEL__TIME_UNIT),
                              "`"
                                  + word
                                  + "` is only a label, which converts to no calendar unit. Did you mean `"
                                  + unit.word()
                                  + "`?")
                          .offering(unit.word())));
    }
  }

  private void parameter(Parameter parameter) {
    double value = values.value(parameter);
    if (parameter.getLow() == null) {
      return;
    }
    Ends range = Ends.of(parameter.getLow(), parameter.getHigh(), values);
    if (!range.contains(value)) {
      findings.add(
          Mistake.OUTSIDE_RANGE,
          parameter,
          Phrases.quoted(parameter)
              + " is "
              + Numerals.brief(value)
              + ", outside its range "
              + range.text()
              + ". Correct the value, or widen the range.");
    }
  }
}

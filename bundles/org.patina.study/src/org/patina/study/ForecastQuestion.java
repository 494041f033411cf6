package org.patina.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.patina.engine.Names;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Scale;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.forecast.Conditions;
import org.patina.engine.forecast.Start;
import org.patina.lang.problem.Suggestions;
import org.patina.lang.value.ValueException;
import org.patina.lang.value.Values;
import org.patina.model.Study;

/**
 * What a user asks of a forecast, in the model's words. At most one of {@code state}, {@code level}
 * and {@code measure} is given; with none, the component is as new.
 *
 * @param level counted from 1
 * @param measure of wear, on the user's scale
 * @param age now; if absent, as long as {@code ago}
 * @param ago how long ago the condition was found
 */
public record ForecastQuestion(
    Optional<ForecastTime> until,
    Optional<ForecastTime> every,
    Optional<String> state,
    OptionalInt level,
    OptionalDouble measure,
    Optional<ForecastTime> age,
    Optional<ForecastTime> ago) {

  /** From new, with the periods left to Patina. */
  public static final ForecastQuestion USUAL =
      new ForecastQuestion(
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          OptionalInt.empty(),
          OptionalDouble.empty(),
          Optional.empty(),
          Optional.empty());

  /** Why no policy of a study could answer it, as far as that shows before the study is solved. */
  public Optional<String> objection(PatinaModel model, String studyName) {
    Study study = model.study(studyName);
    try {
      Optional<String> objection = Optional.empty();
      for (Values values : Values.forStudy(study, model.set())) {
        Scenario scenario = Scenario.compile(study, values, UnaryOperator.identity());
        objection = objection(scenario, scenario.terms(study));
        if (objection.isEmpty()) {
          break;
        }
      }
      return objection;
    } catch (ValueException | Refusal leftToSolving) {
      return Optional.empty();
    }
  }

  private Optional<String> objection(Scenario scenario, Terms terms) {
    try {
      if (scenario instanceof Variant variant) {
        Blueprint blueprint = variant.component().blueprint();
        Conditions.requireFew(blueprint);
        ForecastCalendar.of(until, every, terms, 1, blueprint.steps().length());
        start(blueprint, terms);
      } else {
        requireAllNew();
        ForecastCalendar.of(until, every, terms, 1, 0);
      }
      return Optional.empty();
    } catch (Refusal refusal) {
      return Optional.of(refusal.reason());
    }
  }

  void requireAllNew() {
    if (state.isPresent()
        || level.isPresent()
        || measure.isPresent()
        || age.isPresent()
        || ago.isPresent()) {
      throw new Refusal(
          "A system's forecast starts with all parts new, so --state, --level, --measure, --age and --ago do not apply. Leave them out, or pick a study of one component with --study.");
    }
  }

  void requireAge(Start start, BooleanSupplier matters) {
    if (age.isEmpty() && !start.equals(Start.NEW) && matters.getAsBoolean()) {
      throw new Refusal(
          "What happens next depends on the component's age. Give that too, with --age.");
    }
  }

  Start start(Blueprint blueprint, Terms terms) {
    double since = ago.map(it -> it.in(terms)).orElse(0.0);
    if (since > 0 && terms.horizon().isPresent()) {
      throw new Refusal(
          "Its horizon counts from the moment at which the condition is found, so --ago does not apply. Leave it out.");
    }
    double now = age.map(it -> it.in(terms)).orElse(since);
    Wearing wearing = blueprint.wearing();
    if (level.isEmpty() && measure.isEmpty()) {
      int condition = state.map(name -> named(blueprint, name)).orElse(0);
      boolean past = wearing.isFailed(condition) && wearing instanceof Wearing.Wear;
      return new Start(condition, past ? ((Wearing.Wear) wearing).scale().span() : 0, now, since);
    }
    if (!(wearing instanceof Wearing.Wear wear)) {
      throw new Refusal(
          "`" + blueprint.name() + "` has no measure of wear and no levels. Give a state.");
    }
    Scale scale = wear.scale();
    double worn =
        level.isPresent()
            ? middle(blueprint, scale, level.getAsInt())
            : scale.wearOf(measure.getAsDouble());
    if (worn < 0) {
      throw new Refusal(
          "A measure of "
              + Numerals.brief(measure.orElse(0))
              + " is better than new. `"
              + blueprint.name()
              + "` starts at "
              + Numerals.brief(scale.start())
              + " and fails at "
              + Numerals.brief(scale.end())
              + ".");
    }
    int working = wear.isGraded() ? scale.levelOf(scale.measureOf(worn)) : 0;
    return new Start(worn >= scale.span() ? wear.conditions() - 1 : working, worn, now, since);
  }

  private static double middle(Blueprint blueprint, Scale scale, int level) {
    if (scale.levels() == 0) {
      throw new Refusal("`" + blueprint.name() + "` has no `levels`. Give the measure itself.");
    }
    if (level < 1 || level > scale.levels()) {
      throw new Refusal(
          "There is no level "
              + level
              + ". `"
              + blueprint.name()
              + "` has the levels 1 to "
              + scale.levels()
              + ".");
    }
    return (level - 0.5) * scale.span() / scale.levels();
  }

  private static int named(Blueprint blueprint, String name) {
    Wearing wearing = blueprint.wearing();
    boolean wears = wearing instanceof Wearing.Wear;
    List<String> names = wears ? List.of("failed") : new Conditions(wearing).names();
    if (names.contains(name)) {
      return wears ? wearing.conditions() - 1 : names.indexOf(name);
    }
    throw new Refusal(
        "`"
            + blueprint.name()
            + "` has no state `"
            + name
            + "`"
            + (wearing instanceof Wearing.States ? " that it can reach. " : ". ")
            + Suggestions.closest(name, names)
                .map(it -> "Did you mean `" + it + "`?")
                .orElse(
                    wears
                        ? "Give its level or measure, or the state `failed`."
                        : "It has " + Names.quoted(names) + "."));
  }
}

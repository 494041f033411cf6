package org.patina.solver.threshold;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.patina.engine.Numerals;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.blueprint.Scale;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.component.Component;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.search.BuiltInStrategy;
import org.patina.engine.search.Enquiry;
import org.patina.engine.search.Leeway;
import org.patina.engine.strategy.Declaration;
import org.patina.engine.strategy.Option;
import org.patina.engine.strategy.Options;
import org.patina.engine.strategy.Proposal;

/** The multi-threshold policy of Castanier, Bérenguer and Grall (2003), section 2.2.2. */
public final class Thresholds implements BuiltInStrategy {
  private static final int MOST_ZONES = 12;
  private static final int MOST_SETTINGS = 4;
  private static final int MOST_LEVELS = 400;
  private static final int MOST_FAMILIES = 100;
  private static final double USUAL_FLOOR = 0.05;

  private static final Option ZONES =
      new Option(
          "zones",
          "How many inspection zones; the newest waits that many steps, and the last one step.",
          Option.Kind.COUNT,
          OptionalDouble.of(2),
          1,
          MOST_ZONES);
  private static final Option LOWEST_LIMIT =
      new Option(
          "lowest_limit",
          "The least worn level at which to repair or replace; by default 5% of the way to failure.",
          Option.Kind.NUMBER,
          OptionalDouble.empty(),
          -Double.MAX_VALUE,
          Double.MAX_VALUE);

  @Override
  public Declaration declaration() {
    return new Declaration(
        "thresholds",
        "Inspect sooner in each zone of wear, then repair, then replace.",
        List.of(ZONES, LOWEST_LIMIT),
        45);
  }

  @Override
  public boolean tunesThresholds() {
    return true;
  }

  @Override
  public Optional<String> objection(Enquiry question, Options options) {
    Component component = question.component();
    String name = "`" + component.name() + "`";
    if (!(component.blueprint().wearing() instanceof Wearing.Wear wear)) {
      return Optional.of(name + " has no `wear` to put thresholds on.");
    }
    if (question.objective() instanceof Objective.TotalCost) {
      return Optional.of(
          "Thresholds stay the same for ever, so they are not searched up to a horizon. Use `sequential_inspection`, whose limits move as the end nears, or write a `policy`.");
    }
    if (!component.blueprint().steps().exist()) {
      return Optional.of(name + " has no `step` to count the intervals in. Add one.");
    }
    if (component.inspections().isEmpty()) {
      return Optional.of(
          name + " has no inspection to read the wear. Add one, as in `inspect Look { cost 50 }`.");
    }
    if (component.remedies().stream().noneMatch(Remedy::replaces)) {
      return Optional.of(name + " has no replacement for the last zone. Add a `replace`.");
    }
    double floor = floor(wear.scale(), options);
    if (floor <= 0 || floor > wear.scale().span()) {
      return Optional.of(
          "`lowest_limit` must lie past the level when new, "
              + Numerals.brief(wear.scale().start())
              + ", and not past the one at which it fails, "
              + Numerals.brief(wear.scale().end())
              + ".");
    }
    return tooLarge(component, wear);
  }

  @Override
  public Proposal solve(Enquiry question, Options options) {
    var wear = (Wearing.Wear) question.component().blueprint().wearing();
    var family = new Family(question.component().blueprint(), floor(wear.scale(), options));
    int count = (int) options.value(ZONES).orElseThrow();
    var search = new ZoneSearch(question, family, count);
    Zones best = search.best();
    List<String> notes = notes(best, family, question);
    if (search.wasCutShort()) {
      notes.add(
          "Each policy has to be followed through many ages, so the search stopped at its limit of"
              + " work. The value is that of the policy shown, but a better one may exist. A longer"
              + " `step`, or `at most` on the repair, leaves fewer ages.");
    }
    return new Proposal(family.policy(best), notes, true);
  }

  private static double floor(Scale scale, Options options) {
    OptionalDouble given = options.value(LOWEST_LIMIT);
    return given.isPresent() ? scale.wearOf(given.getAsDouble()) : USUAL_FLOOR * scale.span();
  }

  private static Optional<String> tooLarge(Component component, Wearing.Wear wear) {
    if (wear.isGraded() && wear.scale().levels() > MOST_LEVELS) {
      return Optional.of("Thresholds are searched for up to 400 `levels`. Use fewer, or none.");
    }
    if (Actions.all(component, 1).size() > MOST_FAMILIES) {
      return Optional.of(
          "The inspections, repairs and replacements combine in over 100 ways. Offer fewer.");
    }
    return component.remedies().stream()
        .filter(remedy -> remedy.settings().size() > MOST_SETTINGS)
        .findFirst()
        .map(remedy -> "`" + remedy.name() + "` has more than four settings to tune. Fix some.");
  }

  private static List<String> notes(Zones best, Family family, Enquiry question) {
    List<String> notes = new ArrayList<>();
    if (best.limit() <= family.floor()) {
      notes.add(
          "The optimum lies on `lowest_limit`, "
              + Numerals.brief(family.scale().measureOf(family.floor()))
              + ": acting on still less wear may look better. Check that stops cost enough, or"
              + " move `lowest_limit`.");
    }
    if (best.edges().get(0) > 0
        && best.count() < MOST_ZONES
        && best.edges().get(0) >= best.limit()) {
      notes.add("Only the longest interval is used, so more `zones` may do better.");
    }
    if (best.limit() >= family.scale().span()) {
      notes.add("Acting before failure never pays.");
    } else if (!best.repairs()
        && question.component().remedies().stream().anyMatch(remedy -> !remedy.replaces())) {
      notes.add("The repair zone is empty: no repair that lands below the limit pays.");
    }
    if (best.repairs()) {
      for (Remedy.Setting setting : best.actions().settings()) {
        double value = best.settings().get(best.actions().settings().indexOf(setting));
        if (setting.low() < setting.high() && (value == setting.low() || value == setting.high())) {
          notes.add("`" + setting.name() + "` lies on its bound, " + Numerals.brief(value) + ".");
        }
      }
    }
    return notes;
  }

  @Override
  public Leeway leeway(Enquiry question, Options options) {
    return Leeway.of(Leeway.Shape.ZONES);
  }
}

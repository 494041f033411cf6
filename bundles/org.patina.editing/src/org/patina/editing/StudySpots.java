package org.patina.editing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.patina.engine.Refusal;
import org.patina.lang.edit.Stretch;
import org.patina.model.Argument;
import org.patina.model.DiscountedCost;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.Requirement;
import org.patina.model.StrategyCall;
import org.patina.model.Study;
import org.patina.model.TotalCost;

/** Finds the slots of a study. */
final class StudySpots {
  private final Plan plan;
  private final Study study;
  private final Block block;

  StudySpots(Plan plan, Study study) {
    this.plan = plan;
    this.study = study;
    block = plan.block(study);
  }

  /** A study's strategies by the names under which they are reported. */
  static Map<String, StrategyCall> calls(Study study) {
    Map<String, StrategyCall> calls = new LinkedHashMap<>();
    for (StrategyCall call : study.getStrategies()) {
      String name = call.getStrategy();
      for (int number = 2; calls.putIfAbsent(name, call) != null; number++) {
        name = call.getStrategy() + "_" + number;
      }
    }
    return calls;
  }

  Spot find(Slot slot) {
    return switch (slot.property()) {
      case COMPONENT -> Spot.required(plan, plan.words.only(study, Literals.STUDY__ASSET));
      case OBJECTIVE -> Spot.line(plan, block, Line.OBJECTIVE);
      case HORIZON, END_COST -> ofHorizon(slot);
      case REQUIREMENT, INDICATOR, COMPARISON, BOUND -> ofRequirement(slot);
      case INTEREST -> {
        if (!(study.getObjective() instanceof DiscountedCost discounted)) {
          yield ofHorizon(slot);
        }
        yield Spot.required(plan, plan.words.of(discounted.getInterest()).widened(-1, 0));
      }
      case WITH -> with(slot.detail());
      case CHOOSE -> choose(slot.detail());
      case STRATEGY -> strategy(slot.detail());
      case OPTION -> {
        StrategyCall call = calls(study).get(slot.head());
        if (call == null) {
          throw new Refusal("The study no longer has the strategy `" + slot.head() + "`.");
        }
        yield argument(plan, call.getOptions(), plan.words.of(call).first() + 1, slot.tail());
      }
      default -> throw Spot.missing(slot);
    };
  }

  private Spot ofHorizon(Slot slot) {
    if (!(study.getObjective() instanceof TotalCost total)) {
      throw Spot.missing(slot);
    }
    Stretch horizon = plan.words.only(total, Literals.TOTAL_COST__HORIZON);
    if (slot.property() == Property.HORIZON) {
      return Spot.required(plan, horizon);
    }
    if (slot.property() == Property.INTEREST) {
      if (total.getInterest() == null) {
        return Spot.absent(typed -> plan.draft.after(horizon.last(), " at " + typed));
      }
      Stretch interest = plan.words.of(total.getInterest());
      return Spot.optional(plan, interest.widened(-1, 0), () -> plan.draft.dropWords(interest));
    }
    if (total.getEndCost() == null) {
      return Spot.absent(
          typed -> plan.draft.after(plan.words.of(total).last(), " at the end cost " + typed));
    }
    Stretch cost = plan.words.only(total, Literals.TOTAL_COST__END_COST);
    return Spot.optional(plan, cost, () -> plan.draft.dropWords(cost.widened(4, 0)));
  }

  private Spot ofRequirement(Slot slot) {
    List<Requirement> all = study.getRequirements();
    if (slot.index() == all.size() && slot.property() == Property.REQUIREMENT) {
      return Spot.absent(typed -> block.add(Line.REQUIRE, "require " + typed));
    }
    if (slot.index() < 0 || slot.index() >= all.size()) {
      throw new Refusal("The study no longer has this requirement.");
    }
    Requirement requirement = all.get(slot.index());
    Stretch line = plan.words.of(requirement);
    return switch (slot.property()) {
      case INDICATOR -> Spot.required(plan, Stretch.of(line.first() + 1));
      case COMPARISON -> Spot.required(plan, Stretch.of(line.first() + 2));
      case BOUND -> Spot.required(plan, line.widened(-3, 0));
      default -> Spot.optional(plan, line.widened(-1, 0), () -> plan.draft.drop(line));
    };
  }

  private Spot with(String parameter) {
    List<Stretch> entries = plan.words.of(study, Literals.STUDY__OVERRIDES);
    for (Stretch entry : entries) {
      if (plan.words.is(entry.first(), parameter)) {
        return Spot.optional(
            plan,
            entry.widened(-2, 0),
            () ->
                plan.draft.dropEntry(entry).ifPresent(any -> plan.draft.drop(entry.widened(1, 0))));
      }
    }
    return Spot.absent(
        typed -> {
          String entry = parameter + " = " + typed;
          if (entries.isEmpty()) {
            block.add(Line.WITH, Line.WITH.with(entry));
          } else {
            plan.draft.entryAfter(entries.get(entries.size() - 1), entry);
          }
        });
  }

  private Spot choose(String parameter) {
    for (Stretch line : block.lines(Line.CHOOSE)) {
      if (plan.words.is(line.first() + 1, parameter)) {
        return Spot.optional(plan, line.widened(-4, -1), () -> plan.draft.drop(line));
      }
    }
    return Spot.absent(
        typed -> block.add(Line.CHOOSE, "choose " + parameter + " from [" + typed + "]"));
  }

  private Spot strategy(String name) {
    StrategyCall call = calls(study).get(name);
    return call == null
        ? Spot.unticked(() -> block.add(Line.STRATEGY, "strategy " + name))
        : Spot.ticked(() -> plan.draft.drop(plan.words.of(call)));
  }

  /** One of the named values that may stand in brackets after a word. */
  static Spot argument(Plan plan, List<Argument> arguments, int word, String name) {
    for (Argument argument : arguments) {
      if (name.equals(argument.getName())) {
        Stretch entry = plan.words.of(argument);
        return Spot.optional(
            plan,
            entry.widened(-2, 0),
            () -> {
              if (plan.draft.dropEntry(entry).isPresent()) {
                plan.draft.dropWords(entry.widened(1, 1));
              }
            });
      }
    }
    return Spot.absent(
        typed -> {
          String entry = name + " = " + typed;
          if (!arguments.isEmpty()) {
            plan.draft.entryAfter(plan.words.of(arguments.get(arguments.size() - 1)), entry);
          } else if (plan.words.is(word + 1, "(")) {
            plan.draft.after(word + 1, entry);
          } else {
            plan.draft.after(word, "(" + entry + ")");
          }
        });
  }
}

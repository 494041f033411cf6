package org.patina.editing.live;

import static org.patina.editing.live.Binding.ANY;
import static org.patina.editing.live.Binding.SUM;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.patina.model.ConditionRule;
import org.patina.model.CountBound;
import org.patina.model.PartTest;
import org.patina.model.PatinaPackage;
import org.patina.model.PatinaPackage.Literals;

/** The part of the {@link Grammar} that writes the rules of a policy. */
final class RuleGrammar {
  private RuleGrammar() {}

  static Phrase part(Phrase it) {
    return switch (it.owner.eClass().getClassifierID()) {
      case PatinaPackage.CONDITION_RULE -> decided(condition(it));
      case PatinaPackage.PART_RULE -> decided(ofParts(it));
      case PatinaPackage.PART_TEST -> test(it);
      case PatinaPackage.AGE_TIMER ->
          decided(it.words("at age").value(Literals.AGE_TIMER__AGE, SUM));
      case PatinaPackage.CALENDAR_TIMER ->
          decided(it.words("every").value(Literals.CALENDAR_TIMER__PERIOD, SUM));
      case PatinaPackage.IN_STATES -> it.words("in").list(Literals.IN_STATES__STATES);
      case PatinaPackage.IN_LEVELS -> it.words("in levels").list(Literals.IN_LEVELS__RANGES);
      case PatinaPackage.LEVEL_RANGE ->
          it.value(Literals.LEVEL_RANGE__FIRST).optional("to", Literals.LEVEL_RANGE__LAST, ANY);
      case PatinaPackage.BELOW -> it.words("below").value(Literals.BELOW__THRESHOLD, SUM);
      case PatinaPackage.ABOVE -> it.words("above").value(Literals.ABOVE__THRESHOLD, SUM);
      case PatinaPackage.CHANCE_OF ->
          Grammar.compared(
              it.words("when chance of").list(Literals.CHANCE_OF__STATES),
              Literals.CHANCE_OF__OPERATOR,
              Literals.CHANCE_OF__BOUND);
      case PatinaPackage.EXPECTED -> expected(it);
      case PatinaPackage.ON_SIGNAL -> it.words("on signal").list(Literals.ON_SIGNAL__SIGNALS);
      case PatinaPackage.ON_FAILURE -> it.words("on failure");
      case PatinaPackage.OTHERWISE -> it.words("otherwise");
      case PatinaPackage.WAIT -> it.words("wait");
      case PatinaPackage.MONITOR -> it.words("monitor");
      case PatinaPackage.PERFORM ->
          it.list(
              Literals.PERFORM__CALLS, Features.objects(it.owner, Literals.PERFORM__CALLS), "then");
      case PatinaPackage.ACTION_CALL ->
          it.value(Literals.ACTION_CALL__ACTION)
              .listIfAny("(", Literals.ACTION_CALL__ARGUMENTS, ")")
              .optional("after", Literals.ACTION_CALL__AFTER, SUM);
      default -> Grammar.ofFormula(it);
    };
  }

  private static Phrase condition(Phrase it) {
    it.value(Literals.CONDITION_RULE__SELECTOR)
        .optional("from age", Literals.CONDITION_RULE__FROM_AGE, SUM);
    if (it.has(Literals.CONDITION_RULE__AFTER_COUNT)
        || it.has(Literals.CONDITION_RULE__AFTER_REPAIR)) {
      it.words("after")
          .value(Literals.CONDITION_RULE__AFTER_COUNT)
          .value(Literals.CONDITION_RULE__AFTER_REPAIR);
    }
    var rule = (ConditionRule) it.owner;
    if (rule.getFewestStepsLeft() != null || rule.getMostStepsLeft() != null) {
      it.words("with")
          .value(Literals.CONDITION_RULE__FEWEST_STEPS_LEFT)
          .optional("to", Literals.CONDITION_RULE__MOST_STEPS_LEFT, ANY)
          .words(
              rule.getMostStepsLeft() == null && rule.getFewestStepsLeft() == 1
                  ? "step left"
                  : "steps left");
    }
    return it;
  }

  private static Phrase ofParts(Phrase it) {
    it.list(Literals.PART_RULE__PARTS)
        .words("in")
        .list(Literals.PART_RULE__STATES)
        .flag(Literals.PART_RULE__WHEN_STOPPED, "when stopped");
    List<EObject> tests = Features.objects(it.owner, Literals.PART_RULE__TESTS);
    return tests.isEmpty() ? it : it.words("if").list(Literals.PART_RULE__TESTS, tests, "and");
  }

  private static Phrase test(Phrase it) {
    CountBound bound = ((PartTest) it.owner).getBound();
    if (bound != CountBound.ALL) {
      it.words(bound == CountBound.EXACTLY ? "" : "at")
          .value(Literals.PART_TEST__BOUND)
          .value(Literals.PART_TEST__COUNT, Binding.PLAIN);
    } else if (it.has(Literals.PART_TEST__COUNT)) {
      throw Mention.refusal(
          it.owner,
          "is about all the units, and has a count too. Choose a bound, or delete the count.");
    }
    return it.list(Literals.PART_TEST__PARTS).words("in").list(Literals.PART_TEST__STATES);
  }

  private static Phrase decided(Phrase it) {
    return it.words(":").value(Literals.RULE__DECISION);
  }

  private static Phrase expected(Phrase it) {
    it.words("when expected").value(Literals.EXPECTED__SCORE);
    if (!Literals.BY_STATE.isInstance(it.owner.eGet(Literals.EXPECTED__SCORE))) {
      throw Mention.refusal(
          it.owner, "has a score that is no `by state` list. Give it such a list.");
    }
    return Grammar.compared(it, Literals.EXPECTED__OPERATOR, Literals.EXPECTED__BOUND);
  }
}

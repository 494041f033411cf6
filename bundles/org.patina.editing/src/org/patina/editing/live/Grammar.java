package org.patina.editing.live;

import static org.patina.editing.live.Binding.ANY;
import static org.patina.editing.live.Binding.PLAIN;
import static org.patina.editing.live.Binding.SUM;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.patina.editing.Line;
import org.patina.model.ActionCall;
import org.patina.model.Binary;
import org.patina.model.Operator;
import org.patina.model.PatinaPackage;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.RepairOutcome;
import org.patina.model.StrategyCall;

/**
 * The grammar in the direction of writing. Xtext's serializer gives only finished text, not the
 * pieces that are needed to change one word of a line.
 */
final class Grammar {
  private static final Set<Operator> COMPARATORS =
      EnumSet.of(
          Operator.LESS,
          Operator.AT_MOST,
          Operator.GREATER,
          Operator.AT_LEAST,
          Operator.EQUAL,
          Operator.UNEQUAL);

  private static final List<EStructuralFeature> SOLVED_FACTS =
      List.of(
          Literals.SOLVED__STRATEGY,
          Literals.SOLVED__CHOSEN,
          Literals.SOLVED__OVERRIDES,
          Literals.SOLVED__VALUE,
          Literals.SOLVED__INPUTS);

  private Grammar() {}

  /** A whole part or, if it holds lines, what stands before its braces. */
  static Phrase part(Phrase it) {
    EAttribute name = Literals.NAMED__NAME;
    return switch (it.owner.eClass().getClassifierID()) {
      case PatinaPackage.PARAMETER -> parameter(it);
      case PatinaPackage.FUNCTION ->
          it.words("def")
              .value(name)
              .words("(")
              .listIfAny("", Literals.CALLABLE__INPUTS, "")
              .words(") =")
              .value(Literals.FUNCTION__BODY);
      case PatinaPackage.INPUT, PatinaPackage.SIGNAL -> it.value(name);
      case PatinaPackage.COMPONENT -> it.words("component").value(name);
      case PatinaPackage.USAGE ->
          it.words("used")
              .value(Literals.USAGE__AMOUNT, PLAIN)
              .value(Literals.USAGE__UNIT)
              .words("per")
              .value(Literals.USAGE__PERIOD);
      case PatinaPackage.STATE ->
          it.flag(Literals.STATE__FAILED, "failed").words("state").value(name);
      case PatinaPackage.TRANSITION ->
          it.value(Literals.TRANSITION__SOURCE)
              .words("->")
              .value(Literals.TRANSITION__TARGET)
              .value(Literals.TRANSITION__KIND)
              .value(Literals.TRANSITION__VALUE);
      case PatinaPackage.FAILURE -> it.words("failure");
      case PatinaPackage.INSPECTION -> it.words("inspect").value(name);
      case PatinaPackage.REPAIR -> it.words("repair").value(name);
      case PatinaPackage.REPLACEMENT -> it.words("replace").value(name);
      case PatinaPackage.READING ->
          it.value(Literals.READING__STATE)
              .words("reads [")
              .list(Literals.READING__CHANCES)
              .words("]");
      case PatinaPackage.REPAIR_OUTCOME ->
          it.value(Literals.REPAIR_OUTCOME__STATE)
              .optional(":", Literals.REPAIR_OUTCOME__CHANCE, ANY);
      case PatinaPackage.SETTING ->
          range(it.words("setting").value(name), Literals.SETTING__LOW, Literals.SETTING__HIGH);
      case PatinaPackage.ASSEMBLY -> it.words("system").value(name);
      case PatinaPackage.PART ->
          counted(it.words("part").value(name).words(":")).value(Literals.PART__COMPONENT);
      default -> ofData(it);
    };
  }

  private static Phrase counted(Phrase it) {
    return it.has(Literals.PART__COUNT) ? it.value(Literals.PART__COUNT, PLAIN).words("of") : it;
  }

  private static Phrase ofData(Phrase it) {
    return switch (it.owner.eClass().getClassifierID()) {
      case PatinaPackage.DATASET ->
          it.words("data")
              .value(Literals.NAMED__NAME)
              .words("of")
              .value(Literals.DATASET__COMPONENT);
      case PatinaPackage.COLUMN ->
          it.value(Literals.COLUMN__ROLE).words("=").value(Literals.COLUMN__HEADING);
      case PatinaPackage.CODE ->
          it.value(Literals.CODE__CELL).words(":").value(Literals.CODE__FINDING);
      case PatinaPackage.BAND ->
          it.value(Literals.BAND__LOW)
              .words("to")
              .value(Literals.BAND__HIGH)
              .words(":")
              .value(Literals.BAND__FINDING);
      case PatinaPackage.YEAR_COLUMNS ->
          it.words("years")
              .value(Literals.YEAR_COLUMNS__FIRST)
              .words("to")
              .value(Literals.YEAR_COLUMNS__LAST);
      case PatinaPackage.MISSING_VALUE -> it.value(Literals.MISSING_VALUE__CELL);
      default -> ofStudy(it);
    };
  }

  /** A line with one value, or with none. */
  static Phrase line(Phrase it, Line kind) {
    return switch (kind) {
      case USAGE, YEARS -> it.value(kind.feature);
      case COUNTED, ONLINE, SPLIT -> it.words(kind.keywords);
      case AT_MOST -> it.words(kind.keywords).value(kind.feature, PLAIN).words("times");
      case DELAY -> it.words(kind.keywords).value(kind.feature).flag(Literals.REMEDY__IDLE, "idle");
      default -> it.words(kind.keywords).value(kind.feature);
    };
  }

  /** A line with some entries of a list. */
  static Phrase line(Phrase it, Line kind, List<EObject> entries) {
    var feature = (EReference) kind.feature;
    it.words(kind.keywords);
    if (kind == Line.COLUMNS) {
      return it.words("(").list(feature, entries, ",").words(")");
    }
    if (kind == Line.CODES || kind == Line.RANGES || (kind == Line.TO && !isSure(entries))) {
      return it.words("{").list(feature, entries, ",").words("}");
    }
    return it.list(feature, entries, ",");
  }

  private static boolean isSure(List<EObject> outcomes) {
    for (EObject outcome : outcomes) {
      if (((RepairOutcome) outcome).getChance() == null) {
        if (outcomes.size() > 1) {
          throw Mention.refusal(
              outcome, "is one of several and has no chance. Give it one, or delete it.");
        }
        return true;
      }
    }
    return false;
  }

  private static Phrase parameter(Phrase it) {
    it.words("param").value(Literals.NAMED__NAME).words("=").value(Literals.PARAMETER__VALUE);
    if (it.has(Literals.PARAMETER__LOW) != it.has(Literals.PARAMETER__HIGH)) {
      throw Mention.refusal(it.owner, "has only one end of a range. Give it both, or neither.");
    }
    return it.has(Literals.PARAMETER__LOW)
        ? range(it, Literals.PARAMETER__LOW, Literals.PARAMETER__HIGH)
        : it;
  }

  private static Phrase range(Phrase it, EReference low, EReference high) {
    return it.words("in [").value(low).words(",").value(high).words("]");
  }

  private static Phrase ofStudy(Phrase it) {
    return switch (it.owner.eClass().getClassifierID()) {
      case PatinaPackage.STUDY ->
          it.words("study").value(Literals.NAMED__NAME).words("of").value(Literals.STUDY__ASSET);
      case PatinaPackage.AVERAGE_COST -> it.words("minimize average cost");
      case PatinaPackage.DISCOUNTED_COST ->
          it.words("minimize discounted cost").value(Literals.DISCOUNTED_COST__INTEREST);
      case PatinaPackage.TOTAL_COST ->
          it.words("minimize total cost over")
              .value(Literals.TOTAL_COST__HORIZON)
              .optional("", Literals.TOTAL_COST__INTEREST, ANY)
              .optional("at the end cost", Literals.TOTAL_COST__END_COST, ANY);
      case PatinaPackage.AVAILABILITY -> it.words("maximize availability");
      case PatinaPackage.INTEREST ->
          it.words("at")
              .value(Literals.INTEREST__FRACTION, PLAIN)
              .words("per")
              .value(Literals.INTEREST__PERIOD);
      case PatinaPackage.PARAMETER_OVERRIDE ->
          it.value(Literals.PARAMETER_OVERRIDE__PARAMETER)
              .words("=")
              .value(Literals.PARAMETER_OVERRIDE__VALUE);
      case PatinaPackage.CHOICE ->
          it.words("choose")
              .value(Literals.CHOICE__PARAMETER)
              .words("from [")
              .list(Literals.CHOICE__VALUES)
              .words("]");
      case PatinaPackage.REQUIREMENT ->
          compared(
              it.words("require").value(Literals.REQUIREMENT__INDICATOR),
              Literals.REQUIREMENT__OPERATOR,
              Literals.REQUIREMENT__BOUND);
      case PatinaPackage.STRATEGY_CALL ->
          it.words("strategy")
              .value(Literals.STRATEGY_CALL__STRATEGY)
              .listIfAny("(", Literals.STRATEGY_CALL__OPTIONS, ")");
      case PatinaPackage.POLICY ->
          it.optional("", Literals.POLICY__SOLVED, ANY).words("policy").value(Literals.NAMED__NAME);
      case PatinaPackage.SOLVED -> solved(it);
      case PatinaPackage.RECORDED_VALUE ->
          it.value(Literals.RECORDED_VALUE__NAME).words("=").value(Literals.RECORDED_VALUE__VALUE);
      default -> RuleGrammar.part(it);
    };
  }

  private static Phrase solved(Phrase it) {
    int opened = it.words("@solved (").pieces().size();
    for (EStructuralFeature fact : it.inWrittenOrder(SOLVED_FACTS)) {
      if (fact instanceof EReference list) {
        for (EObject entry : Features.objects(it.owner, list)) {
          it.words(it.pieces().size() > opened ? "," : "");
          it.words(list.equals(Literals.SOLVED__CHOSEN) ? "choose" : "set").entry(list, entry);
        }
        continue;
      }
      boolean options = fact.equals(Literals.SOLVED__STRATEGY) && it.has(Literals.SOLVED__OPTIONS);
      if (options || it.has(fact)) {
        it.words(it.pieces().size() > opened ? "," : "").words(fact.getName() + " =").value(fact);
      }
      if (options) {
        it.words("(").list(Literals.SOLVED__OPTIONS).words(")");
      }
    }
    return it.words(")");
  }

  static Phrase compared(Phrase it, EAttribute operator, EReference bound) {
    var sign = (Operator) it.owner.eGet(operator);
    if (!COMPARATORS.contains(sign)) {
      throw Mention.refusal(
          it.owner, "cannot compare with `" + sign + "`. Use `<`, `<=`, `>`, `>=`, `==` or `!=`.");
    }
    return it.value(operator).value(bound, SUM);
  }

  static Phrase ofFormula(Phrase it) {
    return switch (it.owner.eClass().getClassifierID()) {
      case PatinaPackage.NUMBER_LITERAL -> number(it);
      case PatinaPackage.BOOLEAN_LITERAL ->
          it.words(it.has(Literals.BOOLEAN_LITERAL__VALUE) ? "true" : "false");
      case PatinaPackage.REFERENCE -> it.value(Literals.REFERENCE__SYMBOL);
      case PatinaPackage.CALL ->
          it.value(Literals.CALL__FUNCTION)
              .words("(")
              .listIfAny("", Literals.CALL__ARGUMENTS, "")
              .words(")");
      case PatinaPackage.ARGUMENT -> argument(it);
      case PatinaPackage.BINARY ->
          it.value(Literals.BINARY__LEFT, Binding.leftOf((Binary) it.owner))
              .value(Literals.BINARY__OPERATOR)
              .value(Literals.BINARY__RIGHT, Binding.rightOf((Binary) it.owner));
      case PatinaPackage.NEGATION ->
          it.words("-").closeUp().value(Literals.NEGATION__OPERAND, Binding.SIGNED);
      case PatinaPackage.NOT -> it.words("not").value(Literals.NOT__OPERAND, Binding.DENIAL);
      case PatinaPackage.PER_UNIT ->
          it.value(Literals.PER_UNIT__AMOUNT, Binding.PRODUCT)
              .words("per")
              .value(Literals.PER_UNIT__UNIT);
      case PatinaPackage.CONDITIONAL ->
          it.words("if")
              .value(Literals.CONDITIONAL__CONDITION)
              .words("then")
              .value(Literals.CONDITIONAL__WHEN_TRUE)
              .words("else")
              .value(Literals.CONDITIONAL__WHEN_FALSE);
      case PatinaPackage.BY_STATE -> byState(it);
      case PatinaPackage.STATE_CASE ->
          it.list(Literals.STATE_CASE__STATES).words(":").value(Literals.STATE_CASE__VALUE);
      default -> throw Mention.refusal(it.owner, "has no written form. Delete it.");
    };
  }

  private static Phrase number(Phrase it) {
    if (it.has(Literals.NUMBER_LITERAL__PERCENT) && it.has(Literals.NUMBER_LITERAL__UNIT)) {
      throw Mention.refusal(it.owner, "has a number with both `%` and a unit. Clear one of them.");
    }
    return it.value(Literals.NUMBER_LITERAL__VALUE)
        .flag(Literals.NUMBER_LITERAL__PERCENT, "%")
        .optional("", Literals.NUMBER_LITERAL__UNIT, ANY);
  }

  private static Phrase argument(Phrase it) {
    EObject holder = it.owner.eContainer();
    if (it.has(Literals.ARGUMENT__NAME)
        || holder instanceof StrategyCall
        || holder instanceof ActionCall) {
      it.value(Literals.ARGUMENT__NAME).words("=");
    }
    return it.value(Literals.ARGUMENT__VALUE);
  }

  private static Phrase byState(Phrase it) {
    it.words("by state {");
    boolean cases = it.has(Literals.BY_STATE__CASES) || !it.has(Literals.BY_STATE__FALLBACK);
    if (cases) {
      it.list(Literals.BY_STATE__CASES);
    }
    return it.optional(cases ? ", else :" : "else :", Literals.BY_STATE__FALLBACK, ANY).words("}");
  }
}

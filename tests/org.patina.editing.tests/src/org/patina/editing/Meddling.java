package org.patina.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.patina.model.Binary;
import org.patina.model.ByState;
import org.patina.model.Expected;
import org.patina.model.Expression;
import org.patina.model.Named;
import org.patina.model.NumberLiteral;
import org.patina.model.Operator;
import org.patina.model.Parameter;
import org.patina.model.Part;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.PerUnit;
import org.patina.model.Policy;
import org.patina.model.Reference;
import org.patina.model.Remedy;
import org.patina.model.RepairOutcome;
import org.patina.model.Rule;
import org.patina.model.Study;

/** Edits a live model at random, in ways that a text can express. */
final class Meddling {
  /** Lists that the grammar does not let be empty. */
  private static final Set<String> NEEDED = Set.of("chances", "values", "calls", "ranges", "cases");

  /** Formulas that cannot come or go alone. */
  private static final Set<String> BOUND = Set.of("low", "high", "chance", "fallback");

  private final Live live;
  private final Random random;
  private int names;

  Meddling(Live live, Random random) {
    this.live = live;
    this.random = random;
  }

  void next() {
    int heard = live.heard.size();
    while (live.heard.size() == heard) {
      switch (random.nextInt(14)) {
        case 0 -> any(NumberLiteral.class, it -> true, this::retype);
        case 1 -> any(Named.class, it -> true, it -> it.setName(freshName()));
        case 2 -> any(Binary.class, it -> true, it -> it.setOperator(pick(Operator.VALUES)));
        case 3 -> any(EObject.class, it -> true, this::setAttribute);
        case 4, 5 -> any(EObject.class, it -> !it.eCrossReferences().isEmpty(), this::retarget);
        case 6, 7 -> any(EObject.class, Meddling::isListed, this::move);
        case 8 -> any(EObject.class, this::isSpare, EcoreUtil::remove);
        case 9 -> any(EObject.class, Meddling::isListed, this::duplicate);
        case 10 ->
            any(Expression.class, it -> !(it.eContainer() instanceof Expected), this::replace);
        case 11 -> any(Rule.class, it -> true, this::handOver);
        case 12 -> any(Remedy.class, it -> it.getDelay() != null, it -> it.setIdle(!it.isIdle()));
        default -> any(EObject.class, it -> true, this::addClause);
      }
    }
  }

  private void retype(NumberLiteral number) {
    int form = random.nextInt(4);
    number.setValue(pick(List.of(0.0, 0.25, 7.0, 1.5e-9, 3e20)));
    number.setPercent(form == 0);
    number.setUnit(form == 1 ? "weeks" : null);
  }

  private void setAttribute(EObject part) {
    for (EAttribute attribute : part.eClass().getEAllAttributes()) {
      Object value =
          switch (attribute.getName()) {
            case "failed", "online", "countedFromStepStart" -> !(Boolean) part.eGet(attribute);
            case "title", "currency", "file", "heading", "cell", "inputs" ->
                "a \"b\" // " + names++;
            case "timeUnit", "period", "strategy", "indicator", "role" -> freshName();
            case "first", "last" -> (double) random.nextInt(9);
            default -> null;
          };
      if (value != null && random.nextBoolean()) {
        part.eSet(attribute, value);
      }
    }
  }

  /** To a sibling of the present target, which can be named wherever that can. */
  private void retarget(EObject part) {
    for (EReference link : part.eClass().getEAllReferences()) {
      if (link.isContainment() || !part.eIsSet(link) || link.getName().matches("asset|component")) {
        continue;
      }
      EObject present = link.isMany() ? pick(Live.list(part, link)) : (EObject) part.eGet(link);
      if (present.eContainer() == null) {
        continue;
      }
      EObject other = pick(siblings(present));
      if (other instanceof Part unit && unit.getComponent() != ((Part) present).getComponent()) {
        continue;
      }
      if (link.isMany()) {
        EList<EObject> list = Live.list(part, link);
        if (!list.contains(other)) {
          list.add(random.nextInt(list.size() + 1), other);
        } else if (list.size() > 1 && random.nextBoolean()) {
          list.remove(other);
        } else {
          list.move(0, other);
        }
      } else if (link.getEReferenceType().isInstance(other)) {
        part.eSet(link, other);
      }
    }
  }

  private void move(EObject part) {
    siblings(part).move(random.nextInt(siblings(part).size()), part);
  }

  private void duplicate(EObject part) {
    if (!(part instanceof RepairOutcome outcome && outcome.getChance() == null)) {
      EObject copy = EcoreUtil.copy(part);
      EcoreUtil2.eAllOfType(copy, Named.class).forEach(it -> it.setName(freshName()));
      siblings(part).add(random.nextInt(siblings(part).size() + 1), copy);
    }
  }

  /** By a new formula, by one that holds the old, or by a term of the old. */
  private void replace(Expression old) {
    Expression placeholder = Shadow.number(0);
    EcoreUtil.replace(old, placeholder);
    Expression now = formula(2);
    if (old instanceof Binary binary && random.nextBoolean()) {
      now = binary.getRight();
    } else if (now instanceof Binary binary) {
      binary.setLeft(old);
    }
    EcoreUtil.remove(now);
    EcoreUtil.replace(placeholder, now);
  }

  private void handOver(Rule rule) {
    EList<Rule> rules = pick(((Study) rule.eContainer().eContainer()).getPolicies()).getRules();
    EcoreUtil.remove(rule);
    rules.add(random.nextInt(rules.size() + 1), rule);
  }

  private void addClause(EObject part) {
    List<EReference> free = new ArrayList<>(part.eClass().getEAllContainments());
    free.removeIf(
        it ->
            it.isMany()
                || it == Literals.PART_TEST__COUNT
                || part.eIsSet(it)
                || !it.getEReferenceType().equals(Literals.EXPRESSION));
    free.removeIf(
        it ->
            BOUND.contains(it.getName())
                && !(part instanceof ByState || part instanceof RepairOutcome));
    if (part instanceof Policy policy && policy.getSolved() == null) {
      policy.setSolved(Shadow.MAKE.createSolved());
    } else if (part instanceof Parameter parameter && parameter.getLow() == null) {
      parameter.setLow(formula(0));
      parameter.setHigh(formula(1));
    } else if (!free.isEmpty()) {
      part.eSet(pick(free), formula(1));
    }
  }

  private Expression formula(int depth) {
    int form = random.nextInt(depth == 0 ? 2 : 9);
    List<Parameter> parameters = live.model.getParameters();
    if (form == 0 && !parameters.isEmpty()) {
      Reference reference = Shadow.MAKE.createReference();
      reference.setSymbol(pick(parameters));
      return reference;
    }
    if (form < 2) {
      return Shadow.number(random.nextInt(100));
    }
    var kinds = List.of(Literals.NEGATION, Literals.NOT, Literals.CONDITIONAL, Literals.PER_UNIT);
    var formula = (Expression) EcoreUtil.create(form < 6 ? kinds.get(form - 2) : Literals.BINARY);
    formula.eClass().getEAllContainments().forEach(it -> formula.eSet(it, formula(depth - 1)));
    if (formula instanceof Binary binary) {
      binary.setOperator(pick(Operator.VALUES));
    } else if (formula instanceof PerUnit rate) {
      rate.setUnit("year");
    }
    return formula;
  }

  /** Whether the rest of the model can do without it. */
  private boolean isSpare(EObject part) {
    EReference place = part.eContainmentFeature();
    if (place == null
        || place.isRequired()
        || place == Literals.PART_TEST__COUNT
        || (BOUND.contains(place.getName())
            && !(part.eContainer() instanceof ByState table && !table.getCases().isEmpty()))
        || (NEEDED.contains(place.getName()) && siblings(part).size() == 1)
        || (part.eContainer() instanceof Remedy remedy
            && remedy.isIdle()
            && part == remedy.getDelay())) {
      return false;
    }
    return !(part instanceof Named)
        || live.all(EObject.class).stream()
            .filter(user -> !EcoreUtil.isAncestor(part, user))
            .flatMap(user -> user.eCrossReferences().stream())
            .noneMatch(target -> EcoreUtil.isAncestor(part, target));
  }

  private static boolean isListed(EObject part) {
    return part.eContainer() != null && part.eContainingFeature().isMany();
  }

  private static EList<EObject> siblings(EObject part) {
    return Live.list(part.eContainer(), part.eContainingFeature());
  }

  private String freshName() {
    return "Né" + names++;
  }

  private <T extends EObject> void any(Class<T> type, Predicate<T> fit, Consumer<T> edit) {
    Optional.of(live.all(type).stream().filter(fit).toList())
        .filter(all -> !all.isEmpty())
        .map(this::pick)
        .ifPresent(edit);
  }

  private <T> T pick(List<T> all) {
    return all.get(random.nextInt(all.size()));
  }
}

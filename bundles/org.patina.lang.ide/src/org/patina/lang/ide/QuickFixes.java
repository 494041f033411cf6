package org.patina.lang.ide;

import static org.patina.lang.ide.Corrections.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.patina.editing.Addresses;
import org.patina.editing.Change;
import org.patina.editing.Gesture;
import org.patina.editing.Gestures;
import org.patina.engine.Refusal;
import org.patina.lang.Document;
import org.patina.lang.Language;
import org.patina.lang.edit.Draft;
import org.patina.lang.edit.Stretch;
import org.patina.lang.edit.TextEdit;
import org.patina.lang.edit.Words;
import org.patina.lang.problem.Problem;
import org.patina.lang.problem.Span;
import org.patina.lang.problem.TextFault;
import org.patina.lang.scoping.Names;
import org.patina.lang.scoping.Spans;
import org.patina.lang.syntax.Sketch;
import org.patina.lang.value.CalendarUnit;
import org.patina.lang.value.Mistake;
import org.patina.model.ActionCall;
import org.patina.model.ByState;
import org.patina.model.Component;
import org.patina.model.ConditionRule;
import org.patina.model.Expression;
import org.patina.model.Model;
import org.patina.model.NumberLiteral;
import org.patina.model.Parameter;
import org.patina.model.Part;
import org.patina.model.PartRule;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.Policy;
import org.patina.model.Replacement;
import org.patina.model.Rule;
import org.patina.model.Setting;
import org.patina.model.Solved;
import org.patina.model.State;
import org.patina.model.StrategyCall;
import org.patina.model.Study;
import org.patina.model.Transition;

/** The ways to put a problem right: its own corrections, and lines to add, move or remove. */
public final class QuickFixes {
  private final Document document;
  private final Model model;
  private final Problem problem;
  private final EObject part;
  private final Words words;
  private final List<Fix> fixes;

  private QuickFixes(Document document, Model model, Problem problem, List<Fix> fixes) {
    this.document = document;
    this.model = model;
    this.problem = problem;
    this.fixes = fixes;
    words = new Words(document);
    part =
        Objects.requireNonNullElse(
            NodeModelUtils.findActualSemanticObjectFor(
                NodeModelUtils.findLeafNodeAtOffset(
                    NodeModelUtils.getNode(model).getRootNode(), problem.span().offset())),
            model);
  }

  /** The likeliest first. The problem must be one of this document's. */
  public static List<Fix> of(Document document, Problem problem) {
    var fixes = new ArrayList<Fix>();
    problem
        .corrections()
        .forEach(correction -> fixes.add(Corrections.fix(document.text(), correction)));
    document
        .model()
        .ifPresent(
            model ->
                Stream.of(Mistake.values())
                    .filter(mistake -> mistake.code().equals(problem.code()))
                    .forEach(
                        mistake -> new QuickFixes(document, model, problem, fixes).cure(mistake)));
    if (problem.code().equals(TextFault.STATE_COST_WITHOUT_BRACES.code())) {
      document
          .model()
          .ifPresent(model -> new QuickFixes(document, model, problem, fixes).braceCost());
    }
    return fixes;
  }

  private void cure(Mistake mistake) {
    fixes.addAll(new SystemFixes(document, problem, part).of(mistake));
    switch (mistake) {
      case UNKNOWN_NAME -> declare();
      case MISSING_LINE -> missingLine();
      case NEEDS_STEP -> component().ifPresent(it -> addFirst(it, "step 1", "1"));
      case BAD_PART ->
          component()
              .filter(it -> it.getStep() == null && !it.getStates().isEmpty())
              .ifPresent(it -> addFirst(it, "step 1", "1"));
      case NO_REMEDY ->
          component()
              .ifPresent(it -> addLast(it, "replace " + free("Renew") + " { cost 1000 }", "1000"));
      case UNIT_MISMATCH -> timeUnit();
      case UNUSED_RULE -> around(Rule.class).ifPresent(this::unusedRule);
      case STALE_POLICY -> around(Policy.class).ifPresent(this::stalePolicy);
      case UNCOVERED_CONDITION -> around(Policy.class).ifPresent(this::fallBack);
      case BAD_TRANSITION, MISPLACED_LINE ->
          around(Transition.class).ifPresent(it -> remove("Remove the transition", it));
      case UNREACHABLE_STATE -> around(State.class).ifPresent(this::removeState);
      case UNKNOWN_STRATEGY ->
          around(StrategyCall.class).ifPresent(it -> remove("Remove the strategy", it));
      case REVERSED_RANGE -> swapEnds();
      case BAD_CHANCE -> percentage();
      case MISSING_CASE -> around(ByState.class).ifPresent(this::addElse);
      default -> {}
    }
  }

  private void declare() {
    Span span = problem.span();
    String name = document.text().substring(span.offset(), span.offset() + span.length());
    Sketch sketch = Language.sketch(document.text());
    Optional<EClass> wanted =
        sketch
            .wordAt(span.offset())
            .map(index -> sketch.words().get(index).role().feature())
            .map(
                feature ->
                    feature instanceof EReference reference ? reference.getEReferenceType() : null);
    Predicate<EClass> suits = kind -> wanted.filter(it -> it.isSuperTypeOf(kind)).isPresent();
    if (suits.test(Literals.PARAMETER)) {
      EObject first =
          model.eContents().stream()
              .min(Comparator.comparingInt(it -> words.of(it).first()))
              .orElseThrow();
      List<String> line = List.of("param " + name + " = 1");
      add(
          "Declare the parameter " + quote(name),
          "1",
          draft ->
              last(model.getParameters())
                  .ifPresentOrElse(
                      it -> draft.linesAfter(words.of(it), line, false),
                      () -> draft.linesBefore(words.of(first), line, true)));
    }
    Component component = component().orElse(null);
    if (component == null) {
      return;
    }
    if (suits.test(Literals.STATE)
        && component.getWear() == null
        && component.getLifetime() == null) {
      List<State> working =
          component.getStates().stream().filter(state -> !state.isFailed()).toList();
      addAfter(component, last(working), "Declare the state " + quote(name), "state " + name, "");
      if (!working.isEmpty()) {
        addAfter(
            component,
            last(component.getStates()),
            "Declare the failed state " + quote(name),
            "failed state " + name,
            "");
      }
    } else if (suits.test(Literals.REPLACEMENT)) {
      String keyword =
          part instanceof ActionCall call && call.getAfter() != null ? "inspect " : "replace ";
      addLast(component, keyword + name + " { cost 100 }", "100");
    }
  }

  private void braceCost() {
    int name = words.of(part).last();
    component().stream()
        .flatMap(it -> words.of(it, Literals.COMPONENT__RUNNING_COST).stream())
        .filter(cost -> cost.first() == name + 3)
        .forEach(
            cost ->
                add(
                    "Make it the cost of this state",
                    "",
                    draft -> {
                      draft.after(name, " {");
                      draft.after(cost.last(), " }");
                    }));
  }

  private void missingLine() {
    if (part instanceof Study) {
      addFirst(part, "minimize average cost", "");
      addFirst(part, "minimize discounted cost at 5% per year", "5");
      if (Names.systemAt(part) == null) {
        addFirst(part, "maximize availability", "");
      }
    } else if (part instanceof Component component) {
      add(
          "Add `fails at 10`",
          "10",
          draft ->
              draft.linesAfter(
                  words.of(component.getWear()).widened(1, 0), List.of("fails at 10"), false));
    }
  }

  private void timeUnit() {
    if (model.getTimeUnit() == null) {
      for (CalendarUnit unit : CalendarUnit.values()) {
        String line = "time unit " + unit.word();
        add(
            "Add " + quote(line),
            "",
            draft -> draft.linesBefore(Stretch.of(0), List.of(line), false));
      }
    }
  }

  private void unusedRule(Rule rule) {
    remove("Remove the rule", rule);
    Rule first = ((Policy) rule.eContainer()).getRules().get(0);
    if ((rule instanceof ConditionRule || rule instanceof PartRule)
        && !rule.equals(first)
        && !words.hasComment(words.of(rule))) {
      add(
          "Move the rule to the top",
          "",
          draft -> {
            draft.dropWords(words.of(rule));
            draft.linesBefore(words.of(first), List.of(words.text(words.of(rule))), false);
          });
    }
  }

  private void stalePolicy(Policy policy) {
    remove("Remove the stale policy", policy);
    remove("Keep it as a policy of your own", policy.getSolved());
  }

  private void fallBack(Policy policy) {
    component().stream()
        .flatMap(it -> it.getActions().stream())
        .filter(Replacement.class::isInstance)
        .forEach(action -> addLast(policy, "otherwise: " + action.getName(), ""));
  }

  private void removeState(State state) {
    try {
      Change change =
          Gestures.apply(document, new Gesture.Delete(List.of(new Addresses(model).of(state))));
      fixes.add(
          new Fix("Remove the state " + quote(state.getName()), change.edits(), Optional.empty()));
    } catch (Refusal cannot) {
      // The message still tells what to do.
    }
  }

  private void swapEnds() {
    around(Parameter.class).ifPresent(it -> swap(it.getLow(), it.getHigh()));
    around(Setting.class).ifPresent(it -> swap(it.getLow(), it.getHigh()));
  }

  private void swap(Expression low, Expression high) {
    add("Swap the ends", "", draft -> draft.swap(words.of(low), words.of(high)));
  }

  private void percentage() {
    if (part instanceof NumberLiteral number
        && Spans.of(number).equals(problem.span())
        && !number.isPercent()
        && number.getUnit() == null
        && number.getValue() > 1
        && number.getValue() <= 100) {
      Stretch written = words.of(number);
      add(
          "Change to " + quote(words.text(written) + "%"),
          "",
          draft -> draft.after(written.last(), "%"));
    }
  }

  private void addElse(ByState values) {
    last(values.getCases())
        .ifPresent(
            it -> add("Add `else: 0`", "0", draft -> draft.entryAfter(words.of(it), "else: 0")));
  }

  private void remove(String label, EObject gone) {
    add(label, "", draft -> draft.drop(words.of(gone)));
  }

  private void addFirst(EObject block, String line, String guess) {
    addAfter(block, Optional.empty(), "Add " + quote(line), line, guess);
  }

  private void addLast(EObject block, String line, String guess) {
    Optional<EObject> lowest =
        block.eContents().stream()
            .filter(it -> !(it instanceof Solved))
            .max(Comparator.comparingInt(it -> words.of(it).first()));
    addAfter(block, lowest, "Add " + quote(line), line, guess);
  }

  /** Adds a line to a block with braces: below a neighbour, or else at the top. */
  private void addAfter(
      EObject block,
      Optional<? extends EObject> neighbour,
      String label,
      String line,
      String guess) {
    Stretch all = words.of(block);
    int opener =
        IntStream.rangeClosed(all.first(), all.last())
            .filter(word -> words.is(word, "{"))
            .findFirst()
            .orElseThrow();
    add(
        label,
        guess,
        draft -> {
          if (neighbour.isPresent()) {
            draft.linesAfter(words.of(neighbour.get()), List.of(line), false);
          } else if (opener + 1 == all.last()) {
            draft.linesInside(all, List.of(line));
          } else {
            draft.linesBefore(Stretch.of(opener + 1), List.of(line), false);
          }
        });
  }

  /** A guess is the last such text in the fix's only edit. */
  private void add(String label, String guess, Consumer<Draft> change) {
    var draft = new Draft(document);
    change.accept(draft);
    List<TextEdit> edits = draft.edits();
    TextEdit edit = edits.get(0);
    fixes.add(
        new Fix(
            label,
            edits,
            guess.isEmpty() || edits.size() > 1
                ? Optional.empty()
                : Optional.of(
                    new Span(
                        edit.span().offset() + edit.replacement().lastIndexOf(guess),
                        guess.length()))));
  }

  private String free(String name) {
    String free = name;
    for (int number = 2; document.text().contains(free); number++) {
      free = name + number;
    }
    return free;
  }

  private Optional<Component> component() {
    return Optional.ofNullable(
        part instanceof Part unit ? Names.componentOf(List.of(unit)) : Names.componentAt(part));
  }

  private <T extends EObject> Optional<T> around(Class<T> type) {
    return Optional.ofNullable(EcoreUtil2.getContainerOfType(part, type));
  }

  private static <T> Optional<T> last(List<T> parts) {
    return parts.stream().reduce((earlier, later) -> later);
  }
}

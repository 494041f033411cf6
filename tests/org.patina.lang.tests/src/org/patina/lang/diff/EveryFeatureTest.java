package org.patina.lang.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.junit.jupiter.api.Test;
import org.patina.lang.Document;
import org.patina.lang.Language;
import org.patina.lang.Samples;
import org.patina.model.Call;
import org.patina.model.Dataset;
import org.patina.model.Input;
import org.patina.model.Interest;
import org.patina.model.Model;
import org.patina.model.Named;
import org.patina.model.NumberLiteral;
import org.patina.model.PatinaFactory;
import org.patina.model.PatinaPackage;
import org.patina.model.Policy;
import org.patina.model.Study;
import org.patina.model.Usage;

/** No change of any feature goes unreported, and no change of layout or mere order is reported. */
class EveryFeatureTest {
  /** Uses every feature of the metamodel, and has two entries in every list. */
  private static final String ALL =
      """
      model "All" currency "EUR" time unit day
      param a = 1 in [0, 2]
      param b = 2 days
      def f(x, y) = if not (x < 1) and true then -y else 5% per week
      def g(z) = f(z, 3) + f(y = 4, x = z)
      component Graph {
        step 1 used 4000 hours per year
        state New { running cost 1 } state Worn state Poor failed state Broken
        New -> Worn rate a  Worn -> Broken probability 0.1
        running cost 2 monitoring cost 3 downtime cost 4
        failure { cost 5 running cost 6 noticed 0.5 noticed later 0.25 counted from step start }
        inspect Look {
          cost by state { New, Poor: 7, Worn: 8, else: 9 } takes 0.5 online
          signals Low, High  New reads [0.9, 0.1]  Worn reads [0.2, 0.8]
        }
        repair Mend {
          from Worn, Poor to { New: 0.6, Worn: 0.4 } delay 2 idle at most 3 times
          setting s in [0, 1] setting t in [2, 3] to level s
        }
        repair Patch { to New }
        replace Swap { cost g(age) }
      }
      component Wall { wear gamma(age, 2) starts at 12 fails at 4 levels 8 lifetime weibull(2, 3) }
      system Line { part Head: 2 of Graph part Rear: Graph part Tail: Wall setup cost 400 }
      system Spare { part Only: Wall }
      study One of Graph {
        minimize total cost over 2 years at 5% per year at the end cost 10
        with a = 3, b = 4 choose a from [1, 2] choose b from [5, 6]
        require availability >= 0.9 require failure_rate < 2
        strategy first(p = 1, q = 2) strategy second
        policy Today {
          in New, Worn from age 3 after 2 Mend with 1 to 3 steps left: Look after 4
          in levels 1 to 3, 5: wait
          below 1: monitor
          above 2: Mend(s = 0.5, t = 2.5)
          when chance of Worn, Poor >= 0.6: Swap
          when expected by state { New: 0, else: 1 } < 0.8: Patch
          on signal Low, High: wait
          on failure: Swap
          otherwise: Swap
          at age 14: Look then Swap
          every 20: Swap
        }
        policy Other { otherwise: wait }
        policy Third { otherwise: Swap }
        @solved(strategy = first(p = 1, q = 2), choose a = 1, choose b = 5, set a = 7, set b = 8,
            value = 2.5, inputs = "9c")
        policy First { in New: wait otherwise: Swap }
      }
      study Two of Wall { minimize discounted cost at 4% per year }
      study Three of Line {
        minimize average cost
        policy Joint {
          Head, Rear in Worn, Poor when stopped if at least 2 Head, Rear in New, Worn and Rear in Poor: Swap
        }
      }
      study Four of Line { maximize availability }
      data Visits of Graph {
        file "a.csv" columns(age = "t", condition = "c") codes { "1": New, "2": Low } fit a, b
        sheet "s" decimal comma dates start with day years 2000 to 2013 ages in months
        missing "0", "NA" ranges { 70 to 100: New, -5 to 70: High }
        failure times unknown split at repairs
      }
      data More of Wall { file "b.csv" }
      """;

  private static final Set<String> ORDER_COUNTS =
      Set.of(
          "Inspection.signals",
          "Reading.chances",
          "Policy.rules",
          "Perform.calls",
          "Callable.inputs");

  private static Model read(String text) {
    Document document = Language.parse(text);
    assertThat(document.model()).as("%s in%n%s", document.syntaxProblems(), text).isPresent();
    return document.model().orElseThrow();
  }

  private static List<EObject> everything(Model model) {
    List<EObject> all = new ArrayList<>(List.of(model));
    model.eAllContents().forEachRemaining(all::add);
    return all;
  }

  private static boolean differs(Model old, Model current) {
    var diff = new ModelDiff(old, current);
    return !diff.changes().isEmpty() || diff.stored().differ();
  }

  private static String name(EStructuralFeature feature) {
    return feature.getEContainingClass().getName() + "." + feature.getName();
  }

  private static Stream<EStructuralFeature> features() {
    return PatinaPackage.eINSTANCE.getEClassifiers().stream()
        .filter(EClass.class::isInstance)
        .flatMap(it -> ((EClass) it).getEStructuralFeatures().stream());
  }

  @Test
  void everyChangeOfEveryFeatureIsReported() {
    var random = new Random(6);
    Model old = read(ALL);
    Model current = read(ALL);
    EcoreUtil.resolveAll(current);
    Set<EStructuralFeature> tried = new HashSet<>();
    for (EObject part : everything(current)) {
      for (EStructuralFeature feature : part.eClass().getEAllStructuralFeatures()) {
        Object saved =
            part.eGet(feature) instanceof List<?> list ? List.copyOf(list) : part.eGet(feature);
        for (Object other : others(part, feature, current, random)) {
          part.eSet(feature, other);
          String what = name(feature) + " of " + Written.text(part) + " set to " + other;
          assertThat(random.nextBoolean() ? differs(old, current) : differs(current, old))
              .as(what)
              .isTrue();
          part.eSet(feature, saved);
          tried.add(feature);
        }
      }
    }
    assertThat(differs(old, current)).isFalse();
    assertThat(features().filter(it -> !tried.contains(it)).map(EveryFeatureTest::name)).isEmpty();
  }

  /** Other values for a feature, each of which leaves a model that the grammar could have made. */
  private static List<?> others(
      EObject part, EStructuralFeature feature, Model model, Random random) {
    Object value = part.eGet(feature);
    if (value instanceof List<?> list) {
      List<Object> fewer = new ArrayList<>(list);
      if (fewer.size() < 2) {
        return List.of();
      }
      fewer.remove(random.nextInt(fewer.size()));
      // A part that is still mentioned cannot just go; a text without it would not link.
      boolean mentioned =
          list.stream()
              .filter(it -> !fewer.contains(it) && ((EReference) feature).isContainment())
              .anyMatch(
                  it ->
                      it instanceof Named
                          && !(it instanceof Policy
                              || it instanceof Study
                              || it instanceof Dataset));
      return List.of(mentioned ? withAnother(list) : fewer);
    } else if (feature instanceof EReference reference) {
      return reference.isContainment()
          ? otherPart(reference, (EObject) value, random)
          : everything(model).stream()
              .filter(
                  it ->
                      reference.getEReferenceType().isInstance(it)
                          && !it.equals(value)
                          && !(it instanceof Input))
              .limit(1)
              .toList();
    } else if (feature.getEType() instanceof EEnum choices) {
      List<?> rest =
          choices.getELiterals().stream()
              .map(it -> it.getInstance())
              .filter(it -> !it.equals(value))
              .toList();
      return List.of(rest.get(random.nextInt(rest.size())));
    } else if (value instanceof Boolean on) {
      return List.of(!on);
    } else if (value instanceof Double number) {
      return List.of(number + 1 + random.nextInt(5), Math.nextUp(number));
    }
    return value == null ? List.of() : List.of(value + "x");
  }

  private static List<?> withAnother(List<?> list) {
    Named extra = EcoreUtil.copy((Named) list.get(list.size() - 1));
    extra.setName("Extra");
    return Stream.concat(list.stream(), Stream.of(extra)).toList();
  }

  private static List<?> otherPart(EReference feature, EObject value, Random random) {
    PatinaFactory factory = PatinaFactory.eINSTANCE;
    NumberLiteral number = factory.createNumberLiteral();
    number.setValue(1000 + random.nextInt(1000));
    Usage usage = factory.createUsage();
    Interest interest = factory.createInterest();
    usage.setAmount(EcoreUtil.copy(number));
    usage.setUnit("day");
    usage.setPeriod("year");
    interest.setFraction(EcoreUtil.copy(number));
    interest.setPeriod("year");
    return Stream.of(
            number,
            usage,
            interest,
            factory.createFailure(),
            factory.createYearColumns(),
            factory.createSolved(),
            factory.createAverageCost(),
            factory.createAvailability(),
            factory.createOtherwise(),
            factory.createOnFailure(),
            factory.createWait(),
            factory.createMonitor())
        .filter(it -> feature.getEReferenceType().isInstance(it) && !EcoreUtil.equals(it, value))
        .toList();
  }

  @Test
  void swappingTwoEntriesOfAListIsAChangeOnlyWhereOrderMeansSomething() {
    Model old = read(ALL);
    Set<EStructuralFeature> tried = new HashSet<>();
    for (EObject part : everything(old)) {
      for (EStructuralFeature feature : part.eClass().getEAllStructuralFeatures()) {
        List<INode> nodes = NodeModelUtils.findNodesForFeature(part, feature);
        for (int at = 1; feature.isMany() && at < nodes.size(); at++) {
          boolean counts =
              ORDER_COUNTS.contains(name(feature))
                  || (part instanceof Call call && call.getArguments().get(0).getName() == null)
                  || (at == 1
                      && Set.of("Component.states", "Study.policies").contains(name(feature)));
          String text = swapped(nodes.get(at - 1), nodes.get(at));
          assertThat(differs(old, read(text)))
              .as("%s in%n%s", name(feature), text)
              .isEqualTo(counts);
          tried.add(feature);
        }
      }
    }
    assertThat(
            features().filter(it -> it.isMany() && !tried.contains(it)).map(EveryFeatureTest::name))
        .isEmpty();
  }

  private static String swapped(INode one, INode other) {
    return ALL.substring(0, one.getOffset())
        + ALL.substring(other.getOffset(), other.getEndOffset())
        + ALL.substring(one.getEndOffset(), other.getOffset())
        + ALL.substring(one.getOffset(), one.getEndOffset())
        + ALL.substring(other.getEndOffset());
  }

  @Test
  void layoutAndCommentsAreNoChange() {
    var random = new Random(7);
    for (String text : Stream.concat(Samples.all().stream(), Stream.of(ALL)).toList()) {
      for (int round = 0; round < 2; round++) {
        assertThat(differs(read(text), read(Samples.scrambled(text, random)))).as(text).isFalse();
      }
    }
  }

  @Test
  void anyRenameIsThatAndNothingElse() {
    Model old = read(ALL);
    for (String name :
        everything(old).stream()
            .filter(it -> it instanceof Named && !Version.isStored(it))
            .map(it -> ((Named) it).getName())
            .toList()) {
      String text = ALL.replaceAll("(?<![\\w\"])" + name + "\\b", "Renamed");
      assertThat(new ModelDiff(old, read(text)).changes())
          .as(name)
          .singleElement()
          .satisfies(it -> assertThat(it.kind()).isEqualTo(Change.Kind.RENAMED));
    }
  }
}

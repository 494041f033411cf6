package org.patina.lang.diff;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.patina.model.Asset;
import org.patina.model.Band;
import org.patina.model.Dataset;
import org.patina.model.Failure;
import org.patina.model.Function;
import org.patina.model.Model;
import org.patina.model.Named;
import org.patina.model.Objective;
import org.patina.model.Parameter;
import org.patina.model.PatinaPackage;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.Policy;
import org.patina.model.Reading;
import org.patina.model.Rule;
import org.patina.model.Study;
import org.patina.model.Transition;

/** Names a place in a model in the engineer's words. */
record Label(String part, String item) {
  /** Only where the metamodel's own name, taken apart, would not do. */
  private static final Map<String, String> WORDS =
      Map.ofEntries(
          Map.entry("Assembly", "system"),
          Map.entry("Dataset", "data"),
          Map.entry("usage", "use"),
          Map.entry("startsAt", "measure when new"),
          Map.entry("failsAt", "measure at failure"),
          Map.entry("levels", "number of levels"),
          Map.entry("failed", "being failed"),
          Map.entry("noticed", "chance of notice at once"),
          Map.entry("noticedLater", "chance of later notice"),
          Map.entry("countedFromStepStart", "counting from step start"),
          Map.entry("online", "being online"),
          Map.entry("idle", "standing idle in the delay"),
          Map.entry("allowedFrom", "starting states"),
          Map.entry("maxTimes", "most times in a life"),
          Map.entry("low", "low end of the range"),
          Map.entry("high", "high end of the range"),
          Map.entry("count", "number of units"),
          Map.entry("setupCost", "set-up cost"),
          Map.entry("asset", "subject"),
          Map.entry("endCost", "cost at the end"),
          Map.entry("operator", "comparison"),
          Map.entry("finding", "meaning"),
          Map.entry("ageUnit", "unit of the ages"),
          Map.entry("dateOrder", "start of a date"),
          Map.entry("years", "yearly columns"),
          Map.entry("splitAtRepairs", "splitting at repairs"),
          Map.entry("fitted", "fitted parameters"));

  /** The features that are all there is to say of their owner. */
  private static final Set<String> OWN = Set.of("value", "values", "body", "chances");

  /** A part itself. */
  static Label of(EObject thing) {
    return new Label(part(thing), thing(thing));
  }

  /** One feature of a part. */
  static Label of(EObject owner, EStructuralFeature feature) {
    if (OWN.contains(feature.getName())) {
      return of(owner);
    }
    return new Label(part(owner), words(feature.getName()) + within(owner));
  }

  Label and(String more) {
    return new Label(part, item + more);
  }

  Label before(String words) {
    return new Label(part, words + item);
  }

  /** For a list that spans several parts. */
  String inFull() {
    return part.contains(" ")
        ? item + " (" + Character.toLowerCase(part.charAt(0)) + part.substring(1) + ")"
        : item;
  }

  static String kind(EObject thing) {
    return words(thing.eClass().getName());
  }

  private static String part(EObject thing) {
    EObject top = thing;
    while (top.eContainer() != null && !(top.eContainer() instanceof Model)) {
      top = top.eContainer();
    }
    String kind = Character.toUpperCase(kind(top).charAt(0)) + kind(top).substring(1);
    if (top instanceof Parameter || top instanceof Function) {
      return kind + "s";
    }
    return top instanceof Named named ? kind + " " + named.getName() : kind;
  }

  /** Nothing, where the part's heading has said it. */
  private static String within(EObject owner) {
    boolean heading =
        owner instanceof Model
            || owner instanceof Asset
            || owner instanceof Study
            || owner instanceof Dataset
            || owner instanceof Objective;
    return heading ? "" : " of " + thing(owner);
  }

  private static String thing(EObject thing) {
    EObject owner = thing.eContainer();
    if (thing instanceof Named named) {
      return kind(thing) + " " + named.getName() + within(owner);
    } else if (thing instanceof Transition transition) {
      return transition.getKind().getLiteral()
          + " from "
          + Written.value(thing, Literals.TRANSITION__SOURCE)
          + " to "
          + Written.value(thing, Literals.TRANSITION__TARGET);
    } else if (thing instanceof Rule) {
      return "rule " + (((Policy) owner).getRules().indexOf(thing) + 1) + within(owner);
    } else if (thing instanceof Failure) {
      return "a failure";
    } else if (thing instanceof Band) {
      return "range for " + Written.value(thing, Literals.BAND__FINDING);
    }
    String lead =
        switch (thing.eClass().getClassifierID()) {
          case PatinaPackage.READING -> "chances" + within(owner) + " in ";
          case PatinaPackage.REPAIR_OUTCOME -> "outcome ";
          case PatinaPackage.PARAMETER_OVERRIDE -> "own value of ";
          case PatinaPackage.CHOICE -> "choices of ";
          case PatinaPackage.REQUIREMENT -> "requirement on ";
          case PatinaPackage.STRATEGY_CALL -> "strategy ";
          case PatinaPackage.ARGUMENT -> "option ";
          case PatinaPackage.COLUMN -> "column for ";
          case PatinaPackage.CODE -> "code ";
          case PatinaPackage.MISSING_VALUE -> "missing value ";
          default -> "";
        };
    if (lead.isEmpty()) {
      return words(thing.eContainingFeature().getName()) + within(owner);
    }
    String key = Written.value(thing, thing.eClass().getEStructuralFeatures().get(0));
    return lead + key + (thing instanceof Reading ? "" : within(owner));
  }

  private static String words(String name) {
    return WORDS.getOrDefault(
        name, name.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT));
  }
}

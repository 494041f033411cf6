package org.patina.lang.diff;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.patina.lang.diff.Change.Kind;
import org.patina.lang.diff.Change.Value;
import org.patina.lang.scoping.Spans;
import org.patina.model.Band;
import org.patina.model.Component;
import org.patina.model.Expression;
import org.patina.model.Inspection;
import org.patina.model.Interest;
import org.patina.model.Model;
import org.patina.model.Named;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.Reading;
import org.patina.model.Rule;
import org.patina.model.Signal;
import org.patina.model.Study;
import org.patina.model.Usage;
import org.patina.model.YearColumns;

/**
 * Walks two versions side by side, through every feature of the metamodel, and lists what differs.
 */
final class Changes {
  private final Version before;
  private final Version after;
  private final Counterparts counterparts;
  private final Formulas formulas;
  private final Spelling spelling;
  private final WholeLines lines;
  private final List<Change> found = new ArrayList<>();

  /** The items that kept their number when the time unit changed under them. */
  private final List<String> reread = new ArrayList<>();

  Changes(Version before, Version after, Counterparts counterparts, Formulas formulas) {
    this.before = before;
    this.after = after;
    this.counterparts = counterparts;
    this.formulas = formulas;
    spelling = new Spelling(counterparts::name);
    lines = new WholeLines(before, after, spelling, formulas);
  }

  List<Change> list() {
    compare(before.model(), after.model());
    if (!reread.isEmpty()) {
      Label unit = Label.of(after.model(), Literals.MODEL__TIME_UNIT);
      found.replaceAll(
          it ->
              unit.equals(new Label(it.part(), it.item()))
                  ? it.feeding(List.copyOf(reread))
                      .noting(
                          "Times, rates and running costs without a unit are read in the new one.")
                  : it);
    }
    return List.copyOf(found);
  }

  /** Pairs entries without a name: equal ones, then by their leading words, such as two states. */
  static Pairs unnamed(List<EObject> olds, List<EObject> news, EClass kind, Spelling spelling) {
    Pairs pairs = new Pairs(olds, news).by(spelling::of);
    List<EStructuralFeature> words =
        kind.getEAllStructuralFeatures().stream()
            .filter(it -> !(it instanceof EReference reference && reference.isContainment()))
            .toList();
    for (int count = words.size(); count >= (kind.equals(Literals.TRANSITION) ? 2 : 1); count--) {
      List<EStructuralFeature> key = words.subList(0, count);
      pairs.by(entry -> key.stream().map(it -> spelling.of(entry, it)).toList());
    }
    return kind.equals(Literals.BAND)
        ? pairs.by(band -> spelling.of(band, Literals.BAND__FINDING))
        : pairs;
  }

  private void compare(EObject old, EObject current) {
    if (current instanceof Band || current instanceof YearColumns) {
      if (!spelling.of(old).equals(spelling.of(current))) {
        found.add(Change.of(Label.of(current), summary(old), summary(current)));
      }
      return;
    }
    if (current instanceof Rule || current instanceof Usage || current instanceof Interest) {
      noteRereadIn(old, current);
      lines.compare(old, current).ifPresent(found::add);
      return;
    }
    if (!old.eClass().equals(current.eClass())) {
      if (!(current instanceof Named)) {
        found.add(Change.of(Label.of(current), summary(old), summary(current)));
        return;
      }
      found.add(
          Change.of(
              Label.of(current).before("kind of "),
              Value.of(Label.kind(old), old),
              Value.of(Label.kind(current), current)));
    }
    Set<EStructuralFeature> features =
        new LinkedHashSet<>(current.eClass().getEAllStructuralFeatures());
    features.addAll(old.eClass().getEAllStructuralFeatures());
    for (EStructuralFeature feature : features) {
      int first = found.size();
      if (!(feature instanceof EReference reference && reference.isContainment())) {
        word(old, current, feature);
      } else if (feature.isMany()) {
        list(old, current, reference);
      } else {
        single(old, current, reference);
      }
      if (feature.equals(Literals.PARAMETER__VALUE) || feature.equals(Literals.FUNCTION__BODY)) {
        found
            .subList(first, found.size())
            .replaceAll(
                it ->
                    it.kind() == Kind.REWRITTEN
                        ? it
                        : it.feeding(Feeds.of((Named) current, after)));
      }
    }
  }

  /** A name, a text, a switch, or the names of other parts. */
  private void word(EObject old, EObject current, EStructuralFeature feature) {
    if (feature.equals(Literals.NAMED__NAME)) {
      if (!old.eGet(feature).equals(current.eGet(feature))) {
        found.add(
            Change.of(Kind.RENAMED, Label.of(current), word(old, feature), word(current, feature)));
      }
      return;
    }
    Value was = word(old, feature);
    Value is = word(current, feature);
    if ((was == null && is == null)
        || spelling.of(old, feature).equals(spelling.of(current, feature))) {
      return;
    }
    Label label = Label.of(current, feature);
    if (was != null
        && is != null
        && feature.equals(Literals.MODEL__TIME_UNIT)
        && Dimension.sameTime(before, after)) {
      found.add(Change.of(Kind.REWRITTEN, label, was, is));
    } else if (was != null && is != null && feature.equals(Literals.MODEL__CURRENCY)) {
      found.add(Change.of(label, was, is).noting("No amount is converted."));
    } else if (feature.getEType().getInstanceClass() == boolean.class) {
      found.add(
          Change.of(
              label,
              was == null ? Value.of("no", old) : was,
              is == null ? Value.of("no", current) : is));
    } else {
      found.add(Change.of(label, was, is));
    }
  }

  private static @Nullable Value word(EObject owner, EStructuralFeature feature) {
    List<?> entries = Written.entries(owner, feature);
    return entries.isEmpty() || entries.contains(false)
        ? null
        : new Value(
            Written.value(owner, feature),
            OptionalDouble.empty(),
            "",
            Spans.of(owner, feature).offset());
  }

  private void single(EObject old, EObject current, EReference feature) {
    EObject was = Written.parts(old, feature).stream().findFirst().orElse(null);
    EObject is = Written.parts(current, feature).stream().findFirst().orElse(null);
    if (was == null && is == null) {
      return;
    } else if (feature.getEReferenceType().equals(Literals.EXPRESSION)) {
      formula(Label.of(current, feature), (Expression) was, (Expression) is);
    } else if (was != null && is != null) {
      compare(was, is);
    } else {
      found.add(Change.of(Label.of(current, feature), summary(was), summary(is)));
    }
  }

  private void formula(Label label, @Nullable Expression old, @Nullable Expression current) {
    found.addAll(formulas.compare(label, old, current));
    if (old != null && current != null) {
      noteRereadIn(old, current);
    }
  }

  private void noteRereadIn(EObject old, EObject current) {
    if (!Dimension.sameTime(before, after) && spelling.of(old).equals(spelling.of(current))) {
      List<Expression> olds = WholeLines.formulasIn(old);
      List<Expression> news = WholeLines.formulasIn(current);
      for (int i = 0; i < news.size(); i++) {
        Expression formula = news.get(i);
        if (Dimension.of(formula).involvesTime()
            && formulas.sameWorth(olds.get(i), formula)
            && after.number(formula).orElse(1) != 0) {
          reread.add(Feeds.place(formula).inFull());
        }
      }
    }
  }

  private void list(EObject old, EObject current, EReference feature) {
    List<EObject> olds = Version.ownParts(old, feature);
    List<EObject> news = Version.ownParts(current, feature);
    EClass kind = feature.getEReferenceType();
    if (feature.equals(Literals.READING__CHANCES)) {
      chances((Reading) old, (Reading) current);
      return;
    } else if (kind.equals(Literals.EXPRESSION)) {
      lines.compareLists(old, current, feature).ifPresent(found::add);
      return;
    }
    Pairs pairs =
        Literals.NAMED.isSuperTypeOf(kind)
            ? new Pairs(olds, news)
                .by(it -> counterparts.now(it).map(EObject.class::cast).orElse(it))
            : kind.equals(Literals.RULE)
                ? lines.pairRules(olds, news)
                : unnamed(olds, news, kind, spelling);
    for (EObject gone : pairs.gone()) {
      String part = current instanceof Model ? Label.of(gone).part() : Label.of(current).part();
      found.add(Change.of(new Label(part, Label.of(gone).item()), summary(gone), null));
    }
    for (EObject entry : news) {
      pairs
          .former(entry)
          .ifPresentOrElse(
              former -> compare(former, entry),
              () -> found.add(Change.of(Label.of(entry), null, summary(entry))));
    }
    if (!olds.isEmpty() && !news.isEmpty()) {
      order(feature, pairs, olds, news);
    }
  }

  private void order(EReference feature, Pairs pairs, List<EObject> olds, List<EObject> news) {
    EObject old = olds.get(0);
    EObject current = news.get(0);
    Label label = Label.of(current.eContainer(), feature);
    if (Spelling.orderCounts(feature) && !pairs.keepOrder()) {
      found.add(Change.of(Kind.REORDERED, label, heads(olds), heads(news)));
    } else if (feature.equals(Literals.COMPONENT__STATES)
        && !pairs.former(current).equals(Optional.of(old))) {
      found.add(first(new Label(label.part(), "first state, in which it is new"), old, current));
    } else if (feature.equals(Literals.STUDY__POLICIES)
        && !pairs.former(current).equals(Optional.of(old))) {
      found.add(
          first(new Label(label.part(), "first policy, the baseline for savings"), old, current));
    }
  }

  private static Change first(Label label, EObject old, EObject current) {
    return Change.of(label, heads(List.of(old)), heads(List.of(current)));
  }

  private static Value heads(List<EObject> entries) {
    return Value.of(
        entries.stream()
            .map(it -> it instanceof Named named ? named.getName() : WholeLines.head(it))
            .collect(Collectors.joining(entries.get(0) instanceof Named ? ", " : "; ")),
        entries.get(0));
  }

  /** A row's chances belong to the signals, wherever those now stand. */
  private void chances(Reading old, Reading current) {
    List<Signal> from = ((Inspection) old.eContainer()).getSignals();
    List<Signal> to = ((Inspection) current.eContainer()).getSignals();
    List<String> olds = from.stream().map(counterparts::name).toList();
    List<String> news = to.stream().map(Named::getName).toList();
    if (olds.size() != old.getChances().size()
        || news.size() != current.getChances().size()
        || Set.copyOf(olds).size() != olds.size()
        || !Set.copyOf(olds).equals(Set.copyOf(news))
        || olds.size() != news.size()) {
      lines.compareLists(old, current, Literals.READING__CHANCES).ifPresent(found::add);
      return;
    }
    for (int i = 0; i < news.size(); i++) {
      formula(
          Label.of(current).and(", of signal " + news.get(i)),
          old.getChances().get(olds.indexOf(news.get(i))),
          current.getChances().get(i));
    }
  }

  /** The text of a part, but only the gist of a study or component, which may run to pages. */
  private static @Nullable Value summary(@Nullable EObject part) {
    if (part instanceof Study study) {
      String asset = Written.value(study, Literals.STUDY__ASSET);
      return Value.of(
          "of " + asset + ": " + Written.value(study, Literals.STUDY__OBJECTIVE), study);
    }
    if (part instanceof Component component) {
      return Value.of(outline(component), component);
    }
    return part == null ? null : Value.of(Written.text(part), part);
  }

  /** How it wears out, and what can be done about it. */
  private static String outline(Component component) {
    var text = new StringJoiner("; ");
    for (EReference feature :
        List.of(
            Literals.COMPONENT__STATES,
            Literals.COMPONENT__WEAR,
            Literals.COMPONENT__LIFETIME,
            Literals.COMPONENT__ACTIONS)) {
      List<EObject> parts = Written.parts(component, feature);
      if (!parts.isEmpty()) {
        text.add(
            feature.getName()
                + " "
                + (feature.isMany() ? heads(parts).text() : Written.text(parts.get(0))));
      }
    }
    return text.length() == 0 ? "empty" : text.toString();
  }
}

package org.patina.lang.diff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.patina.lang.value.ValueException;
import org.patina.lang.value.Values;
import org.patina.model.Assembly;
import org.patina.model.Choice;
import org.patina.model.Model;
import org.patina.model.Named;
import org.patina.model.ParameterOverride;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.Policy;
import org.patina.model.StrategyCall;
import org.patina.model.Study;

/**
 * What differs in meaning between two versions of a model. Either may have mistakes, as long as it
 * could be read. One thread at a time may use it.
 */
public final class ModelDiff {
  /** How many {@code @solved} policies have come, gone and changed. */
  public record Stored(int added, int removed, int changed) {
    public boolean differ() {
      return added + removed + changed > 0;
    }
  }

  private final Version before;
  private final Version after;
  private final Counterparts counterparts;
  private final Spelling spelling;
  private final Formulas formulas;
  private final List<Change> changes;

  public ModelDiff(Model old, Model current) {
    before = new Version(old);
    after = new Version(current);
    counterparts = new Counterparts(before, after);
    spelling = new Spelling(counterparts::name);
    formulas = new Formulas(before, after, counterparts);
    changes = new Changes(before, after, counterparts, formulas).list();
  }

  /** Part by part, without the {@code @solved} policies. */
  public List<Change> changes() {
    return changes;
  }

  public Stored stored() {
    List<Policy> news = storedIn(after);
    var pairs =
        new Pairs(storedIn(before), news)
            .by(it -> List.of(counterparts.name((Named) it.eContainer()), ((Named) it).getName()));
    int added = 0;
    int changed = 0;
    for (Policy policy : news) {
      Optional<EObject> former = pairs.former(policy);
      if (former.isEmpty()) {
        added++;
      } else if (!spelling.of(former.get()).equals(spelling.of(policy))) {
        changed++;
      }
    }
    return new Stored(added, pairs.gone().size(), changed);
  }

  /** What a part of the old version has become, renamed or not. */
  public Optional<Named> now(Named old) {
    return counterparts.now(old);
  }

  /** What a part of the new version was. */
  public Optional<Named> formerly(Named current) {
    return counterparts.formerly(current);
  }

  /** The old study's line that a {@code strategy} line of the new one stems from. */
  public Optional<StrategyCall> formerly(StrategyCall line, Study old) {
    return Changes.unnamed(
            Written.parts(old, Literals.STUDY__STRATEGIES),
            Written.parts(line.eContainer(), Literals.STUDY__STRATEGIES),
            Literals.STRATEGY_CALL,
            spelling)
        .former(line)
        .map(StrategyCall.class::cast);
  }

  /**
   * Whether two studies must have the same results, but for names and order. Each is solved with
   * its own values in place of the file's parameters.
   */
  public boolean sameQuestion(
      Study old, Map<String, Double> oldSet, Study current, Map<String, Double> set) {
    try {
      return Dimension.UNKNOWN.factor(before, after).isPresent()
          && question(old, oldSet).equals(question(current, set));
    } catch (ValueException tooManyChoices) {
      return false;
    }
  }

  private Set<List<String>> question(Study study, Map<String, Double> set) {
    Set<List<String>> cases = new HashSet<>();
    for (Values values : Values.forStudy(study, set)) {
      Spelling valued = formulas.valued(values);
      List<String> facts = new ArrayList<>(List.of(valued.of(study.getAsset())));
      if (study.getAsset() instanceof Assembly system) {
        system.getParts().forEach(part -> facts.add(valued.of(part.getComponent())));
      }
      facts.addAll(formulas.chosen(study, values));
      for (EObject line : study.eContents()) {
        if (!(line instanceof ParameterOverride
            || line instanceof Choice
            || Version.isStored(line))) {
          facts.add(valued.of(line));
        }
      }
      Collections.sort(facts);
      cases.add(facts);
    }
    return cases;
  }

  private static List<Policy> storedIn(Version version) {
    return version.model().getStudies().stream()
        .flatMap(study -> study.getPolicies().stream())
        .filter(Version::isStored)
        .toList();
  }
}

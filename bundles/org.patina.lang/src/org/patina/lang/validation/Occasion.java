package org.patina.lang.validation;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.patina.lang.scoping.VariableKind;
import org.patina.lang.value.Formula;
import org.patina.lang.value.Situation;

/**
 * Where a value is needed.
 *
 * @param variables those that have a meaning there
 * @param sampler gives a sample of the situations that matter to a formula
 */
record Occasion(Set<VariableKind> variables, Function<Formula, List<Situation>> sampler) {

  List<Situation> situations(Formula formula) {
    return formula.varies() ? sampler.apply(formula) : List.of(Situation.UNKNOWN);
  }
}

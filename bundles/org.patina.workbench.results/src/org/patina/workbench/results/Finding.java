package org.patina.workbench.results;

import java.util.Optional;
import org.patina.editing.Address;
import org.patina.editing.Addresses;
import org.patina.lang.problem.Problem;

/**
 * A problem, with a place that can still be found after the text has changed.
 *
 * @param text the model's, to which the problem points
 * @param part that holds the place
 */
record Finding(Problem problem, String text, Address part) {
  static Finding of(Problem problem, String text, Optional<Addresses> addresses) {
    return new Finding(
        problem, text, addresses.map(all -> all.at(problem.span().offset())).orElse(Address.MODEL));
  }
}

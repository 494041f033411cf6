package org.patina.fit;

import java.util.Optional;
import org.patina.engine.blueprint.Blueprint;

/** The component under any values of the parameters that are fitted. */
public interface Candidates {
  /**
   * Every state is there, in the order of the text, whether or not anything leads to it.
   *
   * @return empty where the values make no valid model
   */
  Optional<Blueprint> at(double[] parameters);
}

package org.patina.engine.strategy;

import java.util.Optional;

/** Searches one family of policies. Register it in {@code META-INF/services}. */
public interface Strategy {
  Declaration declaration();

  /** Why the strategy does not apply, as a sentence in the model's words; empty if it does. */
  Optional<String> objection(Question question, Options options);

  /**
   * The best policy of the family. Patina prices it itself.
   *
   * @throws org.patina.engine.Refusal if it turns out that there is no answer to be trusted
   */
  Proposal solve(Question question, Options options);

  /**
   * Whether the strategy takes the component as it was described: it writes its own rules on
   * measured wear, allows for {@code limit}, and tunes every {@code setting} or objects. If not,
   * Patina hands it measured wear as a list of conditions, and objects for it to the other two.
   */
  default boolean tunesThresholds() {
    return false;
  }
}

package org.patina.solver.renewal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Refusal;

/** Keeps the best of several candidates, and says which could not be priced. */
final class Contest {
  private final List<String> notes = new ArrayList<>();
  private @Nullable Candidate best;
  private @Nullable Refusal firstRefusal;
  private int leads;

  /**
   * Lets a candidate take the lead if it is cheaper by a share.
   *
   * @param what it is, as the subject of a sentence
   * @return the candidate, unless it was refused
   */
  Optional<Candidate> enter(String what, double share, Supplier<Candidate> entrant) {
    try {
      Candidate candidate = entrant.get();
      if (best == null || candidate.beats(best, share)) {
        best = candidate;
        leads++;
      }
      return Optional.of(candidate);
    } catch (Refusal refusal) {
      firstRefusal = Objects.requireNonNullElse(firstRefusal, refusal);
      notes.add(what + " was not compared. " + refusal.reason());
      return Optional.empty();
    }
  }

  /** How often a candidate has taken the lead. */
  int leads() {
    return leads;
  }

  Optional<Candidate> leader() {
    return Optional.ofNullable(best);
  }

  /** Throws the first refusal if there were only refusals. */
  Candidate winner() {
    if (best == null) {
      throw Objects.requireNonNull(firstRefusal);
    }
    // Nothing can be said never to pay if it was not priced.
    List<String> own =
        best.notes().stream()
            .filter(note -> notes.isEmpty() || !note.equals(PlannedReplacement.NEVER_PAYS))
            .toList();
    return new Candidate(best.policy(), best.rate(), own, best.attainable()).noting(notes);
  }
}

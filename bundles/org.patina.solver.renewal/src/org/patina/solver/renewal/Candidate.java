package org.patina.solver.renewal;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.patina.engine.policy.Policy;
import org.patina.engine.search.Enquiry;
import org.patina.engine.strategy.Proposal;

/** A policy with its price per time unit. */
record Candidate(Policy policy, double rate, List<String> notes, boolean attainable) {
  /** A gain below this share may be the error of a grid, and is worth no further rule. */
  static final double WORTHWHILE = 1e-6;

  static Candidate of(Policy policy, Enquiry question) {
    return new Candidate(policy, question.rate(policy), List.of(), true);
  }

  /** Whether it is cheaper by more than a share. */
  boolean beats(Candidate other, double share) {
    return rate < other.rate - share * Math.abs(other.rate);
  }

  Candidate noting(Collection<String> more) {
    List<String> all = Stream.concat(notes.stream(), more.stream()).distinct().toList();
    return new Candidate(policy, rate, all, attainable);
  }

  Proposal proposal() {
    return new Proposal(policy, notes, attainable);
  }
}

package org.patina.fit.graph;

/** The derivatives of a log-likelihood, as one thread adds them up. */
final class Slopes {
  /** By each of the {@link Inputs}; complete only after {@link #unwind}. */
  final double[] inputs;

  private final Tape tape;
  private final double[][] collected;

  Slopes(Tape tape, double[] inputs) {
    this.tape = tape;
    this.inputs = inputs;
    collected = new double[tape.size()][];
  }

  /** By the entries of a shared result. */
  double[] of(int slot, int size) {
    if (collected[slot] == null) {
      collected[slot] = new double[size];
    }
    return collected[slot];
  }

  void unwind() {
    for (int slot = collected.length - 1; slot >= 0; slot--) {
      if (collected[slot] != null) {
        tape.at(slot).unwind(collected[slot], this);
      }
    }
  }
}

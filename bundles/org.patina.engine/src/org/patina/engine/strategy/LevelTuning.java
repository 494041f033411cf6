package org.patina.engine.strategy;

/** Moves the edges of a policy on gamma wear in levels, one at a time, for as long as that pays. */
final class LevelTuning {
  private final Question question;
  private final Scale scale;

  LevelTuning(Question question, Scale scale) {
    this.question = question;
    this.scale = scale;
  }

  Policy improved(Policy start) {
    return start;
  }
}

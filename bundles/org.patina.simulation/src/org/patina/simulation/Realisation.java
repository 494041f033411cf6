package org.patina.simulation;

/** One random course of events, which can be started again and again. */
interface Realisation {
  Dice dice();

  Ledger ledger();
}

package org.patina.engine.horizon;

import org.patina.engine.chain.Spread;

/** Books that are also told where a decision leads. */
interface Ledger extends Books {
  /** Goes on from a point before the horizon. */
  void arrive(Places.Place place, int point, Spread conditions, double weight);
}

package org.patina.fit;

import java.util.List;

/**
 * What was found at the visits to many assets, history after history and each by rising age. The
 * arrays are shared, not copied, since there may be millions of visits.
 */
public final class Histories {
  private final List<String> assets;
  private final int[] starts;
  private final double[] ages;
  private final double[] findings;
  private final int[] rows;

  /**
   * Takes the visits.
   *
   * @param assets the name of each history's asset, which repeats where a history was split
   * @param starts the first visit of each history, and then the number of visits
   * @param ages in the model's time unit; no two of a history are equal
   * @param findings a measure of wear, or the number of a state in the blueprint, or the number of
   *     a signal plus the number of states
   * @param rows where each visit stands in the table, from 1
   */
  public Histories(
      List<String> assets, int[] starts, double[] ages, double[] findings, int[] rows) {
    this.assets = assets;
    this.starts = starts;
    this.ages = ages;
    this.findings = findings;
    this.rows = rows;
  }

  public int count() {
    return assets.size();
  }

  public int visits() {
    return starts[count()];
  }

  public String asset(int history) {
    return assets.get(history);
  }

  /** The first visit of a history. It ends where the next starts. */
  public int start(int history) {
    return starts[history];
  }

  public double age(int visit) {
    return ages[visit];
  }

  public double finding(int visit) {
    return findings[visit];
  }

  public int row(int visit) {
    return rows[visit];
  }
}

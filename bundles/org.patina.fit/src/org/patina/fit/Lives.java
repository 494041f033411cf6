package org.patina.fit;

/** How long many assets lasted. The arrays are shared, not copied. */
public final class Lives {
  private final double[] entries;
  private final double[] lastWorking;
  private final double[] firstFailed;
  private final int[] rows;

  /**
   * Takes the lives.
   *
   * @param entries the age at which each one's records begin
   * @param lastWorking the last age at which it is known to have worked
   * @param firstFailed the first at which it is known to have failed: the same for an exact
   *     failure, and infinite if it still works
   * @param rows where each stands in the table, from 1
   */
  public Lives(double[] entries, double[] lastWorking, double[] firstFailed, int[] rows) {
    this.entries = entries;
    this.lastWorking = lastWorking;
    this.firstFailed = firstFailed;
    this.rows = rows;
  }

  public int count() {
    return rows.length;
  }

  public double entry(int life) {
    return entries[life];
  }

  public double lastWorking(int life) {
    return lastWorking[life];
  }

  public double firstFailed(int life) {
    return firstFailed[life];
  }

  public int row(int life) {
    return rows[life];
  }
}

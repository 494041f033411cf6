package org.patina.dossier.chart;

import java.util.List;

/**
 * What an axis measures and how it is divided. Start from {@link #of}.
 *
 * @param title with its unit, as in "Age (years)"
 * @param from where it starts; NaN to follow the data
 * @param to where it ends; NaN to follow the data
 * @param cap beyond which it does not follow the data
 * @param names of the places 0, 1, 2 and so on; empty for an axis of numbers
 */
public record Axis(
    String title,
    boolean shares,
    Spacing spacing,
    double from,
    double to,
    double cap,
    List<String> names) {
  /** Where ticks may stand. */
  public enum Spacing {
    EVEN,
    WHOLE
  }

  public static Axis of(String title) {
    return new Axis(
        title, false, Spacing.EVEN, Double.NaN, Double.NaN, Double.POSITIVE_INFINITY, List.of());
  }

  /** Shows shares as percentages: 0.25 as 25%. */
  public Axis percent() {
    return new Axis(title, true, spacing, from, to, cap, names);
  }

  /** Ticks only at whole numbers. */
  public Axis whole() {
    return new Axis(title, shares, Spacing.WHOLE, from, to, cap, names);
  }

  public Axis fromZero() {
    return between(0, to);
  }

  /** Fixes the ends, and cuts off what lies beyond. NaN leaves an end to the data. */
  public Axis between(double start, double end) {
    return new Axis(title, shares, spacing, start, end, cap, names);
  }

  /** Follows the data no higher than about this, for a curve that shoots up. */
  public Axis capped(double most) {
    return new Axis(title, shares, spacing, from, to, most, names);
  }

  /** Names the places 0, 1, 2 and so on, such as conditions. */
  public Axis named(List<String> places) {
    return new Axis(title, shares, Spacing.WHOLE, from, to, cap, List.copyOf(places));
  }

  /** Whether a value has a place. The bound keeps differences and round ends finite. */
  boolean holds(double value) {
    return Math.abs(value) < 1e300;
  }
}

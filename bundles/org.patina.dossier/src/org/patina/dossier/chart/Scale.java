package org.patina.dossier.chart;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;

/** Turns the values of an axis into pixels. */
record Scale(Axis axis, double low, double high, double start, double end) {
  private static final double FAR = 1e7;
  private static final double GAP = 10;

  /** Just holds the data, unless the axis fixes its ends. */
  static Scale tight(Extent data) {
    Axis axis = data.axis;
    double low = axis.holds(axis.from()) ? axis.from() : data.low;
    double high =
        axis.holds(axis.to())
            ? axis.to()
            : axis.cap() > low ? Math.min(axis.cap(), data.high) : data.high;
    if (high < low) {
      return tight(
          new Extent(axis.between(Double.NaN, Double.NaN)).add(low, high, data.low, data.high));
    }
    // Differences that are only rounding noise would be blown up into a landscape.
    if (high - low <= 1e-11 * Math.abs(high) + 1e-290) {
      double pad =
          axis.spacing() == Axis.Spacing.WHOLE
              ? Math.max(1, Math.abs(high) / 10)
              : Math.abs(high) < 1e-280 ? 1 : Math.abs(high) / 10;
      low = low >= 0 ? Math.max(0, low - pad) : low - pad;
      high = axis.shares() && high > low && high <= 1 + 1e-9 ? Math.min(1, high + pad) : high + pad;
    }
    return new Scale(axis, low, high, 0, 1);
  }

  /** With free ends moved out to round values. */
  Scale rounded(int parts) {
    if (!axis.names().isEmpty()) {
      return this;
    }
    BigDecimal step = Ticks.step(axis, high - low, parts);
    return ends(
        Ticks.multiple(step, Math.floor(low / step.doubleValue() + 1e-6)),
        Ticks.multiple(step, Math.ceil(high / step.doubleValue() - 1e-6)));
  }

  private Scale ends(double from, double to) {
    double first = axis.from() == low ? low : from;
    double last = axis.to() == high ? high : to;
    return first < last ? new Scale(axis, first, last, start, end) : this;
  }

  Scale over(double first, double last) {
    return new Scale(axis, low, high, first, last);
  }

  /** NaN for a value that has no place. */
  double at(double value) {
    if (!axis.holds(value)) {
      return Double.NaN;
    }
    double share = (value - low) / (high - low);
    return Math.max(-FAR, Math.min(FAR, start + share * (end - start)));
  }

  /** The nearest place on the axis. */
  double within(double value) {
    return Sheet.tenth(at(Math.max(low, Math.min(high, value))));
  }

  boolean shows(double value) {
    double place = at(value);
    return place >= Math.min(start, end) - 0.01 && place <= Math.max(start, end) + 0.01;
  }

  /** As many ticks as can be written one above the other, each no wider than some room. */
  List<Ticks.Tick> ticksDown(int parts, double room) {
    int most = axis.names().isEmpty() ? parts : (int) (Math.abs(end - start) / (Sheet.LINE + 2));
    List<Ticks.Tick> ticks = Ticks.of(axis, low, high, most);
    // Rounding the ends out may have tipped the choice to a step that misses them.
    List<Ticks.Tick> finer = Ticks.of(axis, low, high, most + 2);
    boolean better = axis.names().isEmpty() && apart(finer, it -> Sheet.LINE + 4.0);
    return shortened(better ? finer : ticks, room);
  }

  /** As many ticks as can be written side by side. */
  List<Ticks.Tick> ticksAcross() {
    double length = Math.abs(end - start);
    boolean named = !axis.names().isEmpty();
    for (int parts = (int) Math.min(named ? 40 : 10, Math.max(6, length / (named ? 22 : 42)));
        ;
        parts--) {
      List<Ticks.Tick> ticks = Ticks.of(axis, low, high, parts);
      if (named) {
        double each =
            ticks.size() < 2
                ? length / 2
                : Math.abs(at(ticks.get(1).value()) - at(ticks.get(0).value()));
        ticks = shortened(ticks, Math.max(36, each - GAP));
      }
      if (apart(ticks, it -> Sheet.TEXT.width(it.text()) + GAP - 0.1)) {
        return ticks;
      } else if (parts == 1) {
        return ticks.subList(0, 1);
      }
    }
  }

  private static List<Ticks.Tick> shortened(List<Ticks.Tick> ticks, double room) {
    return ticks.stream()
        .map(it -> new Ticks.Tick(it.value(), Sheet.line(Sheet.TEXT, it.text(), room)))
        .toList();
  }

  private boolean apart(List<Ticks.Tick> ticks, Function<Ticks.Tick, Double> size) {
    for (int at = 1; at < ticks.size(); at++) {
      double room = Math.abs(at(ticks.get(at).value()) - at(ticks.get(at - 1).value()));
      if (room < (size.apply(ticks.get(at)) + size.apply(ticks.get(at - 1))) / 2) {
        return false;
      }
    }
    return true;
  }
}

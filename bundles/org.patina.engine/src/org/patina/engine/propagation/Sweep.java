package org.patina.engine.propagation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.patina.engine.chain.Spread;
import org.patina.engine.forecast.Periods;
import org.patina.engine.forecast.Start;

/** Moves chances through a network, cell of time by cell: the Markov renewal equation, forwards. */
final class Sweep {
  /** Chances below this are dropped. */
  static final double NEGLIGIBLE = 1e-15;

  private static final Lump AT_ONCE = new Lump(1, 0, 0);

  private final Network network;
  private final Cells cells;
  private final Budget budget;
  private final double slack;
  private final double heavy;
  private final @Nullable Arrivals[] arrivals;
  private final @Nullable Books books;
  private final List<Lump> replaced = new ArrayList<>();

  /** The chance of a sum of two lumps up to some time, and its two moments about their middle. */
  private final double[] part = new double[3];

  private Arrivals.Taker listener = (step, lump) -> {};
  private double horizon = Double.POSITIVE_INFINITY;

  /** The {@code firstDate} counts only if the policy has a calendar. */
  Sweep(Network network, Periods periods, double firstDate, @Nullable Books books) {
    Resolution resolution = network.resolution;
    this.network = network;
    this.budget = network.wearout.budget;
    this.books = books;
    cells =
        new Cells(
            periods,
            resolution.cell(),
            firstDate,
            network.period(),
            books == null ? 0 : network.overrun());
    slack = periods.slack();
    heavy = resolution.tolerance() / 4;
    arrivals = new Arrivals[cells.count()];
  }

  /** Puts the network's horizon so far from now. */
  void endAt(double time) {
    horizon = time;
  }

  /** Tells of each step as it begins. */
  void tell(Arrivals.Taker taker) {
    listener = taker;
  }

  void begin(Start start, double chance) {
    in(0).addExact(network.first(start), chance, 0);
  }

  /** Lets a step begin at some time from now. */
  void begin(int step, Lump when) {
    deposit(step, when, AT_ONCE, 0, cells.count() - 1);
  }

  /** Lets a step begin as what the calendar's first date sets off. */
  void beginOnDate(int step, double chance) {
    int date = cells.nextDate(0);
    if (date < cells.count()) {
      in(date + 1).addExact(step, chance, cells.end(date));
    }
  }

  /** The end of the cell of time that follows a moment; infinite if there is none. */
  double edgeAfter(double time) {
    int cell = cells.holding(time + slack, 0);
    return cell < cells.count() ? cells.end(cell) : Double.POSITIVE_INFINITY;
  }

  /** Returns the times of the first replacement, if the network ends there. */
  List<Lump> run() {
    for (int at = 0; at < cells.count(); at++) {
      int cell = at;
      Arrivals coming = arrivals[cell];
      if (coming != null) {
        // What returns within the cell goes round first, so that each step's far exits are served
        // once.
        Arrivals passed = empty(cell);
        coming.drain(
            (planned, lump) -> {
              int step = network.resolved(planned, horizon - lump.time());
              passed.add(step, lump);
              Node node = network.node(step, lump.chance());
              send(step, node, lump, cell, 0, node.near(), node.nearChance());
            });
        passed.drain((step, lump) -> settle(step, lump, cell));
        arrivals[cell] = null;
      }
    }
    return replaced;
  }

  private void settle(int step, Lump lump, int cell) {
    Node node = network.node(step, 0);
    send(step, node, lump, cell, node.near(), node.exits().size(), 1 - node.nearChance());
    listener.take(step, lump);
    if (network.isReplaced(step)) {
      replaced.add(lump);
    }
    if (books == null || node.profile() == null) {
      return;
    }
    int date = node.cuttable() ? cells.nextDate(cell) : cells.count();
    double cut = date < cells.count() ? cells.end(date) : Double.POSITIVE_INFINITY;
    double width = cells.end(cell) - cells.start(cell);
    double late = 0.5 + 2 * (lump.time() - (cells.end(cell) - width / 2)) / width;
    if (node.blur().end() == 0 && lump.half() > 0.35 * width && late >= 0 && late <= 1) {
      // Two halves reach the cell's edges, where a stop shorter than the cell must be seen.
      books.enter(
          node.profile(),
          new Lump(lump.chance() * (1 - late), cells.end(cell) - 0.75 * width, width / 4),
          node.blur(),
          cut);
      books.enter(
          node.profile(),
          new Lump(lump.chance() * late, cells.end(cell) - 0.25 * width, width / 4),
          node.blur(),
          cut);
    } else {
      books.enter(node.profile(), lump, node.blur(), cut);
    }
  }

  /**
   * Sends a lump through some exits, which have {@code share} of it. The next date takes the rest.
   */
  private void send(int step, Node node, Lump lump, int cell, int from, int to, double share) {
    int date = node.cuttable() ? cells.nextDate(cell) : cells.count();
    int last = Math.min(date, cells.count() - 1);
    double room = cells.end(last) + slack - lump.from();
    double sent = 0;
    int exit = from;
    for (; exit < to && node.exits().get(exit).lump().from() <= room; exit++) {
      Pool.Entry entry = node.exits().get(exit);
      sent += entry.lump().chance() * deposit(entry.target(), lump, entry.lump(), cell, last);
    }
    budget.spend(2 + exit - from);
    double rest = lump.chance() * (share - sent);
    if (date < cells.count() && rest > NEGLIGIBLE && share - sent > Walk.EXTINCT) {
      Spread next = network.atDate(step, cells.end(date) - lump.time() + slack, lump.half() == 0);
      for (int entry = 0; entry < next.size(); entry++) {
        in(date + 1).addExact(next.node(entry), rest * next.weight(entry), cells.end(date));
      }
    }
  }

  /**
   * Lays the sum of a time and a lag on the cells up to {@code last}, and returns the share that
   * fits.
   */
  private double deposit(int step, Lump time, Lump lag, int first, int last) {
    double chance = time.chance() * lag.chance();
    double middle = time.time() + lag.time();
    double wide = Math.max(time.half(), lag.half());
    double narrow = Math.min(time.half(), lag.half());
    if (wide <= slack || chance < NEGLIGIBLE) {
      int cell = cells.holding(middle - slack, first);
      if (cell <= last && chance >= NEGLIGIBLE) {
        in(cell).addExact(step, chance, middle);
      }
      return cell <= last ? 1 : 0;
    }
    double below = 0;
    double firstBelow = 0;
    double secondBelow = 0;
    for (int cell = cells.holding(middle - wide - narrow + slack, first);
        cell <= last && below < 1;
        cell++) {
      upTo(cells.end(cell) - middle, wide, narrow);
      if (part[0] > below) {
        in(cell)
            .add(
                step,
                chance * (part[0] - below),
                middle,
                chance * (part[1] - firstBelow),
                chance * (part[2] - secondBelow));
        below = part[0];
        firstBelow = part[1];
        secondBelow = part[2];
      }
    }
    return below;
  }

  /**
   * The sum of two even spreads is a trapezium. It is symmetric, so only its rising half is needed.
   */
  private void upTo(double offset, double wide, double narrow) {
    double left = -Math.abs(offset);
    double foot = left + wide + narrow;
    double area = 0;
    double once = 0;
    double twice = 0;
    if (foot > slack) {
      double ramp = Math.min(foot, 2 * narrow);
      double flat = foot - ramp;
      double risen = narrow > 0 ? ramp * ramp / (4 * narrow) : 0;
      double height = 0.5 / wide;
      area = height * (risen + flat);
      once = height * (risen * (ramp / 3 + flat) + flat * flat / 2);
      twice =
          height
              * (risen * (ramp * ramp / 12 + ramp * flat / 3 + flat * flat / 2)
                  + flat * flat * flat / 6);
    }
    double second = left * (left * area - 2 * once) + 2 * twice;
    part[0] = offset > 0 ? 1 - area : area;
    part[1] = left * area - once;
    part[2] = offset > 0 ? (wide * wide + narrow * narrow) / 3 - second : second;
  }

  private Arrivals in(int cell) {
    Arrivals known = arrivals[cell];
    if (known == null) {
      known = empty(cell);
      arrivals[cell] = known;
    }
    return known;
  }

  private Arrivals empty(int cell) {
    return new Arrivals(cells.start(cell), cells.end(cell), slack, heavy);
  }
}

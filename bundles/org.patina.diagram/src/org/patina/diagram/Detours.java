package org.patina.diagram;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Point;

/**
 * Finds ways along the streets by A* search. Arrows into one node grow as a tree: each ends its own
 * way where it meets an earlier one.
 */
final class Detours {
  private static final double BEND = 36;

  /** Above 1 the search heads for its goal sooner, at the price of a slightly longer way. */
  private static final double HASTE = 1.15;

  private static final double HASTE_IN_A_CROWD = 3;

  /** A node that others wall in would have every street searched for each of its arrows. */
  private static final int STEPS_FOR_EACH = 600;

  private static final int SPARE_STEPS = 100_000;

  /** Being at a crossing along an axis is twice its number, plus the axis. */
  private record Step(int place, double promise) implements Comparable<Step> {
    @Override
    public int compareTo(Step other) {
      return Double.compare(promise, other.promise);
    }
  }

  private final Streets streets;
  private final List<Box> nodes;
  private final double haste;
  private final float[] costs;
  private final int[] before;
  private final int[] searched;
  private int search;
  private int stepsLeft = SPARE_STEPS;

  /** For each crossing on the tree: the corners from there to the target. */
  private final Map<Integer, List<Point>> tree = new HashMap<>();

  private final BitSet goals = new BitSet();

  Detours(Streets streets, List<Box> nodes) {
    this.streets = streets;
    this.nodes = nodes;
    haste = nodes.size() > Streets.FEW ? HASTE_IN_A_CROWD : HASTE;
    costs = new float[2 * streets.crossings()];
    before = new int[costs.length];
    searched = new int[costs.length];
  }

  /** A route for each source, in their order. It is straight where there is no way round. */
  List<Route> into(int target, List<Integer> sources) {
    Box goal = nodes.get(target);
    List<Streets.Door> doors = streets.doors(target);
    tree.clear();
    goals.clear();
    doors.forEach(door -> goals.set(door.crossing()));
    Route[] routes = new Route[sources.size()];
    List<List<Integer>> ways = new ArrayList<>();
    List<Integer> nearestFirst =
        IntStream.range(0, routes.length)
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    at -> Route.distance(nodes.get(sources.get(at)).centre(), goal.centre())))
            .toList();
    for (int at : nearestFirst) {
      int source = sources.get(at);
      routes[at] =
          find(streets.doors(source), doors, goal, ways)
              .orElseGet(() -> Curves.bow(nodes.get(source), goal, 0));
      streets.occupy(source, target, routes[at]);
    }
    for (List<Integer> way : ways) {
      for (int at = 1; at < way.size(); at++) {
        streets.occupy(way.get(at - 1), way.get(at));
      }
    }
    return List.of(routes);
  }

  private Optional<Route> find(
      List<Streets.Door> exits, List<Streets.Door> entries, Box goal, List<List<Integer>> ways) {
    search++;
    var open = new PriorityQueue<Step>();
    for (int exit = 0; exit < exits.size() && !entries.isEmpty(); exit++) {
      Streets.Door door = exits.get(exit);
      reach(2 * door.crossing() + door.axis(), -1 - exit, door.cost(), goal, open);
    }
    int last = -1;
    double least = Double.POSITIVE_INFINITY;
    List<Point> rest = List.of();
    for (stepsLeft += STEPS_FOR_EACH; stepsLeft > 0 && !open.isEmpty(); stepsLeft--) {
      Step step = open.remove();
      int crossing = step.place / 2;
      if (step.promise >= least) {
        break;
      }
      if (searched[step.place] == -search) {
        continue;
      }
      searched[step.place] = -search;
      if (goals.get(crossing)) {
        List<Point> joined = tree.get(crossing);
        if (joined != null) {
          last = step.place;
          rest = joined;
          break;
        }
        for (Streets.Door door : entries) {
          double total =
              costs[step.place] + door.cost() + (door.axis() == step.place % 2 ? 0 : BEND);
          if (door.crossing() == crossing && total < least) {
            least = total;
            last = step.place;
            rest = List.of(door.point());
          }
        }
      }
      spread(step.place, goal, open);
    }
    return last < 0 ? Optional.empty() : Optional.of(trace(last, rest, exits, ways));
  }

  private void spread(int place, Box goal, PriorityQueue<Step> open) {
    int crossing = place / 2;
    for (int axis = 0; axis < 2; axis++) {
      for (int way = -1; way <= 1; way += 2) {
        int next = streets.next(crossing, axis, way);
        if (next >= 0) {
          double length =
              axis == 0
                  ? streets.x(next) - streets.x(crossing)
                  : streets.y(next) - streets.y(crossing);
          double cost =
              costs[place]
                  + Math.abs(length)
                  + (haste == HASTE ? streets.toll(crossing, next, axis) : 0)
                  + (axis == place % 2 ? 0 : BEND);
          reach(2 * next + axis, place, cost, goal, open);
        }
      }
    }
  }

  private void reach(int place, int from, double cost, Box goal, PriorityQueue<Step> open) {
    if (searched[place] == -search || (searched[place] == search && costs[place] <= cost)) {
      return;
    }
    searched[place] = search;
    costs[place] = (float) cost;
    before[place] = from;
    double x = streets.x(place / 2);
    double y = streets.y(place / 2);
    double away =
        Math.max(0, Math.max(goal.x() - x, x - goal.right()))
            + Math.max(0, Math.max(goal.y() - y, y - goal.bottom()));
    open.add(new Step(place, cost + haste * away));
  }

  /** Walks back from where the search ended, adding each crossing to the tree. */
  private Route trace(
      int last, List<Point> rest, List<Streets.Door> exits, List<List<Integer>> ways) {
    boolean joins = tree.containsKey(last / 2);
    List<Integer> way = new ArrayList<>();
    List<Point> line = rest;
    List<Point> own = List.of();
    int place = last;
    for (; place >= 0; place = before[place]) {
      Point point = streets.point(place / 2);
      line = prepended(point, line);
      own = prepended(point, own);
      tree.putIfAbsent(place / 2, line.subList(1, line.size()));
      goals.set(place / 2);
      way.add(place / 2);
    }
    ways.add(way);
    Point door = exits.get(-1 - place).point();
    line = prepended(door, line);
    return Route.through(line, joins ? prepended(door, own) : line);
  }

  /** A line that starts one point earlier, with no point but at its corners. */
  private static List<Point> prepended(Point point, List<Point> line) {
    boolean straight =
        line.size() > 1
            && ((point.x() == line.get(0).x() && point.x() == line.get(1).x())
                || (point.y() == line.get(0).y() && point.y() == line.get(1).y()));
    List<Point> longer = new ArrayList<>(line.size() + 1);
    longer.add(point);
    longer.addAll(straight ? line.subList(1, line.size()) : line);
    return longer;
  }
}

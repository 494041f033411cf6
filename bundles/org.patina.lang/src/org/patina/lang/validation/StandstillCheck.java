package org.patina.lang.validation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.patina.lang.value.Mistake;
import org.patina.lang.value.ValueException;
import org.patina.model.Repair;

/** Finds a closed set of conditions in which a policy only repairs or replaces. */
final class StandstillCheck {
  private final Conditions conditions;
  private final List<List<Order>> orders;
  private final BitSet known;

  /**
   * Prepares the check.
   *
   * @param known the conditions that the policy can meet, each of which has a rule for every age
   */
  StandstillCheck(Conditions conditions, List<List<Order>> orders, BitSet known) {
    this.conditions = conditions;
    this.orders = orders;
    this.known = known;
  }

  /** Throws {@link ValueException} if there is such a set. */
  void run() {
    checkAt(0);
    List<Order> all = known.stream().mapToObj(orders::get).flatMap(List::stream).toList();
    // Only a repair keeps the age, and so can go round in circles at a later one.
    if (all.stream()
        .anyMatch(
            order -> order.move() instanceof Move.Mending m && m.remedy() instanceof Repair)) {
      all.stream()
          .mapToDouble(Order::fromAge)
          .filter(age -> age > 0)
          .distinct()
          .forEach(this::checkAt);
    }
  }

  private void checkAt(double age) {
    BitSet running = new BitSet();
    List<Integer> stopped = new ArrayList<>();
    for (int condition : known.stream().toArray()) {
      if (ordersAt(condition, age).stream()
          .allMatch(
              order ->
                  order.move() instanceof Move.Mending mending
                      && !mending.runsFirst().test(condition)
                      && (age == 0 || mending.remedy() instanceof Repair))) {
        stopped.add(condition);
      } else {
        running.set(condition);
      }
    }
    // Sweeping both ways settles a long chain of repairs in a pass or two.
    for (int before = -1; before != stopped.size(); Collections.reverse(stopped)) {
      before = stopped.size();
      for (int condition : stopped) {
        running.set(condition, outcomes(condition, age).stream().anyMatch(to -> to.meets(running)));
      }
      stopped.removeIf(running::get);
    }
    if (!stopped.isEmpty()) {
      throw report(Collections.min(stopped), age);
    }
  }

  /** Follows the actions into the circle itself, since the way there is not at fault. */
  private ValueException report(int start, double age) {
    BitSet seen = new BitSet();
    int condition = start;
    while (!seen.get(condition)) {
      seen.set(condition);
      condition = outcomes(condition, age).get(0).from();
    }
    return Mistake.TIME_STOPS.raise(
        DecisionCheck.place(ordersAt(condition, age).get(0).decision()),
        "In "
            + conditions.name(condition)
            + " this policy repairs or replaces over and over, so the component never runs again. Let it `wait`, `monitor` or inspect there.");
  }

  private List<Range> outcomes(int condition, double age) {
    return ordersAt(condition, age).stream()
        .flatMap(order -> ((Move.Mending) order.move()).outcomes().apply(condition).stream())
        .toList();
  }

  /** Those that can be the first to match. */
  private List<Order> ordersAt(int condition, double age) {
    List<Order> possible = new ArrayList<>();
    for (Order order : orders.get(condition)) {
      if (order.fromAge() <= age) {
        possible.add(order);
        if (order.sure()) {
          break;
        }
      }
    }
    return possible;
  }
}

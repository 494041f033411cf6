package org.patina.solver.inspection;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.patina.engine.Names;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.chain.Spread;
import org.patina.engine.component.Component;
import org.patina.engine.component.Work;
import org.patina.engine.deterioration.Condition;
import org.patina.engine.deterioration.StateGraph;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.search.Enquiry;

/**
 * Lam and Yeh's conditions A1 to A5. Where they hold, the best policy is a control limit, and its
 * intervals shrink with wear (their theorems 2 and 4).
 */
final class StructureConditions {
  private static final double SLACK = 1e-12;

  /** One state of the chain, in the paper's terms. */
  private record Link(double leaving, double failing, double running, Work replacing) {}

  private StructureConditions() {}

  /** Says whether they hold, if the model is one of the kind that the paper treats. */
  static Optional<String> note(Enquiry question) {
    Component component = question.component();
    if (!(question.objective() instanceof Objective.AverageCost)
        || !(component.deterioration() instanceof StateGraph graph)
        || !isPlainChain(component, graph)) {
      return Optional.empty();
    }
    List<String> broken = broken(component, graph);
    String promise = "a control limit with intervals that shrink with wear";
    return Optional.of(
        broken.isEmpty()
            ? "Lam and Yeh's conditions A1 to A5 hold, which guarantees " + promise + "."
            : "Lam and Yeh's conditions A1 to A5, which would guarantee "
                + promise
                + ", do not hold ("
                + Names.joined(broken, "and")
                + (broken.size() == 1 ? " fails" : " fail")
                + "). The search does not rely on them.");
  }

  private static boolean isPlainChain(Component component, StateGraph graph) {
    List<Integer> order = graph.wearOrder();
    int size = graph.conditions().size();
    if (graph.steps().exist()
        || order.size() != size - 1
        || component.inspections().size() != 1
        || component.remedies().size() != 1) {
      return false;
    }
    Remedy remedy = component.remedies().get(0);
    Inspection inspection = component.inspections().get(0);
    int failure = failure(graph);
    for (int place = 0; place < order.size(); place++) {
      Spread rates = graph.ratesFrom(order.get(place));
      int next = place + 1 < order.size() ? order.get(place + 1) : failure;
      if (IntStream.range(0, rates.size())
          .map(rates::node)
          .anyMatch(to -> to != next && to != failure)) {
        return false;
      }
    }
    return remedy.replaces()
        && !inspection.isOnline()
        && ((Condition.Failed) graph.conditions().get(failure)).noticed() == 1
        && IntStream.range(0, size)
            .allMatch(
                at -> component.allows(remedy, at) && component.sampleJob(remedy, at).delay() == 0)
        && order.stream().map(at -> component.work(inspection, at, 0)).distinct().count() == 1;
  }

  private static List<String> broken(Component component, StateGraph graph) {
    int failure = failure(graph);
    IntFunction<Work> replacing =
        at -> component.sampleJob(component.remedies().get(0), at).outcomes().get(0).work();
    List<Link> links = new ArrayList<>();
    for (int state : graph.wearOrder()) {
      Spread rates = graph.ratesFrom(state);
      double failing =
          IntStream.range(0, rates.size())
              .filter(entry -> rates.node(entry) == failure)
              .mapToDouble(rates::weight)
              .sum();
      double running = ((Condition.Working) graph.conditions().get(state)).runningCost();
      links.add(new Link(rates.total(), failing, running, replacing.apply(state)));
    }
    Work look = component.work(component.inspections().get(0), 0, 0);
    double failedCost =
        replacing.apply(failure).cost()
            + component.blueprint().costs().failure().at(component.circumstances(failure, 0));
    double failedTime = replacing.apply(failure).duration();
    double downtime = component.downtimeCost();
    boolean[] holds = {
      links.get(0).leaving() > 0 && rises(links, Link::leaving, SLACK),
      links.get(0).failing() > 0 && rises(links, Link::failing, SLACK),
      links.get(0).replacing().duration() > 0
          && rises(links, it -> it.replacing().duration(), -SLACK, failedTime - look.duration()),
      links.get(0).replacing().cost() + look.cost() > 0
          && rises(
              links,
              it ->
                  (it.replacing().cost() + look.cost())
                      / (it.replacing().duration() + look.duration()),
              SLACK,
              (failedCost + look.cost()) / (failedTime + look.duration()),
              failedCost / failedTime),
      rises(
          links,
          it ->
              it.running() / it.leaving()
                  - it.replacing().cost()
                  - downtime * it.replacing().duration(),
          SLACK)
    };
    return IntStream.range(0, holds.length)
        .filter(at -> !holds[at])
        .mapToObj(at -> "A" + (at + 1))
        .toList();
  }

  /**
   * Whether a figure rises along the chain and then on through {@code after}; strictly, if the
   * slack is negative.
   */
  private static boolean rises(
      List<Link> links, ToDoubleFunction<Link> figure, double slack, double... after) {
    double[] values =
        DoubleStream.concat(links.stream().mapToDouble(figure), DoubleStream.of(after)).toArray();
    return IntStream.range(1, values.length)
        .allMatch(at -> values[at - 1] <= values[at] + slack * Math.abs(values[at]));
  }

  private static int failure(StateGraph graph) {
    return IntStream.range(0, graph.conditions().size())
        .filter(at -> graph.conditions().get(at).failed())
        .findFirst()
        .orElseThrow();
  }
}

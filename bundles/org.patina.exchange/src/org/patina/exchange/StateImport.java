package org.patina.exchange;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;

/** Writes the states that visits found, with a rate to be fitted for each change that was seen. */
final class StateImport {
  private final DataBlock block;
  private final ImportOptions options;
  private final Draft draft;
  private final Survey survey;
  private final List<Double> cuts;
  private final StateList states;

  StateImport(DataBlock block, ImportOptions options, Draft draft, Survey survey) {
    this.block = block;
    this.options = options;
    this.draft = draft;
    this.survey = survey;
    cuts = options.cuts().stream().sorted().distinct().toList();
    List<String> labels = cuts.isEmpty() ? survey.labels() : bands();
    if (labels.size() > Survey.MOST_STATES || labels.size() < 2) {
      throw new Refusal(
          "The condition has "
              + (labels.size() < 2 ? "fewer than 2" : "over " + Survey.MOST_STATES)
              + " different values"
              + (labels.isEmpty() ? "" : ", such as " + ModelText.cited(labels.get(0)))
              + ". Name the right column with --column condition=HEADING, or cut a numeric index into states with --cuts.");
    }
    states = new StateList(labels, draft.names);
  }

  private List<String> bands() {
    if (!survey.isNumeric()
        || cuts.get(0) <= survey.lowest
        || cuts.get(cuts.size() - 1) > survey.highest) {
      throw new Refusal(
          survey.isNumeric()
              ? "The condition runs from "
                  + Numerals.brief(survey.lowest)
                  + " to "
                  + Numerals.brief(survey.highest)
                  + ". Give --cuts values inside that."
              : "The condition is not a number, so it cannot be cut. Leave out --cuts, or name its words with --missing.");
    }
    return Stream.concat(
            Stream.of("below " + Numerals.exact(cuts.get(0))),
            cuts.stream().map(cut -> "from " + Numerals.exact(cut)))
        .toList();
  }

  void write(String unit, boolean yearly) {
    translate();
    String probe =
        states.names.stream().map(name -> "state " + name).collect(Collectors.joining("\n"));
    var flows = new Flows(block.read(probe, unit, draft).histories().orElseThrow(), states.size());
    List<Integer> order = states.givenOrder(options).orElseGet(() -> guessedOrder(flows));
    states.settle(order, failed(flows, order));
    if (options.states().isEmpty()) {
      draft.note(
          "From new to most worn, the states seem to be "
              + states.quoted(states.order)
              + ". --states gives another order.");
    }
    states.declare(draft);
    transitions(flows);
    if (!cuts.isEmpty() && !yearly) {
      block.add("failure times unknown");
    } else if (!yearly) {
      draft.task(
          "A failed row is taken to give the time of the failure. If it gives that of the visit which found it, add `failure times unknown` to the `data` block.");
    }
  }

  /** Says in the block which cell means which state. */
  private void translate() {
    List<String> entries = new ArrayList<>();
    for (int state = 0; state < states.size(); state++) {
      String name = states.names.get(state);
      if (cuts.isEmpty()) {
        entries.add(ModelText.quoted(states.labels.get(state)) + ": " + name);
      } else {
        double top =
            survey.highest > 10 && survey.highest < 100
                ? 100
                : Math.floor(survey.highest)
                    + (survey.highest == 100 && !cuts.contains(100.0) ? 0 : 1);
        double low = state == 0 ? Math.min(0, Math.floor(survey.lowest)) : cuts.get(state - 1);
        entries.add(
            Numerals.exact(low)
                + " to "
                + Numerals.exact(state == cuts.size() ? top : cuts.get(state))
                + ": "
                + name);
      }
    }
    if (!cuts.isEmpty() && survey.zeros > 0) {
      draft.note(
          survey.zeros + " cells hold 0. If that means no value, import again with --missing 0.");
    }
    if (!cuts.isEmpty() || !states.labels.equals(states.names)) {
      block.add(cuts.isEmpty() ? "codes" : "ranges", entries);
    }
  }

  private List<Integer> guessedOrder(Flows flows) {
    List<Integer> scale = IntStream.range(0, states.size()).boxed().toList();
    if (!cuts.isEmpty()) {
      return flows.along(scale);
    }
    List<Integer> found = flows.order();
    if (!states.labels.stream().allMatch(Labels::isNumber)) {
      return found;
    }
    List<Integer> counted =
        flows.along(
            scale.stream()
                .sorted(
                    Comparator.comparing(it -> new BigDecimal(Labels.key(states.labels.get(it)))))
                .toList());
    // Numbers are grades, unless they are plainly only codes.
    return flows.backwards(counted) <= 3 * flows.backwards(found) + 1 ? counted : found;
  }

  private List<Integer> failed(Flows flows, List<Integer> order) {
    if (order.stream().allMatch(it -> flows.leaving(it) == 0)) {
      throw new Refusal(
          "No asset changes its condition from one visit to the next, so no rate can be estimated. Check the columns.");
    }
    if (!options.failed().isEmpty()) {
      return states.find("--failed", options.failed());
    }
    List<Integer> ends =
        order.stream().filter(it -> flows.leaving(it) == 0 && flows.entering(it) > 0).toList();
    List<Integer> failed = ends.isEmpty() ? order.subList(order.size() - 1, order.size()) : ends;
    draft.note(
        "Taken as failed, since "
            + (ends.isEmpty() ? "it is the most worn: " : "no asset leaves them: ")
            + states.quoted(failed)
            + ". --failed names others.");
    return failed;
  }

  private void transitions(Flows flows) {
    long repairs = 0;
    long recoveries = 0;
    int written = 0;
    for (int from : states.order) {
      for (int to : states.order) {
        long seen = flows.counts[from][to];
        boolean back = states.order.indexOf(to) < states.order.indexOf(from);
        if (states.isFailed(from) || (back && options.splitAtRepairs())) {
          repairs += states.isFailed(to) ? 0 : seen;
        } else if (seen > 0) {
          recoveries += back ? seen : 0;
          String name = draft.names.parameter(states.names.get(from), states.names.get(to));
          draft.guess(
              name,
              (double) seen / flows.exposure[from],
              "seen " + (seen == 1 ? "once" : seen + " times"));
          draft.line(states.names.get(from) + " -> " + states.names.get(to) + " rate " + name);
          written++;
        }
      }
    }
    if (written == 0) {
      throw new Refusal("No asset wears in this order of states. Check --states and --failed.");
    }
    if (repairs > 0) {
      block.add("split at repairs");
      draft.note("A new history starts at each repair, of which there are " + repairs + ".");
    }
    if (recoveries > 0) {
      draft.note(
          "Steps to a better state, of which there are "
              + recoveries
              + ", have rates of their own. If they are repairs, import again with --split-at-repairs.");
    }
    draft.task(
        "An asset can pass through a state between two visits. Remove each transition that only stands for such a passage, with its parameter.");
  }
}

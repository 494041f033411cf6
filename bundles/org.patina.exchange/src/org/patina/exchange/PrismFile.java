package org.patina.exchange;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.patina.engine.Numerals;
import org.patina.engine.blueprint.Wearing;

/** The parts of a PRISM model, in PRISM's spelling. */
final class PrismFile {
  /** Those of PRISM's manual and grammar, its functions and its built-in labels. */
  private static final String KEYWORDS =
      "A C E F G I P R S U W X Pmax Pmin Pmaxmax Pmaxmin Pminmax Pminmin Rmax Rmin Rmaxmax Rmaxmin"
          + " Rminmax Rminmin bool ceil clock const csg ctmc ctmdp deadlock double dtmc endinit"
          + " endinvariant endmodule endobservables endplayer endrewards endsystem false filter floor"
          + " formula func global init int invariant label log lts max maxmax maxmin mdp min minmax"
          + " minmin mod module multi nondeterministic observable observables of player pomdp popta pow"
          + " prob probabilistic pta rate rewards round smg stochastic system true";

  /** What the written models declare themselves. */
  private static final String OWN = "s t horizon run working failed end";

  private final Set<String> taken = new HashSet<>(List.of((KEYWORDS + " " + OWN).split(" ", -1)));
  private final List<Wearing.State> states;
  private final List<String> names;
  private final String module;
  private final StringBuilder body = new StringBuilder();
  private final Map<String, StringBuilder> rewards = new LinkedHashMap<>();
  private boolean earns;

  PrismFile(String component, List<Wearing.State> states) {
    this.states = states;
    // A name that PRISM accepts is not to be taken by the stand-in for another.
    List<Boolean> kept =
        states.stream().map(it -> isPlain(it.name()) && taken.add(it.name())).toList();
    names =
        IntStream.range(0, states.size())
            .mapToObj(
                at -> kept.get(at) ? states.get(at).name() : name(states.get(at).name(), "state"))
            .toList();
    module = name(component, "component");
    for (String always : List.of("cost", "time", "uptime")) {
      rewards.put(always, new StringBuilder());
    }
  }

  private static boolean isPlain(String name) {
    return name.matches("[A-Za-z_]\\w*");
  }

  /** A name in ASCII that is no keyword, and not yet in use. */
  String name(String wanted, String kind) {
    String plain =
        Normalizer.normalize(wanted, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .replace("ß", "ss")
            .replaceAll("\\W", "_");
    if (!plain.matches("[A-Za-z_].*") || !plain.matches(".*[A-Za-z].*")) {
      plain = kind + plain.replace("_", "");
    }
    String free = plain;
    for (int number = 1; !taken.add(free); number++) {
      free = plain + "_" + number;
    }
    return free;
  }

  /** PRISM reads digits alone as an int of 32 bits. */
  static String number(double value) {
    String text = Numerals.significant(value, 15);
    return text.matches("-?\\d{10,}") ? text + ".0" : text;
  }

  String in(int state) {
    return "s=" + names.get(state);
  }

  void variable(String declaration) {
    body.append("  ").append(declaration).append('\n');
  }

  /** Leads to each state with its rate or chance, and makes the same other updates on the way. */
  void command(String action, String guard, Map<Integer, Double> targets, String updates) {
    var outcomes = new StringJoiner(" + ");
    targets.forEach(
        (to, weight) -> outcomes.add(number(weight) + " : (s'=" + names.get(to) + ")" + updates));
    body.append("  [" + action + "] " + guard + " -> " + outcomes + ";\n");
  }

  /** Adds to one kind of cost and to the total. */
  void cost(String kind, String guard, double amount, String factor) {
    reward(kind, guard, amount, factor);
    reward("cost", guard, amount, factor);
  }

  /** PRISM adds up the items whose guards hold. */
  void reward(String structure, String guard, double amount, String factor) {
    earns |= amount < 0;
    if (amount != 0) {
      rewards
          .computeIfAbsent(structure, it -> new StringBuilder())
          .append("  " + guard + " : " + number(amount) + factor + ";\n");
    }
  }

  String text(String type, List<String> remarks, boolean timed) {
    var text = new StringBuilder();
    remarks.forEach(remark -> text.append(ModelText.comment(remark)));
    if (earns) {
      text.append(
          ModelText.comment(
              "Some costs are negative, which most of PRISM's reward properties reject."));
    }
    text.append('\n')
        .append(type)
        .append("\n\n")
        .append(timed ? "const int horizon; // in steps\n\n" : "");
    for (int at = 0; at < states.size(); at++) {
      String own = states.get(at).name();
      text.append(
          "const int "
              + names.get(at)
              + " = "
              + at
              + ";"
              + (own.equals(names.get(at)) ? "" : " // " + own)
              + "\n");
    }
    text.append(
        "\nmodule "
            + module
            + "\n  s : [0.."
            + (states.size() - 1)
            + "] init "
            + names.get(0)
            + ";\n");
    text.append(body).append("endmodule\n\n");
    String failed =
        IntStream.range(0, states.size())
            .filter(at -> states.get(at).failed())
            .mapToObj(this::in)
            .collect(Collectors.joining(" | "));
    text.append("label \"failed\" = " + (failed.isEmpty() ? "false" : failed) + ";\n");
    text.append("label \"working\" = " + (failed.isEmpty() ? "true" : "!(" + failed + ")") + ";\n");
    text.append(timed ? "label \"end\" = t=horizon;\n" : "");
    for (int at = 0; at < states.size(); at++) {
      text.append("label \"" + names.get(at) + "\" = " + in(at) + ";\n");
    }
    rewards.forEach(
        (name, items) ->
            text.append(
                "\nrewards \""
                    + name
                    + "\"\n"
                    + (items.isEmpty() ? "  true : 0;\n" : items)
                    + "endrewards\n"));
    return text.toString();
  }
}

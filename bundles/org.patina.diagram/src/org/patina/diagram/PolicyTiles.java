package org.patina.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.patina.diagram.scene.Colour;
import org.patina.editing.Address;
import org.patina.engine.constraint.Compliance;
import org.patina.report.Figures;
import org.patina.report.PolicyWords;
import org.patina.study.Instruction;
import org.patina.study.StoredPolicy;
import org.patina.study.StoredPolicy.Compiled;
import org.patina.study.StoredPolicy.Standing;

/** The tiles that tell of a component's stored policies. */
record PolicyTiles(List<StoredPolicy> stored, StoredPolicy shown) {
  private static final Palette PALETTE = Palette.LIGHT;
  private static final int MOST_RULES = 24;

  /** Empty if none is stored. The first is shown, unless another is picked. */
  static Optional<PolicyTiles> of(List<StoredPolicy> stored, Predicate<Address> picked) {
    return stored.stream()
        .filter(it -> picked.test(address(it)))
        .findFirst()
        .or(() -> stored.stream().findFirst())
        .map(shown -> new PolicyTiles(stored, shown));
  }

  /** What stands in for the policy's card until there is one. */
  static Tile unsolved() {
    var paint = new Tile.Paint(PALETTE.paper(), PALETTE.muted(), PALETTE.hairline());
    return Tile.of(Tile.POLICY, Caption.loose("No policy is stored yet", ""), paint)
        .holding(List.of(CardTiles.remark("Use Solve in the palette.", PALETTE.muted())));
  }

  static Tile decision(Verdict verdict) {
    boolean filled = verdict.kind().isPresent() && !verdict.stale();
    String words = (verdict.verb() + "\n" + verdict.detail()).strip();
    return Tile.of(
        Tile.DECISION,
        Caption.loose((verdict.stale() ? "stale: " : "") + words, verdict.tip()),
        filled
            ? new Tile.Paint(verdict.colour(PALETTE), PALETTE.paper(), verdict.colour(PALETTE))
            : new Tile.Paint(PALETTE.paper(), PALETTE.muted(), PALETTE.muted()));
  }

  static Tile decision(Duty duty) {
    String words = (duty.verb() + "\n" + duty.detail()).strip();
    return Tile.of(
        Tile.DECISION,
        Caption.loose((duty.stale() ? "stale: " : "") + words, duty.tip()),
        duty.paint(PALETTE));
  }

  Optional<Duties> duties() {
    return shown
        .meaning()
        .map(it -> new Duties(it.terms(), it.instructions(), !isFresh(shown), Optional.empty()));
  }

  Optional<Verdicts> verdicts() {
    return shown
        .meaning()
        .map(it -> new Verdicts(it.terms(), it.blueprint(), it.instructions(), !isFresh(shown)));
  }

  /**
   * The card of the policy that is shown.
   *
   * @param drawn whether there are states to carry the rules that depend on the state alone
   */
  Tile card(boolean drawn) {
    List<Tile> lines = new ArrayList<>();
    if (shown.standing() == Standing.STALE) {
      lines.add(CardTiles.remark(PolicyCard.STALE, PALETTE.warning()));
    } else if (shown.standing() == Standing.UNCHECKED) {
      lines.add(
          CardTiles.remark(
              "It may be out of date. Put the model's errors right first.", PALETTE.warning()));
    }
    value(shown).ifPresent(it -> lines.add(CardTiles.remark(it, PALETTE.brand())));
    List<String> rules = shown.rules();
    if (shown.meaning().isPresent()) {
      Compiled meaning = shown.meaning().get();
      var words = new PolicyWords(new Figures(meaning.terms()));
      List<Instruction> listed = Verdicts.listed(meaning.instructions(), drawn);
      PolicyCard.demands(
              words.figures(),
              meaning.compliance().filter(any -> isFresh(shown)).orElse(Compliance.NONE))
          .forEach(
              it ->
                  lines.add(
                      CardTiles.remark(it.text(), it.met() ? PALETTE.brand() : PALETTE.warning())));
      PolicyCard.notes(meaning.bound(), meaning.given(), listed)
          .forEach(note -> lines.add(CardTiles.remark(note, PALETTE.muted())));
      rules = words.rows(listed).stream().map(it -> it.when() + ": " + it.what()).toList();
    }
    Colour ink = isFresh(shown) ? PALETTE.ink() : PALETTE.muted();
    few(rules).forEach(rule -> lines.add(CardTiles.remark(Source.printable(rule), ink)));
    String name = shown.name() + " in study " + shown.study();
    return Tile.of(Tile.POLICY, Caption.loose(name, ""), paint(isFresh(shown))).holding(lines);
  }

  /** One line on the policy that is shown. */
  Tile gist() {
    return CardTiles.remark(
            shown.name() + ": " + worth(shown),
            isFresh(shown) ? PALETTE.brand() : PALETTE.warning())
        .keyed(Tile.GIST);
  }

  private static String worth(StoredPolicy policy) {
    boolean bound = policy.meaning().map(Compiled::bound).orElse(false);
    return switch (policy.standing()) {
      case FRESH -> value(policy).orElse("no value is stored") + (bound ? ", a bound" : "");
      case STALE -> "out of date";
      case UNCHECKED -> "not checked";
    };
  }

  /** The card that lists them all. */
  Tile ranking(Source source) {
    boolean several = stored.stream().map(StoredPolicy::study).distinct().count() > 1;
    List<Tile> lines = new ArrayList<>();
    for (StoredPolicy policy : stored) {
      boolean isShown = policy.equals(shown);
      String text =
          (isShown ? "● " : "○ ") + (several ? policy.study() + ", " : "") + policy.name();
      lines.add(
          CardTiles.line(
                  Caption.of(
                      text + ": " + worth(policy),
                      address(policy),
                      "Double-click to show this policy."),
                  isShown ? PALETTE.ink() : PALETTE.muted())
              .with(source.fault(address(policy))));
    }
    Caption name = Caption.loose("Stored policies", "Double-click one to show it.");
    return Tile.of(Tile.RANKING, name, paint(false)).holding(lines);
  }

  /** The last rules are kept, since they say what is done if nothing else fits. */
  private static List<String> few(List<String> rules) {
    int size = rules.size();
    if (size <= MOST_RULES) {
      return rules;
    }
    List<String> some = new ArrayList<>(rules.subList(0, MOST_RULES - 3));
    some.add("… " + (size - MOST_RULES + 1) + " more rules in the text");
    some.addAll(rules.subList(size - 2, size));
    return some;
  }

  private static Tile.Paint paint(boolean stressed) {
    return stressed
        ? new Tile.Paint(
            PALETTE.tint(PALETTE.brand(), 0.07),
            PALETTE.brand(),
            PALETTE.tint(PALETTE.brand(), 0.5))
        : new Tile.Paint(PALETTE.panel(), PALETTE.muted(), PALETTE.tint(PALETTE.muted(), 0.35));
  }

  private static Optional<String> value(StoredPolicy policy) {
    return policy
        .meaning()
        .filter(it -> it.value().isPresent())
        .map(it -> Source.printable(new Figures(it.terms()).value(it.value().getAsDouble())));
  }

  private static boolean isFresh(StoredPolicy policy) {
    return policy.standing() == Standing.FRESH;
  }

  private static Address address(StoredPolicy policy) {
    return Address.policy(policy.study(), policy.name());
  }
}

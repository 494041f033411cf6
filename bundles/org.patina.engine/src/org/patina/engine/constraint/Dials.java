package org.patina.engine.constraint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.Numerals;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Guard;
import org.patina.engine.policy.Policy;
import org.patina.engine.policy.Timer;
import org.patina.engine.search.Enquiry;
import org.patina.engine.search.Leeway;
import org.patina.engine.search.TimeRange;

/** The numbers in a policy that can be moved without leaving its family. */
final class Dials {
  enum Kind {
    INTERVAL,
    AGE,
    WEAR,
    SETTING,
    BELIEF
  }

  /** Equal numbers with the same owner move together. */
  record Key(Kind kind, String owner, double value) {}

  /**
   * One number and its range.
   *
   * @param unit by which it moves, or 0 if it moves freely
   */
  record Dial(Key key, double low, double high, double unit) {
    double value() {
      return key.value();
    }

    /** The value after a move by a share: of itself if it is a time, or else of its range. */
    double moved(double from, double share) {
      return Math.max(
          low, Math.min(high, isTime() ? from * Math.exp(share) : from + share * (high - low)));
    }

    double share(double from, double to) {
      return isTime() ? Math.log(to / from) : (to - from) / (high - low);
    }

    boolean isTime() {
      return key.kind() == Kind.INTERVAL || key.kind() == Kind.AGE;
    }
  }

  /** A time shorter than this share of the mean life is as good as none. */
  static final double BRIEFEST = 1e-4;

  private static final double BELIEF_STEP = 0.03;

  private final Family family;
  private final Policy policy;
  private final List<Dial> all = new ArrayList<>();

  Dials(Family family, Policy policy) {
    this.family = family;
    this.policy = policy;
    Set<Key> keys = new LinkedHashSet<>();
    ToDoubleFunction<Key> note =
        key -> {
          keys.add(key);
          return key.value();
        };
    family.reached(policy).stream()
        .filter(at -> at < policy.rules().size())
        .forEach(at -> policy.rules().get(at).forEach(rule -> changed(at, rule, note)));
    Stream.concat(policy.timers().stream(), policy.calendar().stream())
        .forEach(timer -> changed(timer, note));
    boolean paced = isPaced();
    for (Key key : keys) {
      if (!(paced && key.kind() == Kind.AGE)) {
        dial(key, keys).filter(it -> it.low() < it.high()).ifPresent(all::add);
      }
    }
  }

  List<Dial> free() {
    return all.stream().filter(it -> it.unit() == 0).toList();
  }

  List<Dial> stepped() {
    return all.stream().filter(it -> it.unit() > 0).toList();
  }

  /** The policy with other values on some dials. */
  Policy with(List<Dial> dials, double... values) {
    Map<Key, Double> moved = new HashMap<>();
    double pace = 1;
    for (int at = 0; at < values.length; at++) {
      Key key = dials.get(at).key();
      moved.put(key, values[at]);
      pace = key.kind() == Kind.INTERVAL && isPaced() ? values[at] / key.value() : pace;
    }
    double stretch = pace;
    ToDoubleFunction<Key> change =
        key ->
            key.kind() == Kind.AGE && stretch != 1
                ? Numerals.rounded(key.value() * stretch, 13)
                : moved.getOrDefault(key, key.value());
    return new Policy(
        IntStream.range(0, policy.rules().size())
            .mapToObj(
                at ->
                    policy.rules().get(at).stream().map(rule -> changed(at, rule, change)).toList())
            .toList(),
        policy.timers().stream().map(timer -> changed(timer, change)).toList(),
        policy.calendar().map(timer -> changed(timer, change)));
  }

  /** With one free interval, an age in a rule counts inspections, and so moves with it. */
  private boolean isPaced() {
    return (family.shape() == Leeway.Shape.ONE_INTERVAL || family.shape() == Leeway.Shape.BELIEF)
        && family.unit() == 0
        && !Family.intervals(policy).isEmpty();
  }

  private Optional<Dial> dial(Key key, Set<Key> keys) {
    Enquiry question = family.question();
    double value = key.value();
    double step = question.blueprint().steps().length();
    double briefest = Math.min(value, BRIEFEST * question.meanLife());
    return switch (key.kind()) {
      case INTERVAL -> {
        TimeRange times = family.times();
        yield Optional.of(
            new Dial(key, Math.max(briefest, times.shortest()), times.longest(), family.unit()));
      }
      case AGE ->
          value > 0
              ? Optional.of(
                  new Dial(
                      key,
                      Math.max(step, briefest),
                      Math.max(2 * value, question.timeScale().longest()),
                      step))
              : Optional.empty();
      case WEAR ->
          question.blueprint().wearing() instanceof Wearing.Wear wear
                  && value > 0
                  && value < wear.scale().span()
              ? Optional.of(
                  between(
                      key,
                      keys,
                      wear.scale().span(),
                      wear.scale().levels() > 0 ? wear.scale().span() / wear.scale().levels() : 0))
              : Optional.empty();
      case SETTING ->
          question.blueprint().remedies().stream()
              .flatMap(
                  remedy ->
                      remedy.settings().stream()
                          .filter(it -> key.owner().equals(remedy.name() + " " + it.name())))
              .findFirst()
              .map(it -> new Dial(key, it.low(), it.high(), 0));
      case BELIEF ->
          Optional.of(
              new Dial(
                  key,
                  value - Math.abs(value),
                  value + Math.abs(value),
                  BELIEF_STEP * Math.abs(value)));
    };
  }

  /** An edge that must not pass the edges beside it. */
  private static Dial between(Key key, Set<Key> keys, double end, double unit) {
    double value = key.value();
    double below = 0;
    double above = end;
    for (Key other : keys) {
      if (other.kind() == key.kind() && other.owner().equals(key.owner())) {
        below = other.value() < value ? Math.max(below, other.value()) : below;
        above = other.value() > value ? Math.min(above, other.value()) : above;
      }
    }
    if (unit > 0) {
      return new Dial(key, below + unit, above - unit, unit);
    }
    // Both edges of a zone may move at once, so each has half of it.
    return new Dial(
        key,
        value - (below > 0 ? 0.49 : 0.99) * (value - below),
        value + (above < end ? 0.49 : 0.999) * (above - value),
        0);
  }

  private static Timer changed(Timer timer, ToDoubleFunction<Key> change) {
    return new Timer(
        change.applyAsDouble(new Key(Kind.AGE, "timer", timer.age())),
        timer.inspection(),
        timer.remedy());
  }

  private Policy.Rule changed(int condition, Policy.Rule rule, ToDoubleFunction<Key> change) {
    String owner = Integer.toString(condition);
    Decision decision = rule.decision();
    if (decision instanceof Decision.Inspect inspect) {
      boolean own = family.shape() == Leeway.Shape.OWN_INTERVALS;
      decision =
          new Decision.Inspect(
              inspect.inspection(),
              change.applyAsDouble(new Key(Kind.INTERVAL, own ? owner : "", inspect.after())));
    } else if (decision instanceof Decision.ActLater later) {
      decision =
          new Decision.ActLater(
              later.remedy(), change.applyAsDouble(new Key(Kind.AGE, "later", later.after())));
    } else if (decision instanceof Decision.Act act && !act.settings().isEmpty()) {
      Map<String, Double> settings = new LinkedHashMap<>(act.settings());
      settings.replaceAll(
          (name, value) ->
              change.applyAsDouble(new Key(Kind.SETTING, act.remedy().name() + " " + name, value)));
      decision = new Decision.Act(act.remedy(), settings);
    }
    return new Policy.Rule(
        change.applyAsDouble(new Key(Kind.AGE, owner, rule.fromAge())),
        rule.guards().stream().map(guard -> changed(guard, change)).toList(),
        decision);
  }

  private static Guard changed(Guard guard, ToDoubleFunction<Key> change) {
    if (guard instanceof Guard.WearIn band) {
      return new Guard.WearIn(
          change.applyAsDouble(new Key(Kind.WEAR, "", band.from())),
          change.applyAsDouble(new Key(Kind.WEAR, "", band.to())));
    }
    if (guard instanceof Guard.Expected mean) {
      return new Guard.Expected(
          mean.scores(),
          mean.comparison(),
          change.applyAsDouble(new Key(Kind.BELIEF, "", mean.bound())));
    }
    return guard;
  }
}

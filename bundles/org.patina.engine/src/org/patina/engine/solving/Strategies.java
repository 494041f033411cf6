package org.patina.engine.solving;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.patina.engine.strategy.Declaration;
import org.patina.engine.strategy.Strategy;

/** The strategies that a study may name, simplest first. */
public record Strategies(List<Strategy> all) {
  public Strategies {
    all =
        all.stream()
            .sorted(
                Comparator.comparing(
                    Strategy::declaration,
                    Comparator.comparingInt(Declaration::complexity)
                        .thenComparing(Declaration::name)))
            .toList();
  }

  /** Those registered on the class path. */
  public static Strategies installed() {
    return new Strategies(
        ServiceLoader.load(Strategy.class).stream().map(ServiceLoader.Provider::get).toList());
  }

  public List<Declaration> declarations() {
    return all.stream().map(Strategy::declaration).toList();
  }

  public Optional<Strategy> named(String name) {
    return all.stream().filter(strategy -> strategy.declaration().name().equals(name)).findFirst();
  }
}

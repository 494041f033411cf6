package org.patina.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.patina.engine.Refusal;
import org.patina.engine.solving.Strategies;
import org.patina.engine.strategy.Declaration;
import org.patina.engine.strategy.Strategy;
import org.patina.study.Plugins;

/** Reads models, and holds the strategies that their studies may name. */
public final class Patina {
  private static final String REJECTED = "plugin-rejected";

  private final Strategies strategies;

  private Patina(Strategies strategies) {
    this.strategies = strategies;
  }

  /**
   * Starts with the built-in strategies, and those of any plug-ins on Patina's class path.
   *
   * @throws PatinaException if a plug-in fails to load, or declares a bad or taken name
   */
  public static Patina create() {
    var patina = new Patina(new Strategies(List.of()));
    try {
      // A pool's thread may have a context class loader that does not see Patina.
      for (Strategy found : ServiceLoader.load(Strategy.class, Patina.class.getClassLoader())) {
        patina = patina.with(found);
      }
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new PatinaException(
          REJECTED,
          "A plug-in fails to load: " + e.getMessage() + ". Take it off the class path.",
          e);
    }
    return patina;
  }

  /**
   * A copy that has one more strategy. Models that are solved in parallel call it in parallel.
   *
   * @throws PatinaException if it declares a bad or taken name, or a default outside its bounds
   */
  public Patina with(Strategy strategy) {
    try {
      return new Patina(Plugins.adding(strategies, strategy));
    } catch (Refusal e) {
      throw new PatinaException(REJECTED, strategy.getClass().getName() + ": " + e.reason(), e);
    }
  }

  /** The strategies with their options, simplest first. */
  public List<Declaration> strategies() {
    return strategies.declarations();
  }

  /**
   * Reads and checks a file, in any encoding that the command line takes. Mistakes in the text are
   * among the model's {@linkplain Model#problems problems}.
   *
   * @throws PatinaException if the file cannot be read, is not text, or is larger than 16 MB
   */
  public Model load(Path file) {
    Objects.requireNonNull(file, "file");
    return Job.run(() -> new Model(Source.read(file), strategies, Map.of()));
  }

  /**
   * Checks a model's text. Mistakes in it are among the model's {@linkplain Model#problems
   * problems}.
   *
   * @throws PatinaException if it is binary data, or larger than 16 MB in UTF-8
   */
  public Model parse(String text) {
    Objects.requireNonNull(text, "text");
    return Job.run(() -> new Model(Source.of(text), strategies, Map.of()));
  }
}

package org.patina.sirius;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.emf.common.util.URI;
import org.patina.engine.solving.Strategies;
import org.patina.sirius.resource.Desk;

/** A user who notes every message, and answers as the test says. */
public final class FakeDesk implements Desk {
  private static final Strategies STRATEGIES = Strategies.installed();

  public final List<String> refusals = new ArrayList<>();
  public final List<String> news = new ArrayList<>();
  public final List<String> questions = new ArrayList<>();
  public final List<URI> written = new ArrayList<>();
  public boolean consents;
  public boolean cancels;

  /** What happens while a long job runs. */
  public Runnable meanwhile = () -> {};

  @Override
  public Strategies strategies() {
    return STRATEGIES;
  }

  @Override
  public Optional<Path> locate(URI file) {
    return Optional.ofNullable(file.toFileString()).map(Path::of);
  }

  @Override
  public void written(URI file) {
    written.add(file);
  }

  @Override
  public void refuse(String reason) {
    refusals.add(reason);
  }

  @Override
  public void tell(String title, String message) {
    news.add(message);
  }

  @Override
  public boolean mayOverwrite(String fileName) {
    questions.add(fileName);
    return consents;
  }

  @Override
  public <T> Optional<T> await(Function<Consumer<String>, T> job) {
    meanwhile.run();
    return cancels ? Optional.empty() : Optional.of(job.apply(doing -> {}));
  }
}

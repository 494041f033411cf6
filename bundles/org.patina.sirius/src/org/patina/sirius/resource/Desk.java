package org.patina.sirius.resource;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.emf.common.util.URI;
import org.patina.engine.solving.Strategies;

/** What a resource needs of the application around it. */
public interface Desk {
  Strategies strategies();

  /** Where a file is on disk; empty if it is not a local file. */
  Optional<Path> locate(URI file);

  /** Hears that a file has been written. */
  void written(URI file);

  /** Says why something was not done. It does not wait for the user. */
  void refuse(String reason);

  /** Gives news. It does not wait for the user. */
  void tell(String title, String news);

  /** Whether the user wants the diagrams' version in place of what somebody else has saved. */
  boolean mayOverwrite(String fileName);

  /** Waits for a long job, which says what it turns to. Empty if the user cancels it. */
  <T> Optional<T> await(Function<Consumer<String>, T> job);
}

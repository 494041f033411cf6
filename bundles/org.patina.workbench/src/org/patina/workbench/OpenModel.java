package org.patina.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.ui.IWorkbenchPart;
import org.jspecify.annotations.Nullable;
import org.patina.diagram.Overlay;
import org.patina.editing.Address;
import org.patina.editing.Change;
import org.patina.editing.Gesture;
import org.patina.editing.Gestures;
import org.patina.engine.chain.Threads;

/**
 * A model in an editor: the one document behind text, diagram and views, with what is selected in
 * it. It is read on a thread of its own. Unless a method says otherwise, it is for the UI thread.
 */
public final class OpenModel {
  /** Long enough to skip most keystrokes of a word, short enough to seem immediate. */
  private static final long PAUSE_MILLIS = 40;

  private static final Map<IDocument, OpenModel> OPEN = new ConcurrentHashMap<>();

  /** Hears, on the UI thread, of what happens to a model. */
  public interface Listener {
    /** The document's present text has been read. */
    default void read(Reading reading) {}

    /** Other parts are selected. The origin is whatever selected them. */
    default void selected(List<Address> parts, Object origin) {}

    /** Another result is to be drawn, or none. */
    default void overlaid(Optional<Overlay> overlay) {}

    /** The diagram has turned to another component or system. */
    default void turned() {}

    default void closed() {}
  }

  private final Path path;
  private final IDocument document;
  private final Rewriter rewriter = new Rewriter(this);
  private final List<Listener> listeners = new CopyOnWriteArrayList<>();
  private final ScheduledThreadPoolExecutor thread =
      new ScheduledThreadPoolExecutor(1, Threads.named("patina-model"));
  private volatile String text;
  private volatile boolean closed;
  private volatile @Nullable Reading latest;
  private @Nullable Future<?> nextReading;
  private List<Address> selection = List.of();
  private Optional<Overlay> overlay = Optional.empty();
  private int drawn;

  /** Starts to follow a document, until it is closed. */
  public OpenModel(Path path, IDocument document) {
    this.path = path;
    this.document = document;
    text = document.get();
    // The thread ends by itself, so that a late question still gets its answer.
    thread.setKeepAliveTime(5, TimeUnit.SECONDS);
    thread.allowCoreThreadTimeOut(true);
    thread.setRemoveOnCancelPolicy(true);
    OPEN.put(document, this);
    document.addPrenotifiedDocumentListener(
        new IDocumentListener() {
          @Override
          public void documentAboutToBeChanged(DocumentEvent event) {}

          @Override
          public void documentChanged(DocumentEvent event) {
            text = document.get();
            readSoon();
          }
        });
    readSoon();
  }

  /** The model that a document holds. Any thread may ask. */
  public static Optional<OpenModel> of(@Nullable IDocument document) {
    return Optional.ofNullable(document).map(OPEN::get);
  }

  /** The model that an editor shows. */
  public static Optional<OpenModel> in(@Nullable IWorkbenchPart part) {
    return Optional.ofNullable(part).map(it -> it.getAdapter(OpenModel.class));
  }

  public Path path() {
    return path;
  }

  public IDocument document() {
    return document;
  }

  /** The document's present text. Any thread may ask. */
  public String text() {
    return text;
  }

  /** Adds a listener, which soon hears of the present text. */
  public void listen(Listener listener) {
    listeners.add(listener);
    ask(reading -> reading, reading -> tell(reading, List.of(listener)));
  }

  public void forget(Listener listener) {
    listeners.remove(listener);
  }

  /**
   * Works something out from the present text, on the model's thread. Any thread may ask, and may
   * wait for the answer, since the model's thread never waits for another.
   */
  public <T> CompletableFuture<T> ask(Function<Reading, T> question) {
    return CompletableFuture.supplyAsync(() -> question.apply(current()), thread);
  }

  /** The same, with the answer passed to the UI thread unless the model has closed meanwhile. */
  public <T> void ask(Function<Reading, T> question, Consumer<T> answer) {
    thread.execute(
        () -> {
          try {
            T value = question.apply(current());
            Background.onScreen(
                () -> {
                  if (!closed) {
                    answer.accept(value);
                  }
                });
          } catch (RuntimeException fault) {
            Background.bug(fault);
          }
        });
  }

  /** Makes a gesture one step of the undo history, and selects what it added or changed. */
  public void perform(Gesture gesture, Consumer<Change> done, Consumer<String> refused) {
    change(reading -> Gestures.apply(reading.document(), gesture), done, refused);
  }

  /**
   * Makes any change in the same way. Changes happen in the order in which they were asked for, and
   * none while the text has a syntax error.
   *
   * @param plan runs on the model's thread, again if the text moves on; it may throw a refusal
   */
  public void change(
      Function<Reading, Change> plan, Consumer<Change> done, Consumer<String> refused) {
    rewriter.add(plan, done, refused);
  }

  /** Runs something once the changes asked for so far have been made or refused. */
  public void afterChanges(Runnable work) {
    change(
        reading -> new Change("", List.of(), Optional.empty()),
        none -> work.run(),
        reason -> work.run());
  }

  /** In the order in which they were selected. Some may no longer exist. */
  public List<Address> selection() {
    return selection;
  }

  public void select(List<Address> parts, Object origin) {
    if (!parts.equals(selection)) {
      selection = List.copyOf(parts);
      listeners.forEach(listener -> listener.selected(selection, origin));
    }
  }

  /** Which of {@code Diagram.assets} is drawn. A place, unlike a name, outlasts a renaming. */
  public int drawn() {
    return drawn;
  }

  public void turnTo(int place) {
    if (place != drawn) {
      drawn = place;
      listeners.forEach(Listener::turned);
    }
  }

  public Optional<Overlay> overlay() {
    return overlay;
  }

  /** Has the diagram show a result. */
  public void show(Optional<Overlay> shown) {
    overlay = shown;
    listeners.forEach(listener -> listener.overlaid(shown));
  }

  public boolean isClosed() {
    return closed;
  }

  public void close() {
    closed = true;
    OPEN.remove(document);
    listeners.forEach(Listener::closed);
    listeners.clear();
  }

  private void readSoon() {
    if (nextReading != null) {
      nextReading.cancel(false);
    }
    nextReading =
        thread.schedule(
            () -> ask(reading -> reading, reading -> tell(reading, listeners)),
            PAUSE_MILLIS,
            TimeUnit.MILLISECONDS);
  }

  private Reading current() {
    String now = text;
    Reading reading = latest;
    if (reading == null || !reading.text().equals(now)) {
      reading = Reading.of(now);
      latest = reading;
    }
    return reading;
  }

  private void tell(Reading reading, List<Listener> audience) {
    if (reading.text().equals(text)) {
      audience.stream().filter(listeners::contains).forEach(listener -> listener.read(reading));
    }
  }
}

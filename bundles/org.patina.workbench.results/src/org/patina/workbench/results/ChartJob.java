package org.patina.workbench.results;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.patina.dossier.page.Block;
import org.patina.dossier.section.Subject;
import org.patina.engine.Refusal;
import org.patina.engine.chain.Threads;
import org.patina.installed.InstalledStrategies;
import org.patina.lang.value.ValueException;
import org.patina.study.Result;
import org.patina.workbench.Background;

/** Works out one page of charts, on a thread of its own. */
final class ChartJob {
  private final Thread thread;
  private volatile boolean cancelled;

  /** Starts at once. Unless it is cancelled, the page comes on the UI thread. */
  ChartJob(Topic topic, Answer answer, Result result, Consumer<List<Block>> done) {
    thread =
        Threads.named("patina-charts")
            .newThread(
                () -> {
                  List<Block> page = page(topic, answer, result);
                  Background.onScreen(
                      () -> {
                        if (!cancelled) {
                          done.accept(page);
                        }
                      });
                });
    thread.start();
  }

  void cancel() {
    cancelled = true;
    thread.interrupt();
  }

  private List<Block> page(Topic topic, Answer answer, Result result) {
    String why;
    try {
      return topic.of(
          new Subject(
              answer.text(),
              InstalledStrategies.get().strategies(),
              Map.of(),
              answer.study(),
              result));
    } catch (Refusal refusal) {
      why = refusal.reason();
    } catch (ValueException faulty) {
      why = faulty.problem().message();
    } catch (OutOfMemoryError e) {
      why = "They need more memory. Start Patina with more, as with PATINA_OPTS=-Xmx8g.";
    } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError e) {
      why = cancelled ? "" : Background.bug(e);
    }
    return List.of(new Block.Warning("These charts could not be made. " + why));
  }
}

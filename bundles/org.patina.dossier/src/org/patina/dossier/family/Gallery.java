package org.patina.dossier.family;

import java.util.ArrayList;
import java.util.List;
import org.patina.dossier.page.Block;
import org.patina.engine.Refusal;
import org.patina.lang.value.ValueException;

/** Collects pictures. One that has no answer costs only itself, and leaves a sentence. */
final class Gallery {
  private final List<Block> pictures = new ArrayList<>();
  private final List<Block> excuses = new ArrayList<>();

  /** Runs a step that hangs pictures; {@code subject} completes "There is no chart of". */
  void attempt(String subject, Runnable step) {
    try {
      step.run();
    } catch (Refusal refusal) {
      excuse(subject, refusal.reason());
    } catch (ValueException noValue) {
      excuse(subject, noValue.problem().message());
    }
  }

  void hang(String title, String finding, Block.Picture picture) {
    pictures.add(new Block.Exhibit(title, finding, false, picture));
  }

  /** The sentences come last, so that they part no neighbours. */
  List<Block> blocks() {
    List<Block> all = new ArrayList<>(pictures);
    all.addAll(excuses);
    return all;
  }

  void say(String sentences) {
    excuses.add(new Block.Sentences(sentences));
  }

  private void excuse(String subject, String reason) {
    say("There is no chart of " + subject + ". " + reason);
  }
}

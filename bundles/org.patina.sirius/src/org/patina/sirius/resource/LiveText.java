package org.patina.sirius.resource;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.jspecify.annotations.Nullable;
import org.patina.editing.Address;
import org.patina.editing.live.LiveModel;
import org.patina.editing.live.Revision;
import org.patina.engine.Refusal;
import org.patina.lang.Document;
import org.patina.lang.Language;
import org.patina.model.Model;

/** Keeps a text and the EMF model that Sirius sees in step, whichever of them is changed. */
public final class LiveText {
  private final Model model;
  private final Memory memory;
  private final Desk desk;
  private final Optional<String> damage;
  private final Map<EObject, Map<String, Piece>> pieces = new HashMap<>();
  private @Nullable Known known;
  private volatile boolean touched;
  private @Nullable Objection objection;

  /**
   * Why the gesture that is under way cannot be done.
   *
   * @param undeleted the parts that it has so far failed to delete
   */
  private record Objection(String reason, List<EObject> undeleted) {}

  /** A snapshot, and what it was made from. */
  private record Known(Memory.Contents from, Revision revision, Snapshot snapshot) {}

  /**
   * Fills a model from a text that has no syntax errors.
   *
   * @param damage why the file holds another text, which must not be overwritten
   */
  LiveText(
      Resource.Internal resource, Model model, Document text, Desk desk, Optional<String> damage) {
    this.model = model;
    this.desk = desk;
    this.damage = damage;
    Revision first = LiveModel.follow(model, Optional.empty(), text);
    memory = new Memory(resource, new Memory.Contents(first, Map.of()));
    model
        .eAdapters()
        .add(
            new EContentAdapter() {
              @Override
              public void notifyChanged(Notification change) {
                super.notifyChanged(change);
                touched |= !change.isTouch();
              }
            });
  }

  /** That of the file which holds an object; empty if it has been deleted or is another's. */
  public static Optional<LiveText> of(@Nullable EObject object) {
    return object != null && object.eResource() instanceof PatinaResource resource
        ? resource.live()
        : Optional.empty();
  }

  public Model model() {
    return model;
  }

  public Desk desk() {
    return desk;
  }

  /** The model as it is now or, while it cannot be written, as it last could. */
  public synchronized Snapshot snapshot() {
    Memory.Contents contents = memory.get();
    if (known == null || touched || !known.from().equals(contents)) {
      List<String> alerts = new ArrayList<>(damage.stream().toList());
      Revision revision = contents.revision();
      try {
        String text = revision.withEditsOf(model);
        if (!text.equals(revision.text())) {
          // The model equals this text already, so nothing in it changes.
          revision = LiveModel.follow(model, Optional.of(revision), Language.parse(text));
        }
      } catch (Refusal unwritable) {
        alerts.add(unwritable.reason());
      }
      Set<Address> picked = Set.copyOf(contents.picked().values());
      known =
          new Known(contents, revision, new Snapshot(revision, desk.strategies(), alerts, picked));
      touched = false;
    }
    return known.snapshot();
  }

  /**
   * The text as it would be saved.
   *
   * @throws Refusal if the model has been changed into one that no text stands for
   */
  String text() {
    return memory.get().revision().withEditsOf(model);
  }

  /**
   * The text, for a tool to change.
   *
   * @throws Refusal if it must not be changed now
   */
  public Document editable() {
    if (damage.isPresent()) {
      throw new Refusal(damage.get());
    }
    text();
    return snapshot().document();
  }

  /** Makes the model follow a text that a tool has made from {@link #editable}. */
  public synchronized void become(Document text) {
    if (!text.text().equals(editable().text())) {
      Revision before = Objects.requireNonNull(known).revision();
      Revision after = LiveModel.follow(model, Optional.of(before), text);
      memory.set(new Memory.Contents(after, memory.get().picked()));
    }
  }

  /**
   * Refuses a gesture. In a transaction that waits until the end, where all of the gesture is taken
   * back, unless a later step has deleted these parts after all.
   */
  public void refuse(String reason, List<EObject> undeleted) {
    if (model.eResource() instanceof PatinaResource resource && resource.isWatched()) {
      objection = new Objection(reason, undeleted);
      memory.touch();
    } else {
      desk.refuse(reason);
    }
  }

  /** Withdraws the refusal to delete some parts, so that they can be tried along with another. */
  public List<EObject> takeUndeleted() {
    List<EObject> parts = objection == null ? List.of() : objection.undeleted();
    if (!parts.isEmpty()) {
      objection = null;
    }
    return parts;
  }

  /** Whether the gesture that ends now may stand. If not, the user is told why. */
  boolean mayCommit() {
    Objection last = objection;
    objection = null;
    if (last != null) {
      desk.refuse(last.reason());
    }
    return last == null;
  }

  /** Shows a stored policy on its component or system, in place of the best. */
  public void pick(String asset, Optional<Address> policy) {
    Map<String, Address> picked = new HashMap<>(memory.get().picked());
    picked.compute(asset, (name, old) -> policy.orElse(null));
    if (!picked.equals(memory.get().picked())) {
      memory.set(new Memory.Contents(memory.get().revision(), Map.copyOf(picked)));
    }
  }

  /** The same object for the same holder and key, since Sirius knows its figures by them. */
  public synchronized Piece piece(EObject holder, String key) {
    return pieces
        .computeIfAbsent(holder, it -> new HashMap<>())
        .computeIfAbsent(key, it -> new Piece(holder, key));
  }

  synchronized List<Piece> pieces() {
    return pieces.values().stream().flatMap(it -> it.values().stream()).toList();
  }

  Optional<String> damage() {
    return damage;
  }
}

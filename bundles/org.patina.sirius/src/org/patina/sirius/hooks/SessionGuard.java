package org.patina.sirius.hooks;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.jspecify.annotations.Nullable;
import org.patina.sirius.bridge.Impostor;
import org.patina.sirius.bridge.Unseen;
import org.patina.sirius.resource.PatinaResource;

/**
 * Keeps a Sirius session from calling itself saved when a model was not, and from undoing the
 * reloading of a file.
 */
final class SessionGuard {
  private static final String API = "org.eclipse.sirius.business.api.session.";

  /** {@code SessionListener.REPLACED}, which follows a reload. */
  private static final int REPLACED = 5;

  private final ResourceSet set;
  private final Object domain;
  private @Nullable Object session;
  private @Nullable Object policy;
  private volatile boolean unloaded;

  SessionGuard(ResourceSet set, Object domain) {
    this.set = set;
    this.domain = domain;
  }

  boolean mayCommit() {
    boolean allowed = files().map(PatinaResource::mayCommit).reduce(true, Boolean::logicalAnd);
    if (!allowed) {
      Editors.resumeSelecting();
    }
    return allowed;
  }

  /** Hears of each transaction. No session has anything to save or undo before its first. */
  void hear(List<?> changes) {
    unloaded |= changes.stream().map(Notification.class::cast).anyMatch(SessionGuard::unloads);
    if (changes.stream().map(Notification.class::cast).anyMatch(SessionGuard::removes)) {
      Editors.closeOrphans();
    }
    if (session == null && Platform.getBundle("org.eclipse.sirius") != null) {
      join();
    }
    if (session != null) {
      Object current = Objects.requireNonNull(Unseen.call(session, "getSavingPolicy"));
      if (!current.equals(policy)) {
        policy = allOrNothing(current);
        Unseen.call(session, "setSavingPolicy", policy);
      }
    }
  }

  private static boolean unloads(Notification change) {
    return change.getNotifier() instanceof PatinaResource
        && change.getFeatureID(Resource.class) == Resource.RESOURCE__IS_LOADED
        && !change.getNewBooleanValue();
  }

  private static boolean removes(Notification change) {
    return change.getNotifier() instanceof ResourceSet
        && change.getEventType() == Notification.REMOVE
        && change.getOldValue() instanceof PatinaResource;
  }

  private void join() {
    Object manager = Unseen.instance(API + "SessionManager");
    for (Object each :
        List.copyOf((Collection<?>) Objects.requireNonNull(Unseen.call(manager, "getSessions")))) {
      if (domain.equals(Unseen.call(each, "getTransactionalEditingDomain"))) {
        session = each;
        Impostor listener =
            (method, arguments) -> {
              if (unloaded && arguments[0].equals(REPLACED)) {
                unloaded = false;
                forgetHistory();
              }
              return null;
            };
        Unseen.call(
            each, "addListener", Impostor.of(Unseen.type(API + "SessionListener"), listener));
      }
    }
  }

  /** Diagrams that were saved without their model would refer to names that its file lacks. */
  private Object allOrNothing(Object plain) {
    return Impostor.of(
        Unseen.type(API + "SavingPolicy"),
        (method, arguments) ->
            files().allMatch(PatinaResource::maySave)
                ? method.invoke(plain, arguments)
                : List.of());
  }

  /** Sirius records a reload like an edit. Undoing it would put dead objects into the resource. */
  private void forgetHistory() {
    ((CommandStack) Objects.requireNonNull(Unseen.call(domain, "getCommandStack"))).flush();
    IOperationHistory history = OperationHistoryFactory.getOperationHistory();
    IUndoContext all = IOperationHistory.GLOBAL_UNDO_CONTEXT;
    Stream.of(history.getUndoHistory(all), history.getRedoHistory(all))
        .flatMap(Stream::of)
        .flatMap(it -> Stream.of(it.getContexts()))
        .filter(this::isOfDomain)
        .toList()
        .forEach(it -> history.dispose(it, true, true, false));
  }

  /** Sirius, GMF and EMF each have a class of their own for this. */
  private boolean isOfDomain(IUndoContext context) {
    return Editors.has(context, "getEditingDomain")
        && domain.equals(Unseen.call(context, "getEditingDomain"));
  }

  private Stream<PatinaResource> files() {
    return List.copyOf(set.getResources()).stream()
        .filter(PatinaResource.class::isInstance)
        .map(PatinaResource.class::cast);
  }
}

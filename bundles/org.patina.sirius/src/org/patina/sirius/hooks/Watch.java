package org.patina.sirius.hooks;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.jspecify.annotations.Nullable;
import org.patina.sirius.bridge.Impostor;
import org.patina.sirius.bridge.Unseen;
import org.patina.sirius.placing.NewFigures;
import org.patina.sirius.resource.PatinaResource;

/**
 * Waits on a resource until it is in an editing domain. From then on it ends each transaction: it
 * takes back a refused gesture, or else places the new figures.
 */
public final class Watch extends AdapterImpl {
  private static final String RECORDER =
      "org.eclipse.emf.transaction.impl.TransactionChangeRecorder";
  private static final String LISTENER = "org.eclipse.emf.transaction.ResourceSetListener";
  private static final String ROLLBACK = "org.eclipse.emf.transaction.RollbackException";

  @Override
  public void notifyChanged(Notification change) {
    if (change.getNotifier() instanceof PatinaResource resource
        && resource.getResourceSet() != null) {
      ResourceSet set = resource.getResourceSet();
      if (!isWatched(set)) {
        List.copyOf(set.eAdapters()).forEach(adapter -> listen(set, adapter));
      }
      if (isWatched(set)) {
        resource.markWatched();
      }
    }
  }

  private static boolean isWatched(ResourceSet set) {
    return set.eAdapters().stream().anyMatch(Watch.class::isInstance);
  }

  private static void listen(ResourceSet set, Adapter adapter) {
    for (Class<?> type = adapter.getClass(); type != null; type = type.getSuperclass()) {
      if (type.getName().equals(RECORDER)) {
        try {
          // The recorder's bundle has the interface, whether or not this one is wired to it.
          Class<?> listener = type.getClassLoader().loadClass(LISTENER);
          Object domain = Objects.requireNonNull(Unseen.call(adapter, "getEditingDomain"));
          var guard = new SessionGuard(set, domain);
          Unseen.call(
              domain,
              "addResourceSetListener",
              Impostor.of(listener, (method, arguments) -> answer(guard, method, arguments)));
          set.eAdapters().add(new Watch());
        } catch (ClassNotFoundException e) {
          throw new IllegalStateException(e);
        }
      }
    }
  }

  private static @Nullable Object answer(SessionGuard guard, Method method, Object[] arguments)
      throws Exception {
    return switch (method.getName()) {
      case "isPrecommitOnly", "isAggregatePrecommitListener" -> true;
      case "isPostcommitOnly" -> false;
      // A refusal changes nothing, and the usual filter would drop the touch that tells of it.
      case "getFilter" -> method.getReturnType().getField("ANY").get(null);
      case "transactionAboutToCommit" -> {
        if (!guard.mayCommit()) {
          throw method
              .getDeclaringClass()
              .getClassLoader()
              .loadClass(ROLLBACK)
              .asSubclass(Exception.class)
              .getConstructor(IStatus.class)
              .newInstance(Status.CANCEL_STATUS);
        }
        var changes = (List<?>) Unseen.call(arguments[0], "getNotifications");
        guard.hear(Objects.requireNonNull(changes));
        yield NewFigures.placing(changes);
      }
      default -> null;
    };
  }
}

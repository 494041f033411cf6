package org.patina.sirius.placing;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.jspecify.annotations.Nullable;

/**
 * Waits on a resource until it is loaded in an editing domain, and from then on places each new
 * figure within the transaction that makes it.
 */
public final class Watch extends AdapterImpl {
  private static final String RECORDER =
      "org.eclipse.emf.transaction.impl.TransactionChangeRecorder";
  private static final String LISTENER = "org.eclipse.emf.transaction.ResourceSetListener";

  @Override
  public void notifyChanged(Notification change) {
    if (change.getNotifier() instanceof Resource resource && resource.getResourceSet() != null) {
      ResourceSet set = resource.getResourceSet();
      if (set.eAdapters().stream().noneMatch(Watch.class::isInstance)) {
        List.copyOf(set.eAdapters()).forEach(adapter -> listen(set, adapter));
      }
    }
  }

  private static void listen(ResourceSet set, Adapter adapter) {
    for (Class<?> type = adapter.getClass(); type != null; type = type.getSuperclass()) {
      if (type.getName().equals(RECORDER)) {
        try {
          // The recorder's bundle has the interface, whether or not this one is wired to it.
          Class<?> listener = type.getClassLoader().loadClass(LISTENER);
          Object proxy =
              Proxy.newProxyInstance(
                  listener.getClassLoader(), new Class<?>[] {listener}, Watch::answer);
          Object domain = Objects.requireNonNull(Unseen.call(adapter, "getEditingDomain"));
          Unseen.call(domain, "addResourceSetListener", proxy);
          set.eAdapters().add(new Watch());
        } catch (ClassNotFoundException e) {
          throw new IllegalStateException(e);
        }
      }
    }
  }

  private static @Nullable Object answer(Object proxy, Method method, Object[] arguments) {
    return switch (method.getName()) {
      case "isPrecommitOnly", "isAggregatePrecommitListener" -> true;
      case "isPostcommitOnly" -> false;
      case "transactionAboutToCommit" -> placing(Unseen.call(arguments[0], "getNotifications"));
      case "equals" -> System.identityHashCode(proxy) == System.identityHashCode(arguments[0]);
      case "hashCode" -> System.identityHashCode(proxy);
      case "toString" -> "Patina's placing of new figures";
      default -> null;
    };
  }

  private static @Nullable Object placing(@Nullable Object notifications) {
    Map<EObject, Set<Object>> added = new LinkedHashMap<>();
    for (Object each : (List<?>) Objects.requireNonNull(notifications)) {
      var change = (Notification) each;
      if (change.getNotifier() instanceof EObject diagram && Notation.isOurs(diagram)) {
        if (change.getEventType() == Notification.ADD) {
          added.computeIfAbsent(diagram, it -> new HashSet<>()).add(change.getNewValue());
        } else if (change.getEventType() == Notification.ADD_MANY) {
          added
              .computeIfAbsent(diagram, it -> new HashSet<>())
              .addAll((Collection<?>) change.getNewValue());
        }
      }
    }
    return added.isEmpty() ? null : new Place(added);
  }

  /** Undo takes the new figures away whole, so there is nothing to undo here. */
  private static final class Place extends AbstractCommand {
    private final Map<EObject, Set<Object>> added;

    Place(Map<EObject, Set<Object>> added) {
      this.added = added;
    }

    @Override
    protected boolean prepare() {
      return true;
    }

    @Override
    public void execute() {
      added.forEach(Placing::placeNew);
    }

    @Override
    public void undo() {}

    @Override
    public void redo() {}
  }
}

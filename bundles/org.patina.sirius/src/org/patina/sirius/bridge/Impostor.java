package org.patina.sirius.bridge;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import org.jspecify.annotations.Nullable;

/** Implements an interface that this bundle is compiled without. */
@FunctionalInterface
public interface Impostor {
  @Nullable Object answer(Method method, Object[] arguments) throws Exception;

  static Object of(Class<?> type, Impostor impostor) {
    return Proxy.newProxyInstance(
        type.getClassLoader(),
        new Class<?>[] {type},
        (proxy, method, arguments) ->
            switch (method.getName()) {
              case "equals" -> proxy == arguments[0];
              case "hashCode" -> System.identityHashCode(proxy);
              case "toString" -> "Patina's " + type.getSimpleName();
              default -> impostor.answer(method, arguments);
            });
  }
}

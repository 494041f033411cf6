package org.patina.sirius.bridge;

import java.lang.reflect.Method;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Calls Sirius, which this bundle is compiled without. */
public final class Unseen {
  private Unseen() {}

  public static Class<?> type(String name) {
    try {
      return Class.forName(name);
    } catch (ClassNotFoundException e) {
      throw unfit(name, e);
    }
  }

  /** The constant {@code INSTANCE} of a type. */
  public static Object instance(String type) {
    try {
      return type(type).getField("INSTANCE").get(null);
    } catch (ReflectiveOperationException e) {
      throw unfit(type, e);
    }
  }

  public static Object callStatic(String type, String method, Object... arguments) {
    return Objects.requireNonNull(invoke(type(type), null, method, arguments));
  }

  public static @Nullable Object call(Object target, String method, Object... arguments) {
    return invoke(target.getClass(), target, method, arguments);
  }

  private static @Nullable Object invoke(
      Class<?> type, @Nullable Object target, String name, Object... arguments) {
    try {
      for (Method method : type.getMethods()) {
        if (method.getName().equals(name) && takes(method, arguments)) {
          return method.invoke(target, arguments);
        }
      }
      throw new NoSuchMethodException(name);
    } catch (ReflectiveOperationException e) {
      throw unfit(type.getName() + "." + name, e);
    }
  }

  private static boolean takes(Method method, Object... arguments) {
    Class<?>[] types = method.getParameterTypes();
    return types.length == arguments.length
        && IntStream.range(0, types.length)
            .allMatch(at -> types[at].isPrimitive() || types[at].isInstance(arguments[at]));
  }

  private static IllegalStateException unfit(String what, Exception cause) {
    return new IllegalStateException("Patina cannot use " + what + " of this Sirius.", cause);
  }
}

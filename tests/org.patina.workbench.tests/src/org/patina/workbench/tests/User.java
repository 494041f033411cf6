package org.patina.workbench.tests;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.PlatformUI;

/**
 * Someone at the mouse and keyboard. Events go through the X server, by xdotool, so the product
 * cannot tell them from a person's. Tests run beside the UI thread, and look at widgets through
 * {@link #see}.
 */
final class User {
  private static final long PATIENCE_SECONDS = Long.getLong("patina.patience", 30);

  private User() {}

  static Display display() {
    return PlatformUI.getWorkbench().getDisplay();
  }

  /** Works something out on the UI thread. */
  static <T> T see(Supplier<T> look) {
    return display().syncCall(look::get);
  }

  /** Does something on the UI thread, to set a test up. */
  static void arrange(Runnable work) {
    see(
        () -> {
          work.run();
          return "";
        });
  }

  /** Waits until something holds on the UI thread, and fails if it never does. */
  static void await(String what, BooleanSupplier condition) {
    find(what, () -> Optional.of(what).filter(any -> condition.getAsBoolean()));
  }

  /** Waits until the UI thread finds something. */
  static <T> T find(String what, Supplier<Optional<T>> search) {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    do {
      Optional<T> found = see(search);
      if (found.isPresent()) {
        return found.get();
      }
      pause(15);
    } while (System.nanoTime() < end);
    throw new AssertionError("Waited in vain for " + what);
  }

  /** The visible control of a type that passes a test, in any window. */
  static <T extends Control> T control(String what, Class<T> type, Predicate<T> test) {
    return find(what, () -> controls(type).filter(test).findFirst());
  }

  /** The control that the product has marked with a name. */
  static Control field(String name) {
    return control(
        "the field " + name, Control.class, it -> name.equals(it.getData("org.patina.field")));
  }

  /** For the UI thread. */
  static <T extends Control> Stream<T> controls(Class<T> type) {
    return Stream.of(display().getShells())
        .flatMap(User::within)
        .filter(Control::isVisible)
        .filter(type::isInstance)
        .map(type::cast);
  }

  /** Clicks a control, after scrolling it into view. */
  static void click(Control control) {
    arrange(
        () -> {
          for (Composite at = control.getParent(); at != null; at = at.getParent()) {
            if (at instanceof ScrolledComposite scrolled) {
              scrolled.showControl(control);
            }
          }
        });
    settle();
    click(
        User.<Point>see(
            () -> {
              Point size = control.getSize();
              return control.toDisplay(
                  Math.min(size.x / 2, control instanceof Button ? 12 : size.x), size.y / 2);
            }));
  }

  static void clickButton(String text) {
    click(
        control(
            "the button " + text,
            Button.class,
            it -> it.isEnabled() && it.getText().replace("&", "").equals(text)));
  }

  /** Clicks the tool bar item whose text or tooltip starts like this. */
  static void clickTool(String start) {
    click(
        User.<Point>find(
            "the tool " + start,
            () ->
                controls(ToolBar.class)
                    .flatMap(bar -> Stream.of(bar.getItems()))
                    .filter(
                        item ->
                            item.isEnabled()
                                && (item.getText().startsWith(start)
                                    || String.valueOf(item.getToolTipText()).startsWith(start)))
                    .findFirst()
                    .map(item -> middle(item.getParent(), item.getBounds()))));
  }

  /** The middle of a part of a control, on the display. For the UI thread. */
  static Point middle(Control control, Rectangle part) {
    return control.toDisplay(part.x + part.width / 2, part.y + part.height / 2);
  }

  static void click(Point at) {
    send("mousemove", at.x, at.y, "click", "--delay", 1, 1);
  }

  /** Clicks with a key held down, such as "shift". */
  static void click(String held, Point at) {
    send("mousemove", at.x, at.y, "keydown", held, "click", "--delay", 1, 1, "keyup", held);
  }

  static void doubleClick(Point at) {
    send("mousemove", at.x, at.y, "click", "--repeat", 2, "--delay", 30, 1);
  }

  static void drag(Point from, Point to) {
    send("mousemove", from.x, from.y, "mousedown", 1);
    send("mousemove", (from.x + to.x) / 2, (from.y + to.y) / 2);
    send("mousemove", to.x, to.y, "mouseup", 1);
  }

  /** Presses keys one after another, by xdotool's names, as in "ctrl+s" or "Return". */
  static void press(String... keys) {
    for (String key : keys) {
      send("key", key);
    }
  }

  static void type(String text) {
    send("type", "--delay", 4, "--", text);
  }

  /** Types over a field's content. */
  static void retype(String name, String text) {
    Control field = field(name);
    click(field);
    await("the focus in " + name, field::isFocusControl);
    press("ctrl+a");
    type(text);
  }

  /** The same, and presses Enter. */
  static void fill(String name, String text) {
    retype(name, text);
    press("Return");
  }

  /**
   * Answers the system's file dialog, with the name that it proposes if none is given. That is no
   * widget of ours, and while it is open the UI thread may never get to what other threads hand it.
   */
  static void saveAs(String title, String name) {
    run("search", "--sync", "--onlyvisible", "--name", title, "windowactivate", "--sync");
    if (!name.isEmpty()) {
      run("key", "ctrl+a");
      run("type", "--delay", 4, "--", name);
    }
    run("key", "Return");
  }

  /** Runs xdotool, and gives the window time to get the events. */
  static void send(Object... words) {
    run(words);
    settle();
  }

  private static void run(Object... words) {
    if (!tries(words)) {
      throw new AssertionError("xdotool failed at " + List.of(words));
    }
    pause(20);
  }

  static boolean tries(Object... words) {
    try {
      List<String> command =
          Stream.concat(Stream.of("xdotool"), Stream.of(words).map(String::valueOf)).toList();
      return new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start()
              .waitFor()
          == 0;
    } catch (IOException missing) {
      return false;
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  static void pause(long millis) {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The UI thread takes the system's events before it runs what other threads hand it. */
  private static void settle() {
    arrange(() -> {});
  }

  private static Stream<Control> within(Control control) {
    return control instanceof Composite parent
        ? Stream.concat(Stream.of(control), Stream.of(parent.getChildren()).flatMap(User::within))
        : Stream.of(control);
  }
}

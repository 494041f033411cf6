package org.patina.workbench.product;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.osgi.framework.FrameworkUtil;
import org.patina.study.templates.NewFile;
import org.patina.study.templates.Template;

/** A model that comes with Patina. The user works on a copy. */
record Example(String name, String text) {
  private static final String EXTENSION = ".patina";

  /** The pump, which the manual starts from, and then the shortest first. */
  static List<Example> all() {
    List<Example> all = new ArrayList<>();
    try {
      for (URL source : sources()) {
        try (InputStream in = source.openStream()) {
          all.add(
              new Example(
                  source.getPath().replaceFirst(".*/", "").replace(EXTENSION, ""),
                  new String(in.readAllBytes(), StandardCharsets.UTF_8)));
        }
      }
    } catch (IOException e) {
      ILog.of(Example.class).error("The examples cannot be read", e);
    }
    all.sort(
        Comparator.comparing((Example example) -> !example.name.equals("pump"))
            .thenComparingInt(example -> example.text.length()));
    return all;
  }

  String title() {
    return find("(?m)^model \"(.*)\"").orElse(name);
  }

  /** The first sentence of its opening comment, short of the sources. */
  String summary() {
    return find("\\A// (.*?)(\\.\\s|, after |, the example of |\\R)")
        .map(it -> it + ".")
        .orElse("");
  }

  /** The name of its picture. */
  String icon() {
    return "kind-" + (find("(?m)^(system) ").isPresent() ? "system" : kind().key());
  }

  private Template kind() {
    return Stream.of(Template.SIGNALS, Template.WEAR, Template.LIFETIME)
        .filter(kind -> find("(?m)^ +(" + kind.key() + ") ").isPresent())
        .findFirst()
        .orElse(Template.STATES);
  }

  void open(IWorkbenchPage page) {
    Shell shell = page.getWorkbenchWindow().getShell();
    Path usual = Places.examples().resolve(name + EXTENSION);
    Optional<Path> chosen = isFreeOrUntouched(usual) ? Optional.of(usual) : choose(shell, usual);
    if (chosen.isEmpty()) {
      return;
    }
    Path file = chosen.get();
    Optional<String> fault = Files.exists(file) ? Optional.empty() : NewFile.write(file, text);
    fault.ifPresentOrElse(
        why ->
            MessageDialog.openError(
                shell, title(), LegacyActionTools.escapeMnemonics(file + "\n\n" + why)),
        () -> Opening.reveal(page, file));
  }

  private Optional<Path> choose(Shell shell, Path usual) {
    Path fresh =
        IntStream.iterate(2, number -> number + 1)
            .mapToObj(number -> usual.resolveSibling(name + "-" + number + EXTENSION))
            .filter(this::isFreeOrUntouched)
            .findFirst()
            .orElseThrow();
    String question =
        Places.brief(usual)
            + " differs from the example. Open it as it is, or start afresh in "
            + fresh.getFileName()
            + "?";
    int answer =
        MessageDialog.open(
            MessageDialog.QUESTION,
            shell,
            title(),
            LegacyActionTools.escapeMnemonics(question),
            SWT.NONE,
            "&Open Mine",
            "&Fresh Copy",
            "Cancel");
    return answer == 0 ? Optional.of(usual) : answer == 1 ? Optional.of(fresh) : Optional.empty();
  }

  private boolean isFreeOrUntouched(Path file) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    try {
      return !Files.exists(file)
          || (Files.size(file) == bytes.length && Arrays.equals(Files.readAllBytes(file), bytes));
    } catch (IOException unreadable) {
      return false;
    }
  }

  private Optional<String> find(String pattern) {
    return Pattern.compile(pattern).matcher(text).results().map(it -> it.group(1)).findFirst();
  }

  /** The build packs them into this bundle. A run from the sources reads the checkout's. */
  private static List<URL> sources() throws IOException {
    var packed =
        FrameworkUtil.getBundle(Example.class).findEntries("examples", "*" + EXTENSION, false);
    String root = System.getProperty("patina.root");
    if (packed != null || root == null) {
      return packed == null ? List.of() : Collections.list(packed);
    }
    List<URL> found = new ArrayList<>();
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(Path.of(root, "examples"), "*" + EXTENSION)) {
      for (Path file : files) {
        found.add(file.toUri().toURL());
      }
    }
    return found;
  }
}

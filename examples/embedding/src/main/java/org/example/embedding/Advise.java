package org.example.embedding;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.patina.api.Model;
import org.patina.api.Patina;
import org.patina.api.PatinaException;
import org.patina.api.Result;
import org.patina.api.Solution;
import org.patina.api.StudyResult;

/**
 * Prints the best policy of each study in a file and, given {@code --write}, stores the policies.
 */
public final class Advise {
  private Advise() {}

  public static void main(String[] arguments) {
    if (arguments.length == 0) {
      System.err.println("Usage: Advise FILE [--write]");
      System.exit(2);
    }
    try {
      if (!advise(Path.of(arguments[0]), List.of(arguments).contains("--write"))) {
        System.exit(1);
      }
    } catch (PatinaException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }

  private static boolean advise(Path file, boolean write) {
    Model model = Patina.create().load(file);
    model.problems().forEach(problem -> System.err.println(file + ":" + problem));
    if (model.hasErrors()) {
      return false;
    }
    Solution solution = model.solve(progress -> System.err.println("Solving " + progress));
    solution.problems().forEach(problem -> System.err.println(file + ":" + problem));
    for (StudyResult study : solution.studies()) {
      study.best().ifPresent(best -> print(study, best));
    }
    if (write) {
      System.out.println(solution.write() ? "Stored the policies." : "Nothing new to store.");
    }
    return !solution.hasErrors();
  }

  private static void print(StudyResult study, Result best) {
    String objective = study.objective().orElseThrow();
    System.out.printf(
        Locale.ROOT, "%s: %s, with %s %.6g%n", study.name(), best.name(), objective, best.value());
    best.rules().forEach(rule -> System.out.println("  " + rule));
    best.requirements().forEach(requirement -> System.out.println("  " + requirement));
    best.notes().forEach(note -> System.out.println("  " + note));
  }
}

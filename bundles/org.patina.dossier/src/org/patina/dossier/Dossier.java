package org.patina.dossier;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.patina.diagram.LayoutFile;
import org.patina.dossier.family.LifePictures;
import org.patina.dossier.page.Block;
import org.patina.dossier.page.Html;
import org.patina.dossier.page.Markdown;
import org.patina.dossier.page.Paper;
import org.patina.dossier.page.Paper.Chapter;
import org.patina.dossier.page.Paper.Section;
import org.patina.dossier.section.BasisSection;
import org.patina.dossier.section.ComparisonSection;
import org.patina.dossier.section.EndSection;
import org.patina.dossier.section.FamilySection;
import org.patina.dossier.section.FitSection;
import org.patina.dossier.section.FlatnessSection;
import org.patina.dossier.section.ForecastSection;
import org.patina.dossier.section.FrontSection;
import org.patina.dossier.section.InputsSection;
import org.patina.dossier.section.PolicySection;
import org.patina.dossier.section.RecommendationSection;
import org.patina.dossier.section.SensitivitySection;
import org.patina.dossier.section.Subject;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.chain.Threads;
import org.patina.engine.solving.Strategies;
import org.patina.lang.Reread;
import org.patina.lang.value.ValueException;
import org.patina.records.Fitting;
import org.patina.report.Figures;
import org.patina.report.Verdict;
import org.patina.study.PatinaModel;
import org.patina.study.StudyResult;

/**
 * The report on a model's studies.
 *
 * @param bugs what kept a section from being made; the report says which
 */
public record Dossier(Paper paper, List<Throwable> bugs) {
  /** A system of many components gets the pictures of its first few. */
  private static final int MOST_SECTIONS = 12;

  /**
   * Works out every section, on all cores.
   *
   * @param text of a model that has no errors
   * @param modelFile which names the report, and to which the paths of tables are relative
   * @param results of its studies, solved with these strategies and values
   * @param progress hears of each section as it starts, on any thread
   * @throws CancellationException if the thread is interrupted meanwhile
   */
  public static Dossier of(
      String text,
      Path modelFile,
      Strategies strategies,
      Map<String, Double> set,
      List<StudyResult> results,
      LayoutFile layout,
      Consumer<String> progress) {
    ExecutorService workers =
        Executors.newFixedThreadPool(
            Runtime.getRuntime().availableProcessors(), Threads.named("patina-report"));
    try {
      List<Throwable> bugs = new CopyOnWriteArrayList<>();
      PatinaModel model = PatinaModel.of(Reread.of(text), strategies, set);
      boolean hasRecords = !Fitting.names(model).isEmpty();
      // Linking is lazy, so another thread needs a parse of its own.
      Future<List<Block>> records =
          workers.submit(
              () ->
                  hasRecords
                      ? FitSection.of(
                          PatinaModel.of(Reread.of(text), strategies, set),
                          modelFile,
                          progress,
                          bugs::add)
                      : List.of());
      Map<StudyResult, Map<String, Future<List<Block>>>> pending = new LinkedHashMap<>();
      List<List<String>> gists = new ArrayList<>();
      Set<String> pictured = new HashSet<>();
      for (StudyResult study : results) {
        Map<String, Future<List<Block>>> sections = new LinkedHashMap<>();
        List<String> gist = List.of("No answer", "");
        if (study.best().isPresent()) {
          var subject = new Subject(text, strategies, set, study, study.best().get());
          gist = RecommendationSection.gist(subject);
          outline(subject, layout, pictured)
              .forEach(
                  (title, section) ->
                      sections.put(
                          title,
                          workers.submit(
                              () -> {
                                progress.accept(study.name() + ": " + title);
                                return section.apply(subject);
                              })));
        }
        pending.put(study, sections);
        gists.add(List.of(study.name(), gist.get(0), gist.get(1)));
      }
      List<Chapter> chapters = new ArrayList<>();
      if (results.size() > 1) {
        var table = new Block.Table("lll", List.of("Study", "Best policy", "Result"), gists);
        chapters.add(plain("Summary", "", List.of(table)));
      }
      Chapter inputs = plain("The model", "", InputsSection.of(model, set));
      pending.forEach((study, sections) -> chapters.add(chapter(study, sections, bugs)));
      List<Block> fits = awaited(records, bugs);
      if (!fits.isEmpty()) {
        chapters.add(
            new Chapter("The records", "Do the records bear the model out?", byHeading(fits)));
      }
      if (fits.stream().anyMatch(Block.Warning.class::isInstance)) {
        chapters.set(0, doubted(chapters.get(0)));
      }
      chapters.add(inputs);
      String fileName = String.valueOf(modelFile.getFileName());
      String title = model.title().filter(it -> !it.isBlank()).orElse(fileName);
      return new Dossier(
          new Paper(title, "Made by Patina from " + fileName, chapters), List.copyOf(bugs));
    } finally {
      workers.shutdownNow();
    }
  }

  public String html() {
    return Html.of(paper);
  }

  public String markdown() {
    return Markdown.of(paper);
  }

  /** The sections of a study. How a component wears is told with its first study alone. */
  private static Map<String, Function<Subject, List<Block>>> outline(
      Subject subject, LayoutFile layout, Set<String> pictured) {
    Map<String, Function<Subject, List<Block>>> all = new LinkedHashMap<>();
    all.put("Recommendation", RecommendationSection::of);
    all.put(
        "The policy",
        it ->
            Stream.of(PolicySection.of(it, layout), FamilySection.ofPolicy(it))
                .flatMap(List::stream)
                .toList());
    all.put("As the end nears", EndSection::of);
    all.put("Strategies compared", ComparisonSection::of);
    all.put("What more reliability costs", FrontSection::of);
    all.put("How exact the timing must be", FlatnessSection::of);
    all.put("Forecast", ForecastSection::of);
    all.put("What if the inputs are wrong", SensitivitySection::of);
    for (Blueprint component : subject.result().priced().blueprints()) {
      if (pictured.add(component.name()) && all.size() < MOST_SECTIONS) {
        all.put(
            "How " + component.name() + " wears out",
            it -> LifePictures.of(component, it.figures()));
      }
    }
    all.put("Assumptions and method", BasisSection::of);
    return all;
  }

  private static Chapter chapter(
      StudyResult study, Map<String, Future<List<Block>>> pending, List<Throwable> bugs) {
    String title = "Study " + study.name();
    if (study.best().isEmpty()) {
      return plain(
          title,
          "This study has no answer.",
          study.problems().stream().<Block>map(it -> new Block.Warning(it.message())).toList());
    }
    List<Section> sections = new ArrayList<>();
    pending.forEach((name, blocks) -> sections.add(new Section(name, awaited(blocks, bugs))));
    sections.removeIf(it -> it.blocks().isEmpty());
    String question = new Verdict(study, new Figures(study.terms().orElseThrow())).question();
    return new Chapter(title, "Which policy gives " + question + "?", sections);
  }

  /** Makes a section of each heading. */
  private static List<Section> byHeading(List<Block> blocks) {
    List<Section> sections = new ArrayList<>();
    int end = blocks.size();
    for (int at = end - 1; at >= 0; at--) {
      if (blocks.get(at) instanceof Block.Heading heading) {
        sections.add(0, new Section(heading.text(), blocks.subList(at + 1, end)));
        end = at;
      }
    }
    if (end > 0) {
      sections.add(0, new Section("", blocks.subList(0, end)));
    }
    return sections;
  }

  /** Whoever reads only the first page must learn of it too. */
  private static Chapter doubted(Chapter first) {
    var doubt =
        new Block.Warning(
            "The chapter “The records” has warnings on the inputs. Read them before acting on this report.");
    List<Section> sections = new ArrayList<>(first.sections());
    sections.add(0, new Section("", List.of(doubt)));
    return new Chapter(first.title(), first.question(), sections);
  }

  /** One section's failure loses no other. */
  private static List<Block> awaited(Future<List<Block>> section, List<Throwable> bugs) {
    try {
      return section.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      String why;
      if (cause instanceof Refusal refusal) {
        why = refusal.reason();
      } else if (cause instanceof ValueException faulty) {
        why = faulty.problem().message();
      } else if (cause instanceof OutOfMemoryError) {
        bugs.add(cause);
        why = "It needs more memory. Give Patina more, as with PATINA_OPTS=-Xmx8g.";
      } else {
        bugs.add(cause);
        why = "That is a fault in Patina.";
      }
      return List.of(new Block.Warning("This section could not be made. " + why));
    }
  }

  private static Chapter plain(String title, String question, List<Block> blocks) {
    return new Chapter(title, question, List.of(new Section("", blocks)));
  }
}

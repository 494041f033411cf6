package org.patina.sirius.session.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.draw2d.geometry.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Solving, the policy layer, and problems. */
class PolicyTest {
  private static final String BEST = "SequentialInspection in study Compare";

  @RegisterExtension final Project project = new Project();

  @Test
  @Applies("deterioration/Solve")
  void solvingStoresThePoliciesAndUndoTakesThemOut() {
    Drawing diagram = project.pump();
    diagram.apply("Solve", "study Compare");
    assertSolved();
    assertThat(diagram.labels()).anyMatch(it -> it.startsWith(BEST + " / 32.28 EUR per day"));
    diagram.assertTidy();
    String solved = project.text();
    project.undo();
    project.assertSaves("");
    assertThat(diagram.labels()).contains("No policy is stored yet");
    project.redo();
    project.save();
    assertThat(project.text()).isEqualTo(solved);
  }

  @Test
  @Applies("overview/Solve")
  void solvingFromTheOverviewsPalette() {
    Drawing overview = project.with(Models.PUMP).overview();
    overview.create("Solve");
    assertSolved();
    assertThat(overview.labels()).anyMatch(it -> it.matches("study Compare / Sequential.*32.28.*"));
  }

  @Test
  @Applies("overview/menu/Solve")
  void solvingFromTheOverviewsMenu() {
    project.with(Models.PUMP).overview().choose("Solve", "study Compare");
    assertSolved();
  }

  @Test
  @Applies("deterioration/ShowPolicy")
  void aDoubleClickShowsAnotherStoredPolicy() {
    Drawing diagram = solved();
    String text = project.text();
    diagram.doubleClick("Stored policies / ○ RunToFailure");
    assertThat(diagram.labels()).contains("RunToFailure in study Compare").doesNotContain(BEST);
    assertThat(diagram.labels()).noneMatch(it -> it.startsWith("Poor / replace"));
    project.save();
    assertThat(project.text()).isEqualTo(text);
    project.undo();
    assertThat(diagram.labels()).contains(BEST);
  }

  @Test
  @Applies("deterioration/menu/Solve")
  void theLayerShowsTheDecisionsOrHidesThem() {
    Drawing diagram = solved();
    List<String> labels = diagram.labels();
    Map<String, Point> places = diagram.places();
    assertThat(labels).anyMatch(it -> it.matches("New / inspect after 35 days.*"));
    assertThat(labels).anyMatch(it -> it.matches("Poor / replace"));
    diagram.toggleLayer("Policy");
    assertThat(diagram.labels()).noneMatch(it -> it.matches("New / inspect.*|Stored.*|" + BEST));
    assertThat(places).containsAllEntriesOf(diagram.places());
    diagram.toggleLayer("Policy");
    assertThat(diagram.labels()).containsExactlyInAnyOrderElementsOf(labels);
    diagram.assertTidy();
  }

  @Test
  void anEditMarksThePolicyAsStale() {
    Drawing diagram = solved();
    assertThat(diagram.labels()).noneMatch(it -> it.matches(".*(out of date|stale).*"));
    diagram.type("Good > Worn", "0.02");
    assertThat(diagram.labels())
        .contains(
            "New / stale: inspect after 35 days",
            "Stored policies / ● SequentialInspection: out of date");
    assertThat(diagram.labels()).noneMatch(it -> it.startsWith("Stored") && it.contains("32.28"));
    project.undo();
    assertThat(diagram.labels()).noneMatch(it -> it.matches(".*(out of date|stale).*"));
    diagram.apply("Transition", "New / inspect", "Poor");
    assertThat(diagram.labels()).anyMatch(it -> it.startsWith("New > Poor"));
    assertThat(project.table("Pump").cell("New", "Stored policy")).contains("stale");
  }

  @Test
  void aProblemIsMarkedListedAndStopsSolving() throws CoreException {
    Drawing diagram = project.pump();
    assertThat(validate(diagram)).isEmpty();
    diagram.type("Good > Worn", "-1");
    assertThat(diagram.decorations("Good > Worn")).containsExactly("Errors");
    assertThat(diagram.decorations("New > Good")).isEmpty();
    assertThat(validate(diagram)).singleElement().asString().startsWith("error").contains("rate");
    diagram.choose("Solve");
    assertThat(project.dialogs.take()).singleElement().asString().contains("not solved", "Line 18");
    diagram.type("Good > Worn", "0.0150");
    assertThat(diagram.decorations("Good > Worn")).isEmpty();
    assertThat(validate(diagram)).isEmpty();
    diagram.create("Failed state");
    assertThat(diagram.decorations("Failed")).containsExactly("Warnings");
    assertThat(validate(diagram))
        .singleElement()
        .asString()
        .startsWith("warning")
        .contains("Failed");
  }

  private List<String> validate(Drawing diagram) throws CoreException {
    diagram.choose("Validate diagram");
    return Stream.of(
            project
                .file()
                .getProject()
                .findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE))
        .map(
            it ->
                (it.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR
                        ? "error "
                        : "warning ")
                    + it.getAttribute(IMarker.MESSAGE, ""))
        .toList();
  }

  private Drawing solved() {
    Drawing diagram = project.pump();
    diagram.choose("Solve");
    assertSolved();
    return diagram;
  }

  /** The stored policies come after the last line of the study, and nothing else changes. */
  private void assertSolved() {
    assertThat(project.dialogs.take()).singleElement().asString().contains("32.28 EUR per day");
    project.save();
    assertThat(project.text())
        .startsWith(Models.PUMP.substring(0, Models.PUMP.lastIndexOf('}')))
        .contains("@solved", "32.277");
  }
}

package org.patina.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.patina.editing.Address;

/** What the text side of the editor does for someone who types. */
@ExtendWith(Window.class)
class TextTest {
  @TempDir Path folder;

  private static Point place(Sheet sheet, String words) {
    StyledText widget = sheet.textWidget();
    return User.see(
        () -> {
          int offset = sheet.text().indexOf(words);
          return User.middle(widget, widget.getTextBounds(offset, offset));
        });
  }

  private static void hover(Point at) {
    User.send("mousemove", at.x - 1, at.y);
    User.send("mousemove", at.x, at.y);
  }

  /** For the UI thread. */
  private static Optional<StyleRange> style(Sheet sheet, String words) {
    return Optional.ofNullable(
        ((StyledText) sheet.editor().getAdapter(Control.class))
            .getStyleRangeAtOffset(sheet.text().indexOf(words)));
  }

  private static Table table(String start) {
    return User.control(
        "a list with " + start,
        Table.class,
        it -> Stream.of(it.getItems()).anyMatch(row -> row.getText().startsWith(start)));
  }

  private static void showView(String id) {
    User.arrange(
        () -> {
          try {
            Window.page().showView(id);
          } catch (PartInitException e) {
            throw new AssertionError(e);
          }
        });
  }

  @Test
  void aLineIsCompletedIndentedAndColoured() throws IOException {
    Sheet sheet = Sheet.open(folder, Window.example("pump"));
    sheet.caretAt("\n\n  inspect");
    User.press("Return");
    User.type("monit");
    User.press("ctrl+space");
    table("monitoring cost");
    User.press("Return");
    User.await("the phrase", () -> sheet.text().contains("400\n  monitoring cost \n"));
    User.await(
        "colours in the broken text",
        () ->
            style(sheet, "monitoring cost").isPresent()
                && style(sheet, "monitoring cost")
                    .map(it -> it.foreground)
                    .equals(style(sheet, "component").map(it -> it.foreground)));
    User.type("check_cost");
    User.press("Return");
    sheet.awaitText("monitoring cost check_cost\n  \n");
  }

  @Test
  void aProblemIsListedAndFixedInOneStep() throws IOException {
    String spoilt = Window.example("pump").replace("cost check_cost", "cost chek_cost");
    Sheet sheet = Sheet.open(folder, spoilt);
    showView("org.patina.workbench.text.problems");
    Table problems = table("28");
    User.doubleClick(User.see(() -> User.middle(problems, problems.getItem(0).getBounds(1))));
    StyledText widget = sheet.textWidget();
    User.await(
        "the word at fault",
        () -> widget.isFocusControl() && widget.getSelectionText().equals("chek_cost"));
    User.await(
        "a squiggle", () -> style(sheet, "chek_cost").filter(it -> it.underline).isPresent());
    User.press("ctrl+1");
    table("Change to “check_cost”");
    User.press("Return");
    sheet.awaitText("cost check_cost");
    User.await("no problems", () -> !problems.isVisible());
    User.press("ctrl+z");
    User.await("the text as it was", () -> sheet.text().equals(spoilt));
  }

  @Test
  void aHoverShowsValuesAndOffersFixes() throws IOException {
    Sheet sheet =
        Sheet.open(folder, "time unit day\nparam a = 36 hours\n\n\n\n\n\nparam b = fee\n");
    sheet.caretAt("time");
    hover(place(sheet, "hours"));
    User.control("the value", StyledText.class, it -> it.getText().contains("36 hours = 1.5 days"));
    hover(place(sheet, "fee"));
    Link first = User.control("a fix", Link.class, it -> it.getText().contains("Declare"));
    hover(User.see(() -> first.toDisplay(30, 8)));
    // The platform puts a note that stays in place of the one that the mouse has entered.
    User.await("the note to stay", () -> first.isDisposed() || !first.isVisible());
    User.click(User.control("a fix", Link.class, it -> it.getText().contains("Declare")));
    sheet.awaitText("param fee = 1");
    StyledText widget = sheet.textWidget();
    User.await("the value to type over", () -> widget.getSelectionText().equals("1"));
  }

  @Test
  void aNameIsFollowedAndRenamedInOneStep() throws IOException {
    String pump = Window.example("pump");
    Sheet sheet = Sheet.open(folder, pump);
    StyledText widget = sheet.textWidget();
    sheet.caretAt("Good rate 0.010");
    User.press("F3");
    User.await("the declaration", () -> widget.getSelection().x == pump.indexOf("Good {"));
    User.press("alt+shift+r");
    User.control(
        "the old name",
        Text.class,
        it -> it.isFocusControl() && it.getSelectionText().equals("Good"));
    User.type("Worn");
    User.press("Return");
    User.control("the refusal", Text.class, it -> it.getText().contains("taken"));
    User.control(
        "the name again",
        Text.class,
        it -> it.isFocusControl() && it.getSelectionText().equals("Worn"));
    User.type("Fair");
    User.press("Return");
    User.await("the new name", () -> sheet.text().equals(pump.replace("Good", "Fair")));
    User.await("the focus in the text", widget::isFocusControl);
    User.press("ctrl+z");
    User.await("the text as it was", () -> sheet.text().equals(pump));
    sheet.caretAt("Worn -> Poor");
    // A link appears only once the mouse moves with the key held.
    User.send("keydown", "ctrl");
    hover(place(sheet, "Poor rate"));
    User.send("click", 1, "keyup", "ctrl");
    User.await("the declaration", () -> widget.getSelection().x == pump.indexOf("Poor {"));
  }

  @Test
  void formattingKeepsTheCaretAndCommentsToggle() throws IOException {
    String untidy = "param  a=1\ncomponent C{\nstate A\n      state B\n}\n";
    Sheet sheet = Sheet.open(folder, untidy);
    StyledText widget = sheet.textWidget();
    sheet.caretAt("ate B");
    User.press("ctrl+shift+f");
    sheet.awaitText("C {\n  state A\n  state B");
    assertThat(User.see(widget::getCaretOffset)).isEqualTo(sheet.text().indexOf("ate B"));
    User.press("ctrl+slash");
    sheet.awaitText("  // state B");
    User.press("ctrl+z", "ctrl+z");
    User.await("the text as it was", () -> sheet.text().equals(untidy));
  }

  @Test
  void theOutlineIsLinkedAndOpensFolds() throws IOException {
    Sheet sheet = Sheet.open(folder, Window.example("pump"));
    StyledText widget = sheet.textWidget();
    User.await(
        "the component to fold",
        () -> {
          ((ProjectionViewer) sheet.editor().getAdapter(ITextViewer.class))
              .doOperation(ProjectionViewer.COLLAPSE_ALL);
          return !widget.getText().contains("state New");
        });
    showView(IPageLayout.ID_OUTLINE);
    Tree tree =
        User.control(
            "the outline",
            Tree.class,
            it -> it.getItemCount() == 4 && it.getItem(2).getText().startsWith("Pump"));
    User.click(User.<Point>see(() -> User.middle(tree, tree.getItem(2).getItem(0).getBounds())));
    User.await(
        "the state",
        () ->
            widget.getSelectionText().equals("New")
                && sheet.model().selection().equals(List.of(Address.state("Pump", "New"))));
    User.click(sheet.at(sheet.node("Poor")));
    User.await(
        "the row",
        () -> tree.getSelectionCount() == 1 && tree.getSelection()[0].getText().startsWith("Poor"));
  }
}

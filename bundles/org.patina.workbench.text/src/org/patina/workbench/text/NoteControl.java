package org.patina.workbench.text;

import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IInformationControlExtension2;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.TextStyle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;

/** Shows a note: problems with a link for each fix, and help with its code in the text's font. */
final class NoteControl extends AbstractInformationControl
    implements IInformationControlExtension2 {
  static final IInformationControlCreator HOVER =
      parent -> new NoteControl(parent, new Point(580, 420));

  /** The platform makes this one as large as it may be. */
  static final IInformationControlCreator BESIDE_LIST =
      parent -> new NoteControl(parent, new Point(340, 150));

  /** Room for the margins and an icon. */
  private static final int BESIDE_WORDS = 50;

  private final Point largest;

  private @Nullable Composite body;
  private boolean filled;

  private NoteControl(Shell parent, Point largest) {
    super(parent, (String) null);
    this.largest = largest;
    create();
  }

  /** Sets code apart from the words around it. */
  static StyledString.Styler code() {
    return new StyledString.Styler() {
      @Override
      public void applyStyles(TextStyle style) {
        style.font = JFaceResources.getTextFont();
      }
    };
  }

  @Override
  protected void createContent(Composite parent) {
    body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(10, 8).spacing(6, 6).applyTo(body);
    // Some desktops give a note the text's own background, and no edge.
    body.addPaintListener(
        event -> {
          Point size = ((Control) event.widget).getSize();
          event.gc.setForeground(new Color(0x8A, 0x94, 0x9F));
          event.gc.drawRectangle(0, 0, size.x - 1, size.y - 1);
        });
  }

  @Override
  public void setInput(Object input) {
    Composite into = Objects.requireNonNull(body);
    Stream.of(into.getChildren()).forEach(Control::dispose);
    Note note = input instanceof Note given ? given : Note.of(input.toString());
    for (Note.Trouble trouble : note.troubles()) {
      var icon = new Label(into, SWT.NONE);
      icon.setImage(Pictures.of(trouble.problem()));
      GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(icon);
      words(into, trouble.problem().message(), 1);
      trouble.fixes().forEach(fix -> link(into, fix));
    }
    if (!note.lines().isEmpty()) {
      words(into, String.join("\n", note.lines()), 2);
    }
    filled = into.getChildren().length > 0;
    Stream.concat(Stream.of(into), Stream.of(into.getChildren()))
        .forEach(
            control -> {
              control.setBackground(into.getParent().getBackground());
              control.setForeground(into.getParent().getForeground());
            });
    into.layout();
  }

  private void words(Composite into, String text, int columns) {
    StyledString styled = Note.styled(text, code());
    var words = new StyledText(into, SWT.WRAP | SWT.READ_ONLY);
    words.setCaret(null);
    words.setLineSpacing(3);
    words.setText(styled.getString());
    words.setStyleRanges(styled.getStyleRanges());
    int width =
        Math.min(largest.x - BESIDE_WORDS, words.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 2);
    GridDataFactory.fillDefaults()
        .span(columns, 1)
        .grab(true, false)
        .hint(width, SWT.DEFAULT)
        .applyTo(words);
  }

  private void link(Composite into, FixProposal fix) {
    var icon = new Label(into, SWT.NONE);
    icon.setImage(fix.getImage());
    var link = new Link(into, SWT.NONE);
    link.setText("<a>" + fix.getDisplayString().replace("&", "&&") + "</a>");
    link.addListener(
        SWT.Selection,
        event -> {
          dispose();
          fix.make();
        });
  }

  @Override
  public boolean hasContents() {
    return filled;
  }

  @Override
  public Point computeSizeHint() {
    Point size = getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
    return new Point(size.x, Math.min(size.y, largest.y));
  }

  @Override
  public Point computeSizeConstraints(int columns, int rows) {
    return new Point(largest.x, largest.y);
  }

  /** With this, the mouse can move into the note without closing it. */
  @Override
  public IInformationControlCreator getInformationPresenterControlCreator() {
    return parent -> new NoteControl(parent, largest);
  }
}

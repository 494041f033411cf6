package org.patina.workbench.product;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.patina.lang.value.CalendarUnit;
import org.patina.study.templates.NewModel;
import org.patina.study.templates.Template;

/** Asks for a template, a name, a place and the units. */
final class NewModelPage extends WizardPage {
  private static final int FIELD_WIDTH = 160;

  private Template template = Template.STATES;
  private String name = "";
  private String folder = Places.start().toString();
  private String timeUnit = NewModel.USUAL_TIME_UNIT;
  private String currency = NewModel.USUAL_CURRENCY;
  private Runnable refresh = () -> {};

  NewModelPage() {
    super("model", "New Model", Art.descriptor("wizard"));
    setDescription("Choose how the component wears out. You can change everything later.");
  }

  NewModel model() {
    return new NewModel(template, title(), timeUnit.strip(), currency);
  }

  /** Absent while the name or the folder makes no sense. */
  Optional<Path> file() {
    String stem =
        title()
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^\\p{L}\\p{M}\\p{N}_]+", "-")
            .replaceAll("^-|-$", "");
    String typed = folder.strip();
    boolean atHome = typed.equals("~") || typed.startsWith("~" + File.separator);
    try {
      return Optional.of(Path.of(atHome ? Places.home() + typed.substring(1) : typed))
          .filter(place -> place.isAbsolute() && !stem.isEmpty())
          .map(place -> place.resolve(stem + ".patina"));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  @Override
  public void createControl(Composite parent) {
    var body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(14, 10).spacing(12, 10).applyTo(body);
    templates(body);
    Label about = note(body, 3);
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .applyTo(new Label(body, SWT.SEPARATOR | SWT.HORIZONTAL));

    Text title = text(body, "&Name:", "name", name, typed -> name = typed);
    title.setMessage("Such as: Cooling water pump");
    GridDataFactory.fillDefaults().grab(true, false).span(2, 1).applyTo(title);
    folderRow(body);
    choice(
        body,
        "&Time unit:",
        "unit",
        timeUnit,
        Stream.of(CalendarUnit.values()).map(CalendarUnit::word),
        typed -> timeUnit = typed);
    choice(
        body,
        "&Currency:",
        "currency",
        currency,
        Stream.of("EUR", "USD", "GBP", "CHF", "JPY"),
        typed -> currency = typed);
    new Label(body, SWT.NONE).setText("File:");
    Label target = note(body, 2);

    refresh =
        () -> {
          about.setText(template.description());
          target.setText(LegacyActionTools.escapeMnemonics(file().map(Places::brief).orElse("")));
          // A name that has not been typed yet is no mistake.
          setErrorMessage(fault().filter(any -> !name.isEmpty()).orElse(null));
          setPageComplete(fault().isEmpty());
        };
    refresh.run();
    setControl(body);
    body.getShell().addListener(SWT.Show, event -> title.setFocus());
  }

  private String title() {
    return name.strip().replaceFirst("\\.patina$", "");
  }

  private Optional<String> fault() {
    if (title().codePoints().noneMatch(Character::isLetterOrDigit)) {
      return Optional.of("Give the model a name with a letter or a digit in it.");
    }
    if (file().isEmpty()) {
      return Optional.of("Give the folder's full path, or choose it with Browse.");
    }
    return file()
        .filter(Files::exists)
        .map(file -> file.getFileName() + " exists already. Choose another name or folder.")
        .or(() -> model().fault());
  }

  private void templates(Composite body) {
    var row = new Composite(body, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(Template.values().length)
        .spacing(22, 4)
        .applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).span(3, 1).applyTo(row);
    GridDataFactory centred =
        GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.CENTER).grab(true, false);
    Map<Template, Button> buttons = new EnumMap<>(Template.class);
    Consumer<Template> choose =
        chosen -> {
          template = chosen;
          buttons.forEach((kind, button) -> button.setSelection(kind == chosen));
          refresh.run();
        };
    for (Template kind : Template.values()) {
      var picture = new Label(row, SWT.NONE);
      picture.setImage(Art.image(kind, picture));
      picture.addListener(SWT.MouseDown, event -> choose.accept(kind));
      centred.applyTo(picture);
    }
    for (Template kind : Template.values()) {
      var button = new Button(row, SWT.RADIO);
      button.setText(kind.label());
      button.setSelection(kind == template);
      button.setData(Fields.KEY, "template." + kind.key());
      button.addListener(
          SWT.Selection,
          event -> {
            if (button.getSelection()) {
              choose.accept(kind);
            }
          });
      centred.applyTo(button);
      buttons.put(kind, button);
    }
  }

  private void folderRow(Composite body) {
    Text place = text(body, "F&older:", "folder", folder, typed -> folder = typed);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(FIELD_WIDTH, SWT.DEFAULT)
        .applyTo(place);
    var browse = new Button(body, SWT.PUSH);
    browse.setText("&Browse...");
    browse.addListener(
        SWT.Selection,
        event ->
            Opening.chooseFolder(
                    getShell(),
                    "Folder for the Model",
                    file().map(Path::getParent).orElse(Places.start()))
                .ifPresent(chosen -> place.setText(chosen.toString())));
  }

  private Text text(
      Composite body, String label, String field, String value, Consumer<String> keep) {
    new Label(body, SWT.NONE).setText(label);
    var text = new Text(body, SWT.BORDER);
    text.setText(value);
    bind(text, field, () -> keep.accept(text.getText()));
    return text;
  }

  private void choice(
      Composite body,
      String label,
      String field,
      String value,
      Stream<String> usual,
      Consumer<String> keep) {
    new Label(body, SWT.NONE).setText(label);
    var combo = new Combo(body, SWT.DROP_DOWN);
    combo.setItems(usual.toArray(String[]::new));
    combo.setText(value);
    GridDataFactory.swtDefaults().hint(FIELD_WIDTH, SWT.DEFAULT).span(2, 1).applyTo(combo);
    bind(combo, field, () -> keep.accept(combo.getText()));
  }

  private void bind(Control control, String field, Runnable keep) {
    control.setData(Fields.KEY, field);
    control.addListener(
        SWT.Modify,
        event -> {
          keep.run();
          refresh.run();
        });
  }

  private static Label note(Composite body, int columns) {
    var note = new Label(body, SWT.NONE);
    GridDataFactory.fillDefaults().span(columns, 1).hint(FIELD_WIDTH, SWT.DEFAULT).applyTo(note);
    return note;
  }
}

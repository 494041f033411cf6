package org.patina.sirius;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.patina.model.Assembly;
import org.patina.model.Component;
import org.patina.model.Model;
import org.patina.model.Part;
import org.patina.model.State;
import org.patina.sirius.resource.PatinaResource;
import org.patina.sirius.services.Contents;
import org.patina.sirius.services.Looks;

/** A file in a resource set, as Sirius would hold it. */
public record OpenFile(Path path, PatinaResource resource, FakeDesk desk) {
  /**
   * Run to failure it costs (2 * 10 + 6 * 5 + 400) / 15 = 30 a day. Swapped as soon as it is worn,
   * it costs (2 * 10 + 100) / 10 = 12.
   */
  public static final String FAN =
      """
      // Für the roof.
      model "Roof fan"
      time unit day
      currency "EUR"

      param price = 100 // list price

      component Fan {
        state Good { running cost 2 }
        // It rattles.
        state Worn { running cost 6 }
        failed state Broken

        Good -> Worn   rate 0.10 // measured
        Worn -> Broken rate 0.20

        replace Swap {
          cost by state { Broken: 400, else: price }
        }
      }

      study Plan of Fan {
        minimize average cost
        strategy run_to_failure
        strategy continuous_monitoring
      }
      """;

  /**
   * Each step 2 * 0.1 bulbs go dark at 10 each, and with a chance of 1 - 0.9^2 there is a stop at
   * 100. That is 21 a day.
   */
  public static final String SIGN =
      """
      time unit day
      currency "EUR"

      component Bulb {
        step 1
        state Lit
        failed state Dark
        Lit -> Dark probability 0.1
        replace Swap { cost 10 }
      }

      system Sign {
        part Bulbs: 2 of Bulb // the big ones
        setup cost 100
      }

      study Visits of Sign {
        minimize average cost
        strategy grouped_maintenance
      }
      """;

  /** Neither written nor loaded. */
  public static OpenFile blank(Path folder) {
    Path path = folder.resolve("my fan.patina");
    var desk = new FakeDesk();
    var resource = new PatinaResource(URI.createFileURI(path.toString()), desk);
    new ResourceSetImpl().getResources().add(resource);
    return new OpenFile(path, resource, desk);
  }

  public static OpenFile of(Path folder, String text) throws IOException {
    return of(folder, text.getBytes(StandardCharsets.UTF_8));
  }

  public static OpenFile of(Path folder, byte[] bytes) throws IOException {
    OpenFile file = blank(folder);
    Files.write(file.path, bytes);
    file.resource.load(null);
    return file;
  }

  /** The fan with pairs of an old text and a new one. */
  public static String fan(String... changes) {
    String text = FAN;
    for (int at = 0; at < changes.length; at += 2) {
      assertThat(text).contains(changes[at]);
      text = text.replace(changes[at], changes[at + 1]);
    }
    return text;
  }

  public static List<String> captions(List<EObject> shown) {
    return shown.stream().map(new Looks()::caption).toList();
  }

  public static EObject piece(EObject holder, String key) {
    List<EObject> found = new Contents().piece(holder, key);
    assertThat(found).as(key).hasSize(1);
    return found.get(0);
  }

  /** The lines of a card. */
  public static List<EObject> lines(EObject card) {
    return new Contents().pieces(card, "line.");
  }

  public Model model() {
    return (Model) resource.getContents().get(0);
  }

  public Component component() {
    return model().getComponents().get(0);
  }

  public Assembly system() {
    return model().getAssemblies().get(0);
  }

  public Part part() {
    return system().getParts().get(0);
  }

  public State state(String name) {
    return component().getStates().stream()
        .filter(it -> it.getName().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** Saves, and reads what is then on disk. */
  public String saved() throws IOException {
    resource.save(null);
    return Files.readString(path);
  }

  /** Somebody else saves a text, and Sirius reloads it. */
  public void reload(String text) {
    try {
      Files.writeString(path, text);
      resource.unload();
      resource.load(null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

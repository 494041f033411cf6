package org.patina.sirius.resource;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.URIConverter;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.resource.IFragmentProvider;
import org.jspecify.annotations.Nullable;
import org.patina.editing.live.LiveModel;
import org.patina.editing.live.Revision;
import org.patina.engine.Refusal;
import org.patina.lang.Document;
import org.patina.lang.Language;
import org.patina.lang.file.FileException;
import org.patina.lang.file.ModelFile;
import org.patina.lang.problem.Lines;
import org.patina.lang.problem.Problem;
import org.patina.lang.scoping.NameFragments;
import org.patina.model.Model;
import org.patina.model.PatinaFactory;

/**
 * A {@code .patina} file. It is never written from the model: it is the text that was read, with
 * small edits. Half a model is never loaded, so half a model can never be saved.
 */
public final class PatinaResource extends ResourceImpl {
  /** Stands between the fragment of a piece's holder and its key. */
  private static final char PIECE = '~';

  private final Desk desk;
  private final Fallback byPosition = new Fallback();
  private @Nullable LiveText live;

  /** As it was last read or written. */
  private @Nullable ModelFile file;

  /** The last text that was a model, to show while somebody has left the file broken. */
  private @Nullable String lastSound;

  /** Somebody else's text, which the user has agreed to overwrite. */
  private @Nullable String givenUp;

  private boolean tolerant;
  private boolean watched;
  private boolean explained;

  public PatinaResource(URI uri, Desk desk) {
    super(uri);
    this.desk = desk;
  }

  /** Has a broken file load as a notice, in place of failing, so that a session can hold it. */
  public void tolerateDamage() {
    tolerant = true;
  }

  /** Promises that every transaction on this resource ends by asking {@link #mayCommit}. */
  public void markWatched() {
    watched = true;
  }

  boolean isWatched() {
    return watched;
  }

  /** Whether the transaction that ends now may stand. If not, the user has been told why. */
  public boolean mayCommit() {
    return live().map(LiveText::mayCommit).orElse(true);
  }

  Optional<LiveText> live() {
    return Optional.ofNullable(live).filter(it -> getContents().equals(List.of(it.model())));
  }

  @Override
  protected void doLoad(InputStream in, @Nullable Map<?, ?> options) throws IOException {
    try {
      file = ModelFile.read(Path.of(""), in);
    } catch (FileException e) {
      showLastSound(name() + " cannot be read. " + e.getMessage());
      return;
    }
    Document document = Language.parse(file.text());
    if (document.model().isEmpty()) {
      showLastSound(syntaxError(document));
    } else {
      lastSound = file.text();
      show(document, Optional.empty());
    }
  }

  /** An empty model would cost every diagram its layout, for the sake of one stray character. */
  private void showLastSound(String cause) throws IOException {
    if (lastSound == null) {
      showNotice(cause);
      return;
    }
    show(
        Language.parse(lastSound),
        Optional.of(
            cause
                + " Until that is put right, this shows the last sound version and cannot be changed."));
  }

  /**
   * A session drops an empty resource, and would then miss the repair. So it gets a notice, which
   * no diagram can take for its model: they all wait untouched.
   */
  private void showNotice(String cause) throws IOException {
    if (!tolerant) {
      throw new IOException(cause);
    }
    EAnnotation notice = EcoreFactory.eINSTANCE.createEAnnotation();
    notice.setSource(cause);
    getContents().add(notice);
    if (watched && !explained) {
      explained = true;
      desk.refuse(cause + " Its diagrams can be opened again once that is put right.");
    }
  }

  private boolean holdsNotice() {
    return !getContents().isEmpty() && getContents().get(0) instanceof EAnnotation;
  }

  private void show(Document document, Optional<String> damage) {
    Model model = PatinaFactory.eINSTANCE.createModel();
    live = new LiveText(this, model, document, desk, damage);
    getContents().add(model);
  }

  @Override
  protected void doUnload() {
    // As proxies, they lead the diagrams to the pieces of the reloaded model.
    Map<InternalEObject, URI> proxies = new HashMap<>();
    for (Piece piece : live == null ? List.<Piece>of() : live.pieces()) {
      if (equals(piece.eResource())) {
        proxies.put(piece, getURI().appendFragment(getURIFragment(piece)));
      }
    }
    // Names are looked up among siblings, so every fragment is taken before any part goes.
    getAllContents()
        .forEachRemaining(
            it -> proxies.put((InternalEObject) it, getURI().appendFragment(getURIFragment(it))));
    super.doUnload();
    proxies.forEach(InternalEObject::eSetProxyURI);
    live = null;
  }

  /** Sirius compares these bytes with the file's, to see whether there is anything to save. */
  @Override
  protected void doSave(OutputStream out, @Nullable Map<?, ?> options) throws IOException {
    try {
      String text = textToSave();
      out.write(file == null ? text.getBytes(StandardCharsets.UTF_8) : file.bytesOf(text));
    } catch (Refusal | FileException e) {
      throw refused(e);
    }
  }

  /**
   * Whether a save would go through. If not, the user has been told why or has said no. Sirius
   * calls a session saved even after {@link #doSave} has thrown, so this is asked first.
   */
  public boolean maySave() {
    try {
      if (isModified()) {
        String text = textToSave();
        if (file != null && !text.equals(file.text())) {
          file.bytesOf(text);
          requireWritable();
        }
        return !Files.exists(path()) || mayReplace(ModelFile.read(path()), text);
      }
      return true;
    } catch (Refusal | FileException e) {
      desk.refuse(notSaved(e));
      return false;
    }
  }

  /** Sirius would pass over the file without a word. */
  private void requireWritable() {
    Object readOnly =
        getURIConverter().getAttributes(getURI(), null).get(URIConverter.ATTRIBUTE_READ_ONLY);
    if (Boolean.TRUE.equals(readOnly)) {
      throw new Refusal("It is read-only. Change that in its Properties, and save again.");
    }
  }

  @Override
  public void save(@Nullable Map<?, ?> options) throws IOException {
    try {
      String text = textToSave();
      Path path = path();
      if (isModified() || file == null || !text.equals(file.text()) || !Files.exists(path)) {
        write(path, text);
      }
      setModified(false);
    } catch (Refusal | FileException e) {
      throw refused(e);
    }
  }

  private Path path() {
    return desk.locate(getURI())
        .orElseThrow(() -> new Refusal("It is not on a local disk. Copy it into a project."));
  }

  private void write(Path path, String text) throws FileException, IOException {
    boolean exists = Files.exists(path);
    ModelFile now = ModelFile.read(exists ? path : Files.createFile(path));
    if (exists && !mayReplace(now, text)) {
      throw new Refusal("It was changed elsewhere after it was loaded, and was left as it is.");
    }
    now.write(text);
    file = now;
    givenUp = null;
    if (live().flatMap(LiveText::damage).isEmpty()) {
      lastSound = text;
    }
    desk.written(getURI());
    setTimeStamp(Files.getLastModifiedTime(path).toMillis());
  }

  /** Asks, once, if somebody else has changed the file. */
  private boolean mayReplace(ModelFile now, String text) {
    String found = now.text();
    if (found.equals(text)
        || found.equals(givenUp)
        || (file != null && found.equals(file.text()))) {
      return true;
    }
    Document theirs = Language.parse(found);
    if (theirs.model().isEmpty()) {
      throw new Refusal(syntaxError(theirs));
    }
    givenUp = desk.mayOverwrite(name()) ? found : null;
    return givenUp != null;
  }

  private String textToSave() {
    if (holdsNotice() && file != null) {
      return file.text();
    }
    LiveText current = live().orElseGet(this::adopt);
    String text = current.text();
    if (current.damage().isEmpty()) {
      return text;
    }
    if (file == null || !text.equals(lastSound)) {
      throw new Refusal(current.damage().get());
    }
    return file.text();
  }

  /** For a model that was put into a new resource, and so has no text yet. */
  private LiveText adopt() {
    if (file != null
        || getContents().size() != 1
        || !(getContents().get(0) instanceof Model model)) {
      throw new Refusal("The model in it could not be loaded, or was taken out. Reload the file.");
    }
    Model blank = PatinaFactory.eINSTANCE.createModel();
    Revision nothing = LiveModel.follow(blank, Optional.empty(), Language.parse(""));
    Model copy = EcoreUtil.copy(model);
    for (EStructuralFeature feature : copy.eClass().getEAllStructuralFeatures()) {
      blank.eSet(
          feature,
          copy.eGet(feature) instanceof List<?> all ? List.copyOf(all) : copy.eGet(feature));
    }
    Document text = Language.parse(nothing.withEditsOf(blank));
    live = new LiveText(this, model, text, desk, Optional.empty());
    return live;
  }

  /** Sirius only logs what a resource throws. */
  private IOException refused(Exception cause) {
    desk.refuse(notSaved(cause));
    return new IOException(notSaved(cause));
  }

  private String notSaved(Exception cause) {
    return name() + " was not saved. " + cause.getMessage();
  }

  private String syntaxError(Document document) {
    Problem first =
        document.syntaxProblems().stream().filter(Problem::isError).findFirst().orElseThrow();
    int line = new Lines(document.text()).line(first.span().offset());
    return name() + " has a syntax error in line " + line + ": " + first.message();
  }

  private String name() {
    return URI.decode(getURI().lastSegment());
  }

  @Override
  public String getURIFragment(EObject object) {
    if (object instanceof Piece piece) {
      return getURIFragment(piece.holder()) + PIECE + piece.key();
    }
    return object instanceof Memory ? "text" : new NameFragments().getFragment(object, byPosition);
  }

  @Override
  public @Nullable EObject getEObject(String fragment) {
    if (holdsNotice()) {
      return null;
    }
    int cut = fragment.lastIndexOf(PIECE);
    if (cut < 0) {
      return new NameFragments().getEObject(this, fragment, byPosition);
    }
    EObject holder = getEObject(fragment.substring(0, cut));
    return holder == null || live == null ? null : live.piece(holder, fragment.substring(cut + 1));
  }

  private final class Fallback implements IFragmentProvider.Fallback {
    @Override
    public String getFragment(EObject object) {
      return PatinaResource.super.getURIFragment(object);
    }

    @Override
    public @Nullable EObject getEObject(String fragment) {
      return PatinaResource.super.getEObject(fragment);
    }
  }
}

package org.patina.lang;

import com.google.inject.Injector;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.patina.lang.problem.Problem;
import org.patina.lang.problem.Span;
import org.patina.lang.problem.TextFault;
import org.patina.lang.syntax.Sketch;
import org.patina.lang.syntax.SyntaxCheck;
import org.patina.model.Model;

/** The way from text to a model. */
public final class Language {

  /** The parser takes a dozen calls for each level of a formula, whatever the caller has left. */
  private static final long STACK_BYTES = 32L * 1024 * 1024;

  private Language() {}

  /**
   * Starts to set the language up on other threads. The caller must not touch EMF until it has read
   * a text, since two threads that initialise EMF at once can deadlock.
   */
  public static void prepare() {
    inBackground(() -> Services.INJECTOR.getInstance(SyntaxCheck.class));
    // The lexer's and the parser's tables take long to unpack, and need neither EMF nor Guice.
    inBackground(SyntaxCheck::unpackTables);
  }

  private static void inBackground(Runnable work) {
    var thread = new Thread(null, work, "patina-prepare", STACK_BYTES);
    thread.setDaemon(true);
    // Whatever goes wrong here does so again for the first text, whose caller can report it.
    thread.setUncaughtExceptionHandler((failed, fault) -> {});
    thread.start();
  }

  /** Reads a text. The model stays in its Xtext resource, and its names are linked on first use. */
  public static Document parse(String text) {
    try {
      return CompletableFuture.supplyAsync(
              () -> read(text), task -> new Thread(null, task, "patina-parse", STACK_BYTES).start())
          .join();
    } catch (CompletionException e) {
      if (!(e.getCause() instanceof OutOfMemoryError)) {
        throw e;
      }
      return refused(
          text,
          TextFault.OUT_OF_MEMORY.error(
              "The model does not fit in memory. Split the file, or give Java more with its -Xmx option.",
              new Span(0, 0)));
    }
  }

  /** Reads as much as it can of any text, for an editor. It builds no model. */
  public static Sketch sketch(String text) {
    return Services.INJECTOR.getInstance(SyntaxCheck.class).sketch(text);
  }

  private static Document read(String text) {
    List<Problem> problems = Services.INJECTOR.getInstance(SyntaxCheck.class).problems(text);
    if (problems.stream().anyMatch(Problem::isError)) {
      return new Document(text, Optional.empty(), problems);
    }
    XtextResource resource = load(text);
    // Both readers follow one grammar. Should they ever differ, half a model must not get through.
    Iterator<INode> faults = resource.getParseResult().getSyntaxErrors().iterator();
    if (faults.hasNext()) {
      INode fault = faults.next();
      return refused(
          text,
          TextFault.UNEXPECTED_WORD.error(
              "This can be read in more than one way. Put the formula before it in brackets, or choose a name that is not a keyword.",
              new Span(fault.getOffset(), fault.getLength())));
    }
    return new Document(text, Optional.of((Model) resource.getContents().get(0)), problems);
  }

  private static XtextResource load(String text) {
    var resource =
        (XtextResource)
            Services.INJECTOR
                .getInstance(IResourceFactory.class)
                .createResource(URI.createURI("model.patina"));
    Services.INJECTOR.getInstance(XtextResourceSet.class).getResources().add(resource);
    try {
      resource.load(
          new LazyStringInputStream(text, "UTF-8"), Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return resource;
  }

  private static Document refused(String text, Problem error) {
    return new Document(text, Optional.empty(), List.of(error));
  }

  /** Set up on first use. */
  private static final class Services {
    static final Injector INJECTOR = new Unlisted().createInjectorAndDoEMFRegistration();
  }

  /** Leaves EMF's global factory for {@code .patina} files to the Sirius viewpoint. */
  private static final class Unlisted extends PatinaStandaloneSetup {
    @Override
    public void register(Injector injector) {}
  }
}

package org.patina.lang;

import com.google.inject.Injector;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.patina.lang.problem.Problem;
import org.patina.lang.problem.Severity;
import org.patina.lang.problem.Span;
import org.patina.model.Model;

/** The way from text to a model. */
public final class Language {
  private static final Injector INJECTOR =
      new PatinaStandaloneSetup().createInjectorAndDoEMFRegistration();

  private Language() {}

  public static Document parse(String text) {
    var resource =
        INJECTOR.getInstance(XtextResourceSet.class).createResource(URI.createURI("model.patina"));
    try {
      resource.load(
          new LazyStringInputStream(text, "UTF-8"), Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    List<Problem> problems =
        resource.getErrors().stream()
            .map(e -> new Problem(Severity.ERROR, "syntax", e.getMessage(), new Span(0, 0)))
            .toList();
    return new Document(
        text,
        problems.isEmpty() ? Optional.of((Model) resource.getContents().get(0)) : Optional.empty(),
        problems);
  }
}

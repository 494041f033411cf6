package org.patina.lsp;

import com.google.common.base.Suppliers;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.patina.engine.solving.Strategies;
import org.patina.lang.Document;
import org.patina.lang.Language;
import org.patina.lang.file.FileException;
import org.patina.lang.file.ModelFile;
import org.patina.lang.ide.Symbols;
import org.patina.lang.problem.Problem;
import org.patina.lang.problem.Severity;
import org.patina.lang.problem.Span;
import org.patina.study.PatinaModel;

/** One version of an open file. What requests need of it is worked out on first use. */
final class Revision {
  private final String uri;
  private final int version;
  private final Text text;
  private final Supplier<Optional<Problem>> refusal = Suppliers.memoize(this::admit);
  private final Supplier<Symbols> symbols = Suppliers.memoize(this::sketch);
  private final Supplier<Document> document = Suppliers.memoize(this::parse);

  Revision(String uri, int version, Text text) {
    this.uri = uri;
    this.version = version;
    this.text = text;
  }

  /** As the editor spells it. */
  String uri() {
    return uri;
  }

  int version() {
    return version;
  }

  Text text() {
    return text;
  }

  /** Whether it is too large, or no text at all. */
  boolean isRefused() {
    return refusal.get().isPresent();
  }

  Symbols symbols() {
    return symbols.get();
  }

  /** For the thread of the requests alone, because linking is lazy. */
  Document document() {
    return document.get();
  }

  /** Checks a parse of its own, for the calling thread. */
  PatinaModel check(Strategies strategies) {
    return PatinaModel.of(parse(), strategies, Map.of());
  }

  private Symbols sketch() {
    return Symbols.of(isRefused() ? "" : text.body());
  }

  private Document parse() {
    return refusal
        .get()
        .map(problem -> new Document(text.body(), Optional.empty(), List.of(problem)))
        .orElseGet(() -> Language.parse(text.body()));
  }

  /** Holds the text to the limits of a file, as if it had been saved. */
  private Optional<Problem> admit() {
    try {
      byte[] saved = text.body().getBytes(StandardCharsets.UTF_8);
      ModelFile.read(Path.of("model.patina"), new ByteArrayInputStream(saved));
      return Optional.empty();
    } catch (FileException e) {
      return Optional.of(new Problem(Severity.ERROR, e.code(), e.getMessage(), new Span(0, 0)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

package org.patina.lsp;

import com.google.inject.Guice;
import com.google.inject.Module;
import com.google.inject.util.Modules;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.ide.server.ServerModule;
import org.eclipse.xtext.ide.server.WorkspaceManager;
import org.eclipse.xtext.ide.server.concurrent.IRequestManager;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.impl.ResourceServiceProviderRegistryImpl;
import org.patina.engine.solving.Strategies;
import org.patina.lang.Language;

/** One conversation with an editor, over a pair of streams. */
public final class Session {
  /** How long a study may take that nobody asked to have solved. */
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  /** How long requests that came before the end of the input may take to be answered. */
  private static final long LAST_SECONDS = 5;

  private Session() {}

  /**
   * Serves until the editor says {@code exit} or its input ends.
   *
   * @param log takes what is worth knowing but belongs to no request
   * @return false if it said {@code exit} without {@code shutdown}
   */
  public static boolean serve(
      InputStream in, OutputStream out, Strategies strategies, Consumer<String> log) {
    return serve(in, out, strategies, log, PATIENCE);
  }

  static boolean serve(
      InputStream in,
      OutputStream out,
      Strategies strategies,
      Consumer<String> log,
      Duration patience) {
    var requests = new Requests(log);
    var server = new Server(requests, strategies, patience);
    Guice.createInjector(Modules.override(new ServerModule()).with(bindings(requests)))
        .injectMembers(server);
    ExecutorService reader = Executors.newCachedThreadPool(Requests.threads("read"));
    Launcher<LanguageClient> launcher =
        new LSPLauncher.Builder<LanguageClient>()
            .setLocalService(server)
            .setRemoteInterface(LanguageClient.class)
            .setInput(in)
            .setOutput(out)
            .setExecutorService(reader)
            .validateMessages(true)
            .setExceptionHandler(Session::answer)
            .create();
    server.connect(launcher.getRemoteProxy());
    Future<Void> listening = launcher.startListening();
    CompletableFuture<Boolean> inputEnded =
        CompletableFuture.supplyAsync(() -> awaitEnd(listening, log), reader);
    boolean orderly = (Boolean) CompletableFuture.anyOf(server.exited(), inputEnded).join();
    server.shutdown().completeOnTimeout(false, LAST_SECONDS, TimeUnit.SECONDS).join();
    requests.shutdown();
    reader.shutdown();
    return server.exited().getNow(orderly);
  }

  private static boolean awaitEnd(Future<Void> listening, Consumer<String> log) {
    try {
      listening.get();
    } catch (ExecutionException e) {
      log.accept("The input cannot be read as the Language Server Protocol: " + e.getCause());
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return true;
  }

  private static ResponseError answer(Throwable fault) {
    Throwable cause = fault;
    while (!(cause instanceof ResponseErrorException) && cause.getCause() != null) {
      cause = cause.getCause();
    }
    return cause instanceof UnsupportedOperationException
        ? new ResponseError(ResponseErrorCode.MethodNotFound, "Patina does not offer this.", null)
        : Faults.response(cause).getResponseError();
  }

  /** The registry is the server's own, so that EMF's global one stays as it is. */
  private static Module bindings(Requests requests) {
    var resource =
        (XtextResource) Language.parse("time unit day").model().orElseThrow().eResource();
    var languages = new ResourceServiceProviderRegistryImpl();
    languages.getExtensionToFactoryMap().put("patina", resource.getResourceServiceProvider());
    return binder -> {
      binder.bind(IRequestManager.class).toInstance(requests);
      binder.bind(WorkspaceManager.class).to(NoProjects.class);
      binder.bind(IResourceServiceProvider.Registry.class).toInstance(languages);
    };
  }
}

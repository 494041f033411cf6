package org.patina.lsp;

import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.patina.engine.Refusal;

/** Puts what goes wrong into words for an editor. */
final class Faults {
  private Faults() {}

  static String message(Throwable fault) {
    if (fault instanceof Refusal) {
      return String.valueOf(fault.getMessage());
    }
    if (fault instanceof OutOfMemoryError) {
      return "Patina ran out of memory. Use fewer states or levels, or allow more, as with PATINA_OPTS=-Xmx8g.";
    }
    return "This is a bug in Patina or a plug-in, not a mistake in your model: " + fault;
  }

  /** As the answer to a request. */
  static ResponseErrorException response(Throwable fault) {
    if (fault instanceof ResponseErrorException ready) {
      return ready;
    }
    return response(
        fault instanceof Refusal
            ? ResponseErrorCode.RequestFailed
            : ResponseErrorCode.InternalError,
        message(fault));
  }

  static ResponseErrorException response(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }
}

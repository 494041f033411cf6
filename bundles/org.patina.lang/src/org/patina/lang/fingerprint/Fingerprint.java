package org.patina.lang.fingerprint;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import org.patina.lang.value.Values;
import org.patina.model.Study;

/**
 * A short digest of the meaning of what a strategy solved.
 *
 * <p>Users' files store it, so any change to what is digested makes all their policies stale.
 */
public final class Fingerprint {
  private Fingerprint() {}

  /**
   * Eight hexadecimal digits, the same on every machine.
   *
   * @param study part of a model that has no errors
   * @param set values that replace those of the file's parameters
   */
  public static String of(
      Study study, String strategy, Map<String, Double> options, Map<String, Double> set) {
    String cases =
        CanonicalText.unordered(
            Values.forStudy(study, set).stream()
                .map(values -> digest(new CanonicalText(values).of(study)))
                .distinct());
    String settings =
        CanonicalText.unordered(
            options.entrySet().stream()
                .map(option -> option.getKey() + "=" + CanonicalText.number(option.getValue())));
    return digest(strategy + settings + cases).substring(0, 8);
  }

  static String digest(String text) {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java runtime has SHA-256", e);
    }
  }
}

package org.patina.dossier.page;

/** Keeps text from being read as Markdown. */
final class MarkdownText {
  private MarkdownText() {}

  static String of(String text) {
    return text.replaceAll("[\\\\`*_\\[\\]<>|~&$#!]", "\\\\$0")
        .replaceFirst("^(\\d*)([-+=.)])(?= |$)", "$1\\\\$2");
  }
}

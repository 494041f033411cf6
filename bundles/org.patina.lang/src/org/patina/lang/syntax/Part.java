package org.patina.lang.syntax;

import java.util.BitSet;
import java.util.List;

/** A piece of the grammar, cut down to what it takes to follow a text token by token. */
final class Part {
  enum Shape {
    /** One token, which is the keyword in {@link #name}. */
    KEYWORD,
    /** One token of a class such as "a name". */
    WORD,
    /** Exactly two parts: a head, and all the rest. */
    SEQUENCE,
    CHOICE,
    OPTION,
    REPEAT,
    /** The repeated lines of a block or of the file. */
    FACTS,
    /** The repeated terms of a sum, a product, an {@code and} or an {@code or}. */
    CHAIN,
    RULE,
    /** A rule that reads a formula, or a stage of one. */
    FORMULA,
    /** A rule that reads a formula one level below the one that it is in. */
    NESTED_FORMULA
  }

  final Shape shape;
  final String name;
  final List<Part> parts;

  /** What a token or formula means here. Other parts have no role of their own. */
  Role role = Role.UNREAD;

  /** The kinds of token that this part can start with. */
  private final BitSet first;

  private boolean skippable;
  private boolean settled;

  Part(Shape shape, String name, BitSet first) {
    this.shape = shape;
    this.name = name;
    this.parts = List.of();
    this.first = first;
  }

  /** The list may be filled later, since rules call each other; then {@link #settle} is due. */
  Part(Shape shape, String name, List<Part> parts) {
    this.shape = shape;
    this.name = name;
    this.parts = parts;
    this.first = new BitSet();
  }

  Part playing(Role played) {
    role = played;
    return this;
  }

  boolean startsWith(int kind) {
    return first.get(kind);
  }

  boolean isSkippable() {
    return skippable;
  }

  /** Just after a brace, the facts are still the head of a sequence. */
  boolean startsFacts() {
    return shape == Shape.FACTS || (shape == Shape.SEQUENCE && parts.get(0).shape == Shape.FACTS);
  }

  /** Works out how this part can start. It ends, because no rule starts with itself. */
  void settle() {
    if (settled) {
      return;
    }
    settled = true;
    for (Part part : parts) {
      part.settle();
      first.or(part.first);
      if (shape == Shape.SEQUENCE && !part.skippable) {
        return;
      }
    }
    skippable =
        switch (shape) {
          case SEQUENCE, OPTION, REPEAT, FACTS, CHAIN -> true;
          default -> parts.stream().anyMatch(Part::isSkippable);
        };
  }

  /** The keywords, classes of word and, unless they are opened up, formulas that can come first. */
  void addStarters(List<Part> starters, boolean openFormulas) {
    boolean formula = shape == Shape.FORMULA || shape == Shape.NESTED_FORMULA;
    if (shape == Shape.KEYWORD || shape == Shape.WORD || (formula && !openFormulas)) {
      starters.add(this);
      return;
    }
    for (Part part : parts) {
      part.addStarters(starters, openFormulas);
      if (shape == Shape.SEQUENCE && !part.skippable) {
        return;
      }
    }
  }
}

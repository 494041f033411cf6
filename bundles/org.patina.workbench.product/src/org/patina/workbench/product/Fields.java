package org.patina.workbench.product;

/** Names by which tests find controls. */
final class Fields {
  static final String KEY = "org.patina.field";

  private Fields() {}
}

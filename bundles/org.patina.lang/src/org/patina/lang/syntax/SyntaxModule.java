package org.patina.lang.syntax;

import com.google.inject.AbstractModule;

/** Binds the services that read and lay out text. */
public final class SyntaxModule extends AbstractModule {}

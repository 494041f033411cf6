package org.patina.lang;

/** Binds the services of the language. */
public class PatinaRuntimeModule extends AbstractPatinaRuntimeModule {}

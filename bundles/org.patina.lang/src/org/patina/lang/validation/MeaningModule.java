package org.patina.lang.validation;

import com.google.inject.AbstractModule;

/** Binds the services that link and check a model. */
public final class MeaningModule extends AbstractModule {}

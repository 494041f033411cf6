package org.patina.sirius.session.tests;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Names the tool that a test is about. The test fails if no gesture of it went to that tool. */
@Retention(RetentionPolicy.RUNTIME)
@interface Applies {
  String value();
}

/** The models that a user starts from, on the command line and in the workbench alike. */
@NullMarked
package org.patina.study.templates;

import org.jspecify.annotations.NullMarked;

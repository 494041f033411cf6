/** The command line. */
@NullMarked
package org.patina.cli;

import org.jspecify.annotations.NullMarked;

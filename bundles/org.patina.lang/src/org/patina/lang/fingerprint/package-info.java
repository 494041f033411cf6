/** Tells whether a stored policy still answers the question that its study asks. */
@NullMarked
package org.patina.lang.fingerprint;

import org.jspecify.annotations.NullMarked;

/** What a text editor offers, free of any toolkit. */
@NullMarked
package org.patina.lang.ide;

import org.jspecify.annotations.NullMarked;

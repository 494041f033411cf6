/** An example of a strategy plug-in. */
@NullMarked
package org.example.midlife;

import org.jspecify.annotations.NullMarked;

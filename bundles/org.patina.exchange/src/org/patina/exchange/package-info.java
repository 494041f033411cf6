/** Makes a first model from a table or from XMI, and writes models for other tools. */
@NullMarked
package org.patina.exchange;

import org.jspecify.annotations.NullMarked;

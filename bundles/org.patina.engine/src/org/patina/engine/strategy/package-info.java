/** The plug-in interface through which every strategy, built in or not, is found and run. */
@NullMarked
package org.patina.engine.strategy;

import org.jspecify.annotations.NullMarked;

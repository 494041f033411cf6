/** What it takes to price a policy where the age matters and is random. */
@NullMarked
package org.patina.engine.ageing;

import org.jspecify.annotations.NullMarked;

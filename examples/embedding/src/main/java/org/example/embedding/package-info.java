/** A program that uses Patina as a library. */
@NullMarked
package org.example.embedding;

import org.jspecify.annotations.NullMarked;

/** Substitution of expressions into integer tallies. */
@NullMarked
package org.qenum.internal.series;

import org.jspecify.annotations.NullMarked;

/** Exact expressions, matrices and truncated series, on top of Symja. */
@NullMarked
package org.qenum.algebra;

import org.jspecify.annotations.NullMarked;

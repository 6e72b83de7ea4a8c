/** Measurements of speed. None of them is part of the tests. */
@NullMarked
package org.qenum.internal.benchmarks;

import org.jspecify.annotations.NullMarked;

/** Circuits as they are read from files, and their contraction into tensors. */
@NullMarked
package org.qenum.circuit;

import org.jspecify.annotations.NullMarked;

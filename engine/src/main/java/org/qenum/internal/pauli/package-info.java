/** Pauli strings with phase, and symplectic linear algebra over a prime field. */
@NullMarked
package org.qenum.internal.pauli;

import org.jspecify.annotations.NullMarked;

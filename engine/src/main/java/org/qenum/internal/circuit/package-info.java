/**
 * The statements of a circuit, the gate table, and their lowering to a few primitive operations.
 */
@NullMarked
package org.qenum.internal.circuit;

import org.jspecify.annotations.NullMarked;

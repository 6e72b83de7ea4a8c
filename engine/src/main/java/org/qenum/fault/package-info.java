/** Fault models: where a code or a circuit can fail, and what each failure flips. */
@NullMarked
package org.qenum.fault;

import org.jspecify.annotations.NullMarked;

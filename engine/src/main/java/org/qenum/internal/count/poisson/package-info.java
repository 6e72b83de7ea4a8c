/**
 * The Poisson method: walks the group of checks and observables, and tallies what each element
 * sees.
 */
@NullMarked
package org.qenum.internal.count.poisson;

import org.jspecify.annotations.NullMarked;

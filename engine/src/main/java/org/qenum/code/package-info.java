/** Stabilizer codes over prime fields, their enumerators, and Poisson summation. */
@NullMarked
package org.qenum.code;

import org.jspecify.annotations.NullMarked;

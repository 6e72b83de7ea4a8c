/** Contraction of a circuit into its tensor, one row or one column at a time. */
@NullMarked
package org.qenum.internal.contract;

import org.jspecify.annotations.NullMarked;

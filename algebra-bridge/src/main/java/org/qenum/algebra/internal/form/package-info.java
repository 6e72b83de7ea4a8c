/** The canonical form behind the exact zero test, and its translation to and from Symja. */
@NullMarked
package org.qenum.algebra.internal.form;

import org.jspecify.annotations.NullMarked;

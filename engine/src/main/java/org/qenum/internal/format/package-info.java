/** The readers of circuit and code files, and the choice between them. */
@NullMarked
package org.qenum.internal.format;

import org.jspecify.annotations.NullMarked;
